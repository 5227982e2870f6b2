/** Operands seen as characters. */
import { isNumberField, type TextField } from "../../../emulator/order-code/operand.ts";
import { QUIET, UNCHECKED } from "../../../emulator/order-code/orders.ts";
import { spelled } from "../cobol85/shown.ts";
import type { Coder } from "../coder.ts";
import { type Datum, datumOf, rawText } from "./datum.ts";
import { charactersOf, isLiteral, textLiteral } from "./literals.ts";

/** The characters that an alphanumeric item would receive: of a number, its digits without a sign. */
export function textOf(datum: Datum, coder: Coder): TextField {
  const { operand } = datum;
  if (datum.category !== "numeric") return rawText(datum);
  if (isLiteral(datum)) return textLiteral(charactersOf(datum, false, coder));
  if (!isNumberField(operand)) return spelled(operand, coder);
  if (operand.form === "unsigned" && operand.scale >= 0) return rawText(datum);
  // Each P at the right of a PICTURE stands for a zero.
  const scale = Math.max(0, operand.scale);
  const digits = coder.workingNumber({
    form: "unsigned",
    digits: operand.digits + scale - operand.scale,
    scale,
  });
  coder.emit({ op: "TRANSFER", variant: QUIET | UNCHECKED, from: operand, to: digits });
  return rawText(datumOf(digits, datum));
}
