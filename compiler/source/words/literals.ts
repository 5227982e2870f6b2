/** The values of literals in quotation marks. */
import { straighten } from "../layout/quotes.ts";
import type { Reading } from "../reading.ts";
import { partOf } from "../span.ts";
import type { Word } from "../word.ts";
import { reportUnpunchable } from "./character-set.ts";
import { type TextWord, wordFrom } from "./text-words.ts";

const LONGEST_STANDARD = 160;

export function literalWord(word: TextWord, reading: Reading): Word {
  const opening = word.text.search(/["']/);
  const mark = word.text.charAt(opening);
  if (mark === "'") reading.use("apostrophe", word.at);
  const value = word.text.slice(opening + 1, -1).replaceAll(mark + mark, mark);
  const prefix = word.text.slice(0, opening).toUpperCase();
  if (prefix === "X") return hexadecimal(word, value, reading);
  if (prefix === "N") reading.use("national-literal", word.at);
  return wordFrom(word, prefix === "N" ? "national" : "string", punched(word, value, reading));
}

function punched(word: TextWord, written: string, reading: Reading): string {
  const { code } = reading.context.profile;
  const value = code.lacks(written) === undefined ? written : straighten(written);
  const lacking = code.lacks(value);
  if (lacking !== undefined) reportUnpunchable(word, lacking, reading);
  if (value.length > LONGEST_STANDARD && !reading.mini) reading.use("long-literal", word.at);
  if (value !== "") return value;
  reading.warning(
    "empty-literal",
    word.at,
    "A literal has at least one character, so this is read as one space. Write SPACES.",
  );
  return " ";
}

function hexadecimal(word: TextWord, digits: string, reading: Reading): Word {
  reading.use("hexadecimal-literal", word.at);
  if (/^[\dA-F]+$/i.test(digits) && digits.length % 2 === 0)
    return wordFrom(word, "hexadecimal", digits.toUpperCase());
  const message =
    'A hexadecimal literal has two of the digits 0 to 9 and A to F for each character, as in X"0D0A".';
  reading.error("hexadecimal-literal", word.at, message);
  return wordFrom(word, "hexadecimal", "00");
}

function unclosedAdvice(word: TextWord, before: readonly Word[], reading: Reading): string {
  const mark = /["']/.exec(word.text)?.[0];
  const onCard = before.slice(-8).filter(({ at }) => at.line === word.at.line);
  if (
    mark === "'" &&
    onCard.some(({ kind }, place) => kind === "string" && onCard[place + 1]?.spaced === false)
  )
    return `An apostrophe has ended this literal too soon. Put " round it instead.`;
  if (!word.spaced)
    return `This ${mark} ends a literal that was never begun. Put another before its first character.`;
  const continuing = reading.mini || word.free ? "" : ", or continue it with - in column 7 of the next card";
  return `This literal has no closing ${mark}. Put one at its end${continuing}.`;
}

/** A full stop at the end of the card is taken to end the sentence, so that the next card reads as it should. */
export function unclosedWords(word: TextWord, before: readonly Word[], reading: Reading): Word[] {
  const { text, at } = word;
  const endsLastCards =
    !word.spaced && before.slice(-8).some((each) => each.kind === "faulty" && each.at.line === at.line - 1);
  if (!endsLastCards) reading.error("unclosed-literal", at, unclosedAdvice(word, before, reading));
  const literal = wordFrom(word, "faulty", text);
  if (!text.endsWith(".")) return [literal];
  const stop = partOf(at, text.length, text.length - 1, text.length);
  return [
    literal,
    { kind: "full-stop", text: ".", at: stop, startsLine: false, inAreaA: false, spaced: false },
  ];
}
