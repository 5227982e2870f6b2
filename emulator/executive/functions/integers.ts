/** The sizes of whole numbers, and the whole parts of fractions. */
import type { Fraction } from "../../processor/fraction.ts";

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

export const truncated = ({ numerator, denominator }: Fraction): bigint => numerator / denominator;

export function floor({ numerator, denominator }: Fraction): bigint {
  return numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
}
