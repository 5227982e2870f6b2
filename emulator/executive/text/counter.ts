/** The counts that INSPECT and UNSTRING keep for the program. */

import { type Field, isNumberField } from "../../order-code/operand.ts";
import { add, decimal } from "../../processor/fraction.ts";
import type { Processor } from "../../processor/processor.ts";

/** The most digits that a double is sure to hold exactly. */
export const SAFE_DIGITS = 15;

export function addToCounter(processor: Processor, counter: Field, count: number): void {
  if (isNumberField(counter) && (counter.scale !== 0 || counter.digits > SAFE_DIGITS)) {
    processor.store(counter, add(processor.fraction(counter), decimal(count)));
  } else processor.storeInteger(counter, processor.integer(counter) + count);
}
