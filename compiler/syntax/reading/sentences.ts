/** Reads a sentence piece by piece. */
import { type Span, spanning } from "../../source/span.ts";
import { lacksStopBefore, reportMissingStop, skipEarlyStop } from "../mistakes/full-stops.ts";
import { displaysBareText, mendVerb, startsStrangeStatement, withKeywordsMended } from "../mistakes/verbs.ts";
import type { Sentence } from "../tree/program.ts";
import { isTerminator, VERBS } from "../words/roles.ts";
import { endOfPiece, interrupts } from "./cutting.ts";
import type { Draft } from "./draft.ts";
import { Nest } from "./nesting.ts";
import { lastOf, type Piece, spanOfPiece } from "./piece.ts";
import type { Reader } from "./reader.ts";
import { OPENED_BY } from "./unfinished.ts";

/** `orphans` has the verbs whose phrases have been found astray in this paragraph. */
export function readSentence(reader: Reader, draft: Draft, orphans: Set<string>): Sentence {
  const nest = new Nest(reader, orphans);
  let start: Span | undefined;
  let piece: Piece;
  let sound: boolean;
  do {
    piece = takePiece(reader);
    start ??= piece[0].at;
    sound = place(piece, nest, reader, draft);
    if (sound) skipEarlyStop(reader, nest);
  } while (
    reader.next &&
    reader.next.type !== "." &&
    !interrupts(reader, reader.place) &&
    !lacksStopBefore(reader, nest)
  );
  const stop = reader.next?.type === "." ? reader.take(reader.place + 1)[0] : undefined;
  if (!stop && sound) reportMissingStop(lastOf(piece), "sentence", reader);
  return { statements: nest.finish(), at: spanning(start, (stop ?? lastOf(piece)).at) };
}

function takePiece(reader: Reader): Piece {
  mendVerb(reader);
  const start = reader.place;
  const end = endOfPiece(reader, start, (place) => startsStrangeStatement(reader, start, place));
  return withKeywordsMended(reader.take(end), reader);
}

/** Gives the piece its place in the nest, and says whether it could be read. */
function place(piece: Piece, nest: Nest, reader: Reader, draft: Draft): boolean {
  const [{ type }] = piece;
  const at = spanOfPiece(piece);
  const read = displaysBareText(piece, reader) ? undefined : reader.read("piece", piece);
  if (!read) {
    // It may have been meant for a paragraph's name.
    if (type === "name" && piece[0].inAreaA) reader.spoil(piece);
    placeFaulty(piece, nest);
    return false;
  }
  if (read.kind === "unrunnable") draft.needs(read.module, at);
  switch (read.kind) {
    case "terminator":
      nest.terminate(read.verb, at);
      break;
    case "outcome":
    case "when":
    case "when-other":
    case "else":
      nest.open(read, at);
      break;
    default:
      nest.begin(read, type, piece);
  }
  return true;
}

/** A piece that could not be read still opens or ends what its first word says, so that the rest keep their places. */
function placeFaulty(piece: Piece, nest: Nest): void {
  const [{ type }] = piece;
  const opener = OPENED_BY[type];
  if (isTerminator(type)) {
    nest.terminate(type.slice("END-".length), spanOfPiece(piece));
    return;
  }
  if (opener) nest.open(opener, spanOfPiece(piece), true);
  nest.begin({ kind: "faulty", statements: [] }, VERBS.has(type) ? type : "", piece);
}
