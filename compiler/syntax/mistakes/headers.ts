/** Headers that are misspelt or missing, and text that belongs to no program. */
import { spanning } from "../../source/span.ts";
import { nearest } from "../../suggestion.ts";
import { isLabel } from "../reading/cutting.ts";
import { headerLength, OUTLINE } from "../reading/outline.ts";
import type { Reader } from "../reading/reader.ts";
import { VERBS } from "../words/roles.ts";
import { standIn } from "../words/tokens.ts";
import { shown } from "./explanation.ts";

const squeezed = (words: string) => words.replace(/[- _]/g, "");

/** Each header by its letters alone, and again without its last word. */
const SPELLINGS = new Map(
  [...OUTLINE.keys()].flatMap((header) => [
    [squeezed(header), header],
    [squeezed(header.replace(/(?<=.{7}) .*/, "")), header],
  ]),
);

/** These tell only when DIVISION or SECTION follows. */
const SHORT_STEMS = new Map([
  ["DATA", "DATA DIVISION"],
  ["FILE", "FILE SECTION"],
  ["IO", "INPUT-OUTPUT SECTION"],
]);

/** The header that the words at a place were surely meant for, and where they end. */
function misspeltHeader(reader: Reader, place: number): { header: string; end: number } | undefined {
  const first = reader.tokens[place];
  if (first?.kind !== "word" || !first.startsLine || reader.declared.names.has(first.text)) return undefined;
  const end = reader.find(
    (each) => reader.tokens[each]?.kind !== "word" || reader.tokens[each].startsLine,
    place,
  );
  const words = reader.tokens.slice(place, end).map(({ text }) => text);
  const letters = squeezed(words.join(""));
  const stem = letters.replace(/(DIVISION|SECTION)$/, "");
  if (words.length > 3 || letters.length < 8) return undefined;
  const spelling = [letters, stem].find((each) => SPELLINGS.has(each)) ?? nearest(letters, SPELLINGS.keys());
  const header = SPELLINGS.get(spelling ?? "") ?? SHORT_STEMS.get(stem);
  return header ? { header, end } : undefined;
}

/** Whether a header begins at a place, well spelt or not. */
export const isHeader = (reader: Reader, place: number): boolean =>
  headerLength(reader, place) > 0 || misspeltHeader(reader, place) !== undefined;

/** Puts right a misspelt header that comes next, and says whether there was one. */
export function mendHeader(reader: Reader): boolean {
  const meant = misspeltHeader(reader, reader.place);
  if (!meant) return false;
  const { place } = reader;
  const written = reader.take(meant.end);
  const at = spanning(written[0].at, (written.at(-1) ?? written[0]).at);
  const words = written.map(({ text }) => text).join(" ");
  reader.error(
    "misspelt-word",
    at,
    `${words} is not a header that COBOL knows. Did you mean ${meant.header}?`,
  );
  const mended = meant.header.split(" ").map((word) => standIn(word, { ...written[0], at }));
  reader.tokens.splice(place, written.length, ...mended);
  reader.place = place;
  return true;
}

/** Passes over text that lies outside any program, and says whether a header follows. */
export function skipToFirstHeader(reader: Reader): boolean {
  const { next: first, place } = reader;
  if (!first || isHeader(reader, place)) return first !== undefined;
  reader.take(reader.find((each) => isHeader(reader, each)));
  const advice =
    reader.next || place > 0 ? "Take out what stands outside the program." : "Is this the right file?";
  reader.error(
    "outside-program",
    first.at,
    `A program begins with IDENTIFICATION DIVISION, not with ${shown(first)}. ${advice}`,
  );
  return reader.next !== undefined;
}

/** Whether statements come next, though no header has announced them. */
export function startsProcedures(reader: Reader, current: string): boolean {
  const { place } = reader;
  const standsAlone = reader.typeAt(place + 1) === ".";
  if (standsAlone && /PROGRAM-ID|COMPUTER/.test(current)) return false;
  const named = standsAlone && isLabel(reader.typeAt(place));
  return VERBS.has(reader.typeAt(place + (named ? 2 : 0)));
}
