import test from "tape";
import { deckOf, type Fragment } from "../../support/decks.ts";
import { cobol85 } from "../../support/machine-room.ts";

function watching(subjects: string, fragment: Fragment, mode = " WITH DEBUGGING MODE") {
  const procedure = `
    DECLARATIVES.
    WATCH SECTION. USE FOR DEBUGGING ON ${subjects}.
    TELL. DISPLAY DEBUG-NAME (1:8) DEBUG-SUB-1 (1:5) "|" DEBUG-CONTENTS (1:13).
    END DECLARATIVES.
    MAIN SECTION.
    ${fragment.procedure}`;
  const deck = deckOf({ ...fragment, procedure }, "SPIRIT");
  return cobol85(deck.replace("SOURCE-COMPUTER. SPIRIT", `$&${mode}`), { free: true });
}

const told = (room: ReturnType<typeof watching>) =>
  room.run().lines.map((line) => line.replace(/ +/g, " ").trim());

const procedure = `
  ONE. PERFORM THREE ALTER TWO TO FOUR.
  TWO. GO TO THREE.
  THREE. EXIT.
  FOUR. DISPLAY "END".`;

test("a procedure is shown with how control came to it", async (t) => {
  t.deepEqual(told(watching("ALL PROCEDURES", { procedure })), [
    "MAIN |START PROGRAM",
    "ONE |FALL THROUGH",
    "THREE |PERFORM LOOP",
    "TWO |FOUR",
    "TWO |FALL THROUGH",
    "FOUR |",
    "END",
  ]);
});

test("debugging needs both its switches: DEBUGGING MODE, and the one at object time", async (t) => {
  t.deepEqual(told(watching("FOUR", { procedure }).switch(0, false)), ["END"]);
  t.deepEqual(told(watching("FOUR", { procedure }, "")), ["END"]);
});

test("an item is shown when it changes, and with ALL REFERENCES whenever it is named", async (t) => {
  const fragment = {
    data: "01 T.\n02 E PIC 9 OCCURS 3.\n01 I PIC 9.",
    procedure: `
      MOVE 7 TO E (2) IF E (2) = 7 AND I = 0 DISPLAY "THEN".
      PERFORM VARYING I FROM 1 BY 1 UNTIL E (2) = 7 CONTINUE END-PERFORM.`,
  };
  t.deepEqual(told(watching("E", fragment)).slice(0, 2), ["E +0002|7", "THEN"]);
  t.deepEqual(told(watching("ALL REFERENCES OF I", fragment)), ["I |0", "THEN", "I |1"]);
});

test("a file is shown at OPEN, CLOSE, START and DELETE, even on INVALID KEY, and at a READ that finds a record", async (t) => {
  const room = watching("F", {
    select: 'SELECT F ASSIGN "f" INDEXED ACCESS DYNAMIC RECORD KEY R.',
    files: "FD F.\n01 R PIC XX.",
    procedure: `
      OPEN OUTPUT F WRITE R FROM "AA" CLOSE F OPEN I-O F DISPLAY "OPEN".
      READ F NEXT AT END DISPLAY "NEVER".
      READ F NEXT AT END DISPLAY "END".
      MOVE "ZZ" TO R START F INVALID KEY DISPLAY "NO START".
      DELETE F INVALID KEY DISPLAY "NO DELETE".`,
  });
  t.equal(told(room).join(", "), "F |, F |, F |, OPEN, F |AA, END, F |, NO START, F |, NO DELETE");
});
