/** Chapters 2 and 7: where GO TO, STOP RUN, EXIT and NOTE may stand. */
import type { Program } from "../analysis/model.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Paragraph, Sentence } from "../syntax/tree/program.ts";
import type { Statement } from "../syntax/tree/statements.ts";
import { flatten } from "../syntax/walk.ts";
import { enforce, rule, wrong } from "./rule.ts";

interface Placed {
  readonly statement: Statement;
  /** The statements written before and after it in the same sentence. */
  readonly previous?: Statement;
  readonly next?: Statement;
  readonly isAlone: boolean;
  readonly sentence: Sentence;
  readonly paragraph: Paragraph;
}

const PLACE_RULES = [
  /** The GO TO statement must be the only or the last statement in a sentence. */
  rule<Placed>(
    "go-to-last",
    ({ statement, next }) =>
      statement.kind === "go-to" &&
      next &&
      wrong(
        statement.at,
        "GO TO must be the last statement of its sentence, since control never comes back. Put a full stop after it, or move it to the end.",
      ),
  ),

  /** The format ends STOP RUN with a period, as it does GO TO. */
  rule<Placed>(
    "stop-run-last",
    ({ statement, next }) =>
      statement.kind === "stop-run" &&
      next &&
      wrong(
        statement.at,
        "STOP RUN must be the last statement of its sentence. Put a full stop after it, or move it to the end.",
      ),
  ),

  /** The single word statement EXIT must appear in a paragraph by itself. */
  rule<Placed>(
    "exit-alone",
    ({ statement, isAlone, paragraph }) =>
      statement.kind === "exit" &&
      !(isAlone && paragraph.sentences.length === 1) &&
      wrong(
        statement.at,
        "EXIT must be a paragraph by itself. Give it a paragraph name of its own, and reach it with GO TO.",
      ),
  ),

  /** The NOTE statement alone must form... */
  rule<Placed>(
    "note-alone",
    ({ statement, previous }) =>
      statement.kind === "note" &&
      previous &&
      wrong(
        previous.head,
        "A NOTE follows this statement, and must be a sentence by itself. Put a full stop before it.",
      ),
  ),

  /** ...the last sentence of the paragraph in which a commentary is required. */
  rule<Placed>(
    "note-last",
    ({ statement, isAlone, sentence, paragraph }) =>
      statement.kind === "note" &&
      isAlone &&
      sentence !== paragraph.sentences.at(-1) &&
      wrong(
        statement.at,
        "In Mini-COBOL a NOTE is the last sentence of its paragraph. Move it to the end, or start a new paragraph after it.",
      ),
  ),
];

export function checkFlow(program: Program, diagnostics: Diagnostics): void {
  for (const paragraph of program.paragraphs.flatMap(({ paragraph }) => paragraph ?? [])) {
    for (const sentence of paragraph.sentences) {
      // After a slip such as ELSE, the statements of a sentence may not stand where they seem to.
      const statements = flatten(sentence.statements);
      if (statements.some(isObscure)) continue;
      statements.forEach((statement, place) => {
        const isAlone = statements.length === 1;
        enforce(
          PLACE_RULES,
          {
            statement,
            previous: statements[place - 1],
            next: statements[place + 1],
            isAlone,
            sentence,
            paragraph,
          },
          diagnostics,
        );
      });
    }
  }
}

const isObscure = (statement: Statement) =>
  statement.kind === "faulty" ||
  ("otherwise" in statement && statement.otherwise !== undefined) ||
  ("notOn" in statement && statement.notOn !== undefined);
