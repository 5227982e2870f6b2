/** Verbs that are misspelt, or that COBOL does not have. They would otherwise pass for operands. */
import { nearest } from "../../suggestion.ts";
import { endOfPiece } from "../reading/cutting.ts";
import type { Reader } from "../reading/reader.ts";
import { BEFORE_OPERAND, BEFORE_PROCEDURE_NAME, MINI_VERBS, VERBS } from "../words/roles.ts";
import { standIn, type Token } from "../words/tokens.ts";

const STARTERS = [...VERBS, "ELSE", "WHEN", "END-IF", "END-PERFORM", "END-EVALUATE", "END-READ"];

/** Slips that are too many letters away to be found by spelling. */
const KNOWN_SLIPS: Readonly<Record<string, string>> = {
  GOTO: "GO TO",
  "GO-TO": "GO TO",
  "STOP-RUN": "STOP RUN",
  STOPRUN: "STOP RUN",
  FI: "IF",
  AD: "ADD",
};

function isStrange({ type, text }: Token, { declared }: Reader): boolean {
  return type === "name" && !declared.described.has(text) && !declared.names.has(text);
}

/** The words that a strange one was meant for, if the statement then makes sense. */
function verbMeant(reader: Reader, place: number): Token[] | undefined {
  const word = reader.tokens[place];
  if (!word) return undefined;
  const meant = KNOWN_SLIPS[word.text] ?? nearest(word.text, MINI_VERBS) ?? nearest(word.text, STARTERS);
  if (!meant) return undefined;
  const verb = meant.split(" ").map((type) => standIn(type, word));
  const rest = reader.tokens.slice(place + 1, Math.min(endOfPiece(reader, place), place + 200));
  return reader.parses("piece", [...verb, ...rest]) ? verb : undefined;
}

/** Whether a word in the middle of a piece is really the verb of the next. */
export function startsStrangeStatement(reader: Reader, start: number, place: number): boolean {
  const [first, word] = [reader.tokens[start], reader.tokens[place]];
  if (!first || !word || !isStrange(word, reader) || place - start > 200) return false;
  const before = reader.typeAt(place - 1);
  if (before === "FUNCTION" || BEFORE_OPERAND.has(before) || BEFORE_PROCEDURE_NAME.has(before)) return false;
  if (!reader.parses("piece", reader.tokens.slice(start, place))) return false;
  const isAligned =
    word.startsLine && word.at.column <= first.at.column && !reader.declared.targets.has(word.text);
  return isAligned || verbMeant(reader, place) !== undefined;
}

/** Puts right a misspelt verb that comes next. */
export function mendVerb(reader: Reader): void {
  const word = reader.next;
  const verb = word?.type === "name" ? verbMeant(reader, reader.place) : undefined;
  if (!word || !verb) return;
  const meant = verb.map(({ text }) => text).join(" ");
  reader.error("misspelt-word", word.at, `${word.text} is not a word of COBOL. Did you mean ${meant}?`);
  reader.tokens.splice(reader.place, 1, ...verb);
}
