/** Exact fractions in generated code. Scales are known at translation time, so aligning points is cheap. */
import type { Arithmetic } from "../../order-code/orders.ts";
import { tenTo } from "../../order-code/whole.ts";
import { EXACT_DIGITS } from "../../processor/fraction.ts";
import type { Draft } from "../draft.ts";
import {
  absolute,
  constant,
  difference,
  largest,
  ONE,
  product,
  roughCode,
  scaled,
  signedLike,
  sum,
  type Term,
} from "./terms.ts";

/** numerator × factor ÷ divisor ÷ 10^scale. The product is put off, since a division may bring it down. */
export interface Value {
  readonly numerator: Term;
  readonly factor: Term;
  /** Positive. */
  readonly divisor: Term;
  readonly scale: number;
  /** The most digits that either part of the interpreter's fraction could have. */
  readonly weight: number;
}

const powerOfTen = (power: number) => constant(tenTo(Math.max(0, power)));

export function decimalValue(units: Term, scale: number): Value {
  const weight = Math.max(Math.log10(largest(units) + 1) + Math.max(0, -scale), scale);
  return { numerator: units, factor: ONE, divisor: ONE, scale, weight };
}

const dividendOf = (draft: Draft, { numerator, factor }: Value) => product(draft, numerator, factor);

/** The numerators of two values over the product of their divisors, at the finer of their scales. */
export function aligned(draft: Draft, left: Value, right: Value): [Term, Term] {
  const raised = (value: Value, other: Value) =>
    product(
      draft,
      dividendOf(draft, value),
      product(draft, other.divisor, powerOfTen(other.scale - value.scale)),
    );
  return [raised(left, right), raised(right, left)];
}

/** A numerator that was worked out from two aligned values, as a value again. */
export function overBoth(draft: Draft, numerator: Term, left: Value, right: Value): Value {
  const divisor = product(draft, left.divisor, right.divisor);
  return {
    numerator,
    factor: ONE,
    divisor,
    scale: Math.max(left.scale, right.scale),
    weight: weightOf(left, right),
  };
}

const weightOf = (left: Value, right: Value) => left.weight + right.weight + Math.log10(2);

export function calculated(draft: Draft, op: Arithmetic, left: Value, right: Value): Value {
  const weight = weightOf(left, right);
  if (weight >= EXACT_DIGITS - 1) {
    draft.giveUp();
    return left;
  }
  if (op === "DIVIDE") return { ...quotientOf(draft, left, right), weight };
  if (op === "MULTIPLY") {
    const [numerator, factor] = [dividendOf(draft, left), dividendOf(draft, right)];
    const divisor = product(draft, left.divisor, right.divisor);
    return { numerator, factor, divisor, scale: left.scale + right.scale, weight };
  }
  return overBoth(
    draft,
    (op === "ADD" ? sum : difference)(draft, ...aligned(draft, left, right)),
    left,
    right,
  );
}

function quotientOf(draft: Draft, left: Value, right: Value): Omit<Value, "weight"> {
  const by = dividendOf(draft, right);
  missIfZero(draft, by);
  const plain = right.divisor.known === 1;
  return {
    numerator: signedLike(draft, plain ? left.numerator : dividendOf(draft, left), by),
    factor: plain ? left.factor : right.divisor,
    divisor: product(draft, left.divisor, absolute(draft, by)),
    scale: left.scale - right.scale,
  };
}

export function missIfZero(draft: Draft, term: Term): void {
  if (term.known === 0) draft.giveUp();
  else if (term.known === undefined) draft.missIf(`${roughCode(term)} === 0`);
}

/** The value times ten to the power `scale`, cut towards zero or rounded. */
export function unitsAt(draft: Draft, value: Value, scale: number, rounded = false): Term {
  const factor = product(draft, value.factor, powerOfTen(scale - value.scale));
  const divisor = product(draft, value.divisor, powerOfTen(value.scale - scale));
  return scaled(draft, value.numerator, factor, divisor, rounded);
}
