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

  function repeat(pattern: number, patternLength: number, to: number, length: number): void {
    copy(pattern, to, Math.min(patternLength, length));
    for (let filled = patternLength; filled < length; filled *= 2)
      copy(to, to + filled, Math.min(filled, length - filled));
  }

  function move(from: number, fromLength: number, to: number, toLength: number): void {
    copy(from, to, Math.min(fromLength, toLength));
    if (toLength > fromLength) fill(space, to + fromLength, toLength - fromLength);
  }

  /** The comparisons give a number whose sign is the indicator's. */
  function compareAlike(left: number, right: number, length: number): number {
    let place = 0;
    for (; place + 4 <= length; place += 4) {
      const one = words.getUint32(left + place);
      const other = words.getUint32(right + place);
      if (one !== other) return one < other ? -1 : 1;
    }
    for (; place < length; place++) {
      const difference = words.getUint8(left + place) - words.getUint8(right + place);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  function compareAll(left: number, length: number, character: number): number {
    const word = Math.imul(character, EVERY_CHARACTER);
    const end = left + length;
    let at = left;
    while (at + 4 <= end && words.getInt32(at, true) === word) at += 4;
    while (at < end && characters[at] === character) at++;
    return at < end ? words.getUint8(at) - character : 0;
  }

  /** Whether `members` marks every one of the characters. */
  function allIn(start: number, length: number, members: Uint8Array): boolean {
    for (let at = start; at < start + length; at++) if (members[words.getUint8(at)] === 0) return false;
    return true;
  }

  function compare(left: number, leftLength: number, right: number, rightLength: number): number {
    const common = Math.min(leftLength, rightLength);
    return (
      compareAlike(left, right, common) ||
      compareAll(left + common, leftLength - common, space) ||
      0 - compareAll(right + common, rightLength - common, space)
    );
  }

  return { characters, words, copy, fill, repeat, move, compareAlike, compareAll, compare, allIn };
}
