/** A grid of character cells to draw on. Whatever is written to it is text, never markup or an escape. */
import { harmless, isWide } from "../../terminal/text.ts";
import type { Ink } from "./inks.ts";

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Cell {
  /** Empty in the second half of a wide character. */
  readonly character: string;
  readonly ink: Ink;
}

/** Terminals disagree about the width of these, and one slip would shift the rest of the line. */
const UNCERTAIN = /[\p{M}\p{C}\p{Emoji_Presentation}\u{10000}-\u{10ffff}]/gu;

/** The cells that a text takes. */
export function cellsOf(text: string, unicode: boolean): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  const visible = [...harmless(text.normalize()).replace(UNCERTAIN, "\uFFFD")];
  if (!unicode) return visible.map((character) => (character > "~" ? "?" : character));
  return visible.flatMap((character) => (isWide(character) ? [character, ""] : [character]));
}

export class Canvas {
  readonly width: number;
  readonly height: number;
  readonly unicode: boolean;
  readonly #rows: Cell[][];
  readonly #x: number;
  readonly #y: number;

  private constructor(rows: Cell[][], { x, y, width, height }: Rectangle, unicode: boolean) {
    this.#rows = rows;
    this.#x = x;
    this.#y = y;
    this.width = width;
    this.height = height;
    this.unicode = unicode;
  }

  static blank(width: number, height: number, unicode: boolean): Canvas {
    const rows = Array.from({ length: height }, () =>
      Array<Cell>(width).fill({ character: " ", ink: "text" }),
    );
    return new Canvas(rows, { x: 0, y: 0, width, height }, unicode);
  }

  /** Every row of the screen that this is a part of. */
  get rows(): readonly (readonly Cell[])[] {
    return this.#rows;
  }

  /** A part with its own origin. Nothing drawn on it can stray outside. */
  part(x: number, y: number, width = this.width, height = this.height): Canvas {
    const size = { width: Math.min(width, this.width - x), height: Math.min(height, this.height - y) };
    return new Canvas(this.#rows, { x: this.#x + x, y: this.#y + y, ...size }, this.unicode);
  }

  /** Returns the column after the text. A negative `x` scrolls it to the left. */
  write(x: number, y: number, text: string, ink: Ink = "text"): number {
    const cells = cellsOf(text, this.unicode);
    const row = y >= 0 && y < this.height ? this.#rows[this.#y + y] : undefined;
    for (let column = Math.max(x, 0); row && column < Math.min(x + cells.length, this.width); column++) {
      const character = cells[column - x] ?? " ";
      const cut = character === "" ? column === 0 : column === this.width - 1 && cells[column - x + 1] === "";
      this.#put(row, this.#x + column, { character: cut ? " " : character, ink });
    }
    return x + cells.length;
  }

  /** As `write`, but marks a text that runs off the right edge. */
  writeCut(x: number, y: number, text: string, ink: Ink): number {
    const end = this.write(x, y, text, ink);
    if (end > this.width) this.writeRight(y, this.unicode ? "…" : "~", ink);
    return Math.min(end, this.width);
  }

  /** Writes text that ends at the right edge, and returns the column where it starts. */
  writeRight(y: number, text: string, ink: Ink = "text"): number {
    const x = this.width - cellsOf(text, this.unicode).length;
    this.write(x, y, text, ink);
    return x;
  }

  fillRow(y: number, ink: Ink, character = " "): void {
    this.write(0, y, character.repeat(Math.max(this.width, 0)), ink);
  }

  fill(ink: Ink): void {
    for (let y = 0; y < this.height; y++) this.fillRow(y, ink);
  }

  /** Writing over half of a wide character blanks the other half. */
  #put(row: Cell[], x: number, cell: Cell): void {
    const [before, old, after] = [row[x - 1], row[x], row[x + 1]];
    if (before && old?.character === "" && cell.character !== "") row[x - 1] = { ...before, character: " " };
    if (after?.character === "") row[x + 1] = { ...after, character: " " };
    row[x] = cell;
  }
}
