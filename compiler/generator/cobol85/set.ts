/** SET, for indexes, condition-names and switches. */
import { isField, STACK, TOP } from "../../../emulator/order-code/operand.ts";
import type { Reference } from "../../syntax/tree/expressions.ts";
import type { SetStatement, Setting } from "../../syntax/tree/statements.ts";
import type { Coder } from "../coder.ts";
import { asNumber, integerOf } from "../operands/expressions.ts";
import { meaningOf, receiver } from "../operands/items.ts";
import { giveUp } from "../refusal.ts";
import { move } from "../verbs/move.ts";
import { conditionalVariable, valueDatum } from "./tests.ts";

export function set({ settings }: SetStatement, coder: Coder): void {
  for (const setting of settings) {
    if ("value" in setting) setIndexes(setting, coder);
    else for (const target of setting.targets) coder.briefly(() => setTruth(target, setting.how, coder));
  }
}

/** An index holds an occurrence number, so it needs no converting from one table to another. */
function setIndexes({ how, value, targets }: Extract<Setting, { value: unknown }>, coder: Coder): void {
  const amount = integerOf(value, "The value of an index", coder);
  const stacked = !isField(amount) || (targets.length > 1 && !amount.literal);
  if (stacked && isField(amount)) coder.set(STACK, amount);
  targets.forEach((target, place) => {
    coder.briefly(() => {
      const from = !stacked ? amount : place < targets.length - 1 ? TOP : STACK;
      const to = asNumber(receiver(target, coder), coder);
      if (how === "to") coder.set(to, from);
      else coder.calculate(to, how === "up" ? "ADD" : "SUBTRACT", from, to);
    });
  });
}

function setTruth(target: Reference, how: "true" | "on" | "off", coder: Coder): void {
  if (how !== "true") {
    coder.extracode("SWITCH", meaningOf(target, ["switch"], coder).number, how === "on");
    return;
  }
  const name = meaningOf(target, ["condition"], coder);
  const value = valueDatum(name.ranges[0]?.from ?? giveUp(target.at), coder);
  const variable = conditionalVariable(name, target, coder, true);
  // The literal is placed as a VALUE clause would place it, with no editing.
  const unedited = variable.category.endsWith("edited") && value.category !== "numeric";
  move(value, unedited ? { ...variable, category: "alphanumeric" } : variable, coder);
}
