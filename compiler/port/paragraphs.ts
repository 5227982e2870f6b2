/** Makes new paragraphs without changing the way that control passes through the old ones. */
import type { Program } from "../analysis/model.ts";
import type { Paragraph, Sentence } from "../syntax/tree/program.ts";
import type { Range, Statement } from "../syntax/tree/statements.ts";
import { statementsOf } from "../syntax/walk.ts";
import { type Draft, endOf, inAreaA, inAreaB } from "./draft.ts";

/** Whether control never comes out at the end of the statements. */
export function leaves(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  return last?.kind === "stop-run" || last?.kind === "goback" || (last?.kind === "go-to" && !last.depending);
}

/** For paragraphs that are only ever performed, which go after the last of the program. */
export function appendParagraph(draft: Draft, program: Program, name: string, sentences: readonly string[]) {
  const last = program.paragraphs.at(-1)?.paragraph;
  const at = last?.sentences.at(-1)?.at ?? last?.at;
  if (at) draft.insertAfter(at, [inAreaA(`${name}.`), ...sentences.map(inAreaB)]);
}

/** The cutting of one paragraph into several. */
export interface Cut {
  /** Names the place that follows the sentence, for a GO TO. */
  resumeAfter(sentence: Sentence): string;
}

/**
 * Offers each sentence to `alter`. A paragraph that has been cut no longer ends where it did, so each PERFORM
 * that ended with it is sent THRU a new EXIT paragraph.
 */
export function cutParagraphs(
  draft: Draft,
  program: Program,
  alter: (sentence: Sentence, cut: Cut, previous: Sentence | undefined) => void,
): void {
  const ranges = rangesByLastParagraph(program);
  for (const paragraph of program.tree.sections.flatMap((section) => section.paragraphs)) {
    const { sentences } = paragraph;
    const lastObeyed = sentences.findLast(({ statements }) => statements[0]?.kind !== "note");
    const performs = ranges.get(paragraph) ?? [];
    let exit: string | undefined;
    const resumeAfter = (sentence: Sentence) => {
      if (sentence === lastObeyed || performs.length > 0) exit ??= draft.coin("EXIT");
      if (exit && sentence === lastObeyed) return exit;
      const name = draft.coin("NEXT");
      draft.insertAfter(sentence.at, [inAreaA(`${name}.`)]);
      return name;
    };
    for (const [place, sentence] of sentences.entries())
      alter(sentence, { resumeAfter }, sentences[place - 1]);
    const last = sentences.at(-1);
    if (!exit || !last) continue;
    draft.insertAfter(last.at, [inAreaA(`${exit}.`), inAreaB("EXIT.")]);
    for (const range of performs) {
      if (range.last) draft.replace(range.last.at, exit);
      else draft.replace(endOf(range.first.at), ` THRU ${exit}`);
    }
  }
}

function rangesByLastParagraph(program: Program): Map<Paragraph | undefined, Range[]> {
  const byLast = new Map<Paragraph | undefined, Range[]>();
  for (const statement of statementsOf(program.tree)) {
    const sorted =
      statement.kind === "sort" || statement.kind === "merge" ? [statement.input, statement.output] : [];
    for (const range of statement.kind === "perform" ? [statement.range] : sorted) {
      if (!range) continue;
      const last = program.procedures.get(range.last ?? range.first)?.paragraph;
      const others = byLast.get(last);
      if (others) others.push(range);
      else byLast.set(last, [range]);
    }
  }
  return byLast;
}
