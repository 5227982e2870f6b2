/** The part of a pane's rows and columns that is in sight. It follows the machine until the operator scrolls. */
import type { Key } from "./key.ts";

const COLUMNS_AT_A_TIME = 10;
const WIDEST = 4000;

export class Viewport {
  left = 0;
  /** The first row in sight, and how many there is room for, when it was last drawn. */
  top = 0;
  height = 1;
  #rows = 0;
  #following = true;

  /** Called as the pane is drawn. Gives the first row to show, which keeps `anchor` in sight while it follows. */
  settle(rows: number, height: number, anchor: number): number {
    this.#rows = rows;
    this.height = Math.max(height, 1);
    const margin = Math.min(Math.floor(height / 4), 3);
    const comfortable = anchor >= this.top + margin && anchor < this.top + height - margin;
    if (this.#following && !comfortable) this.top = anchor - Math.floor(height / 3);
    this.top = Math.max(Math.min(this.top, rows - height), 0);
    return this.top;
  }

  /** For paper, which comes out at the bottom. Scrolling down to the end follows it again. */
  settleAtEnd(rows: number, height: number): number {
    if (this.top >= this.#rows - this.height) this.follow();
    if (this.#following) this.top = rows;
    return this.settle(rows, height, this.#following ? rows + height : 0);
  }

  follow(): void {
    this.#following = true;
  }

  /** How many rows a key moves by, if it is one that does. */
  rowsFor(key: Key): number | undefined {
    const moves: Partial<Record<Key, number>> = {
      up: -1,
      down: 1,
      pageup: -this.height,
      pagedown: this.height,
      home: -this.#rows,
      end: this.#rows,
    };
    return moves[key];
  }

  /** False if the key is not one that scrolls. */
  scroll(key: Key): boolean {
    const rows = this.rowsFor(key);
    if (rows !== undefined) {
      this.#following = false;
      this.top = Math.max(Math.min(this.top + rows, this.#rows - this.height), 0);
    } else if (key === "left") this.left = Math.max(this.left - COLUMNS_AT_A_TIME, 0);
    else if (key === "right") this.left = Math.min(this.left + COLUMNS_AT_A_TIME, WIDEST);
    else return false;
    return true;
  }
}
