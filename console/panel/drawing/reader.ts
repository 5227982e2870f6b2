/** The card reader, and the card that it has just read or will read first, as an IBM 029 keypunch would have punched it. */
import { CARD_COLUMNS } from "../../../emulator/peripherals/card-reader.ts";
import type { Canvas } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";
import type { PaneDrawing } from "./scene.ts";

/** A whole card and its margins. */
export const CARD_WIDTH = CARD_COLUMNS + 2;
/** From the top of the card. */
const ROWS = [12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
/** For each zone: its character alone, with each of the rows 1 to 9, and with 8 and each of 2 to 7. */
const ZONES = [
  { zone: [], characters: " 123456789:#@'=\"" },
  { zone: [12], characters: "&ABCDEFGHI¢.<(+|" },
  { zone: [11], characters: "-JKLMNOPQR!$*);¬" },
  { zone: [0], characters: "0/STUVWXYZ\\,%_>?" },
];
const SIGNED_ZEROS: Partial<Record<string, number[]>> = { "{": [12, 0], "}": [11, 0] };
/** The dots down the left of a braille cell, which gives four rows of holes to a line of the screen. */
const BRAILLE = { blank: 0x2800, dots: [0x01, 0x02, 0x04, 0x40] };

/** The rows that are punched for a character. One that the keypunch lacks has none. */
export function holesOf(character: string): number[] {
  for (const { zone, characters } of ZONES) {
    const place = characters.indexOf(character.toUpperCase());
    if (place >= 0) return [...zone, ...(place === 0 ? [] : place <= 9 ? [place] : [8, place - 8])];
  }
  return SIGNED_ZEROS[character] ?? [];
}

/** The mark for one, two or four rows of a column, or nothing if none of them is punched. */
function markFor(canvas: Canvas, rows: readonly number[], holes: readonly number[]): string | undefined {
  const glyphs = glyphsFor(canvas);
  const punched = (weights: readonly number[]) =>
    rows.reduce((sum, row, place) => sum + (holes.includes(row) ? (weights[place] ?? 0) : 0), 0);
  if (!rows.some((row) => holes.includes(row))) return undefined;
  if (rows.length === 4) return String.fromCharCode(BRAILLE.blank + punched(BRAILLE.dots));
  return rows.length === 2 ? glyphs.holes.charAt(punched([1, 2])) : glyphs.hole;
}

function drawColumn(column: Canvas, character: string, rowsEach: number): void {
  const holes = holesOf(character);
  column.write(0, 0, character, "card");
  for (let y = 0; y * rowsEach < ROWS.length; y++) {
    const rows = ROWS.slice(y * rowsEach, (y + 1) * rowsEach);
    const [mark, [row = 0]] = [markFor(column, rows, holes), rows];
    // The digits printed on the card would hide marks as slight as braille's or ASCII's.
    const printed = column.unicode && rowsEach < 4 && row <= 9;
    column.write(0, 1 + y, mark ?? (printed ? String(row) : " "), mark ? "card" : "cardPrint");
  }
}

/** The lines that a card takes: at the least, at its usual size, and with a line for each row. */
export const cardHeights = (unicode: boolean) => ({ least: unicode ? 4 : 7, usual: 7, full: 13 });

export const drawReader: PaneDrawing = (canvas, { job, view }) => {
  const card = job.machine.reader.lastCard;
  const hopper = `hopper ${job.feed.count}`;
  const text = card?.text ?? job.feed.front;
  if (text === undefined) {
    canvas.write(1, 0, "Press c to load cards", "faint");
    return hopper;
  }
  const { usual, full } = cardHeights(canvas.unicode);
  const rowsEach = canvas.height >= full ? 1 : canvas.height >= usual || !canvas.unicode ? 2 : 4;
  const indent = Math.max((canvas.width - CARD_WIDTH) >> 1, 0);
  const face = canvas.part(indent, 0, CARD_WIDTH, 1 + ROWS.length / rowsEach);
  const margin = face.width === CARD_COLUMNS ? 0 : 1;
  face.fill("card");
  if (margin > 0) face.write(0, 0, glyphsFor(canvas).cutCorner, "cutCorner");
  const columns = [...text.slice(0, 2 * CARD_COLUMNS).padEnd(CARD_COLUMNS)];
  columns.slice(view.viewport("reader").left, CARD_COLUMNS).forEach((character, x) => {
    drawColumn(face.part(margin + x, 0, 1), character, rowsEach);
  });
  return `${hopper}, ${card ? `card ${card.number}` : "unread"}`;
};
