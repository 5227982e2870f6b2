/** Writes out a number that has no PICTURE, such as the value of a function. */
import type { Operand } from "../../order-code/operand.ts";
import { orZero } from "../../processor/arithmetic.ts";
import type { Processor } from "../../processor/processor.ts";
import { fieldAt, operandAt, type Routine, textAt } from "../../processor/routine.ts";
import { spelt } from "../functions/numval.ts";

export function spell(processor: Processor, operands: readonly Operand[]): Routine {
  const { code } = processor;
  const [value, point] = [operandAt(operands, 0), textAt(operands, 1)];
  const [to, length] = [textAt(operands, 2), fieldAt(operands, 3)];
  return {
    run() {
      const parts = spelt(orZero(processor, processor.fraction(value))).split(".");
      const codes = code.encode(parts.join(code.decode(processor.text(point))));
      processor.storeText(to, codes);
      processor.storeInteger(length, Math.min(codes.length, processor.lengthOf(to)));
    },
  };
}
