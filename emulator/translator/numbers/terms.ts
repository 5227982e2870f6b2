/**
 * Whole numbers in generated code, each with bounds that are known at translation time. A double is checked
 * wherever the bounds allow it to outgrow 2^53, and a Long is used once an order has needed one.
 */
import { magnitude, plus, SAFE, times, type Whole } from "../../order-code/whole.ts";
import type { Draft } from "../draft.ts";
import { Long } from "./long.ts";

export interface Term {
  /** A literal, or a name whose value does not change. Pass a long term through `longCode`. */
  readonly code: string;
  readonly low: number;
  readonly high: number;
  /** It is a Long, and its bounds are approximate. */
  readonly long: boolean;
  readonly known?: Whole;
}

type Bounds = Pick<Term, "low" | "high">;

/** Rounding must never leave a bound too tight. */
export const SLACK = 1 + 1e-9;
/** Up to here, adding a half to a quotient in floating point rounds it correctly. */
const QUICKLY_ROUNDED = 2 ** 50;
const LONG_OPERATIONS = { "+": "add", "-": "subtract", "*": "multiply" };

export function constant(known: Whole): Term {
  const [value, long] = [Number(known), typeof known === "bigint"];
  return { code: value < 0 ? `(${value})` : `${value}`, low: value, high: value, long, known };
}

export const ONE = constant(1);

export const largest = ({ low, high }: Bounds): number => Math.max(-low, high);

/** Code for the term as a Long. */
export function longCode({ script }: Draft, { code, long, known }: Term): string {
  if (known !== undefined) return script.bind(new Long().setWhole(known));
  return long ? code : `${script.bind(new Long())}.set(${code})`;
}

/** Code for the nearest double, which has the term's sign. */
export const roughCode = ({ code, long, known }: Term): string =>
  long && known === undefined ? `${code}.high` : code;

export function wholeCode(draft: Draft, term: Term): string {
  return term.long ? `${longCode(draft, term)}.whole` : term.code;
}

/** The term as a double. The order misses if it does not fit one. */
export function asDouble(draft: Draft, term: Term): Term {
  return term.long ? checked(draft, roughCode(term), term) : term;
}

function checked(draft: Draft, expression: string, { low, high }: Bounds): Term {
  const code = draft.script.local(expression);
  if (largest({ low, high }) > SAFE) draft.missIf(`!(${low < 0 ? `Math.abs(${code})` : code} <= ${SAFE})`);
  return { code, low: Math.max(low, -SAFE), high: Math.min(high, SAFE), long: false };
}

/** A new Long, which takes the result of one of its methods. */
export function longTerm({ script }: Draft, call: string, { low, high }: Bounds): Term {
  const code = script.bind(new Long());
  script.line(`${code}.${call};`);
  return { code, low: Math.min(0, low * SLACK), high: Math.max(0, high * SLACK), long: true };
}

const longCodes = (draft: Draft, ...terms: Term[]) => terms.map((term) => longCode(draft, term)).join(", ");

function operation(
  draft: Draft,
  left: Term,
  operator: "+" | "-" | "*",
  right: Term,
  extremes: number[],
): Term {
  const bounds = { low: Math.min(...extremes), high: Math.max(...extremes) };
  if (left.long || right.long || (draft.treatment === "longs" && largest(bounds) > SAFE)) {
    return longTerm(draft, `${LONG_OPERATIONS[operator]}(${longCodes(draft, left, right)})`, bounds);
  }
  return checked(draft, `${left.code} ${operator} ${right.code}`, bounds);
}

export function sum(draft: Draft, left: Term, right: Term): Term {
  if (left.known !== undefined && right.known !== undefined) return constant(plus(left.known, right.known));
  return operation(draft, left, "+", right, [left.low + right.low, left.high + right.high]);
}

export function difference(draft: Draft, left: Term, right: Term): Term {
  return operation(draft, left, "-", right, [left.low - right.high, left.high - right.low]);
}

export function product(draft: Draft, left: Term, right: Term): Term {
  if (left.known === 1 || right.known === 1) return left.known === 1 ? right : left;
  if (left.known !== undefined && right.known !== undefined) return constant(times(left.known, right.known));
  const extremes = [left.low, left.high].flatMap((bound) => [bound * right.low, bound * right.high]);
  return operation(draft, left, "*", right, extremes);
}

/** Code for a number whose sign is that of `left` minus `right`. */
export function comparison(draft: Draft, left: Term, right: Term): string {
  if (!left.long && !right.long) return `${left.code} - ${right.code}`;
  return `${longCode(draft, left)}.compare(${longCode(draft, right)})`;
}

