/** Turns one program's text words into the parser's words, once COPY and REPLACE are done. */
import type { Reading } from "../reading.ts";
import { spanning } from "../span.ts";
import type { Word } from "../word.ts";
import { characterStrings } from "./character-strings.ts";
import { literalWord, unclosedWords } from "./literals.ts";
import { type TextWord, wordFrom } from "./text-words.ts";

/** No sentence begins with one of these, so a point before it was meant as part of a number. */
const AFTER_OPERAND = new Set(["TO", "FROM", "BY", "INTO", "GIVING"]);

export function wordsOf(program: readonly TextWord[], reading: Reading): Word[] {
  const debugging = hasPhrase(program, "DEBUGGING", "MODE");
  const text = debugging ? program : program.filter((word) => !word.debugging);
  const decimalComma = hasPhrase(text, "DECIMAL-POINT", "COMMA");
  const words: Word[] = [];
  const addStrings = characterStrings(words, decimalComma, reading);
  for (let place = 0, first = text[0]; first; first = text[place]) {
    const isPicture = awaitsPicture(words) && first.kind === "characters" && first.key !== "IS";
    const end = first.kind === "characters" ? endOfString(text, place, isPicture) : place + 1;
    const whole = end > place + 1 ? glued(first, text.slice(place, end)) : first;
    const word = endsInComma(text[place - 1]) ? { ...whole, spaced: true, afterComma: true } : whole;
    place = end;
    if (word.kind === "characters" && word.key !== word.text) reading.use("lower-case", word.at);
    if (isPicture) words.push(wordFrom(word, "picture", word.key));
    else if (word.kind === "characters") addStrings(word);
    else if (word.kind === "full-stop" && endsNumber(words.at(-1), word, text[place]))
      reportPoint(word, reading);
    else if (word.kind === "unclosed") words.push(...unclosedWords(word, words, reading));
    else words.push(otherWord(word, reading));
  }
  return words;
}

function hasPhrase(words: readonly TextWord[], first: string, last: string): boolean {
  return words.some(
    (word, place) =>
      word.key === first && words[place + (words[place + 1]?.key === "IS" ? 2 : 1)]?.key === last,
  );
}

function awaitsPicture(words: readonly Word[]): boolean {
  const keyword = words[words.length - (words[words.length - 1]?.text === "IS" ? 2 : 1)];
  return keyword?.kind === "word" && (keyword.text === "PICTURE" || keyword.text === "PIC");
}

/** A picture takes in its brackets, and a name may have been put together by REPLACING ==:TAG:==. */
function endOfString(words: readonly TextWord[], start: number, isPicture: boolean): number {
  let end = start + 1;
  for (let next = words[end]; next && !next.spaced; next = words[++end]) {
    if (next.kind !== "characters" && !(isPicture && next.kind === "bracket")) break;
  }
  return end;
}

/** In `MAX(A,(B))` no space follows the comma, so it came as part of the word before it. */
const endsInComma = (word: TextWord | undefined) => word?.kind === "characters" && word.text.endsWith(",");

function glued(first: TextWord, parts: readonly TextWord[]): TextWord {
  const text = parts.map((part) => part.text).join("");
  return { ...first, text, key: text.toUpperCase(), at: spanning(first.at, (parts.at(-1) ?? first).at) };
}

function endsNumber(before: Word | undefined, point: TextWord, after: TextWord | undefined): boolean {
  return (
    before?.kind === "number" && !point.spaced && after?.startsLine === false && AFTER_OPERAND.has(after.key)
  );
}

function reportPoint({ at }: TextWord, reading: Reading): void {
  const message =
    "A number cannot end with its decimal point, which reads as a full stop. Leave the point out.";
  reading.error("trailing-point", at, message);
}

function otherWord(word: TextWord, reading: Reading): Word {
  switch (word.kind) {
    case "literal":
      return literalWord(word, reading);
    case "full-stop":
    case "commentary":
      return wordFrom(word, word.kind, word.text);
    case "pseudo-text":
      reading.error(
        "pseudo-text",
        word.at,
        "== belongs in COPY and REPLACE. To compare two things, write EQUAL TO.",
      );
      return wordFrom(word, "faulty", word.text);
    default:
      return wordFrom(word, "symbol", word.text);
  }
}
