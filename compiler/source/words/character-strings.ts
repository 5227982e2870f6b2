/** Sorts unquoted text into words, numbers and operators, which need not have spaces between them. */
import moo from "moo";
import type { Reading } from "../reading.ts";
import { partOf } from "../span.ts";
import type { Word, WordKind } from "../word.ts";
import { reportForeign, reportUnpunchable } from "./character-set.ts";
import { type TextWord, wordFrom } from "./text-words.ts";

const PLAIN_WORD = /^[A-Z](?:[A-Z\d-]{0,28}[A-Z\d])?$/;
const LONGEST_WORD = 30;
const LONGEST_NATIONAL_WORD = 13;

/** A character that COBOL lacks is kept in its word, so that the word is still one word. */
function compileLexer(point: string): moo.Lexer {
  const letter = "[^-+*/=<>.,\\n]";
  return moo.compile({
    number: new RegExp(`[+-]?(?:\\d*[${point}]\\d+|\\d+(?!-*${letter}))`),
    word: new RegExp(`${letter}[^+*/=<>.,\\n]*`),
    symbol: /\*\*|[<>]=|[-+*/=<>]/,
    "full-stop": ".",
    comma: ",",
  });
}

const KINDS: readonly WordKind[] = ["number", "word", "symbol", "full-stop"];

/** Makes the function that adds the words of one text word to `words`. */
export function characterStrings(words: Word[], decimalComma: boolean, reading: Reading) {
  const lexer = compileLexer(decimalComma ? "," : ".");
  /** Whether each word met so far is made of the characters of words. */
  const sound = new Map<string, boolean>();
  let crowdedLine = 0;

  function add(whole: TextWord, kind: WordKind, start: number, end: number): void {
    const written = whole.key.slice(start, end);
    const text = kind === "number" ? written.replace(",", ".") : written;
    const at = partOf(whole.at, whole.key.length, start, end);
    const afterComma = whole.key[start - 1] === ",";
    const word = start
      ? { kind, text, at, startsLine: false, inAreaA: false, spaced: afterComma, afterComma }
      : wordFrom({ ...whole, at }, kind, text);
    if (kind === "word" && !sound.has(text)) sound.set(text, checkWord(word, reading));
    words.push(sound.get(text) === false ? { ...word, kind: "faulty" } : word);
    if (kind === "full-stop" && at.line !== crowdedLine) {
      crowdedLine = at.line;
      reportCrowdedStop(word, reading);
    }
  }

  /** In `X(I+1)` the sign is an operator, because it touches an operand. */
  function followsOperand(whole: TextWord, start: number): boolean {
    const last = words.at(-1);
    if (start === 0 ? whole.spaced : whole.key[start - 1] === ",") return false;
    return last?.kind === "word" || last?.kind === "number" || last?.text === ")";
  }

  function divide(whole: TextWord): void {
    for (const { type, text, offset } of lexer.reset(whole.key)) {
      const kind = KINDS.find((known) => known === type);
      const signs = kind === "number" && /^[+-]/.test(text) && followsOperand(whole, offset) ? 1 : 0;
      if (signs) add(whole, "symbol", offset, offset + 1);
      if (kind) add(whole, kind, offset + signs, offset + text.length);
      else reading.use("comma", partOf(whole.at, whole.key.length, offset, offset + 1));
    }
  }

  return (whole: TextWord): void => {
    if (PLAIN_WORD.test(whole.key)) words.push(wordFrom(whole, "word", whole.key));
    else if (/^\d+$/.test(whole.key)) words.push(wordFrom(whole, "number", whole.key));
    else if (isUnquotedPath(whole, words, reading)) words.push(wordFrom(whole, "faulty", whole.key));
    else if (isMispunctuated(whole, decimalComma, words.at(-1), reading))
      words.push(wordFrom(whole, "number", "1"));
    else divide(whole);
  };
}

function isUnquotedPath({ text, at }: TextWord, before: readonly Word[], reading: Reading): boolean {
  const verb = before.at(before.at(-1)?.text === "TO" ? -2 : -1);
  if (verb?.text !== "ASSIGN" || !/[./]/.test(text)) return false;
  reading.error("unquoted-file", at, `The name of a disc file goes in quotation marks. Write "${text}".`);
  return true;
}

/** Reports what was surely meant for one number, but would be read as several words. */
function isMispunctuated(
  { key, at }: TextWord,
  decimalComma: boolean,
  last: Word | undefined,
  reading: Reading,
): boolean {
  const fault = (message: string) => {
    reading.error("number-punctuation", at, message);
    return true;
  };
  if (decimalComma) {
    return (
      /^[+-]?\d+\.\d+$/.test(key) &&
      fault(`This program says DECIMAL-POINT IS COMMA, so write ${key.replace(".", ",")}.`)
    );
  }
  if (/^[+-]?\d+\.$/.test(key))
    return fault("A number cannot end with its decimal point. Leave the point out.");
  if (last?.text === "(" || !/^[+-]?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/.test(key)) return false;
  const advice = `Write ${key.replaceAll(",", "")} if it is one number.`;
  if (reading.mini) return fault(`A number has no commas. ${advice}`);
  reading.warning("number-punctuation", at, `Each comma in ${key} separates two numbers. ${advice}`);
  return false;
}

function reportCrowdedStop({ at }: Word, reading: Reading): void {
  reading[reading.mini ? "error" : "warning"](
    "full-stop-space",
    at,
    "A full stop must be followed by a space. Put one in.",
  );
}

/** Each word is checked where it first appears. Says whether it can stand as a word. */
function checkWord(word: Word, reading: Reading): boolean {
  const { text, at } = word;
  const foreign = /[^\p{L}\p{M}\p{N}_\-－・]/u.exec(text)?.[0];
  const national = /[^ -~]/u.exec(text)?.[0];
  if (foreign !== undefined) reportForeign(word, foreign, reading);
  else if (national !== undefined && !reading.context.profile.code.utf8)
    reportUnpunchable(word, national, reading);
  else if (national !== undefined) reading.use("national-word", at);
  else if (text.includes("_")) reading.use("underscore", at);
  if (text.endsWith("-")) {
    reading.error(
      "word-hyphen",
      at,
      `A word cannot end with a hyphen, as ${text} does. Write the whole word on one card, with no space in it.`,
    );
  }
  const longest = national === undefined ? LONGEST_WORD : LONGEST_NATIONAL_WORD;
  if ([...text].length > longest && !reading.mini) reading.use("long-word", at);
  return foreign === undefined && !text.endsWith("-");
}
