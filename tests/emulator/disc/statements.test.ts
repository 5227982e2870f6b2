/** COBOL programs that use relative and indexed files, and show the status of each statement. */
import test, { type Test } from "tape";
import { memoryDisc } from "../../../emulator/disc/memory-disc.ts";
import { cobol85 } from "../../support/machine-room.ts";

interface Subject {
  readonly select: string;
  readonly files: string;
  readonly data?: string;
  /** What a READ displays. */
  readonly shown: string;
}

type Step = readonly [statement: string, expected: string];

/** Each step is a statement on F, and what the program should then show: the status, and for a READ the record. */
function session(t: Test, { select, files, data = "", shown }: Subject, steps: Step[], disc = memoryDisc()) {
  const show = (statement: string) => `DISPLAY FS ${/READ|SHOW/.test(statement) ? `" " ${shown}` : ""}`;
  const { lines, report } = cobol85({
    select: `SELECT ${select}\nFILE STATUS FS.`,
    files,
    data: `01 FS PIC XX.\n${data}`,
    procedure: steps
      .map(([statement]) => `${statement.replace(" SHOW", "")}.\n${show(statement)}.`)
      .join("\n"),
  })
    .disc(disc)
    .run();
  t.equal(report, "");
  t.deepEqual(
    steps.map(([statement, expected], at) => `${statement}: ${lines[at]?.slice(0, expected.length)}`),
    steps.map(([statement, expected]) => `${statement}: ${expected}`),
  );
}

const indexed = (access: string, optional = "") => ({
  select: `${optional} F ASSIGN "parts" ORGANIZATION INDEXED
    ACCESS ${access} RECORD KEY PART
    ALTERNATE RECORD KEY BIN
    ALTERNATE RECORD KEY KIND WITH DUPLICATES`,
  files: `FD F.
    01 R.
    02 PART.
    03 FAMILY PIC X.
    03 PIC X.
    02 BIN PIC X.
    02 KIND PIC X.`,
  shown: "R",
});
const put = (verb: string, record: string) => `MOVE "${record}" TO R ${verb} R`;

test("an indexed file in sequential access", (t) => {
  session(t, indexed("SEQUENTIAL"), [
    ["OPEN INPUT F", "35"],
    ["OPEN OUTPUT F", "00"],
    [put("WRITE", "B11N"), "00"],
    [put("WRITE", "A12N"), "21"],
    [put("WRITE", "B12N"), "21"],
    [put("WRITE", "B21N"), "22"],
    [put("WRITE", "B22N"), "02"],
    ["CLOSE F OPEN EXTEND F", "00"],
    [put("WRITE", "B13S"), "21"],
    [put("WRITE", "C13S"), "00"],
    ["CLOSE F OPEN I-O F", "00"],
    ["DELETE F", "43"],
    [put("WRITE", "D14S"), "48"],
    ["READ F", "00 B11N"],
    [put("REWRITE", "B21N"), "21"],
    ["READ F", "00 B22N"],
    [put("REWRITE", "B29S"), "02"],
    ["READ F", "00 C13S"],
    ['MOVE "B1" TO PART DELETE F', "00"],
    ["READ F", "10"],
    ["READ F", "46"],
    ["CLOSE F OPEN INPUT F READ F", "00 B11N"],
    ["READ F", "00 B29S"],
    ["DELETE F", "49"],
    ["READ F", "10"],
  ]);
  t.end();
});

test("an indexed file in dynamic access, with START and duplicates", (t) => {
  session(t, indexed("DYNAMIC", "OPTIONAL"), [
    ["OPEN INPUT F", "05"],
    ["READ F", "23"],
    ["START F", "23"],
    ["CLOSE F OPEN I-O F", "05"],
    [put("WRITE", "C11N"), "00"],
    [put("WRITE", "A12N"), "02"],
    [put("WRITE", "B23S"), "00"],
    [put("WRITE", "B14N"), "02"],
    [put("WRITE", "B15S"), "22"],
    ['MOVE "N" TO KIND READ F KEY KIND', "02 C11N"],
    ["READ F NEXT", "02 A12N"],
    ["READ F NEXT", "00 B14N"],
    ["READ F NEXT", "00 B23S"],
    ['MOVE "B9" TO PART START F KEY = FAMILY', "00"],
    ["READ F NEXT", "00 B14N"],
    ['MOVE "B0" TO PART START F KEY > FAMILY', "00"],
    ["READ F NEXT", "00 C11N"],
    ['MOVE "3" TO BIN START F KEY NOT < BIN', "00"],
    ['MOVE "B2" TO PART DELETE F', "00"],
    ["READ F NEXT", "00 B14N"],
    ['MOVE "B2" TO PART DELETE F', "23"],
    [put("REWRITE", "B23S"), "23"],
    [put("REWRITE", "B11N"), "22"],
    ['MOVE "C1" TO PART START F KEY > PART', "23"],
    ["READ F NEXT", "46"],
    ['MOVE "A1" TO PART READ F', "00 A12N"],
  ]);
  t.end();
});

