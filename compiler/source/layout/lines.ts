/** Joins each card to its continuation cards, and remembers where every character was punched. */
import type { Reading } from "../reading.ts";
import type { Span } from "../span.ts";
import { INDICATOR, MARGIN_A, MARGIN_B, marginR, spanOn } from "./cards.ts";
import type { CardText } from "./reference-format.ts";

/** From `offset` on, a line's text comes from this card, starting at this column. */
interface Piece {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export interface Line {
  readonly file: string;
  readonly text: string;
  readonly pieces: readonly [Piece, ...Piece[]];
  readonly debugging: boolean;
  readonly free: boolean;
  /** Its first word begins in columns 8 to 11 of a fixed-format card. */
  readonly inAreaA: boolean;
}

export function joinContinuations(texts: readonly CardText[], reading: Reading): Line[] {
  const runs: [CardText, ...CardText[]][] = [];
  for (const text of texts) {
    const run = text.role === "continuation" ? runs.at(-1) : undefined;
    if (run) run.push(text);
    else runs.push([text]);
  }
  return runs.map((run) => join(run, reading));
}

function join(run: readonly [CardText, ...CardText[]], reading: Reading): Line {
  const [first] = run;
  const pieces: [Piece, ...Piece[]] = [{ offset: 0, line: first.card.line, column: first.start + 1 }];
  let text = "";
  let previous = first;
  let from = 0;
  for (const next of run.slice(1)) {
    const { kept, resume } = joint(previous, next, reading);
    text += kept.slice(from);
    pieces.push({ offset: text.length, line: next.card.line, column: next.start + resume + 1 });
    [previous, from] = [next, resume];
  }
  return {
    file: first.card.file,
    text: text + previous.text.slice(from).trimEnd(),
    pieces,
    debugging: first.role === "debugging",
    free: first.free,
    inAreaA: !first.free && first.start + first.text.search(/\S/) < MARGIN_B,
  };
}

/** How much of a continued card counts, and where on the next card the text resumes. */
function joint(previous: CardText, next: CardText, reading: Reading): { kept: string; resume: number } {
  const at = spanOn(next.card, INDICATOR, MARGIN_A);
  const start = next.text.search(/\S/);
  const mark = next.text.charAt(start);
  const padded = previous.text.padEnd(marginR(previous.card) - previous.start);
  const { open } = previous;
  reading.use(open || next.completesPair ? "continued-literal" : "continued-word", at);
  if (open === mark || next.completesPair) return { kept: padded, resume: start + 1 };
  if (open) {
    const message = `This card continues a literal, so its text must begin with ${open}. Put one in column 12.`;
    reading.error("continuation", spanOn(next.card, next.start + start, next.start + start + 1), message);
    return { kept: padded, resume: start };
  }
  const kept = previous.text.trimEnd();
  return { kept: `"'`.includes(mark) && kept.endsWith(mark) ? `${kept} ` : kept, resume: start };
}

/** Where the text from `start` up to `end` was punched. */
export function spanIn({ file, pieces }: Line, start: number, end: number): Span {
  const first = pieceAt(pieces, start);
  const last = pieceAt(pieces, Math.max(start, end - 1));
  return {
    file,
    line: first.line,
    column: first.column + start - first.offset,
    endLine: last.line,
    endColumn: last.column + end - last.offset,
  };
}

function pieceAt(pieces: Line["pieces"], offset: number): Piece {
  let low = 0;
  for (let high = pieces.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((pieces[middle]?.offset ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return pieces[low] ?? pieces[0];
}
