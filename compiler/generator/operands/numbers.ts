/** Operands seen as numbers. */
import { isNumberField, type Operand } from "../../../emulator/order-code/operand.ts";
import type { Expression } from "../../syntax/tree/expressions.ts";
import type { Coder } from "../coder.ts";
import { refuse } from "../refusal.ts";
import { type Datum, inWords } from "./datum.ts";
import { isLiteral } from "./literals.ts";

export const numberOf = (expression: Expression, coder: Coder): Operand =>
  asNumber(coder.datum(expression), coder);

export function asNumber(datum: Datum, coder: Coder): Operand {
  if (datum.figurative === "zero") return coder.operand(0);
  if (datum.category === "numeric") return datum.operand;
  const advice = isLiteral(datum)
    ? "Write a number, without quotation marks."
    : "Use an item whose PICTURE has only 9, S and V.";
  return refuse(
    "not-numeric",
    datum.at,
    `${datum.name} is ${inWords(datum)}, and only a numeric operand can be calculated with. ${advice}`,
  );
}

/** `role` begins the message, as in "A subscript". */
export function integerOf(expression: Expression, role: string, coder: Coder): Operand {
  const datum = coder.datum(expression);
  const whole =
    datum.figurative === "zero" ||
    (datum.category === "numeric" && !(isNumberField(datum.operand) && datum.operand.scale > 0));
  if (!whole)
    refuse(
      "not-integer",
      datum.at,
      `${role} must be a whole number, and ${datum.name} is not. Use an item with a PICTURE such as 9(4).`,
    );
  return asNumber(datum, coder);
}

/** The value of a sum of literals, which needs no orders. */
export function constantOf(expression: Expression): number | undefined {
  if (expression.kind === "number") return Number(expression.text);
  if (expression.kind === "figurative" && expression.value === "zero") return 0;
  if (expression.kind !== "binary" || (expression.operator !== "+" && expression.operator !== "-"))
    return undefined;
  const right = constantOf(expression.right);
  const left = right === undefined ? undefined : constantOf(expression.left);
  if (left === undefined || right === undefined) return undefined;
  return expression.operator === "+" ? left + right : left - right;
}
