/** Recovers the value of a numeric edited item. */

import { type Operand, STACK } from "../../order-code/operand.ts";
import { appended, negated, type Whole } from "../../order-code/whole.ts";
import { decimal } from "../../processor/fraction.ts";
import type { Processor } from "../../processor/processor.ts";
import { fieldAt, type Routine, textAt } from "../../processor/routine.ts";
import { Failure } from "../../stop.ts";
import { Stretch } from "./stretch.ts";

const MOST_SCALE = 100;

export function deEdit(processor: Processor, operands: readonly Operand[]): Routine {
  const { code } = processor;
  const { characters } = processor.core;
  const edited = new Stretch(processor, textAt(operands, 0));
  const mask = new Stretch(processor, textAt(operands, 1));
  const scale = processor.integer(fieldAt(operands, 2));
  if (Math.abs(scale) > MOST_SCALE) throw new Failure("machine-check", `No item has a scale of ${scale}.`);
  const [minus, c, r, d, b] = code.encode("-CRDB");
  function isNegative({ start, end }: Stretch): boolean {
    for (let at = start; at < end; at++) if (characters[at] === minus) return true;
    const [first, second] = [characters[end - 2], characters[end - 1]];
    return end - start >= 2 && ((first === c && second === r) || (first === d && second === b));
  }
  return {
    run() {
      edited.locate();
      let digits: Whole = 0;
      for (let place = 0; place < mask.locate().length; place++) {
        if (characters[mask.start + place] === code.space) continue;
        // A suppressed zero, or the floating sign or currency in its place, is no digit.
        const digit =
          code.digitValue[place < edited.length ? (characters[edited.start + place] ?? 0) : code.space] ?? 0;
        digits = appended(digits, digit > 9 ? 0 : digit, 10);
      }
      processor.store(STACK, decimal(isNegative(edited) ? negated(digits) : digits, scale));
    },
  };
}
