/** What a beginner gets wrong in Mini-COBOL, and what the parser says about it. */
import { readFileSync } from "node:fs";
import test from "tape";
import { projectPath } from "../../support/decks.ts";
import { machineRoom } from "../../support/machine-room.ts";
import { type Slip, slipsIn } from "./slip.ts";

const MARKS = readFileSync(projectPath("decks/course/marks.cob"), "utf8");
const slips = slipsIn(MARKS, {});
const instead = (sentence: string, message: RegExp): Slip => ["ADD 1 TO PUPILS.", sentence, message];

test(
  "a missing full stop is reported on the line that lacks it",
  slips([
    ["DATA DIVISION.", "DATA DIVISION", /^This header has no full stop.*after DIVISION/],
    ["ASSIGN READER.", "ASSIGN READER", /^This entry has no full stop.*after READER/],
    ["RECORDS PUPIL.", "RECORDS PUPIL", /^This entry has no full stop/],
    ["X(12).", "X(12)", /after X\(12\)/],
    ["BEGIN.", "BEGIN", /^This paragraph name has no full stop/],
    ["ZERO TO TOTAL.", "ZERO TO TOTAL", /^This sentence has no full stop/],
    ["GO TO JUDGED.", "GO TO JUDGED", /^This sentence has no full stop/],
    ["ORDER OF FORM.", "ORDER OF FORM", /after the NOTE/],
  ]),
);

test(
  "a full stop that comes too soon",
  slips([
    ["DATA DIVISION", "DATA. DIVISION", /comes too soon/],
    ["RECORDS OMITTED", "RECORDS OMITTED.", /ends the entry before its DATA clause/],
    ["02 NAME", "02. NAME", /comes too soon/],
    instead("ADD 1. / TO PUPILS.", /comes too soon/),
    instead("GO TO. DONE.", /comes too soon/),
    instead("READ CARDS. / AT END GO TO DONE.", /ends the READ on line 43 before its AT END/),
    instead("IF MARK EQUAL TO 1.", /A statement must follow the condition/),
    ["ORDER OF FORM.", "ORDER. ONE FORM AT A TIME.", /A NOTE ends at its first full stop/],
  ]),
);

test(
  "a misspelt word gets a guess",
  slips([
    ["ENVIRONMENT", "ENVIROMENT", /Did you mean ENVIRONMENT DIVISION\?/],
    ["WORKING-STORAGE", "WORKING STORAGE", /Did you mean WORKING-STORAGE SECTION\?/],
    ["INPUT-OUTPUT", "I-O", /Did you mean INPUT-OUTPUT SECTION\?/],
    ["ASSIGN READER", "ASIGN READER", /Did you mean ASSIGN\?/],
    ["PICTURE X(12)", "PICTRUE X(12)", /Did you mean PICTURE\?/],
    ["01  PUPIL", "O1  PUPIL", /letter O.*Write 01/],
    ["01  PUPIL", "01PUPIL", /Write 01 PUPIL/],
    instead("SUBSTRACT 1 FROM PUPILS.", /Did you mean SUBTRACT\?/),
    instead("GOTO DONE.", /Did you mean GO TO\?/),
    instead("ADD 1 T0 PUPILS.", /Did you mean TO\?/),
    instead("ADD1 TO PUPILS.", /Did you mean ADD 1\?/),
    instead("MOVE NAME TO R NAME.", /Did you mean R-NAME\?/),
    ["LESS THAN 40", "LESS THEN 40", /Did you mean THAN\?/],
    ["EQUAL TO THIS", "EQUAL-TO THIS", /Did you mean EQUAL TO\?/],
  ]),
);

test(
  "a statement or an entry in the wrong form is shown the right one",
  slips([
    [
      "CARDS ASSIGN READER",
      "CARDS TO READER",
      /should come ASSIGN, not TO\. The form is: SELECT file ASSIGN unit/,
    ],
    ["02 NAME", "NAME", /begins with its level number/],
    ["PICTURE X(12)", "X(12)", /The word PICTURE is missing/],
    ["X(12)", "X (12)", /A picture has no spaces/],
    ["PICTURE 99.", "PICTURE 99 = 0.", /VALUE is missing.*in place of =/],
    ["BEGIN.", "BEGIN:", /not a colon/],
    instead("OPEN CARDS.", /should come INPUT or OUTPUT/),
    instead("MOVE TOTAL TO ZERO.", /a literal cannot be changed/),
    instead("ADD 1 + MARK GIVING TOTAL.", /cannot calculate with \+/),
    instead("TOTAL = 0.", /To give an item a value, write MOVE/),
    instead("PRINT ROW.", /COBOL has no PRINT/),
    instead("MEAN.", /MEAN is a paragraph\. Write PERFORM or GO TO/),
    instead("READ CARDS AT END DONE.", /DONE is a paragraph/),
    instead("IF MARK MORE THAN 1 GO TO DONE.", /Write GREATER THAN or LESS THAN/),
    instead("IF MARK EQUAL TO 1 GO TO DONE END IF.", /ends IF with a full stop alone/),
    instead("ADD 1 TO PUPILS ON OVERFLOW GO TO DONE.", /Mini-COBOL has no OVERFLOW/),
    instead("GO TO END.", /no paragraph called END/),
    instead("END.", /write STOP RUN/),
  ]),
);

test(
  "a slip in a literal or a character spoils nothing else",
  slips([
    instead("DISPLAY HELLO WORLD.", /text in quotation marks/),
    instead('DISPLAY "HELLO / WORLD".', /no closing "/),
    instead("DISPLAY 'IT'S DONE'.", /An apostrophe has ended this literal/),
    ['"FAIL"', 'FAIL"', /never begun/],
    instead("ADD $1.50 TO TOTAL.", /money as a plain number/),
    instead("MOVE 1 TO TOTAL[1].", /subscript goes in parentheses/),
    instead("* COUNT THEM, ONE BY ONE / * AND ALL", /A comment has \* in column 7/),
  ]),
);

test("a reserved word is reported where it is given as a name, and not where it is used", (t) => {
  for (const [name, word, line] of [
    ["MARKS", "SORT", 2],
    ["CARDS", "INPUT", 9],
    ["MARK", "VALUE", 18],
    ["TOTAL", "SUM", 31],
    ["JUDGED", "EXIT", 60],
    ["DONE", "END", 68],
  ] as const) {
    const { diagnostics } = machineRoom(MARKS.replace(new RegExp(`(?<= )${name}\\b`, "g"), word));
    t.deepEqual(
      diagnostics.map((each) => `${each.line} ${each.rule}`),
      [`${line} reserved-word`],
      word,
    );
  }
  t.end();
});

test("one pass reports each of a deck's many mistakes", (t) => {
  const deck = MARKS.replace("CONFIGURATION", "CONFIGURATON")
    .replace(/FILE-CONTROL\./, "")
    .replace("X(12).", "X(12)")
    .replace("OPEN INPUT", "OPEN")
    .replace("MOVE FORM", "MVOE FORM")
    .replace("ZERO TO TOTAL.", "ZERO TO TOTAL")
    .replace("ADD MARK", "ADD MRAK")
    .replace('"PASS"', '"PASS')
    .replace("STOP RUN", "STOP");
  t.deepEqual(
    machineRoom(deck).diagnostics.map(({ line, rule }) => `${line} ${rule}`),
    [
      "4 misspelt-word",
      "9 missing-header",
      "17 missing-full-stop",
      "34 syntax",
      "39 misspelt-word",
      "41 missing-full-stop",
      "44 undefined-name",
      "57 unclosed-literal",
      "71 syntax",
    ],
  );
  t.end();
});
