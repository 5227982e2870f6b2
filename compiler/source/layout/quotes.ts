/** Finds which parts of a line are inside a literal, before the line is cut into words. */

const CURLY = /[“”„‘’]/;
const QUOTED = /"[^"]*"|'[^']*'|"[^"“”]*$|[“”„][^“”"]*[“”"]|[‘’][^‘’']*[‘’']|[“”„‘’]/g;

export const straighten = (text: string) => text.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");

/** Undoes a word processor's work. Curly quotes between straight ones were meant, and stay. */
export function straightenDelimiters(text: string): string {
  if (!CURLY.test(text)) return text;
  return text.replace(QUOTED, (quoted) => (/^["']/.test(quoted) ? quoted : straighten(quoted)));
}

interface Ending {
  /** Where a `*>` comment begins. */
  readonly comment?: number;
  /** The quotation mark of a literal that is still open. */
  readonly open?: string;
}

/** How a line's program text ends. A continued literal starts afresh with its mark, so each line tells. */
export function endingOf(text: string, from = 0): Ending {
  const marks = /["']|\*>/g;
  marks.lastIndex = from;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === "*>") return { comment: mark.index };
    marks.lastIndex = text.indexOf(mark[0], mark.index + 1) + 1;
    if (marks.lastIndex === 0) return { open: mark[0] };
  }
  return {};
}
