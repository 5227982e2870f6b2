/** Each intrinsic function, exponentiation and the date, from COBOL. */
import test from "tape";
import { FUNCTIONS } from "../../../emulator/order-code/extracodes.ts";
import { cobol85 } from "../../support/machine-room.ts";

const NUMERIC = {
  "ACOS (.5)": "1.047197551197",
  "ANNUITY (.05, 10)": "0.129504574965",
  "ANNUITY (0, 8)": "0.125",
  "ASIN (-1)": "-1.570796326795",
  "ATAN (2)": "1.107148717794",
  "COS (100)": "0.862318872288",
  "FACTORIAL (8)": "40320",
  "INTEGER (-1.5)": "-2",
  "INTEGER-OF-DATE (19690501)": "134530",
  "INTEGER-OF-DAY (1969121)": "134530",
  "INTEGER-PART (-1.5)": "-1",
  "LOG (.5)": "-0.69314718056",
  "LOG10 (1000)": "3",
  "MAX (3, 7.5, -9)": "7.5",
  "MEAN (1, 2, 2)": "1.666666666667",
  "MEDIAN (9, 1, 4, 2)": "3",
  "MIDRANGE (9, 1, 4)": "5",
  "MIN (T (ALL))": "-4",
  "MOD (-11, 5)": "4",
  "MOD (11, -5)": "-4",
  'NUMVAL (" 12.5- ")': "-12.5",
  'NUMVAL-C ("$1,234.5CR")': "-1234.5",
  'NUMVAL-C ("F 12", "F")': "12",
  'ORD ("A")': "66",
  "ORD-MAX (T (ALL))": "2",
  'ORD-MIN ("B", "AB", "AB ")': "2",
  "PRESENT-VALUE (.1, 110, 121)": "200",
  "RANGE (T (ALL), 10)": "14",
  "REM (-11, 5)": "-1",
  "SIN (-4)": "0.756802495308",
  "SQRT (1 / 9)": "0.333333333333",
  "STANDARD-DEVIATION (2 4 4 4 5 5 7 9)": "2",
  "SUM (T (ALL) FUNCTION MAX (T (ALL)))": "20",
  "TAN (1.5)": "14.101419947172",
  "VARIANCE (1, 2, 3, 4)": "1.25",
};

const DISPLAYED = {
  "CHAR (66)": "A",
  "CURRENT-DATE": "1969050110300000+0000",
  "DATE-OF-INTEGER (134530)": "19690501",
  "DAY-OF-INTEGER (134530)": "1969121",
  'LOWER-CASE ("Café 1")': "café 1",
  'MAX ("AB", "BAA", "B")': "BAA",
  "MEAN (-1, 0)": "-0.5",
  "RANDOM (7)": "0.34278572002336",
  'REVERSE ("AB C")': "C BA",
  'UPPER-CASE ("az{")': "AZ{",
};

const data = `01 R PIC S9(6)V9(12).
  01 G VALUE "0C0G0G0M". 02 T PIC S99 OCCURS 4.`;
const run = (procedure) => cobol85({ data, procedure }).run();
const computed = (expression) =>
  run(`COMPUTE R ROUNDED =\n${expression}.`)
    .value("R")
    .replace(/\.?0*$/, "");

test("every function gives its value", (t) => {
  for (const [call, value] of Object.entries(NUMERIC)) t.equal(computed(`FUNCTION ${call}`), value, call);
  for (const [call, text] of Object.entries(DISPLAYED))
    t.equal(run(`DISPLAY FUNCTION ${call}.`).lines[0], text, call);
  const tested = Object.keys({ ...NUMERIC, ...DISPLAYED }).map((call) => call.split(" ")[0]);
  t.deepEqual(
    FUNCTIONS.filter((name) => !tested.includes(name)),
    [],
    "none is left out",
  );
  t.end();
});

test("a seed starts RANDOM's sequence again", (t) => {
  const { lines } = run(`PERFORM 2 TIMES
    DISPLAY FUNCTION RANDOM (3) DISPLAY FUNCTION RANDOM
    END-PERFORM.`);
  t.deepEqual(lines.slice(2), lines.slice(0, 2));
  t.notEqual(lines[0], lines[1]);
  t.end();
});

test("a root that is whole is not truncated to the number below", (t) => {
  t.equal(run("COMPUTE R = 27 ** (1 / 3) + 4 ** .5.").value("R"), "5.000000000000");
  t.equal(computed("1.005 ** -360"), "0.166041928038");
  t.end();
});

test("a result that does not exist is a size error", (t) => {
  for (const expression of [
    "0 ** 0",
    "-4 ** .5",
    "9 ** 999999999999",
    "FUNCTION MOD (1, R)",
    "FUNCTION SIN (1 / R)",
  ]) {
    t.deepEqual(run(`COMPUTE R = ${expression}\nON SIZE ERROR DISPLAY "NONE".`).lines, ["NONE"], expression);
  }
  t.end();
});

test("an argument outside a function's domain fails, and the message gives it", (t) => {
  const fault = (call) => run(`COMPUTE R = FUNCTION ${call}.`).fault?.message.replace(/\. Test.*/, "");
  t.equal(fault("SQRT (T (4))"), "FUNCTION SQRT needs zero or more, but was given -4");
  t.equal(fault("LOG (R)"), "FUNCTION LOG needs a number above zero, but was given 0");
  t.equal(fault("ASIN (T (1) / 2)"), "FUNCTION ASIN needs a number from -1 to 1, but was given 1.5");
  t.equal(
    fault("INTEGER-OF-DATE (19690229)"),
    "FUNCTION INTEGER-OF-DATE needs a date from the years 1601 to 9999, as YYYYMMDD, but was given 19690229",
  );
  t.end();
});

test("ACCEPT reads the machine room's clock", (t) => {
  const readings = ["DATE", "DAY", "DAY-OF-WEEK", "TIME"].map(
    (reading) => `ACCEPT X FROM ${reading}. DISPLAY X.`,
  );
  const { lines } = cobol85({ data: "01 X PIC X(8).", procedure: readings.join("\n") }).run();
  t.deepEqual(
    lines.map((line) => line.trim()),
    ["690501", "69121", "4", "10300000"],
  );
  t.end();
});
