import test from "tape";
import { showing } from "../../support/examples.ts";
import { cobol85 } from "../../support/machine-room.ts";

const data = "01 I PIC S9.\n01 J PIC 9.\n01 N PIC 9 VALUE 2.";

test("PERFORM loops in each of its ways", async (t) => {
  const procedure = "SHOW. DISPLAY I J.";
  showing(t, { data, procedure }, [
    ["PERFORM N TIMES ADD 1 TO N END-PERFORM DISPLAY N", "4"],
    ["MOVE -1 TO I PERFORM SHOW I TIMES PERFORM SHOW 0 TIMES", ""],
    ["PERFORM SHOW UNTIL I < 0", ""],
    ["PERFORM SHOW WITH TEST AFTER UNTIL I < 0", "-10"],
    ["PERFORM SHOW VARYING I FROM 3 BY -2 UNTIL I < 0 DISPLAY I", "+30 / +10 / -1"],
    ["PERFORM SHOW VARYING I FROM 1 BY 1 UNTIL I > 2 AFTER J FROM I BY 1 UNTIL J > 2", "+11 / +12 / +22"],
    [
      "PERFORM SHOW TEST AFTER VARYING I FROM 1 BY 1 UNTIL I = 2 AFTER J FROM 1 BY 1 UNTIL J = 2",
      "+11 / +12 / +21 / +22",
    ],
    ["PERFORM 2 TIMES PERFORM 2 TIMES DISPLAY 0 END-PERFORM END-PERFORM", "0 / 0 / 0 / 0"],
  ]);
});

test("a PERFORM returns at the end of its range, however control gets there", async (t) => {
  const procedure = `
    RANGES SECTION.
    ONE. DISPLAY 1.
    TWO. DISPLAY 2.
    THREE. DISPLAY 3.
    BACKWARDS. GO TO TWO.
    SHARING. PERFORM SHARED DISPLAY "BETWEEN".
    SHARED. DISPLAY "SHARED".
    OUTER. PERFORM INNER DISPLAY "NEVER".
    OUTER-EXIT. EXIT.
    INNER. GO TO OUTER-EXIT.
    AGAIN. ADD 1 TO J IF J < 3 PERFORM AGAIN END-IF DISPLAY J.
    CHOICE. GO TO ONE TWO DEPENDING ON N DISPLAY "NEITHER" GO TO THREE.
    WHOLE SECTION.
    ONE. DISPLAY "OWN".
    TWO. PERFORM ONE.`;
  showing(t, { data, procedure }, [
    ["PERFORM ONE OF RANGES THRU THREE", "1 / 2 / 3"],
    ["PERFORM BACKWARDS THRU TWO OF RANGES", "2"],
    ["PERFORM SHARING THRU SHARED", "SHARED / BETWEEN / SHARED"],
    ["PERFORM OUTER THRU OUTER-EXIT", ""],
    ["PERFORM AGAIN", "3 / 3 / 3"],
    ["PERFORM CHOICE THRU THREE MOVE 3 TO N PERFORM CHOICE THRU THREE", "2 / 3 / NEITHER / 3"],
    ["PERFORM WHOLE", "OWN / OWN"],
  ]);
});

test("a program may leave a PERFORM by GO TO as often as it likes", async (t) => {
  const procedure = `
    AGAIN. PERFORM COUNTING DISPLAY N STOP RUN.
    COUNTING. ADD 1 TO N IF N < 9000 GO TO AGAIN.`;
  t.deepEqual(cobol85({ data: "01 N PIC 9(4).", procedure }).run().lines, ["9000"]);
});

test("ALTER changes where a GO TO goes, and one with no name fails until it is altered", async (t) => {
  const procedure = `
    SWITCHING. GO TO FIRST-TIME.
    FIRST-TIME. DISPLAY "FIRST".
    ALTER SWITCHING TO PROCEED TO LATER GO TO SWITCHING.
    LATER. DISPLAY "LATER".
    UNSET. GO TO.`;
  const { lines, report } = cobol85({ procedure }).run();
  t.deepEqual(lines, ["FIRST", "LATER"]);
  t.match(report, /UNSET/);
});

test("running off the end is a normal end, with RETURN-CODE as the status", async (t) => {
  const { status, report } = cobol85({ procedure: "MOVE 12 TO RETURN-CODE EXIT PROGRAM." }).run();
  t.deepEqual([status, report], [12, ""]);
});

test("DISPLAY shows a number with its sign in front and its point in place", async (t) => {
  const items = "01 P PIC S99V9 COMP-3 VALUE -1.5.\n01 B PIC 9(4) COMP VALUE 7.\n01 F PIC V99 VALUE .5.";
  showing(t, { data: items }, [
    ['DISPLAY P " " B " " F " " -1.50 " " ZERO SPACE QUOTE', '-01.5 0007 .50 -1.50 0 "'],
    ['DISPLAY "A" WITH NO ADVANCING DISPLAY "B"', "AB"],
  ]);
});

test("ACCEPT reads cards, the operator and the clock", async (t) => {
  const items = "01 LONG PIC X(82).\n01 N PIC S99V9.\n01 W PIC X(8).\n01 D PIC 9(8).";
  const procedure = `
    ACCEPT LONG DISPLAY LONG (1:3) LONG (81:).
    PERFORM 3 TIMES ACCEPT N DISPLAY N END-PERFORM.
    ACCEPT W FROM CONSOLE DISPLAY W UPON CONSOLE.
    ACCEPT D FROM DATE DISPLAY D ACCEPT D FROM DAY DISPLAY D.
    ACCEPT W FROM TIME DISPLAY W.
    ACCEPT D FROM DAY-OF-WEEK DISPLAY D.
    ACCEPT D FROM DATE YYYYMMDD DISPLAY D.`;
  const room = cobol85({ data: items, procedure }).cards("ONE", "TWO", "7", "-1.25", "12J").reply("HELLO");
  const { lines, typed } = room.run();
  t.deepEqual(lines.slice(0, 4), ["ONETW", "+07.0", "-01.2", "-12.1"]);
  t.deepEqual(lines.slice(4), ["00690501", "00069121", "10300000", "00000004", "19690501"]);
  t.equal(typed.at(-1)?.trimEnd(), "HELLO");
});
