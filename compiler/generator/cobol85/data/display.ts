/** DISPLAY and STOP literal. */
import { UNITS } from "../../../../emulator/order-code/extracodes.ts";
import type { TextField } from "../../../../emulator/order-code/operand.ts";
import type { Reference, Value } from "../../../syntax/tree/expressions.ts";
import type { Display, StopLiteral } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { meaningOf } from "../../operands/items.ts";
import { asPunched } from "../../verbs/display.ts";
import { shown } from "../operands/text.ts";

export function display({ values, upon, advancing }: Display, coder: Coder): void {
  coder.extracode(
    "DISPLAY",
    unitOf(upon, coder),
    advancing,
    values.map((value) => displayed(value, coder)),
  );
}

export function stop({ literal }: StopLiteral, coder: Coder): void {
  coder.extracode("PAUSE", displayed(literal, coder));
}

export function unitOf(name: Reference | undefined, coder: Coder): number {
  const device = name && meaningOf(name, ["device"], coder).device;
  return UNITS.indexOf(UNITS.find((unit) => unit === device) ?? "standard");
}

function displayed(value: Value, coder: Coder): TextField {
  return value.kind === "number" ? asPunched(value, coder) : shown(coder.datum(value), coder);
}
