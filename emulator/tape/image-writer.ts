/** Writes blocks and tape marks to a reel's draft, in the SIMH format that image.ts describes. */
import { copy } from "../peripherals/transfer.ts";
import { WORD } from "./image.ts";
import type { Reel } from "./reel.ts";

const BUFFER_BYTES = 1 << 16;

/** Each write names its offset and gives the next, so that a drive can go back and write over a stretch. */
export class ImageWriter {
  readonly reel: Reel;
  #buffer = new DataView(new ArrayBuffer(BUFFER_BYTES));
  /** The offset of the buffer's first byte. */
  #start: number;
  /** Once a write has failed the draft has a hole, and must never be committed. */
  #failure: unknown;

  constructor(reel: Reel, offset: number) {
    this.reel = reel;
    this.#start = offset;
    reel.discard();
  }

  /** A length of 0 writes a tape mark, which is a block's first word alone. */
  write(offset: number, from: DataView, start: number, length: number): number {
    const extent = length === 0 ? WORD : 2 * WORD + length + (length & 1);
    const place = this.#place(offset, extent);
    const buffer = this.#buffer;
    buffer.setUint32(place, length, true);
    copy(from, start, buffer, place + WORD, length);
    if (length & 1) buffer.setUint8(place + WORD + length, 0);
    buffer.setUint32(place + extent - WORD, length, true);
    return offset + extent;
  }

  /** Hands the reel all that lies before `end`. */
  flush(end: number): void {
    if (this.#failure) throw this.#failure;
    const start = Math.min(this.#start, end);
    try {
      this.reel.write(start, new Uint8Array(this.#buffer.buffer, 0, end - start));
      this.#start = end;
    } catch (error) {
      this.#failure = error;
      throw error;
    }
  }

  #place(offset: number, extent: number): number {
    if (offset < this.#start) this.#start = offset;
    if (this.#failure || offset + extent > this.#start + this.#buffer.byteLength) this.flush(offset);
    if (extent > this.#buffer.byteLength) this.#buffer = new DataView(new ArrayBuffer(extent));
    return offset - this.#start;
  }
}
