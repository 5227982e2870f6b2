/** Operands seen as characters. */
import {
  isField,
  isNumberField,
  isSigned,
  type NumberField,
  type Operand,
  type TextField,
} from "../../../../emulator/order-code/operand.ts";
import { QUIET, UNCHECKED } from "../../../../emulator/order-code/orders.ts";
import type { Coder } from "../../coder.ts";
import { textLiteral } from "../../object/literal-fields.ts";
import { type Datum, datumOf, rawText } from "../../operands/datum.ts";
import { charactersOf, isLiteral, wordsLiteral } from "../../operands/literals.ts";
import { maskOf } from "../../operands/masks.ts";
import { hostText } from "./national.ts";
import { stretched } from "./slices.ts";

const LONGEST_NUMBER = 60;

export const pointOf = (coder: Coder): TextField =>
  wordsLiteral(coder.program.decimalComma ? "," : ".", coder);

/** The characters that an alphanumeric item would receive: of a number, its digits without a sign. */
export function textOf(datum: Datum, coder: Coder): TextField {
  const { operand } = datum;
  if (datum.category !== "numeric") return rawText(datum);
  if (isLiteral(datum)) return textLiteral(charactersOf(datum, false, coder));
  if (!isNumberField(operand)) return spelled(operand, coder);
  if (operand.form === "unsigned" && operand.scale >= 0) return rawText(datum);
  // Each P at the right of a PICTURE stands for a zero.
  const scale = Math.max(0, operand.scale);
  const digits = coder.working.number({
    form: "unsigned",
    digits: operand.digits + scale - operand.scale,
    scale,
  });
  coder.emit({ op: "TRANSFER", variant: QUIET | UNCHECKED, from: operand, to: digits });
  return rawText(datumOf(digits, datum));
}

/** What DISPLAY shows: a number has its sign in front and its point in place. */
export function shown(datum: Datum, coder: Coder): TextField {
  const { operand } = datum;
  if (!isField(operand)) return spelled(operand, coder);
  if (operand.form === "text") return hostText(datum, coder);
  return operand.form === "unsigned" && operand.scale === 0 ? rawText(datum) : edited(operand, coder);
}

/** A calculated number, in as few characters as will show it. */
function spelled(value: Operand, coder: Coder): TextField {
  const [text, length] = [coder.working.text(LONGEST_NUMBER), coder.working.number()];
  coder.extracode("SPELL", value, pointOf(coder), text, length);
  return stretched(text, length, LONGEST_NUMBER, coder);
}

function edited(from: NumberField, coder: Coder): TextField {
  // A native binary item may hold more digits than its PICTURE has.
  const digits = from.form.startsWith("native")
    ? Math.ceil(from.length * coder.context.profile.code.bits * Math.log10(2))
    : from.digits;
  const scale = Math.max(0, from.scale);
  const nines = (count: number) => "9".repeat(Math.max(0, count));
  const picture = `${isSigned(from.form) ? "+" : ""}${nines(digits - from.scale)}${scale > 0 ? "." : ""}${nines(scale)}`;
  const to = coder.working.text(picture.length);
  coder.emit({ op: "EDIT", variant: QUIET | UNCHECKED, from, to, scale, mask: maskOf([...picture], coder) });
  return to;
}
