/**
 * A stable sort of records by keys that compare as strings of words. It sorts on the first word, then each run
 * of ties on the second, and so on. A word and a record's place make one 64-bit number, so the engine's own
 * sort of numbers does the work, and ties stay in order of place.
 */

const LITTLE_ENDIAN = new Uint8Array(Uint32Array.of(1).buffer)[0] === 1;
/** The halves of a pair. */
const WORD = LITTLE_ENDIAN ? 1 : 0;
const PLACE = 1 - WORD;

/** `places` are those of the keys in `view`, in rising order. They are put into the order of the keys. */
export function order(places: Uint32Array, view: DataView, words: number): void {
  const pairs = new BigUint64Array(places.length);
  const halves = new Uint32Array(pairs.buffer);
  places.forEach((place, at) => {
    halves[2 * at + PLACE] = place;
  });
  const runs = words > 0 ? [{ start: 0, end: places.length, word: 0 }] : [];
  for (let run = runs.pop(); run; run = runs.pop()) {
    const { start, end, word } = run;
    if (!fetchWords(halves, start, end, view, word)) pairs.subarray(start, end).sort();
    if (word + 1 === words) continue;
    for (let first = start, next = start + 1; next <= end; next++) {
      if (next < end && halves[2 * next + WORD] === halves[2 * first + WORD]) continue;
      if (next - first > 1) runs.push({ start: first, end: next, word: word + 1 });
      first = next;
    }
  }
  for (let at = 0; at < places.length; at++) places[at] = halves[2 * at + PLACE] ?? 0;
}

/** Pairs each record of a run with a word of its key, and says whether they are in order already. */
function fetchWords(halves: Uint32Array, start: number, end: number, view: DataView, word: number): boolean {
  let ordered = true;
  for (let at = start; at < end; at++) {
    halves[2 * at + WORD] = view.getUint32((halves[2 * at + PLACE] ?? 0) + 4 * word);
    if (at > start && (halves[2 * at + WORD] ?? 0) < (halves[2 * at - 2 + WORD] ?? 0)) ordered = false;
  }
  return ordered;
}
