/** Editing, against the rules of the standard and against GnuCOBOL. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import test from "tape";
import { Desk } from "../../support/command.ts";
import { deckOf } from "../../support/decks.ts";
import { cobol85 } from "../../support/machine-room.ts";
import { testWith } from "../../support/tools.ts";

/** A deck that moves each value to its picture, and displays the result between brackets. */
function editingDeck(cases: readonly (readonly string[])[]): string {
  const data = cases.map(([picture], n) => `01 E${n} PICTURE ${picture}.`);
  const moves = cases.map(
    ([, value], n) => `MOVE ${value} TO SENT MOVE SENT TO E${n}\nDISPLAY "[" E${n} "]".`,
  );
  return deckOf(
    { data: `01 SENT PICTURE S9(9)V9(6).\n${data.join("\n")}`, procedure: moves.join("\n") },
    "SPIRIT",
  );
}

test("each rule of editing", (t) => {
  const cases = [
    ["ZZ,ZZ9.99-", "-1234.5", " 1,234.50-"],
    ["ZZ,ZZ9.99-", "12.345", "    12.34 "],
    ["-ZZ9.9", "-0.04", "   0.0"],
    ["ZZZ.ZZ", "0", "      "],
    ["ZZZ.ZZ", "0.05", "   .05"],
    ["ZZVZZ", "0.05", "  05"],
    ["$**,***.**CR", "0", "*******.****"],
    ["$**,***.**CR", "-5", "$*****5.00CR"],
    ["$$,$$9.99DB", "999", "  $999.00  "],
    ["$$,$$9.99DB", "-71000", "$1,000.00DB"],
    ["$$$.$$", "0.07", "  $.07"],
    ["-$$9", "-7", "- $7"],
    ["+++++", "0", "     "],
    ["++++9", "0", "   +0"],
    ["----9", "-42", "  -42"],
    ["99/99/99", "10569", "01/05/69"],
    ["0Z9B900", "12", "0 1 200"],
    ["ZZ9PP", "12345", "123"],
    ["VPP99+", "0.00123", "12+"],
    ["9.99 BLANK WHEN ZERO", "0.001", "    "],
  ];
  const { lines } = cobol85(editingDeck(cases)).run();
  cases.forEach(([picture, value, edited], n) => {
    t.equal(lines[n], `[${edited}]`, `${value} through ${picture}`);
  });
  t.end();
});

const pictures = fc
  .record({
    symbol: fc.constantFrom("Z", "Z", "*", "$", "+", "-"),
    suppressed: fc.integer({ min: 0, max: 6 }),
    nines: fc.integer({ min: 1, max: 3 }),
    commas: fc.boolean(),
    decimals: fc.integer({ min: 0, max: 4 }),
    sign: fc.constantFrom("#", "-#", "+#", "#-", "#+", "#CR", "#DB"),
  })
  // GnuCOBOL 3.1 gets a leading sign wrong before a floating currency symbol.
  .filter(({ symbol, sign }) => symbol !== "$" || sign.startsWith("#"))
  .map(({ symbol, suppressed, nines, commas, decimals, sign }) => {
    const floats = "$+-".includes(symbol);
    const whole = symbol.repeat(floats ? suppressed + 2 : suppressed) + "9".repeat(nines);
    const number =
      (commas ? whole.replace(/(?<=.)(?=(...)+$)/g, ",") : whole) +
      (decimals ? `.${"9".repeat(decimals)}` : "");
    return {
      picture: "+-".includes(symbol) ? number : sign.replace("#", () => number),
      places: suppressed + nines,
    };
  });

/** GnuCOBOL keeps the sign of a value that is cut to zero, so the values have a digit in the units place. */
const fitting = pictures.chain(({ picture, places }) =>
  fc
    .tuple(
      fc.constantFrom("", "-"),
      fc.integer({ min: 1, max: 10 ** places - 1 }),
      fc.nat(999_999),
      fc.nat(9),
    )
    .map(([sign, whole, part, odds]) => [picture, odds === 0 ? "0" : `${sign}${whole}.${part}`]),
);

testWith("cobc", "random values through random pictures come out as GnuCOBOL has them", (t) => {
  const agrees = fc.property(fc.noShrink(fc.array(fitting, { minLength: 300, maxLength: 300 })), (cases) => {
    const deck = editingDeck(cases);
    const labelled = (lines: string[]) => cases.map((each, n) => `${each.join(" of ")} ${lines[n]}`);
    const theirs = new Desk({ "edit.cob": deck }).shell("cobc -x edit.cob && ./edit").stdout.split("\n");
    deepStrictEqual(labelled(cobol85(deck).run().lines), labelled(theirs));
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 85, numRuns: 1 }));
  t.end();
});
