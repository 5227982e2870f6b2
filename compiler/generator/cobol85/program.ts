/** Object code for a COBOL-85 program: its entry, its procedures, its way out, and then its declaratives. */
import { NONE } from "../../../emulator/order-code/operand.ts";
import { declarativesOf, isCompiled } from "../../analysis/meaning.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import type { Coder, Verbs } from "../coder.ts";
import { RESIDENT } from "../object/assembler.ts";
import { noteEnd, writeSections } from "../procedures.ts";
import type { RunUnit } from "../run-unit.ts";
import { halt } from "../verbs/control.ts";
import { FullCoder } from "./coder.ts";
import { enterProgram, leaveProgram } from "./control/calls.ts";
import { Debugging } from "./control/debugging.ts";
import { Linkage } from "./control/linkage.ts";
import { COBOL_85_VERBS, refuseModule } from "./statements.ts";

export function cobol85Coders(run: RunUnit): Coder[] {
  const linkage = new Linkage(run);
  return run.programs.map((program) => new Cobol85Coder(program, run, linkage));
}

class Cobol85Coder extends FullCoder {
  writeProcedures(): void {
    const { program, run, code, context } = this;
    const { name, unrunnable } = program.tree;
    for (const { at, module } of context.readOnly ? [] : unrunnable.slice(0, 1))
      this.attempt(at, () => refuseModule(module, at));
    this.debugging = Debugging.of(this);

    code.mark(run.entries.of(program));
    this.aside(name.at, `PROGRAM-ID. ${program.name}`);
    this.attempt(name.at, () => enterProgram(this));
    writeSections(
      program.sections.filter(({ section }) => !section.declarative),
      this,
    );
    code.continueIn(RESIDENT);
    noteEnd(this);
    this.attempt(name.at, () => leaveProgram(this));

    const declaratives = declarativesOf(program).filter(({ section }) => isCompiled(section, program));
    if (declaratives.length === 0) return;
    writeSections(declaratives, this);
    halt("ran-off-end", NONE, this);
  }

  protected translate<Kind extends Statement["kind"]>(statement: Statement & { kind: Kind }): void {
    const verb: Verbs<FullCoder>[Kind] = COBOL_85_VERBS[statement.kind];
    if (this.debugging) this.debugging.around(statement, () => verb(statement, this));
    else verb(statement, this);
  }
}
