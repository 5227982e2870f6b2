/** The roll of paper in the console typewriter. Only its latest lines are kept. */
import type { TypedLine, Typewriter, Undo } from "../../../emulator/room.ts";

const LINES_KEPT = 5000;

export class Log implements Typewriter {
  /** Each line has the place of its number, modulo LINES_KEPT. */
  readonly #ring: TypedLine[] = [];
  #first = 0;
  #next = 0;

  get lines(): TypedLine[] {
    const start = this.#first % LINES_KEPT;
    return [...this.#ring.slice(start), ...this.#ring.slice(0, start)].slice(0, this.#next - this.#first);
  }

  type(line: TypedLine): void {
    this.#ring[this.#next++ % LINES_KEPT] = line;
    this.#first = Math.max(this.#first, this.#next - LINES_KEPT);
  }

  mark(): Undo {
    const next = this.#next;
    return () => {
      this.#next = next;
      this.#first = Math.min(this.#first, next);
    };
  }
}
