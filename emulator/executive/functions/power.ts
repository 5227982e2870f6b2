/** Exponentiation. */

import { bitLength } from "../../order-code/whole.ts";
import { type Fraction, isDefined, negate, UNDEFINED, ZERO } from "../../processor/fraction.ts";
import { magnitude } from "./integers.ts";
import { realPower } from "./transcendental.ts";

/** A whole power is exact while its numerator and denominator stay within this. */
const MOST_EXACT_BITS = 4096n;
/** A result with more digits than this before its point is undefined, and its reciprocal is zero. */
const MOST_DIGITS = 1000;

export function power(base: Fraction, exponent: Fraction): Fraction {
  if (!isDefined(base) || !isDefined(exponent)) return UNDEFINED;
  if (base.numerator === 0n) return exponent.numerator > 0n ? ZERO : UNDEFINED;
  const { numerator: times, denominator: root } = lowestTerms(exponent);
  const exact = root === 1n ? wholePower(lowestTerms(base), times) : undefined;
  if (exact) return exact;
  const negative = base.numerator < 0n;
  if (negative && root % 2n === 0n) return UNDEFINED;
  const size = realPower({ ...base, numerator: magnitude(base.numerator) }, exponent, MOST_DIGITS);
  if (!size) return UNDEFINED;
  return negative && times % 2n !== 0n ? negate(size) : size;
}

function wholePower({ numerator, denominator }: Fraction, exponent: bigint): Fraction | undefined {
  const times = magnitude(exponent);
  if (BigInt(bitLength(magnitude(numerator) | denominator)) * times > MOST_EXACT_BITS) return undefined;
  if (exponent >= 0n) return { numerator: numerator ** times, denominator: denominator ** times };
  const sign = numerator < 0n ? -1n : 1n;
  return { numerator: (sign * denominator) ** times, denominator: (sign * numerator) ** times };
}

function lowestTerms({ numerator, denominator }: Fraction): Fraction {
  let divisor = denominator;
  for (let rest = magnitude(numerator) % divisor; rest !== 0n; ) [divisor, rest] = [rest, divisor % rest];
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}
