/**
 * Whole numbers in generated code, with bounds that are known at translation time. The bounds spare most
 * checks. A result that may be too large for a double is checked, or is a BigInt if the order has needed one.
 */
import { plus, times, type Whole, whole } from "../../order-code/whole.ts";
import type { Draft } from "../draft.ts";
import { cutQuotient, QUICKLY_ROUNDED, roundedQuotient } from "./long-quotient.ts";

export interface Term {
  /** A literal, or a local that does not change. */
  readonly code: string;
  readonly low: number;
  readonly high: number;
  /** It is a BigInt, and its bounds are approximate. */
  readonly big: boolean;
  readonly known?: Whole;
}

export const SAFE = Number.MAX_SAFE_INTEGER;

export function constant(value: Whole): Term {
  const big = typeof value === "bigint";
  const text = `${value}${big ? "n" : ""}`;
  return { code: value < 0 ? `(${text})` : text, low: Number(value), high: Number(value), big, known: value };
}

export const ONE = constant(1);

export const largest = ({ low, high }: Pick<Term, "low" | "high">): number => Math.max(-low, high);

export function bigCode({ code, big, known }: Term): string {
  if (big) return code;
  return known === undefined ? `BigInt(${code})` : `(${known}n)`;
}

/** The term as a double. The order misses if it does not fit one. */
export function asDouble(draft: Draft, term: Term): Term {
  return term.big ? checked(draft, `Number(${term.code})`, term.low, term.high) : term;
}

function checked(draft: Draft, expression: string, low: number, high: number): Term {
  const code = draft.script.local(expression);
  if (largest({ low, high }) > SAFE) draft.missIf(`!(${low < 0 ? `Math.abs(${code})` : code} <= ${SAFE})`);
  return { code, low: Math.max(low, -SAFE), high: Math.min(high, SAFE), big: false };
}

/** Rounding must never leave a bound too tight. */
function bigTerm(draft: Draft, expression: string, low: number, high: number): Term {
  const slack = 1 + 1e-9;
  return {
    code: draft.script.local(expression),
    low: Math.min(0, low * slack),
    high: Math.max(0, high * slack),
    big: true,
  };
}

function operation(draft: Draft, left: Term, operator: string, right: Term, extremes: number[]): Term {
  const [low, high] = [Math.min(...extremes), Math.max(...extremes)];
  if (left.big || right.big || (draft.treatment === "bigints" && largest({ low, high }) > SAFE)) {
    return bigTerm(draft, `${bigCode(left)} ${operator} ${bigCode(right)}`, low, high);
  }
  return checked(draft, `${left.code} ${operator} ${right.code}`, low, high);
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

/** `term`, with its sign reversed whenever `other` is negative. */
export function signedLike(draft: Draft, term: Term, other: Term): Term {
  if (other.low >= 0) return term;
  const reversed = `${term.big ? "0n" : "0"} - ${term.code}`;
  const code = draft.script.local(`${other.code} < 0 ? ${reversed} : ${term.code}`);
  return { code, low: -largest(term), high: largest(term), big: term.big };
}

export function absolute(draft: Draft, term: Term): Term {
  if (term.low >= 0) return term;
  if (term.known !== undefined) return constant(whole(-BigInt(term.known)));
  const code = term.big ? signedLike(draft, term, term).code : draft.script.local(`Math.abs(${term.code})`);
  return { code, low: 0, high: largest(term), big: term.big };
}

/** `left` times `right` over a positive `divisor`, cut towards zero or rounded. */
export function scaled(draft: Draft, left: Term, right: Term, divisor: Term, rounded: boolean): Term {
  if (divisor.known === 1) return product(draft, left, right);
  const most = largest(left) * largest(right);
  const high = Math.ceil(most / Math.max(1, divisor.low)) + 1;
  const low = left.low < 0 || right.low < 0 ? -high : 0;
  if (left.big || right.big || divisor.big || (draft.treatment === "bigints" && most > QUICKLY_ROUNDED)) {
    const [dividend, by] = [bigCode(product(draft, left, right)), draft.script.local(bigCode(divisor))];
    const half = `(${dividend} < 0n ? -${by} : ${by})`;
    return bigTerm(
      draft,
      rounded ? `(2n * ${dividend} + ${half}) / (2n * ${by})` : `${dividend} / ${by}`,
      low,
      high,
    );
  }
  if (rounded ? Math.max(most, divisor.high) > QUICKLY_ROUNDED : most > SAFE) {
    const divide = draft.script.bind(rounded ? roundedQuotient : cutQuotient);
    const code = draft.script.local(`${divide}(${left.code}, ${right.code}, ${divisor.code})`);
    draft.missIf(`${code} !== ${code}`);
    return { code, low: Math.max(low, -SAFE), high: Math.min(high * (1 + 1e-9), SAFE), big: false };
  }
  const exact = draft.script.local(`${product(draft, left, right).code} / ${divisor.code}`);
  const half = !rounded ? "" : low < 0 ? ` + (${exact} < 0 ? -0.5 : 0.5)` : " + 0.5";
  return {
    code: draft.script.local(`Math.trunc(${exact}${half})`),
    low,
    high: Math.min(high, SAFE),
    big: false,
  };
}

/** What is left of `term` by a positive `divisor`. It has the sign of `term`. */
export function residue(draft: Draft, term: Term, divisor: Term): Term {
  const high = Math.min(largest(term), divisor.high > SAFE ? divisor.high : divisor.high - 1);
  const low = term.low < 0 ? -high : 0;
  if (!term.big && !divisor.big) {
    const code = draft.script.local(
      `${term.code} - Math.trunc(${term.code} / ${divisor.code}) * ${divisor.code}`,
    );
    return { code, low, high, big: false };
  }
  const left = bigTerm(draft, `${bigCode(term)} % ${bigCode(divisor)}`, low, high);
  return high <= SAFE ? asDouble(draft, { ...left, low, high }) : left;
}
