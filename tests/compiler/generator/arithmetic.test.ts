import fc from "fast-check";
import test from "tape";
import { showing } from "../../support/examples.ts";
import { cobol85 } from "../../support/machine-room.ts";

const data = `
  01 A PIC S999V9.
  01 B PIC S999V9 COMP-3.
  01 C PIC 99 COMP.
  01 E PIC -Z9.99.
  01 BIG PIC S9(18).`;

test("the four verbs, in each of their formats", async (t) => {
  showing(t, { data }, [
    ["MOVE 1 TO A B ADD 1 2 A TO A B DISPLAY A B", "+005.0+005.0"],
    ["ADD A B 0.25 GIVING C E A ROUNDED DISPLAY C E A", "10 10.25+010.3"],
    ["ADD 1 TO B GIVING E DISPLAY E ADD 1 2 TO B GIVING C DISPLAY C", "  6.00 / 08"],
    ["SUBTRACT 4 5 FROM B C DISPLAY B C", "-004.001"],
    ["SUBTRACT 1 2 FROM 10 GIVING A E DISPLAY A E", "+007.0  7.00"],
    ["MULTIPLY 1.25 BY A ROUNDED B DISPLAY A B", "+008.8-005.0"],
    ["MULTIPLY B BY 0.33 GIVING A ROUNDED E DISPLAY A E", "-001.7- 1.65"],
    ["DIVIDE 2 INTO B DISPLAY B DIVIDE 3 INTO 2 GIVING E ROUNDED DISPLAY E", "-002.5 /   0.67"],
    ["DIVIDE 17 BY 5 GIVING C REMAINDER A DISPLAY C A", "03+002.0"],
    ["DIVIDE 3 INTO -20 GIVING A ROUNDED REMAINDER E DISPLAY A E", "-006.7- 0.20"],
    ["MOVE 47 TO C DIVIDE C BY 10 GIVING C REMAINDER A DISPLAY C A", "04+007.0"],
  ]);
});

test("SIZE ERROR leaves alone only the results that do not fit", async (t) => {
  const either = 'ON SIZE ERROR DISPLAY "ERROR" NOT ON SIZE ERROR DISPLAY "FITS"';
  showing(t, { data }, [
    [`MOVE 99 TO A C ADD 1 TO C A ${either} END-ADD DISPLAY C A`, "ERROR / 99+100.0"],
    [`SUBTRACT 1 FROM C ${either} END-SUBTRACT DISPLAY C`, "FITS / 98"],
    [`COMPUTE C ROUNDED = 99.5 ${either}`, "ERROR"],
    [`COMPUTE C = 99.5 ${either}`, "FITS"],
    [`MULTIPLY 10 BY 10 GIVING E ${either}`, "ERROR"],
    [`DIVIDE 0 INTO A ${either} END-DIVIDE DISPLAY A`, "ERROR / +100.0"],
    [`DIVIDE 500 BY 3 GIVING C REMAINDER A ${either} END-DIVIDE DISPLAY C A`, "ERROR / 99+100.0"],
    [`COMPUTE A = 0 ** 0 ${either}`, "ERROR"],
    [`COMPUTE A = -4 ** .5 ${either}`, "ERROR"],
  ]);
});

test("COMPUTE keeps to Interpretation No. 1: points aligned throughout, and ROUNDED only at the end", async (t) => {
  showing(t, { data }, [
    ["COMPUTE C = 1 / 3 * 30 DISPLAY C", "10"],
    ["COMPUTE C ROUNDED = 0.4 + 0.4 + 0.4 + 0.4 DISPLAY C", "02"],
    ["COMPUTE C ROUNDED A = 2 / 3 + 2 / 3 + 1 / 3 DISPLAY C A", "02+001.6"],
    ["COMPUTE A = 2 + 3 * 4 ** 2 / 8 - (1 - 2) DISPLAY A", "+009.0"],
    ["COMPUTE A = - 2 ** 2 COMPUTE B = 2 ** 3 ** 2 DISPLAY A B", "+004.0+064.0"],
    ["COMPUTE E = 2 ** -2 COMPUTE A = 27 ** (1 / 3) DISPLAY E A", "  0.25+003.0"],
    [
      "COMPUTE BIG = 999999999999999999 * 999999999999999998 / 999999999999999999 DISPLAY BIG",
      "+999999999999999998",
    ],
  ]);
});

test("a result that overflows unguarded loses its high digits, and the run says so", async (t) => {
  const { lines, warnings } = cobol85({ data, procedure: "COMPUTE C = 123 DISPLAY C." }).run();
  t.deepEqual([lines, warnings.length], [["23"], 1]);
});

