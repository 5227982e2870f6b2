/** Cuts a file into cards, however it was saved. */
import type { Span } from "../span.ts";
import type { Card, SourceFile } from "../word.ts";

/** The places on a card, counted from 0: the indicator is in column 7, and margin R follows column 72. */
export const INDICATOR = 6;
export const MARGIN_A = 7;
export const MARGIN_B = 11;
export const MARGIN_R = 72;
export const CARD_WIDTH = 80;
export const INDICATORS = " */-Dd";

const TAB_STOP = 8;
const CONTROL_Z = "\x1a";

export function cardsOf(file: SourceFile, free: boolean): Card[] {
  const lines = beforeEndMark(file.text)
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .split(/\r{0,2}\n|[\r\u0085\u2028]/);
  while (lines.at(-1)?.trim() === "") lines.pop();
  const images = lines.length === 1 ? fixedRecords(lines.join(""), free) : lines;
  return images.map((image, index) => ({
    file: file.name,
    line: index + (file.firstLine ?? 1),
    image: expandTabs(image.replace(/^[\f\ufeff]+/, "")).trimEnd(),
  }));
}

/** Where margin R falls in a card's image. A character beyond U+FFFF takes one column, but two places there. */
export function marginR({ image }: Card): number {
  if (!/[\ud800-\udbff]/.test(image)) return MARGIN_R;
  return [...image.padEnd(2 * MARGIN_R)].slice(0, MARGIN_R).join("").length;
}

/** From one place on a card up to another. */
export function spanOn({ file, line }: Card, start: number, end: number): Span {
  return { file, line, column: start + 1, endLine: line, endColumn: end + 1 };
}

export const startOf = ({ name, firstLine = 1 }: SourceFile): Span =>
  spanOn({ file: name, line: firstLine, image: "" }, 0, 1);

/** CP/M and DOS end a file with Ctrl-Z, and may fill its last sector with more. */
function beforeEndMark(text: string): string {
  const mark = text.indexOf(CONTROL_Z);
  const isLast = mark >= 0 && text.slice(mark).replaceAll(CONTROL_Z, "").replaceAll("\0", "").trim() === "";
  return isLast ? text.slice(0, mark) : text;
}

/** A file with no line ends may be 80-character records, as a mainframe keeps them. */
function fixedRecords(text: string, free: boolean): string[] {
  const records = text.match(/.{1,80}/gsu) ?? [];
  const inStep = free
    ? records.every((record) => record.endsWith(" "))
    : text.length % CARD_WIDTH === 0 ||
      records.every((record) => INDICATORS.includes(record[INDICATOR] ?? " "));
  return inStep ? records : [text];
}

function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  return line
    .split("\t")
    .reduce((image, part) => image + " ".repeat(TAB_STOP - (image.length % TAB_STOP)) + part);
}
