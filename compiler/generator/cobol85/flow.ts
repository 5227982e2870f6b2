/** The loops and choices that the compiler writes for itself. */
import { FAILURES } from "../../../emulator/order-code/extracodes.ts";
import type { Field, NumberField } from "../../../emulator/order-code/operand.ts";
import { ALWAYS, EQUAL, HIGH } from "../../../emulator/order-code/orders.ts";
import type { Argument, Coder } from "../coder.ts";
import { Label } from "../object/assembler.ts";

/** Obeys the orders that `round` writes until they branch to `end`. */
export function repeat({ code }: Coder, round: (end: Label) => void): void {
  const end = new Label();
  const again = code.mark();
  round(end);
  code.branch(again);
  code.mark(end);
}

/** Obeys the orders that `round` writes once for each number from 1 to `limit`. */
export function countTo(limit: Argument, coder: Coder, round: (count: NumberField) => void): void {
  const count = coder.working.number();
  coder.set(count, 1);
  repeat(coder, (end) => {
    coder.branchIf(count, HIGH, limit, end);
    round(count);
    coder.calculate(count, "ADD", 1, count);
  });
}

/** The orders that `write` gives are obeyed only when the comparison indicator fits `condition`. */
export function when(condition: number, { code }: Coder, write: () => void): void {
  const past = new Label();
  code.branch(past, ALWAYS & ~condition);
  write();
  code.mark(past);
}

export function whenEqual(left: Argument, right: Argument, coder: Coder, write: () => void): void {
  coder.compare(left, right);
  when(EQUAL, coder, write);
}

/** Ends the run. `name` is that of the program or paragraph at fault. */
export function fail(failure: (typeof FAILURES)[number], name: Field, coder: Coder): void {
  coder.extracode("FAIL", FAILURES.indexOf(failure), name);
}