const USAGES = ["DISPLAY", "COMP-3", "COMP", "SIGN LEADING SEPARATE"];
const numbers = fc.integer({ min: 1, max: 18 }).chain((digits) =>
  fc.record({
    digits: fc.constant(digits),
    scale: fc.integer({ min: 0, max: digits - 1 }),
    usage: fc.constantFrom(...USAGES),
    units: fc.bigInt(1n - 10n ** BigInt(digits), 10n ** BigInt(digits) - 1n),
  }),
);
type Sample = typeof numbers extends fc.Arbitrary<infer Each> ? Each : never;
type Ratio = readonly [bigint, bigint];

const OPERATORS = {
  "+": ([a, b], [c, d]) => [a * d + c * b, b * d],
  "-": ([a, b], [c, d]) => [a * d - c * b, b * d],
  "*": ([a, b], [c, d]) => [a * c, b * d],
  "/": ([a, b], [c, d]) => (d === 0n ? [0n, 0n] : [a * d, b * c]),
} satisfies Record<string, (left: Ratio, right: Ratio) => Ratio>;

const size = (value: bigint) => (value < 0n ? -value : value);
const ratioOf = ({ units, scale }: Sample): Ratio => [units, 10n ** BigInt(scale)];

function written({ units, digits, scale }: Sample): string {
  const figures = String(size(units)).padStart(digits, "0");
  const point = digits - scale;
  return `${units < 0n ? "-" : "+"}${figures.slice(0, point)}${scale ? "." : ""}${figures.slice(point)}`;
}

function stored([numerator, denominator]: Ratio, to: Sample, rounded: boolean): string {
  if (denominator === 0n) return "SIZE";
  const tenths = (size(numerator) * 10n ** BigInt(to.scale + 1)) / size(denominator);
  const units = (tenths + (rounded ? 5n : 0n)) / 10n;
  if (units >= 10n ** BigInt(to.digits)) return "SIZE";
  return written({ ...to, units: numerator < 0n !== denominator < 0n ? -units : units });
}

test("arithmetic is exact to 18 digits in every usage, as BigInt has it", async (t) => {
  const operator = fc.constantFrom("+", "-", "*", "/");
  const sum = fc.tuple(numbers, operator, numbers, operator, numbers, numbers, fc.boolean());
  const sums = fc.sample(sum, { seed: 1985, numRuns: 200 });
  const entries = sums.flatMap(([a, , b, , c, result], n) =>
    Object.entries({ A: a, B: b, C: c, R: result }).map(([name, each]) => {
      const picture = `S9(${each.digits - each.scale})${each.scale ? `V9(${each.scale})` : ""}`;
      return `01 ${name}${n} PIC ${picture} ${each.usage} VALUE ${written(each)}.`;
    }),
  );
  const sentences = sums.map(
    ([, first, , second, , , rounded], n) =>
      `COMPUTE R${n} ${rounded ? "ROUNDED" : ""} = (A${n} ${first} B${n}) ${second} C${n} SIZE ERROR DISPLAY "SIZE" NOT SIZE ERROR DISPLAY R${n}.`,
  );
  const expected = sums.map(([a, first, b, second, c, result, rounded]) =>
    stored(OPERATORS[second](OPERATORS[first](ratioOf(a), ratioOf(b)), ratioOf(c)), result, rounded),
  );
  const room = cobol85({ data: entries.join("\n"), procedure: sentences.join("\n") }, { free: true });
  t.deepEqual(room.run().lines, expected);
  t.ok(expected.filter((line) => line !== "SIZE").length > 60, "enough of the results fit");
});

test("intrinsic functions nest, take expressions, and run through a table with ALL", async (t) => {
  const table = '01 T VALUE "314159".\n02 R OCCURS 2.\n03 D PIC 9 OCCURS 3.\n01 W PIC X(5) VALUE "Cobol".';
  showing(t, { data: `${data}\n${table}` }, [
    [
      'DISPLAY FUNCTION SUM (D (ALL ALL)) " " FUNCTION MAX (D (1 ALL)) " " FUNCTION ORD-MIN (7 D (ALL 2))',
      "23 4 2",
    ],
    ["COMPUTE A = FUNCTION MOD (FUNCTION INTEGER (-7.5), 2 + 3) * 2 DISPLAY A", "+004.0"],
    ["DISPLAY FUNCTION UPPER-CASE (FUNCTION REVERSE (W (1:3))) FUNCTION LENGTH (W)", "BOC5"],
    ['DISPLAY FUNCTION MIN (W "Algol") FUNCTION CHAR (FUNCTION ORD ("A") + 1)', "AlgolB"],
    ['MOVE FUNCTION NUMVAL (" -1.5") TO A E DISPLAY A E', "-001.5- 1.50"],
    ["DISPLAY FUNCTION CURRENT-DATE (1:12) FUNCTION WHEN-COMPILED (1:4)", "1969050110301969"],
  ]);
});
