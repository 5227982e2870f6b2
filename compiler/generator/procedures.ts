/** Writes a Procedure Division: its paragraphs in order, with a RETURN after each that ends a PERFORM. */
import { NONE } from "../../emulator/order-code/operand.ts";
import { HALTS } from "../../emulator/order-code/orders.ts";
import { isCompiled } from "../analysis/meaning.ts";
import type { Procedure, Program } from "../analysis/model.ts";
import type { Range, Statement } from "../syntax/tree/statements.ts";
import { statementsOf } from "../syntax/walk.ts";
import { enterProgram, leaveProgram } from "./cobol85/calls.ts";
import { Debugging } from "./cobol85/debugging.ts";
import { overlayOf } from "./cobol85/segments.ts";
import type { Coder } from "./coder.ts";
import { Label } from "./object/assembler.ts";
import { refuse } from "./refusal.ts";
import { announce } from "./verbs/control.ts";

export function writeProcedures(coder: Coder): void {
  const { program, run, code, context } = coder;
  const { name, unrunnable } = program.tree;
  const exits = performedEnds(program);
  const write = (sections: readonly Procedure[]) => {
    for (const section of sections) writeSection(section, exits, coder);
  };
  for (const { at, module } of context.readOnly ? [] : unrunnable.slice(0, 1))
    coder.attempt(at, () => refuseModule(module, at));
  coder.debugging = Debugging.of(coder);

  code.mark(run.entries.of(program));
  coder.aside(name.at, `PROGRAM-ID. ${program.name}`);
  coder.attempt(name.at, () => enterProgram(coder));
  write(program.sections.filter(({ section }) => !section.declarative));
  code.continueIn(0);

  const last = program.paragraphs.at(-1)?.paragraph;
  coder.aside(last?.sentences.at(-1)?.at ?? last?.at ?? name.at, "the end of the program");
  if (context.language === "mini")
    coder.emit({ op: "HALT", variant: HALTS.indexOf("ran-off-end"), status: NONE });
  else coder.attempt(name.at, () => leaveProgram(coder));
  write(program.sections.filter(({ section }) => section.declarative && isCompiled(section, program)));
  if (program.sections[0]?.section.declarative)
    coder.emit({ op: "HALT", variant: HALTS.indexOf("ran-off-end"), status: NONE });
}

export function refuseModule(module: string, at: Statement["at"]): never {
  return refuse(
    "module-not-run",
    at,
    `This belongs to the ${module} module, which minicobol can check but not run. Rewrite it without that module, or use minicobol check.`,
  );
}

function writeSection(section: Procedure, exits: ReadonlySet<number>, coder: Coder): void {
  const { run, code, program } = coder;
  const arrive = (procedure: Procedure) => {
    announce(procedure, "FALL THROUGH", coder);
    code.continueIn(overlayOf(procedure, coder));
    code.mark(run.entries.of(procedure));
    coder.paragraph = procedure;
    coder.debugging?.arrived(procedure);
  };
  arrive(section);
  for (const procedure of program.paragraphs.slice(section.first, section.last + 1)) {
    arrive(procedure);
    const sentences = procedure.paragraph?.sentences ?? [];
    for (const sentence of sentences) {
      coder.nextSentence = new Label();
      coder.block(sentence.statements);
      code.mark(coder.nextSentence);
    }
    coder.aside(sentences.at(-1)?.at ?? procedure.at, `the end of ${procedure.name || "the paragraph"}`);
    if (exits.has(procedure.last)) code.exit(run.exits.of(procedure));
  }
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
