/** GO TO, PERFORM and STOP RUN. */
import type { Operand } from "../../../emulator/order-code/operand.ts";
import { HALTS } from "../../../emulator/order-code/orders.ts";
import type { Procedure, Program } from "../../analysis/model.ts";
import type { ProcedureName } from "../../syntax/tree/expressions.ts";
import type { GoTo, Perform } from "../../syntax/tree/statements.ts";
import { type Coder, notMini } from "../coder.ts";
import { giveUp } from "../refusal.ts";

export function simpleGoTo({ targets: [target], at }: GoTo, coder: Coder): void {
  coder.code.branch(coder.run.entries.of(procedureOf(target ?? notMini(at, coder), coder)));
}

export function simplePerform({ range, head }: Perform, coder: Coder): void {
  const { first, last = first } = range ?? notMini(head, coder);
  link(procedureOf(first, coder), procedureOf(last, coder), coder.program, coder);
}

export function halt(reason: (typeof HALTS)[number], status: Operand, coder: Coder): void {
  coder.emit({ op: "HALT", variant: HALTS.indexOf(reason), status });
}

export function procedureOf(name: ProcedureName, { program }: Coder): Procedure {
  return program.procedures.get(name) ?? giveUp(name.at);
}

/** `owner` is the program that the procedures are in. */
export function link(first: Procedure, last: Procedure, owner: Program, { code, run }: Coder): void {
  code.link(run.entries.of(first), run.exits.of(owner.paragraphs[last.last] ?? last));
}
