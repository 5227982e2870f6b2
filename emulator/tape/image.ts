/**
 * Reads a SIMH tape image. A block is a little-endian length word, its bytes, a pad byte if their number is
 * odd, and the word again. A word of zero is a tape mark, and the end of the file is the end of the tape.
 */
import type { Reel } from "./reel.ts";

export const WORD = 4;
export const LONGEST_BLOCK = 0xff_ffff;
const END_OF_MEDIUM = 0xffff_ffff;
const ERASE_GAP = 0xffff_fffe;
const HALF_GAP = 0xfffe_ffff;
const ERROR_FLAG = 0x8000_0000;
const WINDOW_BYTES = 1 << 16;

export type Medium = Pick<Reel, "size" | "read">;

export type Found = "block" | "mark" | "end";

export class TapeDamage extends Error {
  readonly offset: number;

  constructor(offset: number, fault: string) {
    super(fault);
    this.offset = offset;
  }
}

const hex = (word: number): string => word.toString(16).toUpperCase().padStart(8, "0");

/** What `scan` finds is left in fields, so that reading a tape allocates nothing. */
export class TapeImage {
  /** The offset of what was found, past any erase gap. */
  offset = 0;
  /** Of a block. */
  length = 0;
  /** The block had a read error when the image was made. */
  flagged = false;
  /** The offset of what follows. */
  next = 0;
  /** The part of the image that is in memory. `place` gives places in it. */
  window = new DataView(new ArrayBuffer(0));
  readonly size: number;
  readonly #medium: Medium;
  #start = 0;
  #end = 0;

  constructor(medium: Medium) {
    this.#medium = medium;
    this.size = medium.size;
  }

  scan(from: number): Found {
    for (let offset = from; ; ) {
      this.offset = this.next = offset;
      if (offset >= this.size) return "end";
      if (offset + WORD > this.size)
        throw new TapeDamage(offset, "the image ends in the middle of a length word");
      const word = this.word(offset);
      if (word === END_OF_MEDIUM) return "end";
      if (word === 0) {
        this.next += WORD;
        return "mark";
      }
      if (word !== ERASE_GAP && word !== HALF_GAP) return this.#block(offset, word);
      offset += word === ERASE_GAP ? WORD : WORD / 2;
    }
  }

  /** As `scan`, but damage counts as the end of the tape. */
  scanSound(from: number): Found {
    try {
      return this.scan(from);
    } catch (error) {
      if (error instanceof TapeDamage) return "end";
      throw error;
    }
  }

  /** The bytes of the block just found. They are valid until the image is next used. */
  bytes(): Uint8Array {
    return this.bytesAt(this.offset + WORD, this.length);
  }

  bytesAt(offset: number, length: number): Uint8Array {
    const place = this.place(offset, length);
    return new Uint8Array(this.window.buffer, place, length);
  }

  word(offset: number): number {
    const place = this.place(offset, WORD);
    return this.window.getUint32(place, true);
  }

  /** Brings bytes of the image into the window, and gives their place there. */
  place(offset: number, length: number): number {
    if (offset < this.#start || offset + length > this.#end) {
      if (this.window.byteLength < length)
        this.window = new DataView(new ArrayBuffer(Math.max(length, WINDOW_BYTES)));
      this.#start = this.#end = offset;
      this.#end += this.#medium.read(offset, new Uint8Array(this.window.buffer));
      if (offset + length > this.#end)
        throw new TapeDamage(offset, "the image was cut short while it was being read");
    }
    return offset - this.#start;
  }

  #block(offset: number, word: number): "block" {
    const length = word & LONGEST_BLOCK;
    if (length === 0 || (word & ~ERROR_FLAG) !== length) {
      throw new TapeDamage(offset, `the word ${hex(word)} is not the length of a block`);
    }
    const extent = 2 * WORD + length + (length & 1);
    if (offset + extent > this.size) {
      throw new TapeDamage(
        offset,
        `the image ends at byte ${this.size}, inside a block of ${length} characters`,
      );
    }
    const place = this.place(offset, extent);
    const trailing = this.window.getUint32(place + extent - WORD, true);
    if (trailing !== word) {
      throw new TapeDamage(
        offset,
        `its length is ${hex(word)} at its start, but ${hex(trailing)} at its end`,
      );
    }
    this.length = length;
    this.flagged = word !== length;
    this.next = offset + extent;
    return "block";
  }
}
