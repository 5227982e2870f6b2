/** Moves characters between core and a device four at a time, which at the size of a record beats `set`. */

/** In a table for `translate`: this character needs a closer look. */
export const UNUSUAL = -1;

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
  /** A device is given the same bytes time after time, so their view is kept. */
  #source: Uint8Array | undefined;
  #view = viewOf(new Uint8Array(0));

  /** False if any character was UNUSUAL, and then what has been stored is of no use. */
  apply(source: Uint8Array, start: number, to: DataView, place: number, length: number): boolean {
    if (source !== this.#source) [this.#source, this.#view] = [source, viewOf(source)];
    const table = this.table;
    const from = this.#view;
    let seen = 0;
    let done = 0;
    for (; done + 4 <= length; done += 4) {
      const four = from.getInt32(start + done, true);
      const first = table[four & 0xff] ?? UNUSUAL;
      const second = table[(four >> 8) & 0xff] ?? UNUSUAL;
      const third = table[(four >> 16) & 0xff] ?? UNUSUAL;
      const fourth = table[four >>> 24] ?? UNUSUAL;
      seen |= first | second | third | fourth;
      to.setInt32(place + done, first | (second << 8) | (third << 16) | (fourth << 24), true);
    }
    for (; done < length; done++) {
      const one = table[from.getUint8(start + done)] ?? UNUSUAL;
      seen |= one;
      to.setUint8(place + done, one);
    }
    return seen >= 0;
  }
}
