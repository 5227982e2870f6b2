/** Puts together long COBOL-85 programs in the fixed reference format, from parts that are written freely. */
import { deckOf, type Fragment, punched } from "../support/decks.ts";

const AREA_B = 61;

/** The texts that `make` gives for 1 to `count`. */
export const each = (count: number, make: (n: number) => string, separator = "\n"): string =>
  Array.from({ length: count }, (_, n) => make(n + 1)).join(separator);

/** A1 A2 A3... */
export const names = (count: number, prefix: string, separator = " "): string =>
  each(count, (n) => `${prefix}${n}`, separator);

function fold(line: string): string[] {
  const folded = [""];
  for (const word of line.match(/(?:"[^"]*"|\S)+/g) ?? []) {
    if (`${folded.at(-1)}${word}`.length > AREA_B) folded.push("");
    folded.push(`${folded.pop()}${word} `);
  }
  return folded;
}

/** Breaks each line between words, so that it fits area B. */
export const folded = (text = ""): string => text.split("\n").flatMap(fold).join("\n");

export interface Parts extends Omit<Fragment, "procedure"> {
  readonly declaratives?: string;
  /** What the program does before it ends. */
  readonly steps: string;
  readonly paragraphs?: string;
  /** Whole programs, contained in this one. */
  readonly nested?: string;
}

export function programText({ name = "MAIN", declaratives, nested = "", ...parts }: Parts): string {
  const procedure = `${declaratives ? `DECLARATIVES.\n${declaratives}\nEND DECLARATIVES.` : ""}
    WORK SECTION.
    BEGIN.
    ${parts.steps}.
    ${name === "MAIN" ? "STOP RUN" : "EXIT PROGRAM"}.
    ${parts.paragraphs ?? ""}`;
  const { select, files, data, using } = parts;
  const fragment = Object.entries({ select, files, data, procedure }).map(([part, text]) => [
    part,
    folded(text),
  ]);
  const deck = deckOf(
    { name, using: using && `\n${folded(using)}`, ...Object.fromEntries(fragment) },
    "SPIRIT",
  );
  // Only the outermost program may have a Configuration Section.
  return deck.replace(/^ *(CONFIGURATION|\w+-COMPUTER).*\n/gm, "") + nested + punched(`END PROGRAM ${name}.`);
}
