/** Messages for characters that the machine cannot punch, or that COBOL has no use for. */
import type { Reading } from "../reading.ts";
import { partOf, type Span } from "../span.ts";

interface Written {
  readonly text: string;
  readonly at: Span;
}

/** One that could be invisible, or be mistaken for another, is given its number. */
function describe(character: string): string {
  if (/[!-~]/.test(character)) return character;
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? number : `${character} (${number})`;
}

function placeOf({ text, at }: Written, character: string): Span {
  const start = text.indexOf(character);
  return partOf(at, text.length, start, start + character.length);
}

export function reportUnpunchable(word: Written, character: string, reading: Reading): void {
  reading.error(
    "unpunchable-character",
    placeOf(word, character),
    `This machine cannot punch the character ${describe(character)}. ` +
      "Use another, or a machine with a larger character set, such as --machine spirit.",
  );
}

/** What these characters mean in other languages, COBOL says in other ways. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/[\p{Pd}−]/u, "Type a plain hyphen in its place."],
  [/[!≠]/, "For an inequality, write NOT EQUAL TO."],
  [/[[\]{}]/, "A subscript goes in parentheses."],
  [/\p{Sc}/u, "Write an amount of money as a plain number."],
  [/%/, "Use DIVIDE for a percentage or a remainder."],
  [/\^/, "A power is written ** in full COBOL."],
];

export function reportForeign(word: Written, character: string, reading: Reading): void {
  const advice =
    HABITS.find(([pattern]) => pattern.test(character))?.[1] ??
    "Take it out: words are made of letters, digits and hyphens.";
  const message = `The character ${describe(character)} can stand only inside a literal. ${advice}`;
  reading.error("character-set", placeOf(word, character), message);
}
