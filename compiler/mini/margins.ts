/** Chapter 8: what begins at margin A, and what at margin B. */
import type { Unit } from "../compilation.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { MARGIN_A, MARGIN_B } from "../source/layout/cards.ts";
import type { Span } from "../source/span.ts";
import type { Word } from "../source/word.ts";
import { didYouMean } from "../suggestion.ts";
import { beyond, caution, enforce, rule, wrong } from "./rule.ts";

/** The paragraphs of the first two divisions, whose formats put an entry on the same line. */
const PARAGRAPHS = new Set(["PROGRAM-ID", "SOURCE-COMPUTER", "OBJECT-COMPUTER", "FILE-CONTROL"]);

type Role = "header" | "paragraph" | "entry" | "text";

interface Placed {
  readonly word: Word;
  readonly role: Role;
  /** The word after a header's full stop, or after a level. */
  readonly following?: Word;
}

const titleOf = ({ word, role }: Placed) =>
  role === "header"
    ? "A division, section or paragraph name"
    : word.kind === "number"
      ? "Level 01"
      : word.text;

const MARGIN_RULES = [
  /** Division and section names, level indicators, level 01 and paragraph names must begin at margin A... */
  rule<Placed>("margin-a", (placed) => {
    const { word, role } = placed;
    if (role === "text" || word.inAreaA) return undefined;
    const advice = word.startsLine ? `Move it from column ${word.at.column}.` : "Start a new card for it.";
    return wrong(
      word.at,
      `${titleOf(placed)} begins at margin A, in column 8. ${advice}${didYouMean(word.text, ["EXIT"])}`,
    );
  }),

  /** ...and each must occupy a line by itself, except for level indicators and numbers. */
  rule<Placed>(
    "header-alone",
    ({ role, following }) =>
      role === "header" &&
      following?.startsLine === false &&
      following.spaced &&
      beyond(
        following.at,
        "In Mini-COBOL a division, section or paragraph name has a card to itself. Start this on the next card.",
      ),
  ),

  /** Every sentence must begin at margin B, as must any continuation of an entry or sentence. */
  rule<Placed>(
    "margin-b",
    ({ word, role }) =>
      role === "text" &&
      word.inAreaA &&
      beyond(
        word.at,
        `Columns 8 to 11 are for headers, paragraph names, FD and level 01. Move this from column ${word.at.column} to margin B, in column 12.`,
      ),
  ),
];

/** A deck that is a little out is out on many cards in the same way, so these are given only once. */
const NICETIES = [
  rule<Placed>("margin-a", (placed) => {
    const { at, inAreaA } = placed.word;
    return (
      inAreaA &&
      at.column > MARGIN_A + 1 &&
      caution(
        at,
        `${titleOf(placed)} should begin at margin A, in column 8, not in column ${at.column}. Move it, and any like it.`,
      )
    );
  }),

  rule<Placed>(
    "margin-b",
    ({ word, role, following }) =>
      role === "entry" &&
      following &&
      following.at.line === word.at.line &&
      following.at.column <= MARGIN_B &&
      caution(
        following.at,
        `The name after ${word.text} should begin at margin B, in column 12. Move it, and any like it.`,
      ),
  ),
];

const keyOf = ({ file, line, column }: Span) => `${line}:${column} ${file}`;

function placesIn({ text: { words }, programs }: Unit): Placed[] {
  const paragraphs = new Set(
    programs.flatMap((each) => each.paragraphs.filter(({ name }) => name).map(({ at }) => keyOf(at))),
  );
  return words.flatMap((word, place): Placed | never[] => {
    const after = (count: number) => words[place + count];
    const followsStop = words[place - 1]?.kind === "full-stop";
    if (!word.startsLine && !followsStop) return [];
    const header = (length: number): Placed => ({
      word,
      role: "header",
      following: after(length)?.kind === "full-stop" ? after(length + 1) : undefined,
    });
    if (after(1)?.kind === "word" && /^(?:DIVISION|SECTION)$/.test(after(1)?.text ?? "")) return header(2);
    if (paragraphs.has(keyOf(word.at))) return header(1);
    if (word.kind === "word" && PARAGRAPHS.has(word.text)) return { word, role: "paragraph" };
    const isRecord = word.kind === "number" && word.text === "01" && (word.inAreaA || followsStop);
    if (isRecord || (word.kind === "word" && word.text === "FD"))
      return { word, role: "entry", following: after(1) };
    return { word, role: "text" };
  });
}

export function checkMargins(unit: Unit, diagnostics: Diagnostics): void {
  if (unit.text.free) return;
  // On a card with another error, a word may not be what it seems.
  const sound = placesIn(unit).filter(
    ({ word: { at } }) =>
      !diagnostics.hasErrorWithin({
        ...at,
        column: 1,
        endLine: at.line,
        endColumn: Number.POSITIVE_INFINITY,
      }),
  );
  const lawful = sound.filter((placed) => enforce(MARGIN_RULES, placed, diagnostics));
  for (const nicety of NICETIES) {
    const first = lawful.find(nicety.check);
    if (first) enforce([nicety], first, diagnostics);
  }
}
