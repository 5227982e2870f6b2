/** Full stops that are missing, or come too soon. Reading goes on as if they were right. */
import type { Start } from "../grammar/derivation.ts";
import { endOfPiece, interrupts, isLabel, startsPiece } from "../reading/cutting.ts";
import type { Nest } from "../reading/nesting.ts";
import { headerLength } from "../reading/outline.ts";
import { lastOf, type Piece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import { wordSet } from "../words/reserved.ts";
import { DATA_CLAUSE_WORDS } from "../words/roles.ts";
import { standIn, type Token } from "../words/tokens.ts";
import { shown } from "./explanation.ts";
import { isHeader } from "./headers.ts";
import { isFailedStatement } from "./verbs.ts";

export function reportMissingStop(last: Token, what: string, reader: Reader): void {
  const { file, endLine, endColumn } = last.at;
  const at = { file, line: endLine, column: endColumn, endLine, endColumn: endColumn + 1 };
  reader.error(
    "missing-full-stop",
    at,
    `This ${what} has no full stop at its end. Put one after ${shown(last)}.`,
  );
}

/** One that touches the last has been reported with that one. */
export function noteLoneStop({ spaced, at }: Token, reader: Reader): void {
  if (spaced) reader.use("empty-sentence", at);
}

/** The piece with the full stop that it ought to end with. */
export function stopped(start: Start, piece: Piece, reader: Reader, what = "entry"): Piece {
  const last = lastOf(piece);
  if (last.type === ".") return piece;
  const whole: Piece = [...piece, standIn(".", last)];
  if (reader.parses(start, whole)) reportMissingStop(last, what, reader);
  return whole;
}

export function takeHeader(reader: Reader): Piece {
  const { place } = reader;
  const length = headerLength(reader, place) || (reader.next?.type === "END" ? 2 : 1);
  const goesOn = reader.typeAt(place + 1) === "PROGRAM" || reader.typeAt(place + length) === "USING";
  const endsBefore = (end: number) =>
    reader.typeAt(end - 1) === "." ||
    (reader.typeAt(end) !== "." && (!goesOn || startsPiece(reader, end) || headerLength(reader, end) > 0));
  return stopped("header", reader.take(reader.find(endsBefore, place + length - 1)), reader, "header");
}

/** Takes the header of a section or a paragraph, if one comes next. */
export function takeLabel(reader: Reader): Piece | undefined {
  const { place, next: label } = reader;
  if (!label || !isLabel(label.type) || isFailedStatement(reader)) return undefined;
  let end = place + 1;
  if (reader.typeAt(end) === "SECTION") end += reader.typeAt(end + 1) === "integer" ? 2 : 1;
  else if (reader.typeAt(end) !== ".") {
    const looksLikeHeader = (label.inAreaA && reader.mini) || reader.declared.targets.has(label.text);
    const standsAlone = reader.tokens[end]?.startsLine !== false;
    const beforeVerb = startsPiece(reader, end);
    if (!((looksLikeHeader || label.inAreaA) && beforeVerb) && !(looksLikeHeader && standsAlone))
      return undefined;
  }
  const piece = reader.take(reader.typeAt(end) === "." ? end + 1 : end);
  return stopped(
    "procedureHeader",
    piece,
    reader,
    piece[1]?.type === "SECTION" ? "header" : "paragraph name",
  );
}

const FILE_CLAUSE_WORDS = wordSet(
  "ACCESS ALTERNATE ASSIGN BLOCK DATA FILE LABEL LINAGE MEMORY ORGANIZATION RECORD RECORDING RELATIVE",
);

/** Joins to an entry the clauses that a full stop has cut off from it. */
export function withoutEarlyStop(
  entry: Piece,
  endsBefore: (place: number) => boolean,
  reader: Reader,
): Piece {
  let piece = entry;
  for (let next = reader.next; next && piece.length > 1 && lastOf(piece).type === "."; next = reader.next) {
    const isClause = DATA_CLAUSE_WORDS.has(next.type) || FILE_CLAUSE_WORDS.has(next.type);
    if (!isClause || next.type === "DISPLAY" || next.inAreaA || isHeader(reader, reader.place)) break;
    const message = `This full stop ends the entry before its ${next.text} clause. Take it out: an entry has one, at its very end.`;
    reader.error("early-full-stop", lastOf(piece).at, message);
    piece = [piece[0], ...piece.slice(1, -1), ...reader.take(reader.find(endsBefore))];
  }
  return piece;
}

/** How far ahead an END-PERFORM is sought. */
const LONGEST_LOOP = 500;

/** Whether an END-PERFORM comes after a place, before another paragraph or in-line PERFORM can begin. */
function loopEndsAfter(reader: Reader, start: number): boolean {
  const opensLoop = (place: number) =>
    reader.typeAt(place) === "PERFORM" &&
    (reader.typeAt(place + 1) !== "name" || reader.typeAt(place + 2) === "TIMES");
  const end = reader.find(
    (place) =>
      place > start + LONGEST_LOOP ||
      reader.typeAt(place) === "END-PERFORM" ||
      opensLoop(place) ||
      interrupts(reader, place),
    start,
  );
  return reader.typeAt(end) === "END-PERFORM";
}

/** Passes over a full stop that comes next, if what follows it belongs to a statement that it would end. */
export function skipEarlyStop(reader: Reader, nest: Nest): void {
  const { next: stop, place } = reader;
  if (stop?.type !== ".") return;
  const following = reader.typeAt(place + 1);
  const phrase = reader.typeAt(place + (following === "NOT" ? 2 : 1));
  // A student is better told that Mini-COBOL has no ELSE or END-IF.
  if (reader.mini && phrase !== "AT" && phrase !== "ON") return;
  const loop = nest.awaiting("END-PERFORM");
  const [owner, rest] =
    loop && loopEndsAfter(reader, place)
      ? [loop, "END-PERFORM"]
      : [nest.awaiting(phrase, following === "NOT"), following];
  if (!owner) return;
  const part = { AT: "AT END", ON: "ON SIZE ERROR", NOT: "NOT phrase", INVALID: "INVALID KEY" }[rest] ?? rest;
  const message = `This full stop ends the ${owner.verb} on line ${owner.at.line} before its ${part}. Take it out.`;
  reader.error("early-full-stop", stop.at, message);
  reader.place++;
}

/**
 * In Mini-COBOL no conditional statement lies within another. So when one stands on a new line, no further in
 * than the one before, the full stop between them has been forgotten.
 */
export function lacksStopBefore(reader: Reader, nest: Nest): boolean {
  const { next, place } = reader;
  const holder = reader.mini && next?.startsLine ? nest.holder : undefined;
  if (!next || !holder || next.at.column > holder.verbAt.column || nest.awaitsStatement) return false;
  const following = reader.typeAt(endOfPiece(reader, place));
  return next.type === "IF" || next.type === "READ" || following === "SIZE" || following === "ON";
}
