/**
 * Roots, logarithms and trigonometry. They are worked in binary fixed point to about 75 digits and rounded to
 * 40, so that a result such as LOG10(1000), which has a short decimal form, comes out exactly.
 */

import { bitLength } from "../../order-code/whole.ts";
import { decimal, type Fraction, ZERO } from "../../processor/fraction.ts";
import { magnitude, truncated } from "./integers.ts";

/** A number times 2 to the power of BITS. */
type Fixed = bigint;

const BITS = 256n;
const ONE: Fixed = 1n << BITS;
const DIGITS = 40;
const MOST_SQUARED_DIGITS = 20;

const fixed = ({ numerator, denominator }: Fraction): Fixed => (numerator << BITS) / denominator;
const times = (left: Fixed, right: Fixed): Fixed => (left * right) >> BITS;
const over = (left: Fixed, right: Fixed): Fixed => (left << BITS) / right;
const root = (x: Fixed): Fixed => wholeRoot(x << BITS);

function rounded(x: Fixed, places = DIGITS): Fraction {
  const { numerator, denominator } = decimal(x, -places);
  return decimal((numerator / denominator + (ONE >> 1n)) >> BITS, places);
}

/** Newton's method, from just above the root. */
function wholeRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  const rough = Math.sqrt(Number(square)) * (1 + 2 ** -50);
  let guess = Number.isFinite(rough) ? BigInt(Math.ceil(rough)) : (wholeRoot(square >> 512n) + 1n) << 256n;
  for (;;) {
    const better = (guess + square / guess) >> 1n;
    if (better >= guess) return guess;
    guess = better;
  }
}

/** x + x·step/3 + x·step²/5..., which is atanh when the step is x² and atan when it is -x². */
function oddSeries(x: Fixed, step: Fixed): Fixed {
  let sum = 0n;
  for (let power = x, n = 1n; magnitude(power) > 1n; power = times(power, step), n += 2n) sum += power / n;
  return sum;
}

const atanh = (x: Fixed): Fixed => oddSeries(x, times(x, x));

function atan(x: Fixed): Fixed {
  // Halving the angle keeps the series short.
  if (magnitude(x) > ONE >> 3n) return 2n * atan(over(x, ONE + root(ONE + times(x, x))));
  return oddSeries(x, -times(x, x));
}

/** Constants are worked out on first use, to keep start-up short. */
function once(compute: () => Fixed): () => Fixed {
  let value: Fixed | undefined;
  return () => (value ??= compute());
}

const halfPi = once(() => 2n * atan(ONE));
const ln2 = once(() => 2n * atanh(ONE / 3n));
const ln10 = once(() => ln(decimal(10)));

function ln({ numerator, denominator }: Fraction): Fixed {
  const doublings = BigInt(bitLength(numerator) - bitLength(denominator));
  const nearOne = (numerator << (BITS - doublings)) / denominator;
  return doublings * ln2() + 2n * atanh(over(nearOne - ONE, nearOne + ONE));
}

function exp(x: Fixed): Fixed {
  let sum = 0n;
  for (let term = ONE, n = 1n; term !== 0n; term = times(term, x) / n++) sum += term;
  return sum;
}

function sin(angle: Fixed): Fixed {
  const x = angle % (4n * halfPi());
  const step = -times(x, x);
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; term = times(term, step) / (n * (n + 1n)), n += 2n) sum += term;
  return sum;
}

const cos = (angle: Fixed): Fixed => sin(angle + halfPi());
const asin = (x: Fixed): Fixed => 2n * atan(over(x, ONE + root(ONE - times(x, x))));

export const sine = (x: Fraction): Fraction => rounded(sin(fixed(x)));
export const cosine = (x: Fraction): Fraction => rounded(cos(fixed(x)));
export const tangent = (x: Fraction): Fraction => rounded(over(sin(fixed(x)), cos(fixed(x)) || 1n));
export const arcSine = (x: Fraction): Fraction => rounded(asin(fixed(x)));
export const arcCosine = (x: Fraction): Fraction => rounded(halfPi() - asin(fixed(x)));
export const arcTangent = (x: Fraction): Fraction => rounded(atan(fixed(x)));
export const logarithm = (x: Fraction): Fraction => rounded(ln(x));
export const commonLogarithm = (x: Fraction): Fraction => rounded(over(ln(x), ln10()));

/** Exact whenever the root is rational. */
export function squareRoot({ numerator, denominator }: Fraction): Fraction {
  const scale = decimal(1n, DIGITS).denominator;
  return { numerator: wholeRoot(numerator * denominator * scale * scale), denominator: denominator * scale };
}

/** Far quicker than logarithms, for a whole power of modest size, such as compound interest needs. */
function bySquaring({ numerator, denominator }: Fraction, exponent: bigint): Fraction | undefined {
  const grows = numerator >= denominator;
  let square = grows ? over(numerator, denominator) : over(denominator, numerator);
  const count = Math.abs(Number(exponent));
  const tens = Math.trunc(count * Math.log10(Number(square) / Number(ONE)));
  if (!(count < 2 ** 31 && tens < MOST_SQUARED_DIGITS)) return undefined;
  let power = ONE;
  for (let bits = count; bits > 0; bits >>= 1) {
    if (bits & 1) power = times(power, square);
    if (bits > 1) square = times(square, square);
  }
  return grows === exponent > 0n ? rounded(power, DIGITS - tens) : rounded(over(ONE, power), DIGITS + tens);
}

/** A positive base to any power, or nothing if the result has more than `mostDigits` before its point. */
export function realPower(base: Fraction, exponent: Fraction, mostDigits: number): Fraction | undefined {
  const squared = exponent.numerator % exponent.denominator === 0n && bySquaring(base, truncated(exponent));
  if (squared) return squared;
  const log = (ln(base) * exponent.numerator) / exponent.denominator;
  const tens = Number(log / ln10());
  if (tens > mostDigits) return undefined;
  if (tens < -mostDigits) return ZERO;
  return decimal(rounded(exp(log % ln10())).numerator, DIGITS - tens);
}
