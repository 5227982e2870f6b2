/** PERFORM with TIMES, UNTIL and VARYING. */
import { EQUAL, LOW } from "../../../../emulator/order-code/orders.ts";
import type { Condition } from "../../../syntax/tree/expressions.ts";
import type { Loop, Varying } from "../../../syntax/tree/statements.ts";
import type { Label } from "../../object/assembler.ts";
import { COUNTER } from "../../object/storage.ts";
import { receiver } from "../../operands/items.ts";
import { asNumber, constantOf, integerOf, numberOf } from "../../operands/numbers.ts";
import { refuse } from "../../refusal.ts";
import type { FullCoder } from "../coder.ts";
import { branchOn } from "../conditions/conditions.ts";
import { repeat } from "../flow.ts";

export function loop(how: Loop, body: () => void, coder: FullCoder): void {
  if (how.how === "times") {
    const count = integerOf(how.count, "The count before TIMES", coder);
    const wide = "digits" in count && count.digits - count.scale > COUNTER.digits;
    const left = coder.run.storage.number(wide ? { ...COUNTER, digits: 18 } : COUNTER);
    coder.set(left, count);
    repeat(coder, (end) => {
      coder.branchIf(left, LOW | EQUAL, 0, end);
      coder.calculate(left, "SUBTRACT", 1, left);
      body();
    });
  } else if (how.how === "until") {
    repeat(coder, (end) => {
      if (how.testAfter) body();
      leaveIf(how.until, end, coder);
      if (!how.testAfter) body();
    });
  } else if (how.testAfter) varyTestingAfter(how.levels, body, coder);
  else {
    for (const level of how.levels) begin(level, coder);
    varyTestingBefore(how.levels, body, coder);
  }
}

function varyTestingBefore([level, ...inner]: readonly Varying[], body: () => void, coder: FullCoder): void {
  if (!level) {
    body();
    return;
  }
  repeat(coder, (end) => {
    leaveIf(level.until, end, coder);
    varyTestingBefore(inner, body, coder);
    step(level, coder);
    // COBOL-85 steps the outer item first, since the inner one's FROM may depend on it.
    if (inner[0]) begin(inner[0], coder);
  });
}

function varyTestingAfter([level, ...inner]: readonly Varying[], body: () => void, coder: FullCoder): void {
  if (!level) {
    body();
    return;
  }
  begin(level, coder);
  repeat(coder, (end) => {
    varyTestingAfter(inner, body, coder);
    leaveIf(level.until, end, coder);
    step(level, coder);
  });
}

function leaveIf(condition: Condition, end: Label, coder: FullCoder): void {
  coder.debugging?.touched(condition);
  branchOn(condition, true, end, coder);
}

function begin({ item, from }: Varying, coder: FullCoder): void {
  coder.briefly(() => {
    const value = numberOf(from, coder);
    coder.set(asNumber(receiver(item, coder), coder), value);
  });
  coder.debugging?.touched(item);
}

function step({ item, by }: Varying, coder: FullCoder): void {
  coder.briefly(() => {
    if (constantOf(by) === 0)
      refuse("perform", by.at, `A step of 0 would never change ${item.name.text}. Write BY 1.`);
    const right = numberOf(by, coder);
    const to = asNumber(receiver(item, coder), coder);
    coder.emit({ op: "ADD", variant: 0, left: to, right, to });
  });
  coder.debugging?.touched(item);
}
