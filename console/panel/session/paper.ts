/** What has come out of the printer or the punch, kept so that it can be scrolled, saved and wound back. */
import type { Stacker, Undo } from "../../../emulator/room.ts";

const LINE_FEED = 0x0a;
/** An endless loop must not take all the host's memory. */
const MOST_BYTES = 200 << 20;
const MOST_LINES = 5_000_000;

interface PrintedLine {
  readonly text: string;
  readonly startsPage: boolean;
}

export class Paper implements Stacker {
  #bytes = Buffer.alloc(1 << 12);
  #length = 0;
  readonly #lineStarts = [0];

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  get lineCount(): number {
    return this.#lineStarts.length - (this.#lineStarts.at(-1) === this.#length ? 1 : 0);
  }

  get exhausted(): boolean {
    return this.#length > MOST_BYTES || this.#lineStarts.length > MOST_LINES;
  }

  /** Lines count from 0. Where one is overprinted, the first character struck in each position shows. */
  line(number: number): PrintedLine {
    const [start = this.#length, end = this.#length] = this.#lineStarts.slice(number, number + 2);
    const text = this.#bytes.toString("utf8", start, end);
    const positions: string[] = [];
    for (const strike of text.replace(/[\n\f]/g, "").split("\r", 20)) {
      [...strike].forEach((character, place) => {
        if ((positions[place] ?? " ") === " ") positions[place] = character;
      });
    }
    return { text: positions.join(""), startsPage: text.includes("\f") };
  }

  write(bytes: Uint8Array): void {
    const length = this.#length + bytes.length;
    if (length > this.#bytes.length) this.#bytes = Buffer.concat([this.bytes], 2 * length);
    this.#bytes.set(bytes, this.#length);
    for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) {
      this.#lineStarts.push(this.#length + at + 1);
    }
    this.#length = length;
  }

  mark(): Undo {
    const [length, lines] = [this.#length, this.#lineStarts.length];
    return () => {
      this.#length = length;
      this.#lineStarts.length = lines;
    };
  }
}
