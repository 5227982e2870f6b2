/** What programs do that the standard leaves undefined, and that their own compilers let them. */
import test from "tape";
import { showing } from "../../support/examples.ts";
import { cobol85 } from "../../support/machine-room.ts";

test("a numeric key in a record of HIGH-VALUES or LOW-VALUES is higher or lower than any number", async (t) => {
  const data = `
    01 MASTER.
       88 MASTER-ENDED VALUE HIGH-VALUES.
       02 M-KEY PIC 9(4).
    01 CHANGE.
       02 C-KEY PIC 9(4) VALUE 9999.
    01 CURRENT-KEY PIC 9(4).
    01 LAST-KEY PIC 9(4).`;
  showing(t, { data }, [
    ['SET MASTER-ENDED TO TRUE IF M-KEY > C-KEY AND M-KEY > 0 AND M-KEY NOT = ZERO DISPLAY "SO"', "SO"],
    ['MOVE M-KEY TO CURRENT-KEY IF CURRENT-KEY = M-KEY AND C-KEY < CURRENT-KEY DISPLAY "SO"', "SO"],
    ['MOVE LOW-VALUES TO LAST-KEY MOVE 0 TO C-KEY IF LAST-KEY < C-KEY DISPLAY "SO"', "SO"],
    ['MOVE "  12" TO MASTER MOVE 12 TO C-KEY IF M-KEY = C-KEY DISPLAY "SO"', "SO"],
  ]);
  const { report } = cobol85({ data, procedure: "SET MASTER-ENDED TO TRUE ADD 1 TO M-KEY." }).run();
  t.match(report, /not-numeric/, "but it cannot be calculated with");
});

test("doubtful data can be moved, and tested afterwards", async (t) => {
  const room = cobol85({
    select: "SELECT CARDS ASSIGN READER.",
    files: "FD CARDS.\n01 PUNCHED PIC 999.",
    data: "01 KEPT PIC 999.",
    procedure: "OPEN INPUT CARDS READ CARDS INTO KEPT.\nIF KEPT NOT NUMERIC DISPLAY KEPT.",
  });
  t.deepEqual(room.cards("1?3").run().lines, ["1?3"]);
});

test("WRITE spaces by a number, a mnemonic-name, or one of IBM's carriage controls", async (t) => {
  const { paper } = cobol85({
    specialNames: "C01 IS NEW-PAGE.",
    select: "SELECT PAPER ASSIGN PRINTER.",
    files: "FD PAPER.\n01 L PIC X.",
    data: '01 N PIC 9 VALUE 2.\n01 T VALUE " 0+1".\n02 CC PIC X OCCURS 4.',
    procedure: `
      OPEN OUTPUT PAPER WRITE L FROM "A" WRITE L FROM "B" AFTER N.
      WRITE L FROM "C" AFTER NEW-PAGE.
      PERFORM VARYING N FROM 1 BY 1 UNTIL N > 4
        WRITE L FROM N AFTER ADVANCING CC (N) END-PERFORM.`,
  }).run();
  t.equal(paper, "A\n\nB\n\fC\n1\n\n2\r3\n\f4\n");
});

test("a failure in a WHEN is put down to that line", async (t) => {
  const procedure = "EVALUATE TRUE\nWHEN I = 1 CONTINUE\nWHEN W (I:1) = SPACE CONTINUE.";
  const { report } = cobol85({ data: "01 I PIC 9.\n01 W PIC X.", procedure }).run();
  t.match(report, /statement: +WHEN W \(I:1\) = SPACE\n/);
});

test("a NOTE on a card of its own may end a sentence, as in period decks", async (t) => {
  const room = cobol85({ procedure: 'DISPLAY "ONE"\nNOTE THAT WE DISPLAY NO MORE.\nDISPLAY "TWO".' });
  t.deepEqual(room.run().lines, ["ONE", "TWO"]);
});
