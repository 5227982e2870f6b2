/** The operands of COPY ... REPLACING and of REPLACE, and the matching that the two share. */
import type { Reading } from "../reading.ts";
import { spanning } from "../span.ts";
import type { TextWord } from "../words/text-words.ts";

/** Matching costs this many comparisons a word at worst. */
const LONGEST_PATTERN = 1000;
const MOST_PORTABLE_OPERANDS = 150;

export interface Replacement {
  readonly pattern: readonly TextWord[];
  readonly by: readonly TextWord[];
}

/** What was read, and the place of the word after it. */
interface Read<T> {
  readonly value: T;
  readonly next: number;
}

/** Reads `operand BY operand ...` with its full stop. A fault is reported at `verb`, or nearer. */
export function readReplacements(
  words: readonly TextWord[],
  start: number,
  verb: TextWord,
  reading: Reading,
): Read<Replacement[]> | undefined {
  const value: Replacement[] = [];
  const fail = (place: number, message: string) => {
    reading.abandon("replacing", (words[place] ?? verb).at, message);
    return undefined;
  };
  const noOperand = (place: number) =>
    fail(
      place,
      words[place]?.kind === "pseudo-text"
        ? "This pseudo-text has no closing ==. Put one at its end."
        : `${verb.key} needs a word, a literal or ==pseudo-text== here.`,
    );
  for (let next = start; ; ) {
    const pattern = readOperand(words, next);
    if (!pattern) return noOperand(next);
    if (pattern.value.length === 0)
      return fail(next, "The text to be replaced cannot be empty. Put at least one word between == and ==.");
    if (pattern.value.length > LONGEST_PATTERN)
      return fail(
        next,
        `The text to be replaced may have at most ${LONGEST_PATTERN} words. Replace it in parts.`,
      );
    if (words[pattern.next]?.key !== "BY") {
      return value.length > 0 && words[next]?.kind !== "pseudo-text"
        ? fail(next - 1, `${verb.key} must end with a full stop. Put one after this.`)
        : fail(pattern.next - 1, "BY must follow this, and then the text that is to take its place.");
    }
    const by = readOperand(words, pattern.next + 1);
    if (!by) return noOperand(pattern.next + 1);
    value.push({ pattern: pattern.value, by: by.value });
    if (2 * value.length > MOST_PORTABLE_OPERANDS && !reading.mini) reading.use("many-replacings", verb.at);
    next = by.next;
    if (words[next]?.kind === "full-stop") return { value, next: next + 1 };
  }
}

function readOperand(words: readonly TextWord[], start: number): Read<TextWord[]> | undefined {
  const kind = words[start]?.kind;
  if (kind === "pseudo-text") {
    let end = start + 1;
    while (end < words.length && words[end]?.kind !== "pseudo-text") end++;
    return end < words.length ? { value: words.slice(start + 1, end), next: end + 1 } : undefined;
  }
  if (kind !== "characters" && kind !== "literal") return undefined;
  const next = kind === "literal" ? start + 1 : endOfIdentifier(words, start);
  return { value: words.slice(start, next), next };
}

/** An identifier takes in its qualifiers, subscripts and reference modifier. */
function endOfIdentifier(words: readonly TextWord[], start: number): number {
  const key = (place: number) => words[place]?.key ?? ".";
  let next = start + (key(start) === "FUNCTION" ? 2 : 1);
  while (key(next) === "OF" || key(next) === "IN") next += 2;
  for (let depth = 0; key(next) === "(" || (depth > 0 && key(next) !== "."); next++) {
    if (key(next) === "(") depth++;
    if (key(next) === ")") depth--;
  }
  return next;
}

/** At each word the first operand that matches is replaced, and what it is replaced by is not looked at again. */
export function replaced(
  words: readonly TextWord[],
  replacements: readonly Replacement[],
  reading: Reading,
): TextWord[] {
  const byFirstWord = new Map<string | undefined, Replacement[]>();
  for (const replacement of replacements) {
    const key = replacement.pattern[0]?.key;
    const rivals = byFirstWord.get(key) ?? [];
    rivals.push(replacement);
    byFirstWord.set(key, rivals);
  }
  const result: TextWord[] = [];
  for (let place = 0, word = words[0]; word; word = words[place]) {
    const match = byFirstWord
      .get(word.key)
      ?.find(({ pattern }) => pattern.every(({ key }, offset) => words[place + offset]?.key === key));
    place += match?.pattern.length ?? 1;
    if (!match) result.push(word);
    else if (reading.mayGrow(match.by.length, word.at))
      substitute(match.by, word, words[place - 1] ?? word, result);
  }
  return result;
}

/** The new words stand where the old ones stood, so that messages point into the member. */
function substitute(by: readonly TextWord[], first: TextWord, last: TextWord, into: TextWord[]): void {
  const at = spanning(first.at, last.at);
  by.forEach((word, place) => {
    const { startsLine, inAreaA, spaced, afterComma } = place === 0 ? first : word;
    into.push({
      ...word,
      at,
      startsLine,
      inAreaA,
      spaced,
      afterComma,
      debugging: first.debugging || word.debugging,
    });
  });
}
