/** Moves characters between core and a device four at a time, which at the size of a record beats `set`. */

/** In a Translation's table: this character needs a closer look. */
export const UNUSUAL = -1;

const KNOWN = 1 << 16;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Gives the bits above the sixth that were set in any character. */
export function copy(from: DataView, start: number, to: DataView, place: number, length: number): number {
  let seen = 0;
  let done = 0;
  for (; done + 4 <= length; done += 4) {
    const four = from.getInt32(start + done, true);
    to.setInt32(place + done, four, true);
    seen |= four;
  }
  for (; done < length; done++) {
    const one = from.getUint8(start + done);
    to.setUint8(place + done, one);
    seen |= one;
  }
  return seen & 0xc0c0_c0c0;
}

/** A change of code, a character for a character. */
export class Translation {
  readonly table = new Int16Array(256).fill(UNUSUAL);
  /** For two characters at once: their two codes plus KNOWN, or 0 until they have first been met. */
  readonly #pairs = new Int32Array(1 << 16);
  /** A device is given the same bytes time after time, so their view is kept. */
  #source: Uint8Array | undefined;
  #view = viewOf(new Uint8Array(0));

  /** False if any character was UNUSUAL, and then what has been stored is of no use. */
  apply(source: Uint8Array, start: number, to: DataView, place: number, length: number): boolean {
    if (source !== this.#source) [this.#source, this.#view] = [source, viewOf(source)];
    const pairs = this.#pairs;
    const from = this.#view;
    let seen = 0;
    let done = 0;
    for (; done + 4 <= length; done += 4) {
      const four = from.getInt32(start + done, true);
      const first = pairs[four & 0xffff] || this.#learn(four & 0xffff);
      const second = pairs[four >>> 16] || this.#learn(four >>> 16);
      seen |= first | second;
      to.setInt32(place + done, (first & 0xffff) | (second << 16), true);
    }
    for (; done < length; done++) {
      const one = this.table[from.getUint8(start + done)] ?? UNUSUAL;
      seen |= one;
      to.setUint8(place + done, one);
    }
    return seen >= 0;
  }

  /** Negative if either is UNUSUAL. */
  #learn(pair: number): number {
    const codes = (this.table[pair & 0xff] ?? UNUSUAL) | ((this.table[pair >> 8] ?? UNUSUAL) << 8) | KNOWN;
    this.#pairs[pair] = codes;
    return codes;
  }
}
