/** Full stops that are missing, or come too soon. Reading goes on as if they were right. */
import type { Start } from "../grammar/derivation.ts";
import { endOfPiece, isLabel, startsPiece } from "../reading/cutting.ts";
import type { Nest } from "../reading/nesting.ts";
import { headerLength } from "../reading/outline.ts";
import { lastOf, type Piece, type Reader } from "../reading/reader.ts";
import { wordSet } from "../words/reserved.ts";
import { DATA_CLAUSE_WORDS } from "../words/roles.ts";
import { standIn, type Token } from "../words/tokens.ts";
import { shown } from "./explanation.ts";
import { isFailedStatement } from "./verbs.ts";

export function reportMissingStop(last: Token, what: string, reader: Reader): void {
  const { file, endLine, endColumn } = last.at;
  if (reader.context.diagnostics.hasErrorWithin(last.at) && last.type === "string") return;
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
  "ACCESS ASSIGN BLOCK DATA LABEL LINAGE MEMORY ORGANIZATION RECORD RECORDING",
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
    if (!isClause || next.type === "DISPLAY" || next.inAreaA || headerLength(reader, reader.place) > 0) break;
    const message = `This full stop ends the entry before its ${next.text} clause. Take it out: an entry has one, at its very end.`;
    reader.error("early-full-stop", lastOf(piece).at, message);
    piece = [piece[0], ...piece.slice(1, -1), ...reader.take(reader.find(endsBefore))];
  }
  return piece;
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
