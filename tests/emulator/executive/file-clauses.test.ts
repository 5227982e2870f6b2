/** The clauses of SELECT, I-O-CONTROL and FD, and the phrases of the file statements, as the host sees them. */
import test from "tape";
import { memoryDisc } from "../../../emulator/disc/memory-disc.ts";
import type { Fragment } from "../../support/decks.ts";
import { cobol85 } from "../../support/machine-room.ts";
import { transcript } from "../../support/tape-images.ts";
import { reel } from "../tape/tape-programs.ts";

/** Runs a program on a disc that starts with `before`, and gives what is then on it too. */
function onDisc(program: Fragment, before: Record<string, string> = {}) {
  const files = new Map<string, Uint8Array>();
  for (const [name, text] of Object.entries(before)) files.set(name, Buffer.from(text));
  const { lines, report } = cobol85({ data: "01 FS PIC XX.\n01 T PIC X(7).\n01 N PIC 9.", ...program })
    .disc(memoryDisc(files))
    .run();
  const after = Object.fromEntries([...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString()]));
  return { lines: report ? [report] : lines, after };
}

test("the clauses that only advise the executive are accepted, and change nothing", async (t) => {
  const { after } = onDisc({
    specialNames: "ALPHABET PLAIN IS STANDARD-1.",
    select: `SELECT F ASSIGN "f" RESERVE 2 AREAS ORGANIZATION SEQUENTIAL
      PADDING CHARACTER "*" RECORD DELIMITER STANDARD-1
      ACCESS SEQUENTIAL.
      SELECT G ASSIGN "g".
      I-O-CONTROL.
      RERUN EVERY END OF REEL OF F SAME AREA FOR F G.`,
    files: "FD F BLOCK 2 TO 5 RECORDS CODE-SET PLAIN DATA RECORD R.\n01 R PIC XX.\nFD G.\n01 S PIC X.",
    procedure: 'OPEN OUTPUT F WRITE R FROM "AB" CLOSE F.',
  });
  t.deepEqual(after, { f: "AB" });
});

test("SAME RECORD AREA lets one file write what another has read", async (t) => {
  const copying = {
    select: 'SELECT F ASSIGN "f". SELECT G ASSIGN "g".\nI-O-CONTROL.\nSAME RECORD AREA FOR F G.',
    files: "FD F.\n01 R PIC XX.\nFD G.\n01 S PIC X(4).",
    procedure: 'OPEN INPUT F OUTPUT G MOVE "WXYZ" TO S READ F WRITE S.',
  };
  t.equal(onDisc(copying, { f: "AB" }).after.g, "ABYZ");
});

test("RECORD CONTAINS n pads each record to n characters", async (t) => {
  const { after } = onDisc({
    select: 'SELECT F ASSIGN "f".',
    files: "FD F RECORD CONTAINS 5 CHARACTERS.\n01 R PIC XXX.\n01 S PIC X.",
    procedure: 'OPEN OUTPUT F WRITE R FROM "ABC" WRITE S.',
  });
  t.equal(after.f, "ABC  A    ");
});

test("a record's length comes from its description or its table, and READ INTO moves only that much", async (t) => {
  for (const clause of ["", "RECORD CONTAINS 1 TO 6", "RECORD IS VARYING IN SIZE"]) {
    const { lines } = onDisc({
      select: 'SELECT F ASSIGN "f" STATUS FS.',
      files: `FD F ${clause}.\n01 R.\n02 C PIC 9.\n02 E PIC X OCCURS 0 TO 5 DEPENDING C.\n01 S PIC XX.`,
      procedure: `OPEN OUTPUT F MOVE 5 TO C WRITE R FROM "5ABCDE"
        MOVE 0 TO C WRITE R MOVE "2Z" TO S WRITE S CLOSE F
        OPEN I-O F PERFORM 3 TIMES
        MOVE ALL "." TO T READ F INTO T END-READ
        REWRITE S FROM "9Y" DISPLAY T FS END-PERFORM
        READ F INTO T AT END DISPLAY T FS.`,
    });
    t.deepEqual(lines, ["5ABCDE 44", "0      44", "2Z     00", "2Z     10"], clause);
  }
});

test("a line's length goes to and from the DEPENDING ON item", async (t) => {
  const trimming = {
    select: 'SELECT F ASSIGN "f" LINE SEQUENTIAL.',
    files: "FD F RECORD VARYING 1 TO 6 DEPENDING ON N.\n01 R PIC X(6).",
    procedure: `OPEN INPUT F READ F DISPLAY N READ F DISPLAY N CLOSE F
      OPEN EXTEND F MOVE 2 TO N WRITE R.`,
  };
  t.deepEqual(onDisc(trimming, { f: "1,A\n22,BB" }), { lines: ["3", "5"], after: { f: "1,A\n22,BB\n22\n" } });
});

