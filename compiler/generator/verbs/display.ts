/** DISPLAY and STOP literal. */
import { UNITS } from "../../../emulator/order-code/extracodes.ts";
import type { TextField } from "../../../emulator/order-code/operand.ts";
import type { Reference, Value } from "../../syntax/tree/expressions.ts";
import type { Display, StopLiteral } from "../../syntax/tree/statements.ts";
import { shown } from "../cobol85/shown.ts";
import type { Coder } from "../coder.ts";
import { rawText } from "../operands/datum.ts";
import { evaluate } from "../operands/expressions.ts";
import { meaningOf } from "../operands/items.ts";
import { wordsLiteral } from "../operands/literals.ts";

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

/** Mini-COBOL shows an item's characters as they are in core, as the machines of its day did. */
function displayed(value: Value, coder: Coder): TextField {
  if (value.kind === "number")
    return wordsLiteral(coder.program.decimalComma ? value.text.replace(".", ",") : value.text, coder);
  const datum = evaluate(value, coder);
  return coder.context.language === "mini" ? rawText(datum) : shown(datum, coder);
}
