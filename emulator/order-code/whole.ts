/** Exact whole numbers: a double while it is a safe integer, and a BigInt beyond that. */

export type Whole = number | bigint;

export const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const BIG_LEAST = -BIG_SAFE;
const powers: Whole[] = [];

/** The engine's own conversions leave its compiled code, and take twice as long as going by way of these. */
const int64 = BigInt64Array.of(1n);
const halves = new Int32Array(int64.buffer);
const [LOWER, UPPER] = [halves.indexOf(1), halves.indexOf(0)];
const HALF = 2 ** 32;

export function whole(value: bigint): Whole {
  if (value > BIG_SAFE || value < BIG_LEAST) return value;
  int64[0] = value;
  return (halves[UPPER] ?? 0) * HALF + ((halves[LOWER] ?? 0) >>> 0);
}

/** A double may have a `correction`: the little that rounding took from it. */
export function bigOf(value: Whole, correction = 0): bigint {
  if (typeof value === "bigint") return value;
  if (!(Math.abs(value) < 2 ** 62)) return BigInt(value) + BigInt(correction);
  const upper = Math.floor(value / HALF);
  const lower = value - upper * HALF + correction;
  halves[UPPER] = upper + Math.floor(lower / HALF);
  halves[LOWER] = lower;
  return int64[0] ?? 0n;
}

export function tenTo(power: number): Whole {
  powers[power] ??= whole(10n ** BigInt(power));
  return powers[power];
}

export const negated = (value: Whole): Whole => (value === 0 ? 0 : -value);
export const magnitude = (value: Whole): Whole => (value < 0 ? -value : value);

export function bitLength(value: bigint): number {
  const hex = magnitude(value).toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

export function plus(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number" && Math.abs(left + right) <= SAFE) {
    return left + right;
  }
  return whole(bigOf(left) + bigOf(right));
}

export function times(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number" && Math.abs(left * right) <= SAFE) {
    return left * right + 0;
  }
  return whole(bigOf(left) * bigOf(right));
}

/** Cuts towards zero. A quotient of safe integers is never rounded up to the next whole number. */
export function over(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number") return Math.trunc(left / right) + 0;
  return whole(bigOf(left) / bigOf(right));
}

/** Has the sign of `left`. */
export function remainder(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number") return left - Math.trunc(left / right) * right;
  return whole(bigOf(left) % bigOf(right));
}

/** `left` over `right`, times ten to a power that may be negative. A half is rounded away from zero. */
export function quotient(left: Whole, right: Whole, power: number, rounded: boolean): Whole {
  const dividend = power > 0 ? times(left, tenTo(power)) : left;
  const divisor = power < 0 ? times(right, tenTo(-power)) : right;
  const cut = divisor === 1 ? dividend : over(dividend, divisor);
  if (!rounded || times(magnitude(remainder(dividend, divisor)), 2) < magnitude(divisor)) return cut;
  return plus(cut, dividend < 0 === divisor < 0 ? 1 : -1);
}

/** `value` with one more digit after it, in a radix of at most 256. */
export function appended(value: Whole, digit: number, radix: number): Whole {
  if (typeof value === "number" && Math.abs(value) < 2 ** 44) return value * radix + digit;
  return plus(times(value, radix), digit);
}

/** Puts the low-order digits of a magnitude into `count` places from `start`. Returns whether any is not zero. */
export function spell(
  value: Whole,
  radix: number,
  digits: Uint8Array,
  start: number,
  count: number,
): boolean {
  let place = start + count - 1;
  let any = 0;
  let long = value;
  for (; long >= 2 ** 31 && place >= start; place--) {
    const digit = Number(remainder(long, radix));
    digits[place] = digit;
    any |= digit;
    long = over(long, radix);
  }
  for (let short = Number(long) | 0; place >= start; place--) {
    const above = short === 0 ? 0 : (short / radix) | 0;
    digits[place] = short - above * radix;
    any |= short - above * radix;
    short = above;
  }
  return any !== 0;
}
