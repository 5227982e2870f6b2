/** Finds where core repeats itself, so that a large table takes a few cards however its element is made up. */

const SHORTEST_REPEAT = 32;
const MOST_TABLE_BITS = 22;

/** `length` characters from `start` are the same as those `distance` before them, which they may overlap. */
interface Repeat {
  readonly start: number;
  readonly distance: number;
  readonly length: number;
}

/** Every character has been shifted out of the hash after SHORTEST_REPEAT more have come in. */
const rolled = (hash: number, code = 0) => ((hash << 1) + Math.imul(code + 1, 0x9e3779b1)) | 0;

export function* repeatsIn(image: Uint8Array): Generator<Repeat> {
  const bits = Math.min(Math.max(32 - Math.clz32(image.length), 10), MOST_TABLE_BITS);
  /** By the hash of a window of characters, the address after the last such window. */
  const lastSeen = new Int32Array(1 << bits);
  for (let [start, end, hash] = [0, 0, 0]; end < image.length; ) {
    hash = rolled(hash, image[end++]);
    if (end - start < SHORTEST_REPEAT) continue;
    const slot = Math.imul(hash, 0x85ebca6b) >>> (32 - bits);
    const distance = end - (lastSeen[slot] || end);
    lastSeen[slot] = end;
    let past = start;
    while (distance > 0 && past < image.length && image[past] === image[past - distance]) past++;
    if (past < end) {
      start++;
    } else {
      yield { start, distance, length: past - start };
      start = end = past;
    }
  }
}
