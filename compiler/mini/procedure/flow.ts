/** Chapters 2 and 7: where GO TO, STOP RUN, EXIT and NOTE may stand. */
import type { Program } from "../../analysis/model.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import type { Paragraph, Sentence } from "../../syntax/tree/program.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { flatten, phrasesOf } from "../../syntax/walk.ts";
import { enforce, rule, wrong } from "../rule.ts";

interface Placed {
  readonly statement: Statement;
  /** The statements written before and after it in the same sentence. */
  readonly previous?: Statement;
  readonly next?: Statement;
  readonly sentence: Sentence;
  readonly paragraph: Paragraph;
}

const END_IT = "Put a full stop after it, or move it to the end.";

/** The GO TO statement must be the only or the last statement in a sentence. */
const goToLast = rule<Placed>("go-to-last", ({ statement: { kind, at }, next }) => {
  if (kind !== "go-to" || !next) return;
  return wrong(at, `GO TO must end its sentence, since control never comes back. ${END_IT}`);
});

/** The format ends STOP RUN with a period, as it does GO TO. */
const stopRunLast = rule<Placed>("stop-run-last", ({ statement: { kind, at }, next }) => {
  if (kind !== "stop-run" || !next) return;
  return wrong(at, `STOP RUN must end its sentence. ${END_IT}`);
});

/** The single word statement EXIT must appear in a paragraph by itself. */
const exitAlone = rule<Placed>("exit-alone", ({ statement: { kind, at }, previous, next, paragraph }) => {
  if (kind !== "exit" || (!previous && !next && paragraph.sentences.length === 1)) return;
  return wrong(at, "EXIT must be a paragraph by itself. Give it a name of its own, and reach it with GO TO.");
});

/** The NOTE statement alone must form... */
const noteAlone = rule<Placed>("note-alone", ({ statement: { head }, next }) => {
  if (next?.kind !== "note") return;
  return wrong(head, "The NOTE that follows must be a sentence by itself. End this one with a full stop.");
});

/** ...the last sentence of the paragraph in which a commentary is required. */
const noteLast = rule<Placed>("note-last", ({ statement: { kind, at }, previous, sentence, paragraph }) => {
  if (kind !== "note" || previous || sentence === paragraph.sentences.at(-1)) return;
  const advice = "Move it to the end, or start a new paragraph after it.";
  return wrong(at, `In Mini-COBOL a NOTE is the last sentence of its paragraph. ${advice}`);
});

const SENTENCE_RULES = [goToLast, stopRunLast, noteAlone];
const PARAGRAPH_RULES = [exitAlone, noteLast];

/** After a slip such as ELSE, the statements of a sentence may not stand where they seem to. */
const isObscure = (statement: Statement) => statement.kind === "faulty" || phrasesOf(statement).length > 1;

export function checkFlow(program: Program, diagnostics: Diagnostics): void {
  for (const paragraph of program.paragraphs.flatMap(({ paragraph }) => paragraph ?? [])) {
    // What could not be read may have been meant to begin another paragraph.
    const isWhole = paragraph.sentences.every(({ statements }) => statements[0]?.kind !== "faulty");
    const rules = isWhole ? [...SENTENCE_RULES, ...PARAGRAPH_RULES] : SENTENCE_RULES;
    for (const sentence of paragraph.sentences) {
      const statements = flatten(sentence.statements);
      if (statements.some(isObscure)) continue;
      statements.forEach((statement, place) => {
        const previous = place > 0 ? statements[place - 1] : undefined;
        const next = statements[place + 1];
        enforce(rules, { statement, previous, next, sentence, paragraph }, diagnostics);
      });
    }
  }
}
