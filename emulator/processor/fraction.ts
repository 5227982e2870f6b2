/** The exact fractions of the arithmetic stack, which let an expression divide once, at its final store. */
import { bigOf, bitLength, quotient, tenTo, type Whole, whole } from "../order-code/whole.ts";

/** Not kept in lowest terms. The denominator is positive, or zero if the value is undefined. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const STACK_CAPACITY = 4096;

/** What division by zero gives, and all arithmetic on that. Storing it is a size error. */
export const UNDEFINED: Fraction = { numerator: 0n, denominator: 0n };
export const ZERO: Fraction = { numerator: 0n, denominator: 1n };
export const ONE: Fraction = { numerator: 1n, denominator: 1n };

/** A fraction with a part longer than this is cut to KEPT_DIGITS significant digits. */
export const EXACT_DIGITS = 200;
const HUGE = 10n ** BigInt(EXACT_DIGITS);
const LEAST = -HUGE;
const KEPT_DIGITS = 100;
/** A value above ten to this power is undefined, and one below its reciprocal is zero. */
const LARGEST_POWER = 1000;

export const isDefined = (value: Fraction): boolean => value.denominator !== 0n;

/** `units` divided by ten to the power `scale`. */
export function decimal(units: Whole, scale = 0): Fraction {
  return scale >= 0
    ? { numerator: bigOf(units), denominator: scale === 0 ? 1n : bigOf(tenTo(scale)) }
    : { numerator: bigOf(units) * bigOf(tenTo(-scale)), denominator: 1n };
}

/** A defined value times ten to the power `scale`, cut towards zero or rounded. */
export function unitsOf(value: Fraction, scale: number, rounded = false): Whole {
  if (scale === 0 && value.denominator === 1n) return whole(value.numerator);
  return quotient(whole(value.numerator), whole(value.denominator), scale, rounded);
}

export function negate({ numerator, denominator }: Fraction): Fraction {
  return { numerator: -numerator, denominator };
}

export function add(left: Fraction, right: Fraction): Fraction {
  if (left.denominator === right.denominator)
    return bounded(left.numerator + right.numerator, left.denominator);
  if (!isDefined(left) || !isDefined(right)) return UNDEFINED;
  const [fine, coarse] = left.denominator < right.denominator ? [right, left] : [left, right];
  if (fine.denominator % coarse.denominator === 0n) {
    const factor = fine.denominator / coarse.denominator;
    return bounded(fine.numerator + coarse.numerator * factor, fine.denominator);
  }
  const numerator = left.numerator * right.denominator + right.numerator * left.denominator;
  return bounded(numerator, left.denominator * right.denominator);
}

export function subtract(left: Fraction, right: Fraction): Fraction {
  return add(left, negate(right));
}

export function multiply(left: Fraction, right: Fraction): Fraction {
  return bounded(left.numerator * right.numerator, left.denominator * right.denominator);
}

export function divide(left: Fraction, right: Fraction): Fraction {
  if (!isDefined(right)) return UNDEFINED;
  const numerator = left.numerator * right.denominator;
  const denominator = left.denominator * right.numerator;
  return denominator < 0n ? bounded(-numerator, -denominator) : bounded(numerator, denominator);
}

/** -1, 0 or 1, for two defined values. */
export function compare(left: Fraction, right: Fraction): number {
  const difference = left.numerator * right.denominator - right.numerator * left.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

function bounded(numerator: bigint, denominator: bigint): Fraction {
  if (denominator === 0n) return UNDEFINED;
  if (denominator < HUGE && numerator < HUGE && numerator > LEAST) return { numerator, denominator };
  const power = Math.round((bitLength(numerator) - bitLength(denominator)) * Math.log10(2));
  if (numerator === 0n || power < -LARGEST_POWER) return ZERO;
  if (power > LARGEST_POWER) return UNDEFINED;
  const scale = KEPT_DIGITS - power;
  return decimal(unitsOf({ numerator, denominator }, scale, true), scale);
}
