/** SET, for indexes, condition-names and switches. */
import type { Reference } from "../../../syntax/tree/expressions.ts";
import type { SetStatement, Setting } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { meaningOf, receiver } from "../../operands/items.ts";
import { literalDatum } from "../../operands/literals.ts";
import { asNumber, integerOf } from "../../operands/numbers.ts";
import { giveUp } from "../../refusal.ts";
import { conditionalVariable } from "../conditions/tests.ts";
import { forEachReceiver } from "../operands/expressions.ts";
import { move } from "./move.ts";

export function set({ settings }: SetStatement, coder: Coder): void {
  for (const setting of settings) {
    if ("value" in setting) setIndexes(setting, coder);
    else for (const target of setting.targets) coder.briefly(() => setTruth(target, setting.how, coder));
  }
}

/** An index holds an occurrence number, so it needs no converting from one table to another. */
function setIndexes({ how, value, targets }: Extract<Setting, { value: unknown }>, coder: Coder): void {
  forEachReceiver(integerOf(value, "The value of an index", coder), targets, coder, (from, target) => {
    const to = asNumber(receiver(target, coder), coder);
    if (how === "to") coder.set(to, from);
    else coder.calculate(to, how === "up" ? "ADD" : "SUBTRACT", from, to);
  });
}

function setTruth(target: Reference, how: "true" | "on" | "off", coder: Coder): void {
  if (how !== "true") {
    coder.extracode("SWITCH", meaningOf(target, ["switch"], coder).number, how === "on");
    return;
  }
  const name = meaningOf(target, ["condition"], coder);
  const value = literalDatum(name.ranges[0]?.from ?? giveUp(target.at), coder);
  const variable = conditionalVariable(name, target, coder, true);
  // The literal is placed as a VALUE clause would place it, with no editing.
  const unedited = variable.category.endsWith("edited") && value.category !== "numeric";
  move(value, unedited ? { ...variable, category: "alphanumeric" } : variable, coder);
}
