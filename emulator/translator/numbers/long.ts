/**
 * Whole numbers too long for a double, for generated code. Up to 31 digits, a number is the exact sum of two
 * doubles, which is much quicker than a BigInt. Each method puts its result in `this`, to allocate nothing.
 */
import { bigOf, SAFE, type Whole, whole } from "../../order-code/whole.ts";

/** Below this, all that rounding takes from a sum or a product is itself a safe integer. */
const PAIR_LIMIT = 2 ** 104;
const SPLITTER = 2 ** 27 + 1;

export class Long {
  /** The nearest double. It is infinite for a number that is held in `#big`. */
  high = Number.NaN;
  #low = Number.NaN;
  #big = 0n;

  get whole(): Whole {
    return Math.abs(this.high) <= SAFE ? this.high + 0 : this.#bigint();
  }

  setWhole(value: Whole): this {
    const short = typeof value === "bigint" ? whole(value) : value;
    if (typeof short === "number") return this.set(short);
    const high = Number(short);
    return Math.abs(high) < PAIR_LIMIT ? this.#pair(high, Number(short - bigOf(high))) : this.#take(short);
  }

  set(value: number): this {
    this.high = value;
    this.#low = 0;
    return this;
  }

  /** `upper` times `radix`, plus `lower`. */
  join(upper: number, radix: number, lower: number): this {
    return this.#pair(upper * radix, productError(upper, radix) + lower);
  }

  /** A copy of `value`, with its sign reversed if `sign` is negative. */
  signed(value: Long, sign: number): this {
    if (!Number.isFinite(value.high)) this.#big = sign < 0 ? -value.#big : value.#big;
    this.high = sign < 0 ? -value.high : value.high;
    this.#low = sign < 0 ? -value.#low : value.#low;
    return this;
  }

  add(left: Long, right: Long): this {
    if (Math.abs(left.high + right.high) < PAIR_LIMIT) return this.#sum(left, right.high, right.#low);
    return this.#take(left.#bigint() + right.#bigint());
  }

  subtract(left: Long, right: Long): this {
    if (Math.abs(left.high - right.high) < PAIR_LIMIT) return this.#sum(left, -right.high, -right.#low);
    return this.#take(left.#bigint() - right.#bigint());
  }

  multiply(left: Long, right: Long): this {
    const product = left.high * right.high;
    if (!(Math.abs(product) < PAIR_LIMIT)) return this.#take(left.#bigint() * right.#bigint());
    const lows = left.#low * right.high + left.high * right.#low;
    return this.#pair(product, productError(left.high, right.high) + lows);
  }

  /** Cuts towards zero, or rounds a half away from it. The divisor is positive. */
  divide(dividend: Long, divisor: Long, rounded: boolean): this {
    if (!Number.isFinite(dividend.high + divisor.high)) {
      const by = divisor.#bigint();
      const half = rounded ? (dividend.high < 0 ? -by : by) / 2n : 0n;
      return this.#take((dividend.#bigint() + half) / by);
    }
    if (!rounded && Math.abs(dividend.high) <= SAFE)
      return this.set(Math.trunc(dividend.high / divisor.high));
    REST.signed(dividend, dividend.high).#reduce(divisor, this.set(0));
    if (rounded && (2 * REST.high - divisor.high || 2 * REST.#low - divisor.#low) >= 0) this.#sum(this, 1, 0);
    return this.signed(this, dividend.high);
  }

  /** Has the sign of the dividend. The divisor is positive. */
  remainder(dividend: Long, divisor: Long): this {
    if (!Number.isFinite(dividend.high + divisor.high))
      return this.#take(dividend.#bigint() % divisor.#bigint());
    this.signed(dividend, dividend.high).#reduce(divisor, undefined);
    return this.signed(this, dividend.high);
  }

  /** A number whose sign is that of `this` minus `other`. */
  compare(other: Long): number {
    if (Number.isFinite(this.high + other.high)) return this.high - other.high || this.#low - other.#low;
    return Number(this.#bigint() - other.#bigint());
  }

  /** Takes away multiples of the divisor, and counts them. Each guess is good to fifty bits. */
  #reduce(divisor: Long, count: Long | undefined): void {
    while (this.high < 0 || this.compare(divisor) >= 0) {
      const guess = Math.floor(this.high / divisor.high);
      this.#sum(this, -guess * divisor.high, -productError(guess, divisor.high) - guess * divisor.#low);
      if (count) count.#sum(count, guess, 0);
    }
  }

  /** Knuth's two-sum finds what rounding takes from the sum of the high parts. */
  #sum(left: Long, high: number, low: number): this {
    const sum = left.high + high;
    const added = sum - left.high;
    return this.#pair(sum, left.high - (sum - added) + (high - added) + left.#low + low);
  }

  #pair(large: number, small: number): this {
    this.high = large + small;
    this.#low = small - (this.high - large);
    return this;
  }

  /** A long BigInt is left as it is, since the next step is likely to need one too. */
  #take(value: bigint): this {
    if (BigInt.asIntN(64, value) === value)
      return this.join(Number(whole(value >> 32n)), 2 ** 32, Number(whole(BigInt.asUintN(32, value))));
    this.#big = value;
    return this.set(value < 0n ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY);
  }

  #bigint(): bigint {
    return Number.isFinite(this.high) ? bigOf(this.high, this.#low) : this.#big;
  }
}

const REST = new Long();

/** What rounding takes from a product, by Dekker's method of splitting each factor into halves. */
function productError(left: number, right: number): number {
  const leftHigh = SPLITTER * left - (SPLITTER * left - left);
  const rightHigh = SPLITTER * right - (SPLITTER * right - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}
