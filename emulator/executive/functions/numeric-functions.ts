/** The intrinsic functions that take numbers and give a number. */
import {
  add,
  decimal,
  divide,
  type Fraction,
  isDefined,
  multiply,
  negate,
  ONE,
  subtract,
  ZERO,
} from "../../processor/fraction.ts";
import { dateOfDay, dayOfDate, dayOfOrdinalDate, LAST_DAY, ordinalDateOfDay } from "./calendar.ts";
import { badArgument, type Call, type Domain, type Intrinsic, numberOf, seriesOf } from "./call.ts";
import { floor, magnitude, truncated } from "./integers.ts";
import { power } from "./power.ts";
import { mean, median, midrange, range, sum, variance } from "./statistics.ts";
import * as real from "./transcendental.ts";

const MOST_FACTORIAL = 100;

export function wholeNumbers(least: number, most = Number.POSITIVE_INFINITY): Domain {
  return {
    wording: `a whole number from ${least} ${Number.isFinite(most) ? `to ${most}` : "up"}`,
    includes: (x) => x.numerator % x.denominator === 0n && truncated(x) >= least && truncated(x) <= most,
  };
}

const POSITIVE: Domain = { wording: "a number above zero", includes: (x) => x.numerator > 0n };
const NOT_NEGATIVE: Domain = { wording: "zero or more", includes: (x) => x.numerator >= 0n };
const RATE: Domain = { wording: "a rate above -1", includes: (x) => x.numerator > -x.denominator };
const RATIO: Domain = {
  wording: "a number from -1 to 1",
  includes: (x) => magnitude(x.numerator) <= x.denominator,
};

const numeric = (evaluate: (call: Call) => Fraction): Intrinsic => ({ reads: "numbers", evaluate });
const ofOne = (f: (x: Fraction) => Fraction, domain?: Domain) =>
  numeric((call) => f(numberOf(call, 0, domain)));
const ofSeries = (f: (series: Fraction[]) => Fraction) => numeric((call) => f(seriesOf(call)));
const ofDay = (f: (day: number) => number) =>
  ofOne((day) => decimal(f(Number(truncated(day)))), wholeNumbers(1, LAST_DAY));

function ofDate(dayOf: (date: number) => number | undefined, layout: string): Intrinsic {
  return numeric((call) => {
    const date = numberOf(call, 0);
    const day = dayOf(Number(truncated(date)));
    if (day === undefined) throw badArgument(call, `a date from the years 1601 to 9999, as ${layout}`, date);
    return decimal(day);
  });
}

/** A divisor of zero gives the undefined fraction, as it does in a division. */
function remainder(toWhole: (quotient: Fraction) => bigint): Intrinsic {
  return numeric((call) => {
    const [dividend, divisor] = [numberOf(call, 0), numberOf(call, 1)];
    const quotient = divide(dividend, divisor);
    if (!isDefined(quotient)) return quotient;
    return subtract(dividend, multiply(divisor, decimal(toWhole(quotient))));
  });
}

function factorial(n: Fraction): Fraction {
  let product = 1n;
  for (let factor = truncated(n); factor > 1n; factor--) product *= factor;
  return decimal(product);
}

function annuity(call: Call): Fraction {
  const rate = numberOf(call, 0, NOT_NEGATIVE);
  const periods = numberOf(call, 1, wholeNumbers(1));
  if (rate.numerator === 0n) return divide(ONE, periods);
  return divide(rate, subtract(ONE, power(add(ONE, rate), negate(periods))));
}

function presentValue(call: Call): Fraction {
  const growth = add(ONE, numberOf(call, 0, RATE));
  const amounts = seriesOf(call).slice(1);
  return amounts.reduceRight((later, amount) => divide(add(later, amount), growth), ZERO);
}

function random(call: Call): Fraction {
  if (call.values.length > 0) call.random.state = truncated(numberOf(call, 0, NOT_NEGATIVE));
  return call.random.next();
}

export const numericFunctions = (): Record<string, Intrinsic> => ({
  ACOS: ofOne(real.arcCosine, RATIO),
  ANNUITY: numeric(annuity),
  ASIN: ofOne(real.arcSine, RATIO),
  ATAN: ofOne(real.arcTangent),
  COS: ofOne(real.cosine),
  "DATE-OF-INTEGER": ofDay(dateOfDay),
  "DAY-OF-INTEGER": ofDay(ordinalDateOfDay),
  FACTORIAL: ofOne(factorial, wholeNumbers(0, MOST_FACTORIAL)),
  INTEGER: ofOne((x) => decimal(floor(x))),
  "INTEGER-OF-DATE": ofDate(dayOfDate, "YYYYMMDD"),
  "INTEGER-OF-DAY": ofDate(dayOfOrdinalDate, "YYYYDDD"),
  "INTEGER-PART": ofOne((x) => decimal(truncated(x))),
  LOG: ofOne(real.logarithm, POSITIVE),
  LOG10: ofOne(real.commonLogarithm, POSITIVE),
  MEAN: ofSeries(mean),
  MEDIAN: ofSeries(median),
  MIDRANGE: ofSeries(midrange),
  MOD: remainder(floor),
  "PRESENT-VALUE": numeric(presentValue),
  RANDOM: numeric(random),
  RANGE: ofSeries(range),
  REM: remainder(truncated),
  SIN: ofOne(real.sine),
  SQRT: ofOne(real.squareRoot, NOT_NEGATIVE),
  "STANDARD-DEVIATION": ofSeries((series) => real.squareRoot(variance(series))),
  SUM: ofSeries(sum),
  TAN: ofOne(real.tangent),
  VARIANCE: ofSeries(variance),
});
