import test from "tape";
import { type Example, showing } from "../../support/examples.ts";

test("MOVE aligns numbers on the point and characters on the left", async (t) => {
  const data = `
    01 X3 PIC X(3).
    01 X6 PIC X(6).
    01 A4 PIC A(4).
    01 RIGHT6 PIC X(6) JUSTIFIED RIGHT.
    01 N3 PIC 999.
    01 S32 PIC S999V99.
    01 HUNDREDS PIC 99PP.
    01 TINY PIC VPP99.
    01 SPACED PIC XXBX/X0.
    01 PAIR.
       02 FIRST-2 PIC 99.
       02 SECOND-2 PIC S99.`;
  showing(t, { data }, [
    ['MOVE "ABCDE" TO X3 X6 A4 DISPLAY X3 "|" X6 "|" A4', "ABC|ABCDE |ABCD"],
    ['MOVE "AB" TO RIGHT6 DISPLAY RIGHT6 MOVE "ABCDEFGH" TO RIGHT6 DISPLAY RIGHT6', "    AB / CDEFGH"],
    ["MOVE -1234.567 TO N3 S32 DISPLAY N3 S32", "234-234.56"],
    ["MOVE -0.001 TO S32 DISPLAY S32", "+000.00"],
    ["MOVE 1234 TO HUNDREDS MOVE HUNDREDS TO X6 DISPLAY HUNDREDS X6", "12001200  "],
    ["MOVE .123456 TO TINY DISPLAY TINY", ".0034"],
    ['MOVE "42" TO S32 DISPLAY S32', "+042.00"],
    ["MOVE -12 TO SECOND-2 MOVE SECOND-2 TO X3 DISPLAY X3", "12 "],
    ['MOVE "ABCD" TO SPACED DISPLAY SPACED MOVE SPACES TO SPACED DISPLAY SPACED', "AB C/D0 /     / 0"],
    ['MOVE ALL "AB" TO X3 MOVE QUOTES TO A4 MOVE ZERO TO X6 DISPLAY X3 A4 X6', 'ABA""""000000'],
    ['MOVE ALL "7" TO S32 DISPLAY S32', "+777.00"],
    ['MOVE X"414243" TO X3 DISPLAY X3', "ABC"],
    ["MOVE SECOND-2 TO PAIR DISPLAY PAIR", "1K  "],
    ['MOVE "12AB" TO PAIR MOVE PAIR TO N3 X6 DISPLAY N3 X6', "12A12AB  "],
    ["MOVE ZEROS TO PAIR DISPLAY PAIR MOVE 5 TO PAIR DISPLAY PAIR", "0000 / 5   "],
  ]);
});

const EDITINGS = [
  ["ZZZ9", "0", "   0"],
  ["ZZZ.ZZ", "0", "      "],
  ["ZZZ.ZZ", ".05", "   .05"],
  ["Z,ZZZ,ZZ9.99", "1234.5", "    1,234.50"],
  ["**,***.**", "0", "******.**"],
  ["**,**9.99", "123", "***123.00"],
  ["$$,$$9.99", "123.45", "  $123.45"],
  ["$$,$$9.99", "12345", "$2,345.00"],
  ["$ZZ9.99CR", "-1.5", "$  1.50CR"],
  ["$ZZ9.99DB", "1.5", "$  1.50  "],
  ["+++9", "-12", " -12"],
  ["+++9", "12", " +12"],
  ["---9", "12", "  12"],
  ["---.--", "-.01", "  -.01"],
  ["999+", "-7", "007-"],
  ["-999", "7", " 007"],
  ["-9", "-.4", " 0"],
  ["99/99/99", "10569", "01/05/69"],
  ["99B990", "1234", "12 340"],
  ["ZZPP", "1234", "12"],
  ["ZZVZZ", "1.5", " 150"],
  ["99.9 BLANK WHEN ZERO", "0", "    "],
  ["999 BLANK WHEN ZERO", "7", "007"],
] as const;

test("each editing symbol does what its PICTURE says", async (t) => {
  const data = EDITINGS.map(([picture], n) => `01 E${n} PIC ${picture}.`).join("\n");
  const examples = EDITINGS.map(
    ([, value, shown], n): Example => [`MOVE ${value} TO E${n} DISPLAY E${n}`, shown],
  );
  showing(t, { data }, examples);
});

test("an edited item gives its value back", async (t) => {
  const data = "01 MONEY PIC $$,$$9.99CR.\n01 SIGNED-Z PIC -ZZ9.\n01 N PIC S9(5)V99.";
  showing(t, { data }, [
    ["MOVE -1234.5 TO MONEY MOVE MONEY TO N SIGNED-Z DISPLAY N SIGNED-Z", "-01234.50-234"],
    ["MOVE SPACES TO MONEY MOVE MONEY TO N DISPLAY N", "+00000.00"],
  ]);
});