const relative = (access: string, picture: string) => ({
  select: `F ASSIGN "slots" ORGANIZATION RELATIVE
    ACCESS ${access} RELATIVE KEY K`,
  files: "FD F RECORD VARYING 1 TO 4 DEPENDING ON L.\n01 R PIC X(4).",
  data: `01 K PIC ${picture}.\n01 L PIC 9 VALUE 4.`,
  shown: 'K " " R (1:L)',
});

test("a relative file in dynamic and then sequential access", (t) => {
  const disc = memoryDisc();
  const dynamic: Step[] = [
    ["OPEN OUTPUT F", "00"],
    [`MOVE 0 TO K ${put("WRITE", "NONE")}`, "24"],
    [`MOVE 10 TO K ${put("WRITE", "TEN!")}`, "00"],
    [`MOVE 3 TO K L ${put("WRITE", "III")}`, "00"],
    [put("WRITE", "BIS"), "22"],
    [`MOVE 5 TO K L ${put("WRITE", "FIVE")}`, "44"],
    ["MOVE 4 TO L CLOSE F OPEN I-O F", "00"],
    ["READ F", "23"],
    ["DELETE F", "23"],
    ["START F KEY > K", "00"],
    ["READ F NEXT", "00 10 TEN!"],
    [`MOVE 1 TO L ${put("REWRITE", "X")}`, "00"],
    ["MOVE 3 TO K READ F", "00 03 III"],
    ["READ F NEXT", "00 10 X"],
    ["READ F NEXT", "10"],
  ];
  session(t, relative("DYNAMIC", "99"), dynamic, disc);
  const sequential: Step[] = [
    ["OPEN EXTEND F", "00"],
    [`${put("WRITE", "NEXT")} SHOW`, "00 11"],
    ["CLOSE F OPEN I-O F READ F", "00 03 III"],
    ["MOVE 11 TO K DELETE F", "00"],
    ["CLOSE F OPEN INPUT F READ F", "00 10 X"],
    ["READ F", "00 11 NEXT"],
  ];
  session(t, relative("SEQUENTIAL", "99"), sequential, disc);
  const narrow: Step[] = [
    ["OPEN INPUT F READ F", "14"],
    ["CLOSE F OPEN OUTPUT F", "00"],
    ["PERFORM 9 TIMES WRITE R END-PERFORM", "00"],
    ["WRITE R", "24"],
    ["CLOSE F OPEN INPUT F\nPERFORM 10 TIMES READ F END-READ END-PERFORM", "10"],
  ];
  session(t, relative("SEQUENTIAL", "9"), narrow, disc);
  t.end();
});

test("INVALID KEY takes an invalid key, and a USE procedure takes what is left", (t) => {
  const { select, files } = indexed("RANDOM");
  const { lines } = cobol85({
    select: `SELECT ${select}.`,
    files,
    procedure: `DECLARATIVES.
      TROUBLE SECTION.
      USE AFTER ERROR PROCEDURE ON F.
      SAY.
      DISPLAY "USE".
      END DECLARATIVES.
      MAIN SECTION.
      BEGIN.
      OPEN OUTPUT F MOVE "A11N" TO R
      PERFORM 2 TIMES
      WRITE R INVALID KEY DISPLAY "INVALID"
      NOT INVALID KEY DISPLAY "WRITTEN" END-WRITE
      END-PERFORM
      WRITE R
      READ F INVALID KEY DISPLAY "INVALID".`,
  }).run();
  t.deepEqual(lines, ["WRITTEN", "INVALID", "USE", "USE"]);
  t.end();
});

test("a damaged file stops the run with its message, or gives its status and a warning", (t) => {
  const disc = () => memoryDisc(new Map([["parts", Buffer.from("minicobol disc 1\n")]]));
  const { select, files } = indexed("RANDOM");
  const program = (status: string) => ({
    select: `SELECT ${select}\n${status}.`,
    files,
    data: "01 FS PIC XX.",
    procedure: "OPEN INPUT F DISPLAY FS.",
  });
  const message = /"parts" is damaged at byte 17: it has been cut short/;
  t.match(cobol85(program("")).disc(disc()).run().report, message);
  const { lines, warnings } = cobol85(program("FILE STATUS FS")).disc(disc()).run();
  t.deepEqual(lines, ["30"]);
  t.match(warnings.join(), message);
  t.end();
});

test("a short record in a file of longer ones is status 04", (t) => {
  const disc = memoryDisc();
  const varying = (shortest: number) => ({
    select: 'F ASSIGN "notes"',
    files: `FD F RECORD VARYING ${shortest} TO 4 DEPENDING ON L.\n01 R PIC X(4).`,
    data: "01 L PIC 9.",
    shown: "R (1:L)",
  });
  session(t, varying(1), [[`OPEN OUTPUT F MOVE 2 TO L ${put("WRITE", "AB")}`, "00"]], disc);
  session(t, varying(3), [["OPEN INPUT F READ F", "04 AB"]], disc);
  t.end();
});
