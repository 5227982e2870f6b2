/** What COBOL-85 adds on tape: variable records, EXTEND, REVERSED, CLOSE REEL, NO REWIND and LOCK. */
import test from "tape";
import { MemoryReel } from "../../../emulator/tape/memory-reel.ts";
import { ReelError } from "../../../emulator/tape/reel.ts";
import { cobol85 } from "../../support/machine-room.ts";
import { ascii, header, imageOf, trailer, transcript } from "../../support/tape-images.ts";
import { reel } from "./tape-programs.ts";

const LIST = `PERFORM UNTIL FS NOT = "00"
  READ F NOT AT END DISPLAY R END-READ
  END-PERFORM DISPLAY FS CLOSE F.`;
const write = (...records: string[]) => records.map((record) => `MOVE "${record}" TO R WRITE R`).join("\n");

const program = (procedure: string, { fd = "LABEL RECORDS OMITTED", select = "F" } = {}) =>
  cobol85({
    select: `SELECT ${select} ASSIGN TAPE1 FILE STATUS FS.`,
    files: `FD F ${fd}.\n01 R PIC XXX.`,
    data: "01 FS PIC XX.\n01 N PIC 9.",
    procedure,
  });

test("variable records keep their lengths", (t) => {
  const scratch = reel();
  const { lines } = program(
    `OPEN OUTPUT F MOVE 2 TO N ${write("AXE")}
    MOVE 3 TO N ${write("SAW")}
    MOVE 1 TO N WRITE R DISPLAY FS CLOSE F OPEN INPUT F
    READ F DISPLAY N R READ F DISPLAY N R.`,
    { fd: "RECORD VARYING 2 TO 3 DEPENDING N\nLABEL RECORDS OMITTED" },
  )
    .mount("TAPE1", scratch)
    .run();
  t.deepEqual(lines, ["44", "2AX ", "3SAW"]);
  t.deepEqual(transcript(scratch.image, 0), ["AX", "SAW", "*", "*"]);
  t.end();
});

test("EXTEND adds blocks and brings the trailer up to date", (t) => {
  const scratch = reel();
  const fd = 'BLOCK 2 RECORDS LABEL RECORDS STANDARD\nVALUE OF IDENTIFICATION "PARTS"';
  const { lines } = program(
    `OPEN OUTPUT F ${write("NUT")}\nCLOSE F OPEN EXTEND F\n${write("CAM", "COG")}\nCLOSE F OPEN INPUT F ${LIST}`,
    { fd },
  )
    .mount("TAPE1", scratch)
    .run();
  t.deepEqual(lines, ["NUT", "CAM", "COG", "10"]);
  t.deepEqual(transcript(scratch.image, 0), [
    header("PARTS", 3),
    "*",
    "NUT",
    "CAMCOG",
    "*",
    trailer(2),
    "*",
    "*",
  ]);
  t.end();
});

test("EXTEND needs a ring, and never writes over a later file", (t) => {
  const room = program("OPEN EXTEND F DISPLAY FS.");
  t.match(room.mount("TAPE1", reel(imageOf(ascii("NUT"), null, null))).run().report, /no write ring/);
  const two = imageOf(ascii("NUT"), null, ascii("CAM"), null, null);
  const ringed = new MemoryReel("a.tap", two, true);
  t.deepEqual(room.mount("TAPE1", ringed).run().lines, ["37"]);
  t.deepEqual(ringed.image, two);
  t.end();
});

test("REVERSED reads blocks and their records backwards", (t) => {
  const room = program(`OPEN INPUT F REVERSED ${LIST}`, { fd: "BLOCK 2 RECORDS LABEL RECORDS OMITTED" });
  const image = imageOf(ascii("NUTCAM"), ascii("COG"), null, null);
  t.deepEqual(room.mount("TAPE1", reel(image)).run().lines, ["COG", "CAM", "NUT", "10"]);
  t.end();
});

