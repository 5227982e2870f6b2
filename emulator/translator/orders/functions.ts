/** Translates the functions that are no more than a division or a choice, and small powers. */
import { FUNCTIONS } from "../../order-code/extracodes.ts";
import { isNumberField, type Operand, STACK } from "../../order-code/operand.ts";
import { QUIET } from "../../order-code/orders.ts";
import { EXACT_DIGITS } from "../../processor/fraction.ts";
import type { Draft } from "../draft.ts";
import { wholeLiteral } from "../numbers/fields.ts";
import { Sources } from "../numbers/stack.ts";
import {
  absolute,
  asDouble,
  choice,
  comparison,
  difference,
  largest,
  ONE,
  residue,
  roughCode,
  scaled,
  sum,
  type Term,
} from "../numbers/terms.ts";
import {
  aligned,
  calculated,
  decimalValue,
  missIfZero,
  overBoth,
  unitsAt,
  type Value,
} from "../numbers/values.ts";
import { placeOf } from "../places.ts";
import { wordsOf } from "./text.ts";

type Translated = (draft: Draft, ...given: Value[]) => Value;

/** Each with its count of arguments, if that is fixed. */
const OF_NUMBERS: Partial<Record<string, readonly [Translated, number?]>> = {
  INTEGER: [floorOf, 1],
  "INTEGER-PART": [(draft, value) => decimalValue(unitsAt(draft, value, 0), 0), 1],
  MAX: [(draft, ...series) => series.reduce((best, next) => extremeOf(draft, best, ">=", next))],
  MIN: [(draft, ...series) => series.reduce((best, next) => extremeOf(draft, best, "<=", next))],
  MOD: [(draft, dividend, divisor) => remainderOf(draft, dividend, divisor, modulo), 2],
  REM: [(draft, dividend, divisor) => remainderOf(draft, dividend, divisor, remainder), 2],
};

const isNumber = (operand: Operand) => operand.form === "stack" || isNumberField(operand);

/** Returns whether the function is one of these. */
export function translateFunction(
  draft: Draft,
  [chosen, result, table, ...given]: readonly Operand[],
): boolean {
  const [first] = given;
  if (!result || !first || table?.form !== "none") return false;
  const called = FUNCTIONS[wholeLiteral(draft, chosen)] ?? "";
  if (called === "ORD") return given.length === 1 && translateOrdinal(draft, first, result);
  if (called === "CHAR") return given.length === 1 && translateCharacter(draft, first, result);
  const [translated, arity = given.length] = OF_NUMBERS[called] ?? [];
  if (!translated || given.length !== arity || ![result, ...given].every(isNumber)) return false;
  const sources = new Sources(draft, QUIET);
  const values = given.toReversed().map((operand) => sources.take(operand));
  sources.give(result, translated(draft, ...values.reverse()));
  return true;
}

function translateOrdinal(draft: Draft, text: Operand, result: Operand): boolean {
  if (text.form !== "text" || text.length === 0 || text.stretch !== 0 || !isNumber(result)) return false;
  const code = draft.script.local(`${wordsOf(draft)}.getUint8(${placeOf(draft, text).address}) + 1`);
  new Sources(draft, QUIET).give(result, decimalValue({ code, low: 1, high: 256, long: false }, 0));
  return true;
}

function translateCharacter(draft: Draft, ordinal: Operand, result: Operand): boolean {
  if (!isNumber(ordinal) || result.form !== "text" || result.length !== 1 || result.stretch !== 0)
    return false;
  const sources = new Sources(draft);
  const value = sources.take(ordinal);
  if (value.scale !== 0 || value.divisor.known !== 1 || result.literal) draft.giveUp();
  const { code } = asDouble(draft, unitsAt(draft, value, 0));
  draft.missIf(`${code} < 1 || ${code} > ${draft.workshop.processor.code.size}`);
  draft.script.line(`${wordsOf(draft)}.setUint8(${placeOf(draft, result, true).address}, ${code} - 1);`);
  sources.finish();
  return true;
}

/** Returns whether the exponent is a small whole literal. */
export function translatePower(draft: Draft, [base, exponent]: readonly Operand[]): boolean {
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

function remainderOf(draft: Draft, dividend: Value, divisor: Value, leftOver: typeof modulo): Value {
  const [numerator, by] = aligned(draft, dividend, divisor);
  missIfZero(draft, by);
  const left = overBoth(draft, leftOver(draft, numerator, by), dividend, divisor);
  // The executive multiplies the divisor by the quotient on its way.
  if (2 * left.weight >= EXACT_DIGITS) draft.giveUp();
  return left;
}

function extremeOf(draft: Draft, left: Value, test: string, right: Value): Value {
  const [one, other] = aligned(draft, left, right);
  const numerator = choice(draft, `${comparison(draft, one, other)} ${test} 0`, one, other);
  return overBoth(draft, numerator, left, right);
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
  const opposed = `${roughCode(left)} * ${roughCode(divisor)} < 0`;
  const bounds = { low: divisor.low < 0 ? -largest(divisor) : 0, high: largest(divisor) };
  return { ...choice(draft, opposed, sum(draft, left, divisor), left), ...bounds };
}
