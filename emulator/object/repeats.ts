/** Finds where core repeats itself, so that a large table takes a few cards however its element is made up. */

const SHORTEST_REPEAT = 32;

/** `length` characters from `start` are the same as those `distance` before them, which they may overlap. */
interface Repeat {
  readonly start: number;
  readonly distance: number;
  readonly length: number;
}

function windowHash(image: Uint8Array, start: number): number {
  let hash = 0;
  for (let at = start; at < start + SHORTEST_REPEAT; at++)
    hash = (Math.imul(hash, 31) + (image[at] ?? 0)) | 0;
  return hash >> 2;
}

export function* repeatsIn(image: Uint8Array): Generator<Repeat> {
  const lastSeen = new Map<number, number>();
  for (let start = 0; start + SHORTEST_REPEAT <= image.length; ) {
    const hash = windowHash(image, start);
    const distance = start - (lastSeen.get(hash) ?? start);
    lastSeen.set(hash, start);
    let end = start;
    while (distance > 0 && end < image.length && image[end] === image[end - distance]) end++;
    if (end - start < SHORTEST_REPEAT) {
      start++;
    } else {
      yield { start, distance, length: end - start };
      start = end;
    }
  }
}