test("CLOSE REEL goes on to the next reel, in writing and in reading", (t) => {
  const [one, two] = [reel(), reel(undefined, "b.tap")];
  program(`OPEN OUTPUT F ${write("NUT", "CAM")}\nCLOSE F REEL ${write("COG")} CLOSE F.`)
    .mount("TAPE1", one)
    .shelve(two)
    .reply("MOUNT b.tap")
    .run();
  t.deepEqual(transcript(one.image, 0), ["NUT", "CAM", "*", trailer(2, "EOR"), "*", "*"]);
  const room = program(`OPEN INPUT F READ F DISPLAY R CLOSE F REEL\n${LIST}`);
  t.deepEqual(room.mount("TAPE1", one).shelve(two).reply("MOUNT b.tap").run().lines, ["NUT", "COG", "10"]);
  t.end();
});

test("NO REWIND puts one file after another", (t) => {
  const scratch = reel();
  const { lines } = program(`OPEN OUTPUT F ${write("NUT")}
    CLOSE F WITH NO REWIND OPEN OUTPUT F WITH NO REWIND
    ${write("CAM")} CLOSE F
    OPEN INPUT F CLOSE F NO REWIND OPEN INPUT F NO REWIND
    ${LIST}`)
    .mount("TAPE1", scratch)
    .run();
  t.deepEqual(transcript(scratch.image, 0), ["NUT", "*", "CAM", "*", "*"]);
  t.deepEqual(lines, ["CAM", "10"]);
  t.end();
});

test("MULTIPLE FILE TAPE finds each file by its position", (t) => {
  const { lines } = cobol85({
    select: `SELECT A ASSIGN TAPE1. SELECT B ASSIGN TAPE1.
      I-O-CONTROL.
      MULTIPLE FILE TAPE CONTAINS A B.`,
    files: "FD A LABEL RECORDS STANDARD.\n01 X PIC X.\nFD B LABEL RECORDS STANDARD.\n01 Y PIC X.",
    procedure: `OPEN OUTPUT A WRITE X FROM "1" CLOSE A
      OPEN OUTPUT B WRITE Y FROM "2" CLOSE B
      OPEN INPUT B READ B DISPLAY Y CLOSE B
      OPEN INPUT A READ A DISPLAY X.`,
  })
    .mount("TAPE1", reel())
    .run();
  t.deepEqual(lines, ["2", "1"]);
  t.end();
});

test("the statuses of an absent, locked or misused tape file", (t) => {
  const statuses = (procedure: string, select = "F") =>
    program(procedure, { select }).mount("TAPE1", reel()).run().lines;
  t.deepEqual(statuses("OPEN INPUT F DISPLAY FS OPEN I-O F DISPLAY FS."), ["35", "37"]);
  t.deepEqual(statuses("OPEN INPUT F DISPLAY FS READ F DISPLAY FS.", "OPTIONAL F"), ["05", "10"]);
  t.deepEqual(statuses("OPEN EXTEND F DISPLAY FS WRITE R DISPLAY FS.", "OPTIONAL F"), ["05", "00"]);
  t.deepEqual(statuses("OPEN OUTPUT F CLOSE F LOCK OPEN INPUT F DISPLAY FS."), ["38"]);
  t.end();
});

test("STOP RUN closes an open reel", (t) => {
  const scratch = reel();
  program(`OPEN OUTPUT F ${write("NUT")}.`)
    .mount("TAPE1", scratch)
    .run();
  t.deepEqual(transcript(scratch.image, 0), ["NUT", "*", "*"]);
  t.end();
});

test("after a write has failed, a program that goes on cannot commit a short file", (t) => {
  const old = new MemoryReel("a.tap", imageOf(ascii("OLD"), null, null), true);
  const writeToDraft = old.write.bind(old);
  let refusals = 1;
  old.write = (offset, bytes) => {
    if (bytes.length > 0 && refusals-- > 0) throw new ReelError("the disc is full.");
    writeToDraft(offset, bytes);
  };
  const { lines, warnings } = program(`OPEN OUTPUT F PERFORM 9000 TIMES WRITE R END-PERFORM
    DISPLAY FS CLOSE F DISPLAY FS.`)
    .mount("TAPE1", old)
    .run();
  t.deepEqual(lines, ["34", "34"]);
  t.match(warnings.join(), /TAPE1: the disc is full/);
  t.deepEqual(transcript(old.image, 0), ["OLD", "*", "*"]);
  t.end();
});
