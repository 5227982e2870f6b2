/** "Did you mean": finds the word that a misspelt one was meant for. */
import { distance } from "fastest-levenshtein";

const sortedLetters = (word: string) => [...word].sort().join("");

const plain = (word: string) => word.replaceAll("-", "").replaceAll("0", "O");

function slipsBetween(word: string, candidate: string): number {
  const edits = distance(word, candidate);
  if (edits === 0 || edits > 2) return edits;
  // A hyphen, or 0 for O, is the least of slips, and two letters that change places are only one.
  if (plain(word) === plain(candidate)) return 0.5;
  return edits === 2 && sortedLetters(word) === sortedLetters(candidate) ? 0.9 : edits;
}

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = word.length < 3 ? 1 : word.length < 6 ? 1.5 : 2.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > 2) continue;
    const slips = slipsBetween(word, candidate);
    if (slips > 0 && slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

/** A sentence to end a message with, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : ` Did you mean ${meant}?`;
}
