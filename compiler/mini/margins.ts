/** Chapter 8: what begins at margin A, and what at margin B. */
import type { Unit } from "../compilation.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { MARGIN_A, MARGIN_B } from "../source/layout/cards.ts";
import type { Span } from "../source/span.ts";
import type { Word } from "../source/word.ts";
import { didYouMean } from "../suggestion.ts";
import { beyond, caution, enforce, type Rule, rule, wrong } from "./rule.ts";

/** The paragraphs of the first two divisions, whose formats put an entry on the same line. */
const PARAGRAPHS = new Set(["PROGRAM-ID", "SOURCE-COMPUTER", "OBJECT-COMPUTER", "FILE-CONTROL"]);

type Role = "header" | "paragraph" | "entry" | "text";

interface Placed {
  readonly word: Word;
  readonly role: Role;
  /** The word after a header's full stop, or after a level. */
  readonly following?: Word;
}

function titleOf({ word, role }: Placed): string {
  if (role === "header") return "A division, section or paragraph name";
  return word.kind === "number" ? "Level 01" : word.text;
}

/** Division and section names, level indicators, level 01 and paragraph names must begin at margin A... */
const atMarginA = rule<Placed>("margin-a", (placed) => {
  const { at, text, inAreaA, startsLine } = placed.word;
  if (placed.role === "text" || inAreaA) return;
  const advice = startsLine ? `Move it from column ${at.column}.` : "Start a new card for it.";
  return wrong(
    at,
    `${titleOf(placed)} begins at margin A, in column 8. ${advice}${didYouMean(text, ["EXIT"])}`,
  );
});

/** ...and each must occupy a line by itself, except for level indicators and numbers. */
const headerAlone = rule<Placed>("header-alone", ({ role, following }) => {
  if (role !== "header" || !following?.spaced || following.startsLine) return;
  const fact = "In Mini-COBOL a division, section or paragraph name has a card to itself.";
  return beyond(following.at, `${fact} Start this on the next card.`);
});

/** Every sentence must begin at margin B, as must any continuation of an entry or sentence. */
const atMarginB = rule<Placed>("margin-b", ({ word: { at, inAreaA }, role }) => {
  if (role !== "text" || !inAreaA) return;
  const fact = "Columns 8 to 11 are for headers, paragraph names, FD and level 01.";
  return beyond(at, `${fact} Move this from column ${at.column} to margin B, in column 12.`);
});

const exactlyAtA = rule<Placed>("margin-a", (placed) => {
  const { at, inAreaA } = placed.word;
  if (!inAreaA || at.column === MARGIN_A + 1) return;
  return caution(at, `${titleOf(placed)} should begin at margin A, in column 8. Move it there.`);
});

const nameAtB = rule<Placed>("margin-b", ({ word, role, following }) => {
  if (role !== "entry" || !following || following.startsLine || following.at.column > MARGIN_B) return;
  const fact = `The name after ${word.text} should begin at margin B, in column 12.`;
  return caution(following.at, `${fact} Move it there.`);
});

/** Each with the most cards that are reported one by one. A deck that is out on more is out in one way. */
const RULES = [
  [atMarginA, 4],
  [headerAlone, 4],
  [atMarginB, 4],
  [exactlyAtA, 1],
  [nameAtB, 1],
] as const;

const forAll = ({ name, check }: Rule<Placed>, count: number) =>
  rule<Placed>(name, (placed) => {
    const fault = check(placed);
    return (
      fault && {
        ...fault,
        message: `${fault.message} This is the first of ${count} cards with the same fault.`,
      }
    );
  });

function placing(word: Word, place: number, words: readonly Word[], paragraphs: ReadonlySet<Span>): Placed {
  const next = words[place + 1];
  const isHeader = next?.kind === "word" && (next.text === "DIVISION" || next.text === "SECTION");
  if (isHeader || paragraphs.has(word.at)) {
    const stop = place + (isHeader ? 2 : 1);
    return {
      word,
      role: "header",
      following: words[stop]?.kind === "full-stop" ? words[stop + 1] : undefined,
    };
  }
  if (word.kind === "word" && PARAGRAPHS.has(word.text)) return { word, role: "paragraph" };
  const opensEntry = word.inAreaA || words[place - 1]?.kind === "full-stop";
  const isEntry =
    word.kind === "number" ? word.text === "01" && opensEntry : word.kind === "word" && word.text === "FD";
  return isEntry ? { word, role: "entry", following: next } : { word, role: "text" };
}

/** The words that begin a card or a sentence, but for plain text in area B, of which no rule has anything to say. */
function placesIn({ text: { words }, programs }: Unit): Placed[] {
  const paragraphs = new Set(
    programs.flatMap((each) => each.paragraphs.flatMap(({ paragraph }) => paragraph?.name?.at ?? [])),
  );
  const places: Placed[] = [];
  words.forEach((word, place) => {
    if (!word.startsLine && words[place - 1]?.kind !== "full-stop") return;
    const each = placing(word, place, words, paragraphs);
    if (each.role !== "text" || word.inAreaA) places.push(each);
  });
  return places;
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
  let lawful = sound;
  for (const [each, most] of RULES) {
    const broken = new Set(lawful.filter(each.check));
    const [first] = broken;
    if (broken.size <= most) for (const placed of broken) enforce([each], placed, diagnostics);
    else if (first) enforce([forAll(each, broken.size)], first, diagnostics);
    lawful = lawful.filter((placed) => !broken.has(placed));
  }
}
