/** Finds prose among the program text: NOTE sentences, and the comment-entries of AUTHOR and its kind. */
import { type Line, spanIn } from "../layout/lines.ts";
import type { Reading } from "../reading.ts";
import type { TextWord } from "./text-words.ts";

/** It runs from `start` on the line being read up to `end` on the line numbered `lastRow`. */
export interface Commentary {
  readonly start: number;
  readonly lastRow: number;
  readonly end: number;
}

const ENTRIES = ["AUTHOR", "INSTALLATION", "DATE-WRITTEN", "DATE-COMPILED", "SECURITY", "REMARKS"];
const NEXT_HEADER = new RegExp(
  `^ *(?:(?:${ENTRIES.join("|")}|PROGRAM-ID) *\\.|\\S+ +DIVISION\\b|END +PROGRAM\\b)`,
  "i",
);
const PROCEDURE_HEADER = /^ *(?:[^\s.]+(?: +SECTION(?: +\d+)?)? *\.(?: |$)|END +(?:PROGRAM|DECLARATIVES)\b)/i;
const STATEMENT =
  /^ *(?:ADD|CLOSE|COMPUTE|DISPLAY|DIVIDE|GO|MOVE|MULTIPLY|OPEN|PERFORM|READ|STOP|SUBTRACT|WRITE) /i;

/** Makes the function that is asked, after each word is added to `words`, whether commentary follows it. */
export function commentaryFinder(lines: readonly Line[], words: readonly TextWord[], reading: Reading) {
  let division: string | undefined;
  let noteIsName = false;
  const back = (count: number) => words[words.length - 1 - count];

  function commentEntry(row: number, start: number): Commentary | undefined {
    const heading = back(0)?.kind === "full-stop" ? back(1) : back(0);
    if (!heading || !ENTRIES.includes(heading.key)) return undefined;
    if (heading === back(0) && /^ *\./.test(lines[row]?.text.slice(start) ?? "")) return undefined;
    const before = heading === back(0) ? 1 : 2;
    if (back(before + 1)?.key === "PROGRAM-ID" || !(heading.startsLine || back(before)?.key === "."))
      return undefined;
    const lastRow = rowBefore(lines, row, (line) =>
      heading.inAreaA ? line.inAreaA : NEXT_HEADER.test(line.text),
    );
    return { start, lastRow, end: lines[lastRow]?.text.length ?? start };
  }

  /** Only Mini-COBOL reserves the word, so elsewhere it may be a name. */
  function note(row: number, start: number): Commentary | undefined {
    const opensSentence = (back(1)?.key ?? ".") === "." && back(2)?.key !== "PROGRAM-ID";
    const isHeader = /^ *(?:\.|SECTION *[.\d])/i.test(lines[row]?.text.slice(start) ?? "");
    noteIsName ||= isHeader || (!opensSentence && division !== "PROCEDURE");
    // Period decks also have it within a sentence, on a card of its own.
    const standsApart =
      back(0)?.startsLine && !["PERFORM", "TO", "THRU", "THROUGH"].includes(back(1)?.key ?? "");
    if (isHeader || (!opensSentence && (noteIsName || !(reading.mini || standsApart)))) return undefined;
    const opensParagraph = opensSentence && back(2)?.inAreaA === true && division === "PROCEDURE";
    return opensParagraph && !reading.mini
      ? noteParagraph(lines, row, start, reading)
      : noteSentence(lines, row, start);
  }

  return (row: number, start: number): Commentary | undefined => {
    const key = back(0)?.key;
    if (key === "DIVISION") division = back(1)?.key;
    if (key === "PROGRAM-ID" || (key === "DIVISION" && division === "ID")) division = "IDENTIFICATION";
    if (key === "NOTE") return note(row, start);
    return division === "IDENTIFICATION" ? commentEntry(row, start) : undefined;
  };
}

/** The last row, from `row` on, before one that `ends` the commentary. */
function rowBefore(lines: readonly Line[], row: number, ends: (line: Line) => boolean): number {
  let last = row;
  for (let next = lines[last + 1]; next && !ends(next); next = lines[last + 1]) last++;
  return last;
}

const isProcedureHeader = (line: Line) => line.inAreaA && PROCEDURE_HEADER.test(line.text);

/** A NOTE that lacks its full stop must not swallow the next paragraph's name. */
function noteSentence(lines: readonly Line[], firstRow: number, start: number): Commentary {
  for (let row = firstRow; ; row++) {
    const text = lines[row]?.text ?? "";
    const from = row === firstRow ? start : 0;
    const stop = text.slice(from).search(/\.(?: |$)/);
    if (stop >= 0) return { start, lastRow: row, end: from + stop };
    const next = lines[row + 1];
    if (!next || isProcedureHeader(next)) return { start, lastRow: row, end: text.length };
  }
}

/** COBOL-68: when NOTE is the first sentence of a paragraph, the whole paragraph is commentary. */
function noteParagraph(lines: readonly Line[], row: number, start: number, reading: Reading): Commentary {
  const lastRow = rowBefore(lines, row, isProcedureHeader);
  const lost = lines
    .slice(noteSentence(lines, row, start).lastRow + 1, lastRow + 1)
    .find(({ text }) => STATEMENT.test(text));
  if (lost) {
    reading.warning(
      "note-paragraph",
      spanIn(lost, lost.text.search(/\S/), lost.text.length),
      "This is not compiled, because a paragraph that begins with NOTE is commentary to its end. " +
        "If it is meant to run, put a paragraph name before it.",
    );
  }
  const text = lines[lastRow]?.text ?? "";
  return { start, lastRow, end: text.length - (text.endsWith(".") ? 1 : 0) };
}
