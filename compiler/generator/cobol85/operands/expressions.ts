/** Every kind of operand, up to arithmetic expressions. What has to be worked out is left on the stack. */
import { isField, type Operand, STACK, TOP } from "../../../../emulator/order-code/operand.ts";
import type { Arithmetic } from "../../../../emulator/order-code/orders.ts";
import { kindInWords } from "../../../analysis/meaning.ts";
import type { Binary, Expression, Reference, Unary } from "../../../syntax/tree/expressions.ts";
import type { Coder } from "../../coder.ts";
import { type Datum, datumOf } from "../../operands/datum.ts";
import { meaningOf } from "../../operands/items.ts";
import { literalDatum } from "../../operands/literals.ts";
import { numberOf } from "../../operands/numbers.ts";
import { refuse } from "../../refusal.ts";
import { functionDatum } from "./functions.ts";
import { findItem, indexDatum } from "./references.ts";
import { slice } from "./slices.ts";

const ORDERS: Record<"+" | "-" | "*" | "/", Arithmetic> = {
  "+": "ADD",
  "-": "SUBTRACT",
  "*": "MULTIPLY",
  "/": "DIVIDE",
};

export function datumOfExpression(expression: Expression, receiving: boolean, coder: Coder): Datum {
  switch (expression.kind) {
    case "reference":
      return referenceDatum(expression, receiving, coder);
    case "function":
      return functionDatum(expression, coder);
    case "unary":
    case "binary":
      coder.briefly(() => calculate(expression, coder));
      return datumOf(STACK, { name: "The expression", at: expression.at });
    default:
      return literalDatum(expression, coder);
  }
}

function referenceDatum(reference: Reference, receiving: boolean, coder: Coder): Datum {
  const { subscripts, at } = reference;
  const meaning = meaningOf(reference, receiving ? ["item", "index"] : ["item", "index", "symbolic"], coder);
  if (meaning.kind === "item") {
    const whole = findItem(meaning, subscripts, at, coder, receiving);
    return reference.slice ? slice(whole, reference.slice, coder) : whole;
  }
  if (subscripts.length > 0 || reference.slice)
    refuse(
      "subscript",
      at,
      `${meaning.name} is ${kindInWords(meaning.kind)}, so it takes nothing in parentheses.`,
    );
  return meaning.kind === "index" ? indexDatum(meaning, at, coder) : literalDatum(reference, coder);
}

function calculate(expression: Unary | Binary, coder: Coder): void {
  const left = expression.kind === "unary" ? 0 : numberOf(expression.left, coder);
  const right = numberOf(expression.kind === "unary" ? expression.operand : expression.right, coder);
  if (expression.operator === "**") coder.extracode("POWER", left, right);
  else coder.calculate(left, ORDERS[expression.operator], right, STACK);
}

/** Gives every receiver the value as it was at the start, even when an earlier one has changed its item. */
export function forEachReceiver<Receiver>(
  value: Operand,
  receivers: readonly Receiver[],
  coder: Coder,
  store: (value: Operand, receiver: Receiver) => void,
): void {
  const variable = isField(value) && !value.literal && receivers.length > 1;
  if (variable) coder.set(STACK, value);
  receivers.forEach((receiver, place) => {
    const stacked = place < receivers.length - 1 ? TOP : STACK;
    coder.briefly(() => store(variable || !isField(value) ? stacked : value, receiver));
  });
}
