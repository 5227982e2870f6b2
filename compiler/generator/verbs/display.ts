/** DISPLAY, which shows an item's characters as they are in core, as the machines of the day did. */
import { UNITS } from "../../../emulator/order-code/extracodes.ts";
import type { TextField } from "../../../emulator/order-code/operand.ts";
import type { Value } from "../../syntax/tree/expressions.ts";
import type { Display } from "../../syntax/tree/statements.ts";
import type { Coder } from "../coder.ts";
import { rawText } from "../operands/datum.ts";
import { wordsLiteral } from "../operands/literals.ts";

export function simpleDisplay({ values }: Display, coder: Coder): void {
  coder.extracode(
    "DISPLAY",
    UNITS.indexOf("standard"),
    true,
    values.map((value) => asPunched(value, coder)),
  );
}

export function asPunched(value: Value, coder: Coder): TextField {
  if (value.kind !== "number") return rawText(coder.datum(value));
  return wordsLiteral(coder.program.decimalComma ? value.text.replace(".", ",") : value.text, coder);
}