/** `chosen` where a condition holds, and `other` where it does not. */
export function choice(draft: Draft, condition: string, chosen: Term, other: Term): Term {
  const long = chosen.long || other.long;
  const [one, two] = [chosen, other].map((term) => (long ? longCode(draft, term) : term.code));
  const code = draft.script.local(`${condition} ? ${one} : ${two}`);
  return { code, low: Math.min(chosen.low, other.low), high: Math.max(chosen.high, other.high), long };
}

/** `term`, with its sign reversed whenever `other` is negative. */
export function signedLike(draft: Draft, term: Term, other: Term): Term {
  if (other.low >= 0) return term;
  const bounds = { low: -largest(term), high: largest(term) };
  if (term.long) return longTerm(draft, `signed(${longCode(draft, term)}, ${roughCode(other)})`, bounds);
  return checked(draft, `${roughCode(other)} < 0 ? 0 - ${term.code} : ${term.code}`, bounds);
}

export function absolute(draft: Draft, term: Term): Term {
  if (term.low >= 0) return term;
  if (term.known !== undefined) return constant(magnitude(term.known));
  const code = term.long ? signedLike(draft, term, term).code : draft.script.local(`Math.abs(${term.code})`);
  return { code, low: 0, high: largest(term), long: term.long };
}

/** `left` times `right` over a positive `divisor`, cut towards zero or rounded. */
export function scaled(draft: Draft, left: Term, right: Term, divisor: Term, rounded: boolean): Term {
  if (divisor.known === 1) return product(draft, left, right);
  const most = largest(left) * largest(right);
  const high = Math.ceil((most / Math.max(1, divisor.low)) * SLACK) + 1;
  const bounds = { low: left.low < 0 || right.low < 0 ? -high : 0, high };
  const short = rounded ? Math.max(most, divisor.high) <= QUICKLY_ROUNDED : most <= SAFE;
  if (left.long || right.long || divisor.long || (draft.treatment === "longs" && !short)) {
    const operands = longCodes(draft, product(draft, left, right), divisor);
    return longTerm(draft, `divide(${operands}, ${rounded})`, bounds);
  }
  if (!short) {
    const divide = draft.script.bind(rounded ? roundedQuotient : cutQuotient);
    return checked(draft, `${divide}(${left.code}, ${right.code}, ${divisor.code})`, bounds);
  }
  const dividend = product(draft, left, right);
  if (!rounded) return checked(draft, cut(dividend, divisor), bounds);
  const exact = draft.script.local(`${dividend.code} / ${divisor.code}`);
  return checked(
    draft,
    `Math.trunc(${exact} + (${bounds.low < 0 ? `${exact} < 0 ? -0.5 : ` : ""}0.5))`,
    bounds,
  );
}

/** What is left of `term` by a positive `divisor`. It has the sign of `term`. */
export function residue(draft: Draft, term: Term, divisor: Term): Term {
  const high = Math.min(largest(term), divisor.high > SAFE ? divisor.high : divisor.high - 1);
  const bounds = { low: term.low < 0 ? -high : 0, high };
  if (!term.long && !divisor.long) {
    return checked(draft, `${term.code} - ${cut(term, divisor)} * ${divisor.code}`, bounds);
  }
  const left = longTerm(draft, `remainder(${longCodes(draft, term, divisor)})`, bounds);
  return high <= SAFE ? asDouble(draft, { ...left, ...bounds }) : left;
}

/** The engine divides 32-bit integers by a constant with a multiplication. */
function cut(dividend: Term, divisor: Term): string {
  const exact = `${dividend.code} / ${divisor.code}`;
  return largest(dividend) < 2 ** 31 ? `(${exact} | 0)` : `Math.trunc(${exact})`;
}

/** Most products that could outgrow a double never do, and most that do are divided down again. */
function cutQuotient(left: number, right: number, divisor: number): number {
  const product = left * right;
  if (Math.abs(product) <= SAFE) return Math.trunc(product / divisor);
  return longQuotient(left, right, divisor, false);
}

function roundedQuotient(left: number, right: number, divisor: number): number {
  const product = left * right;
  if (Math.abs(product) + divisor <= QUICKLY_ROUNDED)
    return Math.trunc(product / divisor + (product < 0 ? -0.5 : 0.5));
  return longQuotient(left, right, divisor, true);
}

const [PRODUCT, OPERAND, QUOTIENT] = [new Long(), new Long(), new Long()];

function longQuotient(left: number, right: number, divisor: number, rounded: boolean): number {
  PRODUCT.multiply(PRODUCT.set(left), OPERAND.set(right));
  return QUOTIENT.divide(PRODUCT, OPERAND.set(divisor), rounded).high;
}
