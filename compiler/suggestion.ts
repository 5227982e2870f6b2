import { distance } from "fastest-levenshtein";

const sortedLetters = (word: string) => [...word].sort().join("");

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = word.length < 3 ? 0 : word.length < 6 ? 1.5 : 2.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > 2) continue;
    const edits = distance(word, candidate);
    // Two letters that change places are one slip of the fingers.
    const slips = edits === 2 && sortedLetters(word) === sortedLetters(candidate) ? 0.9 : edits;
    if (slips > 0 && slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

/** A sentence to end a message with, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : ` Did you mean ${meant}?`;
}
