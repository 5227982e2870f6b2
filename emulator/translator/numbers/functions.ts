/** Translates the intrinsic functions that are no more than a division. The executive obeys all the others. */
import { FUNCTIONS } from "../../order-code/extracodes.ts";
import { isNumberField, type Operand } from "../../order-code/operand.ts";
import { type OrderOf, QUIET } from "../../order-code/orders.ts";
import { EXACT_DIGITS } from "../../processor/fraction.ts";
import type { Draft } from "../draft.ts";
import { Sources } from "./stack.ts";
import { absolute, bigCode, difference, largest, ONE, product, residue, scaled, type Term } from "./terms.ts";
import { aligned, decimalValue, missIfZero, unitsAt, type Value } from "./values.ts";

type Translated = (draft: Draft, first: Value, last: Value) => Value;

const DIVISIONS: Partial<Record<string, { readonly arity: number; readonly translated: Translated }>> = {
  MOD: { arity: 2, translated: (draft, dividend, divisor) => remainderOf(draft, dividend, divisor, modulo) },
  REM: {
    arity: 2,
    translated: (draft, dividend, divisor) => remainderOf(draft, dividend, divisor, remainder),
  },
  INTEGER: { arity: 1, translated: floorOf },
  "INTEGER-PART": { arity: 1, translated: (draft, value) => decimalValue(unitsAt(draft, value, 0), 0) },
};

const isNumber = (operand: Operand) => operand.form === "stack" || isNumberField(operand);

/** Returns whether the extracode is one of these. */
export function translateFunction(draft: Draft, { name, operands }: OrderOf<"EXTRACODE">): boolean {
  const [choice, result, table, ...given] = operands;
  if (name !== "FUNCTION" || !choice || !isNumberField(choice) || !choice.literal) return false;
  const division = DIVISIONS[FUNCTIONS[draft.workshop.processor.integer(choice)] ?? ""];
  const [first, second] = given;
  if (!result || !first || table?.form !== "none" || given.length !== division?.arity) return false;
  if (![result, ...given].every(isNumber)) return false;
  const sources = new Sources(draft, QUIET);
  const last = sources.take(second ?? first);
  sources.give(result, division.translated(draft, second ? sources.take(first) : last, last));
  return true;
}

function remainderOf(draft: Draft, dividend: Value, divisor: Value, leftOver: typeof modulo): Value {
  const weight = dividend.weight + divisor.weight + 1;
  if (2 * weight >= EXACT_DIGITS) draft.giveUp();
  const [numerator, by] = aligned(draft, dividend, divisor);
  missIfZero(draft, by);
  return {
    numerator: leftOver(draft, numerator, by),
    factor: ONE,
    divisor: product(draft, dividend.divisor, divisor.divisor),
    scale: Math.max(dividend.scale, divisor.scale),
    weight,
  };
}

function floorOf(draft: Draft, value: Value): Value {
  const [dividend, divisor] = aligned(draft, value, decimalValue(ONE, 0));
  const multiple =
    dividend.low < 0 ? difference(draft, dividend, modulo(draft, dividend, divisor)) : dividend;
  return decimalValue(scaled(draft, multiple, ONE, divisor, false), 0);
}

/** Has the sign of the dividend. */
function remainder(draft: Draft, dividend: Term, divisor: Term): Term {
  return residue(draft, dividend, absolute(draft, divisor));
}

/** Has the sign of the divisor. */
function modulo(draft: Draft, dividend: Term, divisor: Term): Term {
  const left = remainder(draft, dividend, divisor);
  if (dividend.low >= 0 && divisor.low >= 0) return left;
  const big = left.big || divisor.big;
  const [rest, by] = big ? [bigCode(left), bigCode(divisor)] : [left.code, divisor.code];
  const code = draft.script.local(`${rest} * ${by} < 0 ? ${rest} + ${by} : ${rest}`);
  return { code, low: divisor.low < 0 ? -largest(divisor) : 0, high: largest(divisor), big };
}
