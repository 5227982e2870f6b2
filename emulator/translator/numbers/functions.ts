/** Translates the functions that are no more than a division, and small powers. The executive does the rest. */
import { FUNCTIONS } from "../../order-code/extracodes.ts";
import { readNumber } from "../../order-code/numbers.ts";
import { isNumberField, type Operand, STACK } from "../../order-code/operand.ts";
import { type OrderOf, QUIET } from "../../order-code/orders.ts";
import { EXACT_DIGITS } from "../../processor/fraction.ts";
import type { Draft } from "../draft.ts";
import { Sources } from "./stack.ts";
import { absolute, bigCode, difference, largest, ONE, product, residue, scaled, type Term } from "./terms.ts";
import { aligned, calculated, decimalValue, missIfZero, unitsAt, type Value } from "./values.ts";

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
  if (name === "POWER") return translatePower(draft, operands);
  const [choice, result, table, ...given] = operands;
  const division = name === "FUNCTION" ? DIVISIONS[FUNCTIONS[wholeLiteral(draft, choice)] ?? ""] : undefined;
  const [first, second] = given;
  if (!result || !first || table?.form !== "none" || given.length !== division?.arity) return false;
  if (![result, ...given].every(isNumber)) return false;
  const sources = new Sources(draft, QUIET);
  const last = sources.take(second ?? first);
  sources.give(result, division.translated(draft, second ? sources.take(first) : last, last));
  return true;
}

function translatePower(draft: Draft, [base, exponent]: readonly Operand[]): boolean {
  const times = wholeLiteral(draft, exponent);
  if (!base || !isNumber(base) || times < 1 || times > EXACT_DIGITS) return false;
  const sources = new Sources(draft);
  sources.give(STACK, raised(draft, sources.take(base), times));
  return true;
}

function raised(draft: Draft, base: Value, times: number): Value {
  if (times === 1) return base;
  const root = raised(draft, base, times >> 1);
  const square = calculated(draft, "MULTIPLY", root, root);
  return times % 2 ? calculated(draft, "MULTIPLY", square, base) : square;
}

/** -1 for any other operand. */
function wholeLiteral(draft: Draft, operand: Operand | undefined): number {
  if (!operand || !isNumberField(operand) || !operand.literal || operand.scale !== 0) return -1;
  return Number(readNumber(operand.literal, 0, operand, draft.workshop.processor.code) ?? -1);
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