test("a report on the disc moves as the printer's paper does, and has LINAGE too", async (t) => {
  const { lines, after } = onDisc({
    specialNames: "C01 IS NEW-PAGE.",
    select: 'SELECT F ASSIGN "f". SELECT G ASSIGN "g".',
    files: "FD F.\n01 R PIC XX.\nFD G LINAGE 2 LINES AT TOP 1.\n01 S PIC X.",
    procedure: `OPEN OUTPUT F G MOVE 2 TO N
      WRITE R FROM "A" WRITE R FROM "_" AFTER 0
      WRITE R FROM "B" AFTER ADVANCING N LINES
      WRITE R FROM "C" AFTER NEW-PAGE
      PERFORM 2 TIMES WRITE S FROM N BEFORE 1
      AT END-OF-PAGE DISPLAY "END"
      NOT AT END-OF-PAGE DISPLAY "ROOM" END-WRITE END-PERFORM
      WRITE S BEFORE 1.`,
  });
  t.deepEqual(lines, ["ROOM", "END"]);
  t.deepEqual(after, { f: "A\r_\n\nB\n\fC\n", g: "\n2\n2\n\n2\n" });
});

test("BLOCK CONTAINS n CHARACTERS takes whole records, and a UNIT can be closed FOR REMOVAL", async (t) => {
  const [one, two] = [reel(), reel(undefined, "b.tap")];
  cobol85({
    select: "SELECT F ASSIGN TAPE1.",
    files: "FD F BLOCK CONTAINS 5 CHARACTERS.\n01 R PIC XX.",
    procedure: `OPEN OUTPUT F PERFORM 3 TIMES WRITE R FROM "AB" END-PERFORM
      CLOSE F UNIT FOR REMOVAL WRITE R FROM "CD".`,
  })
    .mount("TAPE1", one)
    .shelve(two)
    .reply("MOUNT b.tap")
    .run();
  t.deepEqual(transcript(one.image, 0).slice(0, 3), ["ABAB", "AB", "*"]);
  t.deepEqual(transcript(two.image, 0), ["CD", "*", "*"]);
});

test("cards and paper go one way, and an OPTIONAL card file may be absent", async (t) => {
  const { lines } = onDisc({
    select: `SELECT OPTIONAL C ASSIGN READER STATUS FS.
      SELECT P ASSIGN PRINTER STATUS FS.`,
    files: "FD C.\n01 R PIC X.\nFD P.\n01 S PIC X.",
    procedure: ["OPEN OUTPUT C", "OPEN I-O P", "OPEN INPUT C REVERSED", "OPEN INPUT C", "READ C"]
      .map((statement) => `${statement} DISPLAY FS.`)
      .join("\n"),
  });
  t.deepEqual(lines, ["37", "37", "37", "05", "10"]);
});

const sorting = (procedure: string) => ({
  select: `SELECT W ASSIGN "w". SELECT A ASSIGN "a" STATUS FS.
    SELECT B ASSIGN "b". SELECT C ASSIGN "c".
    SELECT X ASSIGN "x" INDEXED RECORD KEY XK.
    SELECT L ASSIGN "l" RELATIVE RELATIVE KEY N.
    I-O-CONTROL.
    SAME SORT-MERGE AREA FOR W A.`,
  files: `SD W.\n01 WR.\n02 K PIC X.\n02 PIC X.
    ${["A", "B", "C", "L"].map((file) => `FD ${file}.\n01 ${file}R PIC XX.`).join("\n")}
    FD X.\n01 XR.\n02 XK PIC X.\n02 PIC X.`,
  procedure,
});

test("a SORT that cannot read its input leaves its output alone, and the status says why", async (t) => {
  const program = sorting("SORT W ASCENDING K USING B A GIVING C DISPLAY FS.");
  const files = { b: "2B", c: "OLD!" };
  t.deepEqual(onDisc(program, files), { lines: ["35"], after: files });
  t.deepEqual(onDisc(program, { ...files, a: "1A3" }), { lines: ["39"], after: { ...files, a: "1A3" } });
});

test("SORT gives relative and indexed files, and MERGE takes them, into an OUTPUT PROCEDURE", async (t) => {
  const { lines } = onDisc(
    sorting(`SORT W ASCENDING K USING A B GIVING X L DISPLAY N
      MERGE W ASCENDING K USING X L OUTPUT PROCEDURE SHOW.
      STOP RUN.
      SHOW.
      RETURN W AT END CONTINUE NOT AT END DISPLAY WR GO TO SHOW.`),
    { a: "3A1A", b: "2B" },
  );
  t.deepEqual(lines, ["3", "1A", "1A", "2B", "2B", "3A", "3A"]);
});
