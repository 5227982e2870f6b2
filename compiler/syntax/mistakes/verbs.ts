/** Verbs that are misspelt, or that COBOL does not have. They would otherwise pass for operands. */
import { spanning } from "../../source/span.ts";
import { nearest } from "../../suggestion.ts";
import { endOfPiece, startsPiece } from "../reading/cutting.ts";
import type { Piece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import { isKeyword } from "../words/reserved.ts";
import { BEFORE_OPERAND, BEFORE_PROCEDURE_NAME, MINI_VERBS, VERBS } from "../words/roles.ts";
import { standIn, type Token } from "../words/tokens.ts";
import { reportMisspelling } from "./explanation.ts";
import { UNQUOTED_TEXT } from "./hints.ts";
import { laterCobol } from "./later-cobol.ts";
import { LONGEST_MENDED } from "./limits.ts";

const STARTERS = [...VERBS, "ELSE", "WHEN", "END-IF", "END-PERFORM", "END-EVALUATE", "END-READ"];

/** Slips that are too many letters away to be found by spelling. */
const KNOWN_SLIPS: Readonly<Record<string, string>> = {
  GOTO: "GO TO",
  STOPRUN: "STOP RUN",
  FI: "IF",
  AD: "ADD",
  ELIF: "ELSE IF",
  ELSIF: "ELSE IF",
  ELSEIF: "ELSE IF",
  "END-EVAL": "END-EVALUATE",
};

/** No other keyword can stand where an operand could. */
const LIKE_OPERANDS = ["GIVING", "ROUNDED", "REMAINDER", "SPACES", "ZERO"];

/** A word this long is not so near a verb by chance. */
const TELLING_LENGTH = 6;

function isStrange({ type, text }: Token, { declared }: Reader): boolean {
  return type === "name" && !declared.described.has(text) && !declared.names.has(text);
}

function spellingOf(word: string): string | undefined {
  const parts = word.split("-");
  const known = KNOWN_SLIPS[word] ?? nearest(word, MINI_VERBS) ?? nearest(word, STARTERS);
  return parts.length === 2 && parts.every(isKeyword) ? parts.join(" ") : known;
}

const isOtherCompilers = (verb: Token, place: number, { tokens }: Reader) =>
  laterCobol([verb, ...tokens.slice(place + 1, place + 2)]) !== undefined;

/** The words that a strange one was meant for, if the statement then makes sense. */
function verbMeant(reader: Reader, place: number): Token[] | undefined {
  const word = reader.tokens[place];
  const meant = word && !isOtherCompilers(word, place, reader) && spellingOf(word.text);
  if (!word || !meant) return undefined;
  const verb = meant.split(" ").map((type) => standIn(type, word));
  const rest = reader.tokens.slice(
    place + 1,
    endOfPiece(reader, place, (end) => end > place + LONGEST_MENDED),
  );
  const isTelling = word.text.length >= TELLING_LENGTH && verb.length === 1 && rest.length > 0;
  return isTelling || meant === "ELSE IF" || reader.parses("piece", [...verb, ...rest]) ? verb : undefined;
}

/** Whether what comes next is a bad statement of one word, which would pass for a paragraph name in the wrong margin. */
export function isFailedStatement(reader: Reader): boolean {
  const { next: word, declared } = reader;
  if (word && !word.startsLine && reader.followsFault(word.at)) return true;
  if (!word || !reader.mini || word.inAreaA || reader.free) return false;
  return (
    declared.atMarginA.has(word.text) ||
    (!declared.targets.has(word.text) && verbMeant(reader, reader.place) !== undefined)
  );
}

export function withKeywordsMended(piece: Piece, reader: Reader): Piece {
  if (piece.length > LONGEST_MENDED || !piece.some((token) => isStrange(token, reader))) return piece;
  const [first, ...rest] = piece;
  for (const [place, token] of rest.entries()) {
    const meant = isStrange(token, reader) ? nearest(token.text, LIKE_OPERANDS) : undefined;
    const mended = meant && rest.with(place, standIn(meant, token));
    if (!meant || !mended || !reader.parses("piece", [first, ...mended])) continue;
    reportMisspelling(token, meant, reader);
    return [first, ...mended];
  }
  return piece;
}

/** Whether a word in the middle of a piece is really the verb of the next. */
export function startsStrangeStatement(reader: Reader, start: number, place: number): boolean {
  const [first, word] = [reader.tokens[start], reader.tokens[place]];
  if (!first || !word || !isStrange(word, reader) || place - start > LONGEST_MENDED) return false;
  const before = reader.typeAt(place - 1);
  if (before === "FUNCTION" || BEFORE_OPERAND.has(before) || BEFORE_PROCEDURE_NAME.has(before)) return false;
  const isAligned =
    word.startsLine &&
    (word.at.column <= first.at.column || isOtherCompilers(word, place, reader)) &&
    !reader.declared.targets.has(word.text);
  if (!isAligned && !spellingOf(word.text)) return false;
  return (
    reader.parses("piece", reader.tokens.slice(start, place)) &&
    (isAligned || verbMeant(reader, place) !== undefined)
  );
}

/** DISPLAY HELLO WORLD. Says whether it has been reported. */
export function displaysBareText([verb, first, second]: Piece, reader: Reader): boolean {
  if (verb.type !== "DISPLAY" || !first || !second || !isStrange(first, reader) || !isStrange(second, reader))
    return false;
  reader.error("syntax", first.at, UNQUOTED_TEXT);
  return true;
}

/** END IF for END-IF: the verb after END has no operands. */
function mendTerminator(reader: Reader): void {
  const { next: end, place } = reader;
  const [verb, following] = [reader.tokens[place + 1], reader.tokens[place + 2]];
  const terminator = `END-${verb?.type}`;
  if (end?.type !== "END" || !verb || verb.startsLine || !isKeyword(terminator)) return;
  if (following && following.type !== "." && !(following.startsLine && startsPiece(reader, place + 2)))
    return;
  const at = spanning(end.at, verb.at);
  const advice = reader.mini
    ? `Mini-COBOL ends ${verb.type} with a full stop alone. Leave these words out.`
    : `Write ${terminator}, with a hyphen.`;
  reader.error("misspelt-word", at, `END ${verb.type} is not a statement. ${advice}`);
  reader.tokens.splice(place, 2, standIn(terminator, { ...end, at }));
}

/** Puts right a misspelt verb that comes next. */
export function mendVerb(reader: Reader): void {
  mendTerminator(reader);
  const word = reader.next;
  const verb = word?.type === "name" ? verbMeant(reader, reader.place) : undefined;
  if (!word || !verb) return;
  reportMisspelling(word, verb.map(({ text }) => text).join(" "), reader);
  reader.tokens.splice(reader.place, 1, ...verb);
}
