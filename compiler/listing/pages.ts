/** Lays the parts of a listing out on numbered pages. */
import type { CompileOptions } from "../compilation.ts";
import { harmless } from "../source/visible.ts";

const PAGE_WIDTH = 132;
const PAGE_LINES = 60;
/** A part starts a new page rather than begin with fewer lines left than this. */
const LEAST_START = 10;

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
const LANGUAGES = { mini: "MINI-COBOL", cobol85: "COBOL-85" };

export interface Part {
  readonly program: string;
  readonly title: string;
  /** The column headings, which are printed again on each page. */
  readonly columns?: string;
  readonly lines: readonly string[];
}

export function paginate(parts: readonly Part[], options: CompileOptions): string {
  const pages: string[][] = [];
  let page: string[] = [];
  let program: string | undefined;
  for (const part of parts.filter(({ lines }) => lines.length > 0)) {
    const title = ["", part.title, "", ...(part.columns ? [part.columns] : [])];
    const throwPage = () => {
      page = [heading(part.program, pages.length + 1, options)];
      pages.push(page);
    };
    if (part.program !== program || page.length > PAGE_LINES - LEAST_START) throwPage();
    program = part.program;
    page.push(...title);
    for (const line of part.lines) {
      if (page.length === PAGE_LINES) {
        throwPage();
        page.push(...title);
      }
      page.push(line);
    }
  }
  return pages.map((lines) => lines.map((line) => `${harmless(line).trimEnd()}\n`).join("")).join("\f");
}

function heading(program: string, page: number, { profile, language, date }: CompileOptions): string {
  const left = `${profile.name.toUpperCase()}   ${LANGUAGES[language]} COMPILATION   ${program}`;
  const right = `   ${date.getDate()} ${MONTHS[date.getMonth()]} ${date.getFullYear()}   PAGE ${page}`;
  return left.padEnd(PAGE_WIDTH - right.length) + right;
}

/** Fills lines with words after a label, and sets the later lines in to match. */
export function filled(label: string, words: readonly string[]): string[] {
  const lines: string[] = [];
  let line = label;
  for (const word of words) {
    if (line.length > label.length && line.length + 1 + word.length > PAGE_WIDTH) {
      lines.push(line);
      line = " ".repeat(label.length);
    }
    line += ` ${word}`;
  }
  return [...lines, line];
}
