/** Writes the draft of a disc file from front to back, a buffer at a time. */

import { viewOf } from "../peripherals/transfer.ts";
import type { Stacker, Undo } from "../room.ts";
import type { DiscFile } from "./disc.ts";

const BUFFER = 1 << 16;

export class Spool implements Stacker {
  bytes = new Uint8Array(BUFFER);
  view = viewOf(this.bytes);
  readonly #file: DiscFile;
  #buffered = 0;
  #drafted: number;

  /** The draft begins with the first `kept` bytes of the file. */
  constructor(file: DiscFile, kept = 0) {
    file.keep(kept);
    this.#file = file;
    this.#drafted = kept;
  }

  get size(): number {
    return this.#drafted + this.#buffered;
  }

  /** The place in `bytes` where the caller is to put the next `length` bytes of the file. */
  reserve(length: number): number {
    if (this.#buffered + length > this.bytes.length) this.flush();
    if (length > this.bytes.length) {
      this.bytes = new Uint8Array(length);
      this.view = viewOf(this.bytes);
    }
    this.#buffered += length;
    return this.#buffered - length;
  }

  write(bytes: Uint8Array): void {
    const place = this.reserve(bytes.length);
    this.bytes.set(bytes, place);
  }

  /** Copies a stretch of the file as it was. */
  carryOver(start: number, end: number): void {
    for (let position = start; position < end; position += BUFFER) {
      const length = Math.min(BUFFER, end - position);
      const place = this.reserve(length);
      this.#file.read(this.bytes.subarray(place, place + length), position);
    }
  }

  flush(): void {
    this.#file.append(this.bytes.subarray(0, this.#buffered));
    this.#drafted += this.#buffered;
    this.#buffered = 0;
  }

  commit(): void {
    this.#file.commit(this.bytes.subarray(0, this.#buffered));
  }

  mark(): Undo {
    const size = this.size;
    return () => {
      if (size < this.#drafted) {
        this.#file.truncate(size);
        this.#drafted = size;
      }
      this.#buffered = size - this.#drafted;
    };
  }
}
