/** The card reader, and the card that it has just read, as an IBM 029 keypunch would have punched it. */
import { CARD_COLUMNS } from "../../../emulator/peripherals/card-reader.ts";
import type { Canvas } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";
import type { PaneDrawing } from "./scene.ts";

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

/** One cell of the screen, which stands for one, two or four rows of a column. */
function drawHoles(
  canvas: Canvas,
  x: number,
  y: number,
  rows: readonly number[],
  holes: readonly number[],
): void {
  const glyphs = glyphsFor(canvas);
  const punched = (weights: readonly number[]) =>
    rows.reduce((sum, row, place) => sum + (holes.includes(row) ? (weights[place] ?? 0) : 0), 0);
  const [row = 0] = rows;
  if (rows.length === 4)
    canvas.write(
      x,
      y,
      punched(BRAILLE.dots) ? String.fromCharCode(BRAILLE.blank + punched(BRAILLE.dots)) : " ",
      "card",
    );
  else if (rows.length === 2) canvas.write(x, y, glyphs.holes.charAt(punched([1, 2])), "card");
  else if (holes.includes(row)) canvas.write(x, y, glyphs.hole, "card");
  else if (row < 10) canvas.write(x, y, canvas.unicode ? String(row) : ".", "cardPrint");
}

/** The lines that a card takes: at the least, at its usual size, and with a line for each row. */
export const cardHeights = (unicode: boolean) => ({ least: unicode ? 4 : 7, usual: 7, full: 13 });

export const drawReader: PaneDrawing = (canvas, { job, view }) => {
  const card = job.machine.reader.lastCard;
  const hopper = `${job.feed.count} in hopper`;
  if (!card) {
    canvas.write(1, 0, job.feed.count > 0 ? "No card read yet" : "Press c to load cards", "faint");
    return hopper;
  }
  const { usual, full } = cardHeights(canvas.unicode);
  const rowsEach = canvas.height >= full ? 1 : canvas.height >= usual || !canvas.unicode ? 2 : 4;
  const face = canvas.part(
    Math.max((canvas.width - CARD_COLUMNS - 2) >> 1, 0),
    0,
    CARD_COLUMNS + 2,
    1 + ROWS.length / rowsEach,
  );
  const margin = face.width === CARD_COLUMNS ? 0 : 1;
  face.fill("card");
  if (margin > 0) face.write(0, 0, glyphsFor(canvas).cutCorner, "cutCorner");
  const columns = [...card.text.padEnd(CARD_COLUMNS)].slice(
    Math.min(view.viewport("reader").left, CARD_COLUMNS),
    CARD_COLUMNS,
  );
  columns.forEach((character, column) => {
    face.write(margin + column, 0, character, "card");
    for (let row = 0; row < ROWS.length; row += rowsEach) {
      drawHoles(
        face,
        margin + column,
        1 + row / rowsEach,
        ROWS.slice(row, row + rowsEach),
        holesOf(character),
      );
    }
  });
  return `card ${card.number}, ${hopper}`;
};
