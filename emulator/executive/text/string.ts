/** STRING: joins pieces of text in a field, and leaves the rest of it alone. */
import type { Operand } from "../../order-code/operand.ts";
import { EQUAL, LOW } from "../../order-code/orders.ts";
import type { Processor } from "../../processor/processor.ts";
import { fieldAt, type Routine } from "../../processor/routine.ts";
import { groupsOf, optionalFieldAt, Stretch, widthAt } from "./stretch.ts";

export function string(processor: Processor, operands: readonly Operand[]): Routine {
  const { core, characterUnit } = processor;
  const width = widthAt(processor, operands);
  const target = new Stretch(processor, fieldAt(operands, 1));
  const pointer = optionalFieldAt(operands, 2);
  const pieces = groupsOf(operands.slice(3), 2).map((group) => {
    const delimiter = optionalFieldAt(group, 1);
    return {
      source: new Stretch(processor, fieldAt(group, 0)),
      delimiter: delimiter && new Stretch(processor, delimiter),
    };
  });

  function run(): void {
    const { start, end } = target.locate();
    let position = pointer ? start + (processor.integer(pointer) - 1) * width : start;
    processor.indicator = LOW;
    if (position < start || position >= end) return;
    let overflowed = false;
    for (const { source, delimiter } of pieces) {
      source.locate();
      const wanted = (delimiter ? source.find(delimiter.locate(), width) : source.end) - source.start;
      const length = Math.min(wanted, end - position);
      core.storing(position, length);
      characterUnit.copy(source.start, position, length);
      position += length;
      overflowed = length < wanted;
      if (overflowed) break;
    }
    if (pointer) processor.storeInteger(pointer, (position - start) / width + 1);
    if (!overflowed) processor.indicator = EQUAL;
  }
  return { run };
}
