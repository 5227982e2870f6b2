/** A stretch of source text. Lines and columns count from 1, and `endColumn` is just past the last one. */
export interface Span {
  /** The deck or COPY member, by the name that the user knows it by. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** From the start of one span to the end of another. A stretch that leaves its file keeps to the first. */
export function spanning(first: Span, last: Span): Span {
  if (first.file !== last.file || last.endLine < first.line) return first;
  const { file, line, column } = first;
  return { file, line, column, endLine: last.endLine, endColumn: last.endColumn };
}

export function contains(outer: Span, inner: Span): boolean {
  const fromStart = inner.line - outer.line || inner.column - outer.column;
  const toEnd = outer.endLine - inner.line || outer.endColumn - inner.column;
  return outer.file === inner.file && fromStart >= 0 && toEnd > 0;
}

/** Part of a word's span, by places in its text. A word that was continued or replaced is not divided. */
export function partOf(at: Span, length: number, start: number, end: number): Span {
  if (at.line !== at.endLine || at.endColumn - at.column !== length) return at;
  return { ...at, column: at.column + start, endColumn: at.column + end };
}
