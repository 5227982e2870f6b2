import test, { type Test } from "tape";
import type { Fragment } from "../../support/decks.ts";
import { type Example, showing } from "../../support/examples.ts";
import { cobol85 } from "../../support/machine-room.ts";

/** Each is tried both ways round, since a branch is written differently for each. */
function judging(
  t: Test,
  fragment: Fragment,
  truths: readonly string[],
  falsehoods: readonly string[],
): void {
  const judge =
    (shown: string) =>
    (condition: string): Example => [
      `IF ${condition} DISPLAY "T" ELSE DISPLAY "F" END-IF IF NOT (${condition}) DISPLAY "F" ELSE DISPLAY "T"`,
      `${shown} / ${shown}`,
    ];
  showing(t, fragment, [...truths.map(judge("T")), ...falsehoods.map(judge("F"))]);
}

const data = `
  01 ONE PIC 9 VALUE 1.
  01 TWO PIC S9V9 COMP-3 VALUE 2.
  01 MINUS PIC S99 VALUE -3.
  01 WORD PIC X(5) VALUE "Abc".
  01 DIGITS PIC XX VALUE "03".
  01 GRADE PIC X VALUE "C".
     88 PASSED VALUE "A" THRU "C" "P".
     88 FAILED VALUE "F" "D" THRU "E".
     88 UNMARKED VALUE SPACE.`;

test("numbers compare by value, and anything else by its characters", async (t) =>
  judging(
    t,
    { data },
    ["ONE < TWO", "TWO = 2.00", "MINUS NOT > -3", "ONE IS LESS THAN OR EQUAL TO 1", "ONE / 3 * 3 = 1"].concat(
      ['WORD = "Abc"', 'WORD > "ABC"', "MINUS = DIGITS", "SPACES < WORD", "WORD < HIGH-VALUES"],
    ),
    ["ONE >= TWO", "MINUS = 3", "DIGITS = 3", 'WORD = "Ab"', 'DIGITS = ALL "0"', "ONE + ONE NOT EQUAL TWO"],
  ));

test("class, sign and condition-name tests", async (t) =>
  judging(
    t,
    { data, specialNames: 'CLASS HEX IS "0" THRU "9" "ABCDEF".' },
    ["DIGITS NUMERIC", "MINUS IS NUMERIC", "WORD ALPHABETIC", "GRADE ALPHABETIC-UPPER", "GRADE HEX"].concat([
      "WORD (2:) ALPHABETIC-LOWER",
      "MINUS NEGATIVE",
      "MINUS + 3 IS ZERO",
      "ONE NOT NEGATIVE",
      "PASSED",
    ]),
    ["WORD NUMERIC", "WORD ALPHABETIC-UPPER", "DIGITS ALPHABETIC", "WORD HEX", "MINUS POSITIVE", "FAILED"],
  ));

test("NOT binds before AND, and AND before OR; abbreviations take the last subject and relation", async (t) =>
  judging(
    t,
    { data },
    ["PASSED OR FAILED AND UNMARKED", "NOT FAILED AND PASSED", "ONE = 5 OR 1", "ONE > 0 AND < 2"].concat([
      "ONE NOT = 2 AND 3",
      "ONE > 5 OR NOT 4",
      "ONE = 5 OR PASSED",
      "ONE = 0 OR TWO = 1 OR 2",
    ]),
    ["(PASSED OR FAILED) AND UNMARKED", "ONE > 0 AND NOT < 2", "ONE = 1 AND TWO", "NOT ONE = 1 OR 2"],
  ));

test("a condition stops as soon as it is settled, so a subscript can be guarded", async (t) =>
  judging(
    t,
    { data: "01 I PIC 9 VALUE 3.\n01 T.\n02 E PIC 9 OCCURS 2." },
    ["I > 2 OR E (I) = 1"],
    ["I < 3 AND E (I) = 0"],
  ));

test("IF nests, NEXT SENTENCE passes every END-IF, and SET makes a condition true", async (t) => {
  showing(t, { data }, [
    ["IF PASSED IF FAILED DISPLAY 1 ELSE DISPLAY 2 ELSE DISPLAY 3", "2"],
    ["IF PASSED THEN IF FAILED DISPLAY 1 END-IF DISPLAY 2 END-IF DISPLAY 3", "2 / 3"],
    ["DISPLAY 1 IF PASSED NEXT SENTENCE END-IF DISPLAY 2", "1"],
    ["SET FAILED TO TRUE DISPLAY GRADE SET PASSED TO TRUE DISPLAY GRADE", "F / A"],
  ]);
});

