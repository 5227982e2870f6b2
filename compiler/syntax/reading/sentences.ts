/** Reads a sentence piece by piece. */
import { spanning } from "../../source/span.ts";
import { lacksStopBefore, reportMissingStop } from "../mistakes/full-stops.ts";
import { mendVerb, startsStrangeStatement } from "../mistakes/verbs.ts";
import type { Sentence } from "../tree/program.ts";
import { isTerminator, VERBS } from "../words/roles.ts";
import { endOfPiece, interrupts } from "./cutting.ts";
import type { Draft } from "./draft.ts";
import { Nest } from "./nesting.ts";
import { lastOf, type Piece, type Reader, spanOfPiece } from "./reader.ts";

/** `orphans` has the verbs whose phrases have been found astray in this paragraph. */
export function readSentence(reader: Reader, draft: Draft, orphans: Set<string>): Sentence {
  const nest = new Nest(reader, orphans);
  let piece = takePiece(reader);
  const start = piece[0].at;
  let sound = place(piece, nest, reader, draft);
  while (
    reader.next &&
    reader.next.type !== "." &&
    !interrupts(reader, reader.place) &&
    !lacksStopBefore(reader, nest)
  ) {
    piece = takePiece(reader);
    sound = place(piece, nest, reader, draft);
  }
  const stop = reader.next?.type === "." ? reader.take(reader.place + 1)[0] : undefined;
  if (!stop && sound) reportMissingStop(lastOf(piece), "sentence", reader);
  return { statements: nest.finish(), at: spanning(start, (stop ?? lastOf(piece)).at) };
}

function takePiece(reader: Reader): Piece {
  mendVerb(reader);
  const start = reader.place;
  return reader.take(endOfPiece(reader, start, (place) => startsStrangeStatement(reader, start, place)));
}

/** Gives the piece its place in the nest, and says whether it could be read. */
function place(piece: Piece, nest: Nest, reader: Reader, draft: Draft): boolean {
  const [{ type }] = piece;
  const at = spanOfPiece(piece);
  const read = reader.read("piece", piece);
  if (read?.kind === "unrunnable") draft.needs(read.module, at);
  switch (read?.kind) {
    case "terminator":
      nest.terminate(read.verb, at);
      break;
    case "outcome":
    case "when":
    case "when-other":
    case "else":
      nest.open(read, at);
      break;
    case undefined:
      if (isTerminator(type)) nest.terminate(type.slice("END-".length), at);
      else if (type === "ELSE") nest.open({ kind: "else" }, at);
      else if (type === "WHEN") nest.open({ kind: "when", objects: [] }, at, true);
      if (!isTerminator(type))
        nest.begin({ kind: "faulty", statements: [] }, VERBS.has(type) ? type : "", piece);
      break;
    default:
      if (read) nest.begin(read, type, piece);
  }
  return read !== undefined;
}
