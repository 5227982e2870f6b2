/** The mathematics behind ** and the intrinsic functions. */
import fc from "fast-check";
import test from "tape";
import * as calendar from "../../../emulator/executive/functions/calendar.ts";
import { numberWritten } from "../../../emulator/executive/functions/numval.ts";
import { power } from "../../../emulator/executive/functions/power.ts";
import * as real from "../../../emulator/executive/functions/transcendental.ts";
import {
  add,
  compare,
  decimal,
  divide,
  isDefined,
  multiply,
  ONE,
  unitsOf,
} from "../../../emulator/processor/fraction.ts";

const SEEDED = { seed: 1989, numRuns: 150 };
const n = (text) => numberWritten(text, ".");
const digits = (value, places = 30) => String(unitsOf(value, places, true));
const same = (left, right) => isDefined(left) && compare(left, right) === 0;
const numbers = fc.tuple(fc.integer(), fc.nat(12)).map(([units, scale]) => decimal(units, scale));

test("the constants of the tables come out to 30 places", (t) => {
  t.equal(digits(real.arcCosine(n("-1"))), "3141592653589793238462643383280");
  t.equal(digits(real.arcSine(n(".5"))), "523598775598298873077107230547");
  t.equal(digits(real.arcTangent(n("-1"))), "-785398163397448309615660845820");
  t.equal(digits(real.squareRoot(n("2"))), "1414213562373095048801688724210");
  t.equal(digits(real.logarithm(n("10"))), "2302585092994045684017991454684");
  t.equal(digits(real.commonLogarithm(n("2"))), "301029995663981195213738894724");
  t.equal(digits(real.sine(n("1"))), "841470984807896506652502321630");
  t.equal(digits(real.cosine(n("1"))), "540302305868139717400936607443");
  t.equal(digits(real.tangent(n("1"))), "1557407724654902230506974807458");
  t.end();
});

test("a result with a short decimal form is exact", (t) => {
  t.ok(same(power(n("4"), n(".5")), n("2")));
  t.ok(same(power(n("27"), divide(ONE, n("3"))), n("3")));
  t.ok(same(power(n("-8"), divide(ONE, n("3"))), n("-2")));
  t.ok(same(power(n(".01"), n("-1.5")), n("1000")));
  t.ok(same(power(n("-2"), n("-3.0")), n("-.125")));
  t.ok(same(real.commonLogarithm(n(".001")), n("-3")));
  t.ok(same(real.squareRoot(n("1.44")), n("1.2")));
  t.ok(same(real.cosine(n("0")), ONE));
  t.end();
});

test("a power with no real value is undefined, and a huge exponent is answered at once", (t) => {
  const huge = "999999999999999999";
  for (const [base, exponent] of [
    ["0", "0"],
    ["0", "-1"],
    ["-4", ".5"],
    ["2", huge],
  ]) {
    t.notOk(isDefined(power(n(base), n(exponent))), `${base} ** ${exponent}`);
  }
  t.ok(same(power(n("-1"), n(huge)), n("-1")));
  t.ok(same(power(n(".5"), n(huge)), n("0")));
  t.equal(digits(power(n("1.000000000000000001"), n(`1${"0".repeat(18)}`)), 18), "2718281828459045234");
  t.end();
});

test("the identities hold for any argument", (t) => {
  const square = (x) => multiply(x, x);
  const identities = fc.property(numbers, (x) => {
    const positive = add(square(x), ONE);
    return (
      digits(add(square(real.sine(x)), square(real.cosine(x)))) === digits(ONE) &&
      digits(real.tangent(real.arcTangent(x)), 18) === digits(x, 18) &&
      digits(power(n("10"), real.commonLogarithm(positive)), 15) === digits(positive, 15) &&
      same(square(real.squareRoot(square(x))), square(x))
    );
  });
  t.doesNotThrow(() => fc.assert(identities, SEEDED));
  t.end();
});

test("every day has one date of each kind, and no other date has a day", (t) => {
  const roundTrip = fc.property(
    fc.integer({ min: 1, max: calendar.LAST_DAY }),
    (day) =>
      calendar.dayOfDate(calendar.dateOfDay(day)) === day &&
      calendar.dayOfOrdinalDate(calendar.ordinalDateOfDay(day)) === day,
  );
  t.doesNotThrow(() => fc.assert(roundTrip, SEEDED));
  t.deepEqual([1, calendar.LAST_DAY].map(calendar.dateOfDay), [16010101, 99991231]);
  for (const date of [19000229, 16001231, 20241301, 990101]) t.equal(calendar.dayOfDate(date), undefined);
  t.equal(calendar.dayOfOrdinalDate(2023366), undefined);
  t.end();
});

test("the clock is read in local time", (t) => {
  const now = { epochMilliseconds: Date.UTC(1969, 6, 21, 2, 56, 15, 250), offsetMinutes: -330 };
  const readings = ["date", "day", "day-of-week", "time", "date-yyyymmdd", "day-yyyyddd"];
  t.deepEqual(
    readings.map((reading) => calendar.clockReading(reading, now)),
    ["690720", "69201", "7", "21261525", "19690720", "1969201"],
  );
  t.equal(calendar.currentDate(now), "1969072021261525-0530");
  t.end();
});

test("NUMVAL reads what people write, and gives zero for anything else", (t) => {
  const cents = (...given) => digits(numberWritten(...given), 2);
  t.deepEqual(
    [" - 4.5 ", "12.5 cr", "5.", ".25+"].map((text) => cents(text, ".")),
    ["-450", "-1250", "500", "25"],
  );
  for (const text of ["", "12abc", "1 2", "+5-", "1,234", "$1", "1.2.3"])
    t.equal(cents(text, "."), "0", text);
  t.equal(cents("- $ 1,234.5", ".", "$"), "-123450");
  t.equal(cents("EUR 1.234,56 DB", ",", "EUR"), "-123456");
  t.end();
});

test("a whole power too long to keep exact is right to 36 places", (t) => {
  for (const [units, times] of [
    [100_416_667n, 360n],
    [99_583_333n, 480n],
  ]) {
    const [top, bottom] = [units ** times, 10n ** (8n * times)];
    const found = (exponent: bigint) => unitsOf(power(decimal(units, 8), decimal(exponent)), 36);
    t.deepEqual([found(times), found(-times)], [(top * 10n ** 36n) / bottom, (bottom * 10n ** 36n) / top]);
  }
  t.end();
});
