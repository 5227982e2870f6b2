/** Recovers the value of a numeric edited item. */

import { type Operand, STACK } from "../../order-code/operand.ts";
import { decimal } from "../../processor/fraction.ts";
import type { Processor } from "../../processor/processor.ts";
import { fieldAt, type Routine, textAt } from "../../processor/routine.ts";
import { Failure } from "../../stop.ts";

const MOST_SCALE = 100;

export function deEdit(processor: Processor, operands: readonly Operand[]): Routine {
  const { code } = processor;
  const edited = textAt(operands, 0);
  const mask = textAt(operands, 1);
  const scale = processor.integer(fieldAt(operands, 2));
  if (Math.abs(scale) > MOST_SCALE) throw new Failure("machine-check", `No item has a scale of ${scale}.`);
  return {
    run() {
      const text = processor.text(edited);
      let digits = 0n;
      processor.text(mask).forEach((position, place) => {
        // A suppressed zero, or the floating sign or currency in its place, is no digit.
        const digit = code.digits.indexOf(text[place] ?? code.space);
        if (position !== code.space) digits = digits * 10n + BigInt(Math.max(digit, 0));
      });
      const negative = /-|CR$|DB$/.test(code.decode(text));
      processor.store(STACK, decimal(negative ? -digits : digits, scale));
    },
  };
}
