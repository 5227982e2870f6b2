/**
 * Reads the decks in specimens/, whose cards say what the flagger must make of them:
 *
 *     MOVE SPACES TO T. ~ spaces NUC2 mini, not spaces-to-number
 *
 * Each note names a row of the feature table, its standing, and `mini` if Mini-COBOL has it. A standing is a
 * module and level of COBOL-74, `85`, `COM85`, `extension` or `national`. It may end in /obsolete, /dropped
 * (by COBOL-85), /limit (of SPIRIT) or /kept (by SPIRIT, from a module that it drops). `not` marks a near miss.
 * A card that starts with | is taken as it is, and ===== starts another deck.
 */
import { readdirSync, readFileSync } from "node:fs";
import { projectPath, punched } from "../../support/decks.ts";

const FOLDER = projectPath("tests/compiler/standards/specimens");

export interface Note {
  readonly element: string;
  /** Absent for a near miss. */
  readonly standing?: string;
  readonly mini: boolean;
  readonly file: string;
  readonly line: number;
}

function noteOf(text: string, line: number): Note {
  const [first, second, mini] = text.split(" ");
  const place = { mini: mini === "mini", file: "test.cob", line };
  return first === "not" ? { element: second, ...place } : { element: first, standing: second, ...place };
}

function specimenOf(name: string, text: string) {
  const lines = text.split("\n").map((line) => line.split(" ~ "));
  const cards = punched(lines.map(([card]) => card).join("\n")).replace(/^ *\|/gm, "");
  const notes = lines.flatMap(
    ([, said], place) => said?.split(", ").map((it) => noteOf(it, place + 1)) ?? [],
  );
  return { name, cards, notes };
}

export const SPECIMENS = readdirSync(FOLDER).flatMap((file) =>
  readFileSync(`${FOLDER}/${file}`, "utf8")
    .split("=====\n")
    .map((text, place) => specimenOf(`deck ${place + 1} of ${file}`, text)),
);