test("EVALUATE takes the first WHEN that fits", async (t) => {
  showing(t, { data }, [
    ["EVALUATE ONE WHEN 0 DISPLAY 0 WHEN 1 DISPLAY 1 WHEN 1 DISPLAY 2", "1"],
    ["EVALUATE ONE + TWO WHEN 3 WHEN 4 DISPLAY 34 WHEN OTHER DISPLAY 0", "34"],
    ['EVALUATE GRADE WHEN NOT "A" THRU "D" DISPLAY 1 WHEN "B" THRU "C" DISPLAY 2', "2"],
    ["EVALUATE TRUE WHEN FAILED DISPLAY 1 WHEN ONE < 2 AND PASSED DISPLAY 2", "2"],
    ["EVALUATE FALSE WHEN PASSED DISPLAY 1 WHEN FAILED DISPLAY 2", "2"],
    ["EVALUATE ONE > 5 WHEN TRUE DISPLAY 1 WHEN FALSE DISPLAY 2", "2"],
    ["EVALUATE FAILED WHEN PASSED DISPLAY 1 WHEN UNMARKED DISPLAY 2", "2"],
    ["EVALUATE ONE ALSO TRUE WHEN 1 ALSO FAILED DISPLAY 1 WHEN ANY ALSO PASSED DISPLAY 2", "2"],
    ["EVALUATE ONE WHEN > 1 DISPLAY 1 WHEN NOT 1 DISPLAY 2 END-EVALUATE DISPLAY 3", "3"],
    [
      "PERFORM 20 TIMES EVALUATE FUNCTION RANDOM WHEN 0 THRU .5 CONTINUE WHEN .5 THRU 1 CONTINUE WHEN OTHER DISPLAY 0 END-EVALUATE END-PERFORM DISPLAY 1",
      "1",
    ],
  ]);
});

test("SPECIAL-NAMES: symbolic characters, the currency sign and the decimal comma", async (t) => {
  const specialNames = 'SYMBOLIC CHARACTERS STAR IS 43\nCURRENCY SIGN IS "F"\nDECIMAL-POINT IS COMMA.';
  showing(
    t,
    { specialNames, data: "01 PRICE PIC FF.FF9,99.\n01 N PIC 9V9 VALUE 1,5.\n01 X PIC XX VALUE STAR." },
    [
      ["MOVE 1234,5 TO PRICE DISPLAY PRICE", "F1.234,50"],
      ['DISPLAY N " " 2,5 " " X STAR', "1,5 2,5 ***"],
      ['DISPLAY FUNCTION NUMVAL-C ("F1.000,25")', "1000,25"],
    ],
  );
});

test("a PROGRAM COLLATING SEQUENCE orders comparisons, and names the highest and lowest values", async (t) => {
  const deck = (alphabet: string, condition: string) => `
    IDENTIFICATION DIVISION. PROGRAM-ID. TEST.
    ENVIRONMENT DIVISION. CONFIGURATION SECTION.
    OBJECT-COMPUTER. SPIRIT PROGRAM COLLATING SEQUENCE IS OURS.
    SPECIAL-NAMES. ALPHABET OURS IS ${alphabet}.
    DATA DIVISION. WORKING-STORAGE SECTION. 01 A PIC X VALUE "A".
    PROCEDURE DIVISION. IF ${condition} DISPLAY "SO".`;
  const shown = (alphabet: string, condition: string) =>
    cobol85(deck(alphabet, condition), { free: true }).run().lines;
  t.deepEqual(shown("EBCDIC", 'A < "1" AND A > "a"'), ["SO"]);
  t.deepEqual(shown('"Z" THRU "B" "A" ALSO "a"', 'A > "B" AND A = "a" AND "Z" = LOW-VALUE'), ["SO"]);
});

test("a switch is set by the operator or by SET", async (t) => {
  const specialNames = "SWITCH-2 IS TRACING ON STATUS IS LOUD OFF IS QUIET.";
  const procedure = 'IF LOUD DISPLAY "LOUD".\nSET TRACING TO OFF IF QUIET DISPLAY "QUIET".';
  const room = cobol85({ specialNames, procedure });
  t.deepEqual(room.run().lines, ["QUIET"]);
  t.deepEqual(room.switch(2).run().lines, ["LOUD", "QUIET"]);
});
