import test from "tape";
import type { Fragment } from "../../support/decks.ts";
import { cobol85 } from "../../support/machine-room.ts";

const run = (...decks: (Fragment | string)[]) => cobol85(decks, { free: true }).run();

/** A program that can be nested in another. */
const program = (heading: string, data: string, procedure: string, nested = "") => `
  IDENTIFICATION DIVISION. PROGRAM-ID. ${heading}.
  DATA DIVISION. WORKING-STORAGE SECTION. ${data}
  PROCEDURE DIVISION. ${procedure}
  ${nested}
  END PROGRAM ${heading.split(" ")[0]}.`;

const counter = { name: "COUNTER", data: "01 N PIC 9.", procedure: "ADD 1 TO N DISPLAY N GOBACK." };

test("a parameter is the caller's own item, or BY CONTENT a copy", async (t) => {
  const main = {
    data: '01 T VALUE "123".\n02 D PIC 9 OCCURS 3.\n01 I PIC 9 VALUE 2.',
    procedure: `
      CALL "BUMP" USING D (I) BY CONTENT D (1) DISPLAY T.
      CALL "BUMP" USING BY CONTENT "7" BY REFERENCE T (3:1) DISPLAY T.
      CALL "MEASURE" USING BY CONTENT LENGTH OF T.`,
  };
  const bump = {
    name: "BUMP",
    data: "01 FILLER PIC X.\nLINKAGE SECTION.\n01 A PIC 9.\n01 B PIC 9.",
    using: "A B",
    procedure: "ADD 1 TO A B DISPLAY A B EXIT PROGRAM.",
  };
  const measure = { ...bump, name: "MEASURE", using: "N", procedure: "DISPLAY N GOBACK." };
  const data = "01 FILLER PIC X.\nLINKAGE SECTION.\n01 N PIC S9(9) BINARY.";
  t.deepEqual(run(main, bump, { ...measure, data }).lines, ["32", "133", "84", "134", "+000000003"]);
});

test("a program keeps its state until CANCEL, by a literal or by an item", async (t) => {
  const procedure = `
    CALL "COUNTER" CALL WHOM CANCEL "COUNTER" CALL WHOM.
    CANCEL WHOM "NOBODY" CALL "counter".`;
  t.deepEqual(run({ data: '01 WHOM PIC X(9) VALUE "Counter".', procedure }, counter).lines, [
    "1",
    "2",
    "1",
    "1",
  ]);
});

test("CANCEL leaves alone a program that has yet to return", async (t) => {
  const outer = program("OUTER", "01 N PIC 9.", 'MOVE 5 TO N CALL "INNER" DISPLAY N.');
  const inner = program("INNER", "", 'CANCEL "OUTER".');
  t.deepEqual(run({ procedure: 'CALL "OUTER".' }, outer, inner).lines, ["5"]);
});

test("an INITIAL program starts afresh each time, with those within it", async (t) => {
  const inner = program("INNER", "01 M PIC 9 VALUE 5.", "ADD 1 TO M DISPLAY M.");
  const fresh = program(
    "FRESH IS INITIAL",
    "01 N PIC 9.",
    'ADD 1 TO N DISPLAY N CALL "INNER" CALL "INNER".',
    inner,
  );
  t.deepEqual(run({ procedure: 'CALL "FRESH" CALL "FRESH".' }, fresh).lines, ["1", "6", "7", "1", "6", "7"]);
});

test("nested programs see what is GLOBAL, and can call their COMMON sisters but no others", async (t) => {
  const attempt = (name: string) => `CALL "${name}" ON EXCEPTION DISPLAY "NO ${name}" END-CALL`;
  const nested = [
    program("SHARED IS COMMON", "", "DISPLAY G IF SEVEN DISPLAY 7."),
    program("PRIVATE", '01 G PIC X VALUE "P".', "DISPLAY G."),
    program("WORKER", "", `MOVE 7 TO G ${attempt("SHARED")} ${attempt("PRIVATE")}.`),
  ];
  const data = "01 G PIC 9 GLOBAL. 88 SEVEN VALUE 7.";
  const main = program("MAIN", data, 'CALL "WORKER" CALL "PRIVATE" CALL "OTHER-ONE".', nested.join(""));
  const other = program("OTHER-ONE", "", `${attempt("SHARED")}.`);
  t.deepEqual(run(main, other).lines, ["7", "7", "NO PRIVATE", "P", "NO SHARED"]);
});

test("EXTERNAL data and RETURN-CODE belong to the whole run, and outlive CANCEL", async (t) => {
  const data = "01 SHARED PIC 99 EXTERNAL.";
  const sub = program("SUB", data, "ADD 1 TO SHARED MOVE SHARED TO RETURN-CODE.");
  const main = program(
    "MAIN",
    data,
    'MOVE 6 TO SHARED CALL "SUB" CANCEL "SUB" CALL "SUB" DISPLAY SHARED GOBACK.',
  );
  const { lines, status } = run(main, sub);
  t.deepEqual([lines, status], [["08"], 8]);
});

test("a file may be GLOBAL with its USE procedure, or EXTERNAL", async (t) => {
  const select = 'SELECT F ASSIGN "f" FILE STATUS IS S.';
  const outer = {
    select,
    files: "FD F IS GLOBAL EXTERNAL.\n01 R PIC XX.",
    data: "01 S PIC XX.",
    procedure: `
      DECLARATIVES.
      TROUBLE SECTION. USE GLOBAL AFTER ERROR PROCEDURE ON F.
      TELL. DISPLAY S.
      END DECLARATIVES.
      MAIN SECTION. CALL "INNER" CALL "APART" STOP RUN.
      ${program("INNER", "", 'OPEN INPUT F OPEN OUTPUT F WRITE R FROM "HI" CLOSE F OPEN INPUT F.')}
      END PROGRAM TEST.`,
  };
  const apart = { ...outer, name: "APART", procedure: "READ F DISPLAY R GOBACK." };
  t.deepEqual(run(outer, apart).lines, ["35", "HI"]);
});

test("a call that cannot be made fails, and the report names the program", async (t) => {
  const sub = { name: "SUB", data: "01 PIC X.\nLINKAGE SECTION.\n01 A PIC X.", using: "A" };
  t.match(run({ procedure: 'CALL "ABSENT".' }).report, /no program ABSENT/);
  t.match(run({ procedure: 'CALL "SUB".' }, sub).report, /SUB was called with fewer parameters/);
  t.match(cobol85(sub).messages, /warning: SUB takes parameters/);
  const again = { ...sub, procedure: 'CALL "SUB" USING A.' };
  t.match(run({ procedure: 'CALL "SUB" USING "X".' }, again).report, /SUB.*\[bad-call\]/);
});
