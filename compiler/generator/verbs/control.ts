/** IF, GO TO, PERFORM and STOP RUN. */
import { NONE } from "../../../emulator/order-code/operand.ts";
import { ALWAYS, EQUAL, HALTS } from "../../../emulator/order-code/orders.ts";
import type { Procedure, Program } from "../../analysis/model.ts";
import type { ProcedureName } from "../../syntax/tree/expressions.ts";
import type { GoTo, If, Outcomes, Perform, Range, Statement } from "../../syntax/tree/statements.ts";
import { returnCode } from "../cobol85/calls.ts";
import { loop } from "../cobol85/loops.ts";
import type { Coder } from "../coder.ts";
import { Label } from "../object/assembler.ts";
import { integerOf } from "../operands/expressions.ts";
import { giveUp } from "../refusal.ts";
import { branchOn } from "./conditions.ts";

export function ifStatement({ condition, statements, otherwise }: If, coder: Coder): void {
  const untrue = new Label();
  branchOn(condition, false, untrue, coder);
  eitherWay(statements, untrue, otherwise?.statements, coder);
}

/** A phrase such as SIZE ERROR and its NOT. `normal` is the condition of a BRANCH that takes the latter. */
export function outcomes({ on, notOn }: Outcomes, normal: number, coder: Coder): void {
  const other = new Label();
  coder.code.branch(other, normal);
  eitherWay(on?.statements ?? [], other, notOn?.statements, coder);
}

/** Writes `first`, and at `other` writes `second`. The two ways then meet. */
export function eitherWay(
  first: readonly Statement[],
  other: Label,
  second: readonly Statement[] | undefined,
  coder: Coder,
): void {
  const end = new Label();
  coder.block(first);
  if (second) coder.code.branch(end);
  coder.code.mark(other);
  coder.block(second ?? []);
  coder.code.mark(end);
}

export function procedureOf(name: ProcedureName, { program }: Coder): Procedure {
  return program.procedures.get(name) ?? giveUp(name.at);
}

/** What must happen just before control passes to a procedure. In Mini-COBOL that is nothing. */
export function announce(procedure: Procedure, reason: string, coder: Coder): void {
  coder.alterations?.entering(procedure);
  coder.debugging?.leaving(reason);
}

export function jump(procedure: Procedure, coder: Coder): void {
  announce(procedure, "", coder);
  coder.code.branch(coder.run.entries.of(procedure));
}

export function goTo(statement: GoTo, coder: Coder): void {
  const targets = statement.targets.map((name) => procedureOf(name, coder));
  if (statement.depending) {
    const choice = integerOf(statement.depending, "The item after DEPENDING ON", coder);
    targets.forEach((target, place) => {
      const next = new Label();
      coder.branchIf(choice, ALWAYS & ~EQUAL, place + 1, next);
      coder.debugging?.entering();
      jump(target, coder);
      coder.code.mark(next);
    });
    return;
  }
  coder.alterations?.goTo(statement);
  if (targets[0]) jump(targets[0], coder);
}

export function perform(statement: Perform, coder: Coder): void {
  const { range, statements } = statement;
  const body = () => (range ? performRange(range, "PERFORM LOOP", coder) : coder.block(statements));
  if (statement.loop) loop(statement.loop, body, coder);
  else body();
}

export function performRange({ first, last = first }: Range, reason: string, coder: Coder): void {
  const start = procedureOf(first, coder);
  announce(start, reason, coder);
  link(start, procedureOf(last, coder), coder.program, coder);
}

/** `owner` is the program that the procedures are in. */
export function link(first: Procedure, last: Procedure, owner: Program, { code, run }: Coder): void {
  code.link(run.entries.of(first), run.exits.of(owner.paragraphs[last.last] ?? last));
}

export function stopRun(coder: Coder): void {
  coder.emit({ op: "HALT", variant: HALTS.indexOf("stop-run"), status: returnCode(coder) ?? NONE });
}