test("every usage and sign has its own form in core, and they all hold the same value", async (t) => {
  const forms = [
    ["S999", '"12L"'],
    ["S999 SIGN LEADING", '"J23"'],
    ["S999 SIGN LEADING SEPARATE", '"-123"'],
    ["S999 SIGN TRAILING SEPARATE", '"123-"'],
    ["S999 PACKED-DECIMAL", 'X"123D"'],
    ["S9(4) COMP-3", 'X"00123D"'],
    ["S999 BINARY", 'X"FF85"'],
    ["S9(5) COMP", 'X"FFFFFF85"'],
    ["S9(10) COMP-5 SYNCHRONIZED", 'X"FFFFFFFFFFFFFF85"'],
  ];
  const data = forms.map(([clauses], n) => `01 G${n}.\n02 N${n} PIC ${clauses} VALUE -123.`).join("\n");
  const examples = forms.map(
    ([, core], n): Example => [`IF G${n} = ${core} AND N${n} = N0 AND N${n} NUMERIC DISPLAY "SO"`, "SO"],
  );
  showing(t, { data }, examples);
});

test("a group hands its USAGE and SIGN down, and only COMP-5 holds more than its digits", async (t) => {
  const data = `
    01 PACKED-ONES COMP-3.
       02 P1 PIC 9(5).
       02 P2 PIC S9(5).
    01 SEPARATE-ONES SIGN LEADING SEPARATE.
       02 S1 PIC S9 VALUE 1.
       02 S2 PIC S9 VALUE 2 SIGN TRAILING SEPARATE.
    01 HELD PIC 99 COMP.
    01 WHOLE PIC 99 COMP-5.`;
  showing(t, { data }, [
    ['IF PACKED-ONES = X"00000F00000C" DISPLAY SEPARATE-ONES', "+12+"],
    ["MOVE 300 TO HELD WHOLE DISPLAY HELD WHOLE", "0000300"],
  ]);
});

test("CORRESPONDING pairs items by name, but not tables, redefinitions or FILLER", async (t) => {
  const data = `
    01 OLD.
       02 A PIC 99 VALUE 1.
       02 INNER.
          03 B PIC 99 VALUE 2.
       02 C PIC X VALUE "C".
       02 D PIC 9 OCCURS 2 VALUE 4.
       02 FILLER PIC X VALUE "F".
    01 NEW.
       02 C PIC XX.
       02 FILLER PIC X VALUE "-".
       02 INNER.
          03 B PIC 9.
       02 A PIC 999.
       02 D PIC 9.`;
  showing(t, { data }, [
    ["MOVE CORRESPONDING OLD TO NEW DISPLAY NEW", "C -20010"],
    ["ADD CORR OLD TO NEW DISPLAY NEW", "C -40020"],
    ['MOVE 9 TO B OF NEW ADD CORR OLD TO NEW ON SIZE ERROR DISPLAY "FULL " NEW', "FULL C -90030"],
    ["SUBTRACT CORR OLD FROM NEW DISPLAY NEW", "C -70020"],
  ]);
});

test("INITIALIZE clears by category, and passes over FILLER and redefinitions", async (t) => {
  const data = `
    01 R VALUE ALL "*".
       02 T PIC XX.
       02 N REDEFINES T PIC 99.
       02 FILLER PIC X.
       02 ROW OCCURS 2.
          03 E PIC Z9.
          03 CELL PIC 9 OCCURS 2.
       02 A PIC A.`;
  showing(t, { data }, [
    ["DISPLAY R", "************"],
    ["INITIALIZE R DISPLAY R", "  * 000 000 "],
    ['INITIALIZE R REPLACING NUMERIC BY 7 ALPHABETIC DATA BY "Q" DISPLAY R', "  * 077 077Q"],
    ["INITIALIZE ROW (2) N DISPLAY R", "00* 077 000Q"],
  ]);
});

test("items start with their VALUE, or else as zeros or spaces", async (t) => {
  const data = `
    01 R.
       02 PIC X(3) VALUE "A".
       02 PIC 99.
       02 PIC X(2).
       02 PIC ZZ9.9 VALUE 1.5.
       02 PIC X(3) VALUE ALL "XY".
       02 PIC X(3) JUSTIFIED VALUE "J".
       02 PIC X OCCURS 2 VALUE QUOTE.`;
  showing(t, { data }, [["DISPLAY R", 'A  00    1.5XYXJ  ""']]);
});

test("RENAMES names one item, or a run of them", async (t) => {
  const data = `
    01 DATED.
       02 YY PIC 99 VALUE 69.
       02 MM PIC 99 VALUE 5.
       02 DD PIC 99 VALUE 1.
    66 MONTH-DAY RENAMES MM THRU DD.
    66 YEAR RENAMES YY.`;
  showing(t, { data }, [['ADD 1 TO YEAR MOVE "1225" TO MONTH-DAY DISPLAY DATED', "701225"]]);
});
