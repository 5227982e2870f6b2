/** Source decks for tests: the project's own, and whole decks made from a few lines of COBOL. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file in the project. */
export const projectPath = (path = "") => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A file of decks/acceptance. */
export const acceptance = (name: string) => readFileSync(projectPath(`decks/acceptance/${name}`), "utf8");

/** The parts of a program that a test cares about. Indentation is ignored. */
export interface Fragment {
  readonly name?: string;
  /** The clauses of SPECIAL-NAMES, with the full stop. */
  readonly specialNames?: string;
  /** The SELECT entries, and any I-O-CONTROL paragraph. */
  readonly select?: string;
  /** The File Section. */
  readonly files?: string;
  /** Working storage, and any sections after it. */
  readonly data?: string;
  readonly using?: string;
  /** A paragraph name is put before it, and STOP RUN after it, unless it has them. */
  readonly procedure?: string;
}

const VERBS_ALONE = /^(EXIT|GOBACK|CONTINUE|END-[A-Z]+)\.$/;
const HEADER =
  /^([\w-]+\.$|[\w-]+ (SECTION|DIVISION)\b|END (PROGRAM|DECLARATIVES)|(PROGRAM-ID|SOURCE-COMPUTER|OBJECT-COMPUTER)\.)/;
const TOP_ENTRY = /^(FD|SD|RD|CD|01|77)\s/;

const linesOf = (text = "") =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/**
 * Puts each line in its margin: headers and top entries in area A, the rest in area B. A line that starts
 * with "* " or "- " has that in column 7. A name alone with its full stop is a header only after a full stop.
 */
export function punched(text: string): string {
  const lines = linesOf(text);
  const cards = lines.map((line, at) => {
    if (/^[*-] /.test(line)) return `      ${line[0]}    ${line.slice(2)}`;
    const fresh = at === 0 || /\.$|^\* /.test(lines[at - 1] ?? "");
    const inAreaA = fresh && (TOP_ENTRY.test(line) || (HEADER.test(line) && !VERBS_ALONE.test(line)));
    return " ".repeat(inAreaA ? 7 : 11) + line;
  });
  return `${cards.join("\n")}\n`;
}

export function deckOf(
  { name = "TEST", specialNames, select, files, data, using, procedure }: Fragment,
  computer = "MINI",
) {
  const part = (heading: string, body?: string) => (body ? `${heading}\n${body}` : "");
  const named = /^(DECLARATIVES|[\w-]+( SECTION.*)?)\.( |$)/.test(linesOf(procedure)[0] ?? "");
  const ends = /STOP RUN|GOBACK|EXIT PROGRAM|END PROGRAM/.test(procedure ?? "");
  return punched(`
    IDENTIFICATION DIVISION.
    PROGRAM-ID. ${name}.
    ENVIRONMENT DIVISION.
    CONFIGURATION SECTION.
    SOURCE-COMPUTER. ${computer}.
    OBJECT-COMPUTER. ${computer}${computer === "MINI" ? " MEMORY 8192 CHARACTERS" : ""}.
    ${part("SPECIAL-NAMES.", specialNames)}
    ${part("INPUT-OUTPUT SECTION.\nFILE-CONTROL.", select)}
    DATA DIVISION.
    ${part("FILE SECTION.", files)}
    ${part("WORKING-STORAGE SECTION.", data)}
    PROCEDURE DIVISION${using ? ` USING ${using}` : ""}.
    ${named ? "" : "BEGIN."}
    ${procedure ?? ""}
    ${ends ? "" : "STOP RUN."}`);
}
