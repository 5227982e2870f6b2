/** Writes new entries for the Data Division, in the style of those that the deck has. */
import { clause } from "../analysis/meaning.ts";
import type { CobolFile, Item, Program } from "../analysis/model.ts";
import { MARGIN_B } from "../source/layout/cards.ts";
import type { DataEntry } from "../syntax/tree/program.ts";
import { cardAt, type Draft, endOf, inAreaA } from "./draft.ts";

/** Mini-COBOL's limit, which does no harm in any other COBOL. */
const LONGEST_ITEM = 30;
/** Chapter 8 prefers column 30. */
const PICTURE_PLACE = 29;

export const levelNumber = (level: number): string => String(level).padStart(2, "0");

/** `clauses` start in the column where the deck's own pictures do. */
export function entryCard(program: Program, level: number, name: string, clauses = "", depth = 0): string {
  const head =
    level === 1 ? inAreaA(`01  ${name}`) : cardAt(MARGIN_B + 2 * depth, `${levelNumber(level)} ${name}`);
  const sample = program.items.find((item) => item.level > 1 && item.picture);
  const column = clause(sample?.entry.clauses, "picture")?.at.column;
  return clauses ? `${head.padEnd((column ? column - 1 : PICTURE_PLACE) - 1)} ${clauses}.` : `${head}.`;
}

/** The sizes of the fewest items that take up so many characters. */
export const itemSizes = (characters: number): number[] =>
  Array.from({ length: Math.ceil(characters / LONGEST_ITEM) }, (_, place) =>
    Math.min(LONGEST_ITEM, characters - place * LONGEST_ITEM),
  );

export const textEntry = (program: Program, level: number, name: string, size: number): string =>
  entryCard(program, level, name, `PICTURE X(${size})`);

export const fillerCards = (program: Program, level: number, characters: number): string[] =>
  itemSizes(characters).map((size) => textEntry(program, level, "FILLER", size));

/** The entries of an item in the File Section: its own, then all beneath it, condition-names included. */
export function entriesOf(item: Item): DataEntry[] {
  const all = item.file?.entry?.records ?? [];
  const first = all.indexOf(item.entry);
  const end = all.findIndex(({ level }, place) => place > first && (level <= item.level || level === 66));
  return all.slice(first, end < 0 ? all.length : end);
}

/** Gives a file another record, after those that it has. */
export function addRecord(
  draft: Draft,
  program: Program,
  file: CobolFile,
  cards: readonly string[],
  stem: string,
) {
  const name = draft.coin(stem);
  const listed = clause(file.entry?.clauses, "data-records");
  const last = file.entry?.records.at(-1);
  if (listed) draft.replace(endOf(listed.at), ` ${name}`);
  if (last) draft.insertAfter(last.at, [entryCard(program, 1, name), ...cards]);
  return name;
}
