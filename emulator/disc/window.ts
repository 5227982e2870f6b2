/** Reads a disc file from front to back, a buffer at a time. */
import { viewOf } from "../peripherals/transfer.ts";
import type { DiscFile } from "./disc.ts";

const BUFFER = 1 << 16;

export class Window {
  readonly file: DiscFile;
  bytes: Uint8Array;
  view: DataView;
  /** The bytes from `start` to `end` have been read from the disc and not yet used. */
  start = 0;
  end = 0;
  /** Where in the file the buffer begins. */
  #origin = 0;

  constructor(file: DiscFile) {
    this.file = file;
    this.bytes = new Uint8Array(Math.min(file.size, BUFFER));
    this.view = viewOf(this.bytes);
  }

  get position(): number {
    return this.#origin + this.start;
  }

  get remaining(): number {
    return this.file.size - this.position;
  }

  seek(position: number): void {
    this.#origin = position;
    this.start = 0;
    this.end = 0;
  }

  /** Brings `length` bytes into view at `start`, if the file has so many left. */
  need(length: number): boolean {
    return this.start + length <= this.end || this.#refill(length);
  }

  /** Up to `length` bytes from `start`, without using them. */
  peek(length: number): Uint8Array {
    const available = Math.min(length, this.remaining);
    this.need(available);
    return this.bytes.subarray(this.start, this.start + available);
  }

  #refill(length: number): boolean {
    if (length > this.remaining) return false;
    if (length > this.bytes.length) {
      this.bytes = new Uint8Array(2 * length);
      this.view = viewOf(this.bytes);
    }
    this.seek(this.position);
    const filled = this.bytes.subarray(0, this.remaining);
    this.file.read(filled, this.#origin);
    this.end = filled.length;
    return true;
  }
}

/** The last `length` bytes of a file, or all of a shorter one. */
export function tailOf(file: DiscFile, length: number): Uint8Array {
  const tail = new Uint8Array(Math.min(length, file.size));
  file.read(tail, file.size - tail.length);
  return tail;
}
