/** Object code for Mini-COBOL. With the modules that it imports, this is all that such a program meets. */
import { NONE } from "../../emulator/order-code/operand.ts";
import type { Expression } from "../syntax/tree/expressions.ts";
import type { Statement } from "../syntax/tree/statements.ts";
import { Coder, noOrders, notMini, type Verbs } from "./coder.ts";
import type { Datum } from "./operands/datum.ts";
import { itemDatum, meaningOf } from "./operands/items.ts";
import { literalDatum } from "./operands/literals.ts";
import { noteEnd, writeSections } from "./procedures.ts";
import type { RunUnit } from "./run-unit.ts";
import { arithmetic } from "./verbs/arithmetic.ts";
import { simpleIf } from "./verbs/conditions.ts";
import { halt, simpleGoTo, simplePerform } from "./verbs/control.ts";
import { asPunched, simpleDisplay } from "./verbs/display.ts";
import { simpleClose, simpleOpen, simpleRead, simpleWrite } from "./verbs/files.ts";
import { simpleMove } from "./verbs/move.ts";

export function miniCoders(run: RunUnit): Coder[] {
  for (const { name, tree } of run.programs.slice(1)) {
    const message = `Mini-COBOL has no CALL, so ${name} will never run. Give one deck at a time.`;
    run.context.diagnostics.warning("second-program", tree.name.at, message);
  }
  return run.programs.map((program) => new MiniCoder(program, run));
}

const VERBS: Partial<Verbs<Coder>> = {
  add: arithmetic,
  subtract: arithmetic,
  multiply: arithmetic,
  divide: arithmetic,
  move: simpleMove,
  if: simpleIf,
  "go-to": simpleGoTo,
  perform: simplePerform,
  exit: noOrders,
  note: noOrders,
  stop: ({ literal }, coder) => coder.extracode("PAUSE", asPunched(literal, coder)),
  "stop-run": (_, coder) => halt("stop-run", NONE, coder),
  display: simpleDisplay,
  open: simpleOpen,
  close: simpleClose,
  read: simpleRead,
  write: simpleWrite,
};

class MiniCoder extends Coder {
  writeProcedures(): void {
    this.code.mark(this.run.entries.of(this.program));
    writeSections(this.program.sections, this);
    noteEnd(this);
    halt("ran-off-end", NONE, this);
  }

  datum(operand: Expression): Datum {
    if (operand.kind === "function" || "operator" in operand) return notMini(operand.at, this);
    if (operand.kind !== "reference") return literalDatum(operand, this);
    return itemDatum(meaningOf(operand, ["item"], this), operand.subscripts, operand.at, this);
  }

  protected translate<Kind extends Statement["kind"]>(statement: Statement & { kind: Kind }): void {
    const verb: Verbs<Coder>[Kind] | undefined = VERBS[statement.kind];
    if (verb) verb(statement, this);
    else notMini(statement.head, this);
  }
}
