/** Values and arithmetic expressions. What has to be worked out is left on the stack. */
import { isNumberField, type Operand, STACK } from "../../../emulator/order-code/operand.ts";
import type { Arithmetic } from "../../../emulator/order-code/orders.ts";
import type { Expression } from "../../syntax/tree/expressions.ts";
import { functionDatum } from "../cobol85/functions.ts";
import type { Coder } from "../coder.ts";
import { refuse } from "../refusal.ts";
import { type Datum, datumOf, inWords } from "./datum.ts";
import { referenceDatum } from "./items.ts";
import { integerLiteral, isLiteral, literalDatum } from "./literals.ts";

const ORDERS: Record<"+" | "-" | "*" | "/", Arithmetic> = {
  "+": "ADD",
  "-": "SUBTRACT",
  "*": "MULTIPLY",
  "/": "DIVIDE",
};

export function evaluate(expression: Expression, coder: Coder): Datum {
  const known = coder.known.get(expression);
  if (known) return datumOf(known, { name: "The expression", at: expression.at });
  switch (expression.kind) {
    case "reference":
      return literalDatum(expression, coder) ?? referenceDatum(expression, coder);
    case "function":
      return functionDatum(expression, coder);
    case "unary":
    case "binary":
      coder.briefly(() => {
        const [left, right] =
          expression.kind === "unary"
            ? [0, numberOf(expression.operand, coder)]
            : [numberOf(expression.left, coder), numberOf(expression.right, coder)];
        if (expression.operator === "**") coder.extracode("POWER", left, right);
        else coder.calculate(left, ORDERS[expression.operator], right, STACK);
      });
      return datumOf(STACK, { name: "The expression", at: expression.at });
    default:
      return (
        literalDatum(expression, coder) ?? refuse("literal", expression.at, "This literal cannot stand here.")
      );
  }
}

export const numberOf = (expression: Expression, coder: Coder): Operand =>
  asNumber(evaluate(expression, coder), coder);

export function asNumber(datum: Datum, coder: Coder): Operand {
  if (datum.figurative === "zero") return integerLiteral(0, coder);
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
  const datum = evaluate(expression, coder);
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
