/**
 * Moves characters between core and a device eight at a time, which at the size of a record beats `set`.
 * The engine checks its arrays afresh in each turn of a loop, so each turn does as much as it can. The last
 * eight may overlap those before them.
 */

/** In a Translation's table: this character needs a closer look. */
export const UNUSUAL = -1;

const KNOWN = 1 << 16;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Gives the bits above the sixth that were set in any character. */
export function copy(from: DataView, start: number, to: DataView, place: number, length: number): number {
  let seen = 0;
  for (let done = 0; length >= 8 && done < length; done += 8) {
    const offset = Math.min(done, length - 8);
    const first = from.getInt32(start + offset, true);
    const second = from.getInt32(start + offset + 4, true);
    to.setInt32(place + offset, first, true);
    to.setInt32(place + offset + 4, second, true);
    seen |= first | second;
  }
  for (let done = 0; length < 8 && done < length; done++) {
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
    if (length < 8) return this.#applySingly(start, to, place, length);
    const pairs = this.#pairs;
    const from = this.#view;
    let known = -1;
    for (let done = 0; done < length; done += 8) {
      const offset = Math.min(done, length - 8);
      const left = from.getInt32(start + offset, true);
      const right = from.getInt32(start + offset + 4, true);
      const first = pairs[left & 0xffff] ?? 0;
      const second = pairs[left >>> 16] ?? 0;
      const third = pairs[right & 0xffff] ?? 0;
      const fourth = pairs[right >>> 16] ?? 0;
      known &= first & second & third & fourth;
      to.setInt32(place + offset, (first & 0xffff) | (second << 16), true);
      to.setInt32(place + offset + 4, (third & 0xffff) | (fourth << 16), true);
    }
    return (known & KNOWN) !== 0 || this.#applySingly(start, to, place, length);
  }

  #applySingly(start: number, to: DataView, place: number, length: number): boolean {
    for (let done = 0; done < length; done++) {
      const code = this.table[this.#view.getUint8(start + done)] ?? UNUSUAL;
      if (code === UNUSUAL) return false;
      to.setUint8(place + done, code);
      if (done > 0)
        this.#pairs[this.#view.getUint16(start + done - 1, true)] =
          to.getUint16(place + done - 1, true) | KNOWN;
    }
    return true;
  }
}
