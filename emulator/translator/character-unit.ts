/** The character work of translated code: by address, four characters at a time, and with no allocation. */

/** Past this length the engine's own routines repay the cost of calling them. */
const LONG = 96;
const EVERY_CHARACTER = 0x01010101;

export type CharacterUnit = ReturnType<typeof characterUnit>;

export function characterUnit(characters: Uint8Array, space: number) {
  const words = new DataView(characters.buffer);

  function copy(from: number, to: number, length: number): void {
    if (length > LONG || (to > from ? to - from : from - to) < length) {
      characters.copyWithin(to, from, from + length);
    } else if (length < 4) {
      for (let place = 0; place < length; place++) characters[to + place] = characters[from + place] ?? 0;
    } else {
      const last = length - 4;
      for (let place = 0; place < last; place += 4)
        words.setInt32(to + place, words.getInt32(from + place, true), true);
      words.setInt32(to + last, words.getInt32(from + last, true), true);
    }
  }

  function fill(character: number, to: number, length: number): void {
    if (length > 2 * LONG) {
      characters.fill(character, to, to + length);
    } else if (length < 4) {
      for (let place = 0; place < length; place++) characters[to + place] = character;
    } else {
      const word = Math.imul(character, EVERY_CHARACTER);
      const last = to + length - 4;
      for (let at = to; at < last; at += 4) words.setInt32(at, word, true);
      words.setInt32(last, word, true);
    }
  }

  function move(from: number, fromLength: number, to: number, toLength: number): void {
    copy(from, to, Math.min(fromLength, toLength));
    if (toLength > fromLength) fill(space, to + fromLength, toLength - fromLength);
  }

  /** The comparisons give a number whose sign is the indicator's. */
  function compareAlike(left: number, right: number, length: number): number {
    let place = 0;
    while (place + 4 <= length && words.getInt32(left + place, true) === words.getInt32(right + place, true))
      place += 4;
    for (; place < length; place++) {
      const difference = (characters[left + place] ?? 0) - (characters[right + place] ?? 0);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  function compareAll(left: number, length: number, character: number): number {
    for (let at = left; at < left + length; at++) {
      const difference = (characters[at] ?? 0) - character;
      if (difference !== 0) return difference;
    }
    return 0;
  }

  function compare(left: number, leftLength: number, right: number, rightLength: number): number {
    const common = Math.min(leftLength, rightLength);
    return (
      compareAlike(left, right, common) ||
      compareAll(left + common, leftLength - common, space) ||
      0 - compareAll(right + common, rightLength - common, space)
    );
  }

  return { characters, words, copy, fill, move, compareAlike, compareAll, compare };
}
