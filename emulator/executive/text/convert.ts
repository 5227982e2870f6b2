/** INSPECT's CONVERTING. */
import type { Operand } from "../../order-code/operand.ts";
import type { Processor } from "../../processor/processor.ts";
import { fieldAt, type Routine } from "../../processor/routine.ts";
import { Inspected, Region } from "./inspected.ts";
import { type Stretch, widthAt } from "./stretch.ts";

/** Changes the characters of `codes` that lie in the region. */
type Conversion = (codes: Uint8Array, region: Region) => void;

export function convert(processor: Processor, operands: readonly Operand[]): Routine {
  const width = widthAt(processor, operands);
  const subject = new Inspected(processor, fieldAt(operands, 1));
  const from = new Inspected(processor, fieldAt(operands, 2));
  const to = new Inspected(processor, fieldAt(operands, 3));
  const region = new Region(processor, operands, 4);
  const conversion = width === 1 ? byTable(from, to) : bySearch(from, to);
  return {
    run() {
      from.locate();
      to.locate();
      subject.locate().open();
      conversion(subject.codes, region.locate(subject, width));
      subject.commit();
    },
  };
}

function byTable(from: Stretch, to: Stretch): Conversion {
  const unchanged = Uint8Array.from({ length: 256 }, (_, code) => code);
  const table = new Uint8Array(256);
  const constant = from.field.literal !== undefined && to.field.literal !== undefined;
  let ready = false;
  return (codes, region) => {
    if (!ready) {
      table.set(unchanged);
      // Backwards, so that the first mention of a character is the one that counts.
      for (let offset = from.length - 1; offset >= 0; offset--) {
        table[from.codes[from.start + offset] ?? 0] = to.codes[to.start + (offset % to.length)] ?? 0;
      }
      ready = constant;
    }
    for (let at = region.from, end = region.to; at < end; at++) codes[at] = table[codes[at] ?? 0] ?? 0;
  };
}

/** National characters are too many for a table. They are never numbers, so they all lie in core. */
function bySearch(from: Stretch, to: Stretch): Conversion {
  return (core, region) => {
    for (let at = region.from; at < region.to; at += 2) {
      let found = from.start;
      while (found < from.end && (core[found] !== core[at] || core[found + 1] !== core[at + 1])) found += 2;
      if (found < from.end) {
        const source = to.start + ((found - from.start) % to.length);
        core.copyWithin(at, source, source + 2);
      }
    }
  };
}
