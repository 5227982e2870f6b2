/** Writes sections and their paragraphs in order, with a RETURN after each paragraph that ends a PERFORM. */
import type { Procedure, Program } from "../analysis/model.ts";
import type { Range } from "../syntax/tree/statements.ts";
import { statementsOf } from "../syntax/walk.ts";
import type { Coder } from "./coder.ts";

export function writeSections(sections: readonly Procedure[], coder: Coder): void {
  const { run, code, program } = coder;
  const exits = performedEnds(program);
  for (const section of sections) {
    coder.arrive(section);
    for (const procedure of program.paragraphs.slice(section.first, section.last + 1)) {
      coder.arrive(procedure);
      const sentences = procedure.paragraph?.sentences ?? [];
      for (const sentence of sentences) coder.sentence(sentence);
      coder.aside(sentences.at(-1)?.at ?? procedure.at, `the end of ${procedure.name || "the paragraph"}`);
      if (exits.has(procedure.last)) code.exit(run.exits.of(procedure));
    }
  }
}

/** The orders that follow are for a program that runs past its last sentence. */
export function noteEnd(coder: Coder): void {
  const { paragraphs, tree } = coder.program;
  const last = paragraphs.at(-1)?.paragraph;
  coder.aside(last?.sentences.at(-1)?.at ?? last?.at ?? tree.name.at, "the end of the program");
}

/** The places of the paragraphs from which control may have to return. */
function performedEnds(program: Program): Set<number> {
  const ranges = statementsOf(program.tree).flatMap((statement): (Range | undefined)[] => {
    if (statement.kind === "perform") return [statement.range];
    return statement.kind === "sort" || statement.kind === "merge" ? [statement.input, statement.output] : [];
  });
  const ends = ranges.map((range) => range && program.procedures.get(range.last ?? range.first));
  return new Set(
    [...ends, ...program.sections.filter(({ section }) => section.use)].flatMap((end) => end?.last ?? []),
  );
}
