/** The character unit moves, fills and compares text in core: by address, four characters at a time, and with no allocation. */

/** Past this length the engine's own routines repay the cost of calling them. */
const LONG = 96;
const EVERY_CHARACTER = 0x01010101;

export type CharacterUnit = ReturnType<typeof characterUnit>;

export function characterUnit(characters: Uint8Array, space: number) {
  const words = new DataView(characters.buffer);

  /** The two may overlap. */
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

  /** An empty pattern fills with spaces. */
  function repeat(pattern: number, patternLength: number, to: number, length: number): void {
    if (patternLength <= 1) {
      fill(patternLength === 0 ? space : words.getUint8(pattern), to, length);
      return;
    }
    copy(pattern, to, Math.min(patternLength, length));
    for (let filled = patternLength; filled < length; filled *= 2)
      copy(to, to + filled, Math.min(filled, length - filled));
  }

  /** Pads with spaces or cuts, on the right or, when justified, on the left. */
  function move(from: number, fromLength: number, to: number, toLength: number, justified: boolean): void {
    const kept = Math.min(fromLength, toLength);
    if (justified) copy(from + fromLength - kept, to + toLength - kept, kept);
    else copy(from, to, kept);
    if (kept < toLength) fill(space, justified ? to : to + kept, toLength - kept);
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
    const at = skip(character, left, left + length);
    return at < left + length ? words.getUint8(at) - character : 0;
  }

  /** The address after the run of one character that begins at `start`. */
  function skip(character: number, start: number, end: number): number {
    const word = Math.imul(character, EVERY_CHARACTER);
    let at = start;
    while (at + 4 <= end && words.getInt32(at, true) === word) at += 4;
    while (at < end && characters[at] === character) at++;
    return at;
  }

  /** The first place from `start` where a pattern lies wholly before `end`, or else `end`. An empty one lies nowhere. */
  function find(pattern: number, length: number, start: number, end: number): number {
    const first = characters[pattern] ?? 0;
    for (let at = start; length > 0 && at + length <= end; at++) {
      if (characters[at] === first && (length === 1 || compareAlike(at, pattern, length) === 0)) return at;
    }
    return end;
  }

  /** Puts a substitute for each of one character, and counts them. */
  function exchange(character: number, substitute: number, start: number, end: number): number {
    let count = 0;
    for (let at = start; at < end; at++) {
      if (characters[at] !== character) continue;
      characters[at] = substitute;
      count++;
    }
    return count;
  }

  /** Whether `members` marks every one of the characters. */
  function allIn(start: number, length: number, members: Uint8Array): boolean {
    for (let at = start; at < start + length; at++) if (members[words.getUint8(at)] === 0) return false;
    return true;
  }

  /** The shorter is padded with spaces. */
  function compare(left: number, leftLength: number, right: number, rightLength: number): number {
    const common = Math.min(leftLength, rightLength);
    return (
      compareAlike(left, right, common) ||
      compareAll(left + common, leftLength - common, space) ||
      0 - compareAll(right + common, rightLength - common, space)
    );
  }

  function compareRepeated(left: number, length: number, pattern: number, patternLength: number): number {
    if (patternLength <= 1)
      return compareAll(left, length, patternLength === 0 ? space : words.getUint8(pattern));
    let difference = 0;
    for (let done = 0; done < length && difference === 0; done += patternLength) {
      difference = compareAlike(left + done, pattern, Math.min(patternLength, length - done));
    }
    return difference;
  }

  return { words, copy, fill, repeat, move, compare, compareRepeated, find, skip, exchange, allIn };
}

/** As MOVE does, for characters that are not both in core. */
export function moveCharacters(from: Uint8Array, to: Uint8Array, space: number): void {
  to.set(from.length > to.length ? from.subarray(0, to.length) : from);
  if (from.length < to.length) to.fill(space, from.length);
}
