/** The rules of files that hold on every device, LINAGE, and the executive's other duties. */
import test from "tape";
import { cobol85, machineRoom } from "../../support/machine-room.ts";

const CARD_FILE = {
  select: "SELECT CARDS ASSIGN READER.",
  files: "FD CARDS LABEL RECORDS OMITTED DATA RECORDS CARD.\n01 CARD.\n02 C PICTURE X(10).",
};
const READ = "READ CARDS AT END MOVE SPACES TO C.\n";

test("a file used in the wrong state fails with the cause and the way out", (t) => {
  const faultOf = (procedure: string) =>
    machineRoom({ ...CARD_FILE, procedure })
      .cards("A")
      .run().fault?.message;
  t.equal(
    faultOf(`${READ}OPEN INPUT CARDS.`),
    "CARDS has not been opened, so READ cannot use it. OPEN INPUT CARDS before the READ.",
  );
  t.equal(
    faultOf(`OPEN INPUT CARDS. CLOSE CARDS.\n${READ}`),
    "CARDS has been closed, so READ cannot use it. OPEN INPUT CARDS before the READ.",
  );
  t.equal(
    faultOf("OPEN INPUT CARDS. OPEN INPUT CARDS."),
    "CARDS is open already. CLOSE it before you OPEN it again.",
  );
  t.equal(
    faultOf("OPEN INPUT CARDS. CLOSE CARDS. CLOSE CARDS."),
    "CARDS has been closed, so there is nothing to CLOSE.",
  );
  t.match(faultOf(`OPEN INPUT CARDS.\n${READ.repeat(3)}`) ?? "", /^CARDS has no next record/);
  t.end();
});

const onDisc = (procedure: string, { status = "FILE STATUS FS", fd = "" } = {}) =>
  cobol85({
    select: `SELECT F ASSIGN "f" ${status}.`,
    files: `FD F ${fd}.\n01 R PIC XXX.`,
    data: "01 FS PIC XX.",
    procedure,
  }).run();

test("each statement in the wrong state has its I-O status", (t) => {
  const steps = [
    ["CLOSE F", "42"],
    ["READ F", "47"],
    ["WRITE R", "48"],
    ["REWRITE R", "49"],
    ["OPEN INPUT F", "35"],
    ["OPEN OUTPUT F", "00"],
    ["OPEN OUTPUT F", "41"],
    ["READ F", "47"],
    ["WRITE R", "00"],
    ["CLOSE F REEL", "07"],
    ["WRITE R", "00"],
    ["CLOSE F NO REWIND", "07"],
    ["OPEN INPUT F NO REWIND", "07"],
    ["WRITE R", "48"],
    ["REWRITE R", "49"],
    ["CLOSE F", "00"],
    ["OPEN I-O F", "00"],
    ["REWRITE R", "43"],
    ["READ F", "00"],
    ["REWRITE R", "00"],
    ["REWRITE R", "43"],
    ["WRITE R", "48"],
    ["READ F", "00"],
    ["READ F", "10"],
    ["REWRITE R", "43"],
    ["READ F", "46"],
    ["CLOSE F LOCK", "00"],
    ["OPEN INPUT F", "38"],
  ];
  const { lines } = onDisc(steps.map(([statement]) => `${statement}. DISPLAY FS.`).join("\n"));
  t.deepEqual(
    lines.map((status, n) => [steps[n]?.[0], status]),
    steps,
  );
  t.end();
});

test("without FILE STATUS, an error or an end of file that is not provided for is a failure", (t) => {
  t.match(onDisc("WRITE R.", { status: "" }).report, /F has not been opened.*\(I-O status 48\)/s);
  t.match(
    onDisc("OPEN OUTPUT F CLOSE F OPEN INPUT F READ F.", { status: "" }).report,
    /Give the READ an AT END phrase/,
  );
  t.end();
});

test("the USE procedure for a mode is chosen by the mode that the file is really open in", (t) => {
  const use = (mode: string) => `ON-${mode} SECTION.\nUSE AFTER ERROR PROCEDURE ON ${mode}.\nSAY-${mode}.
    DISPLAY "${mode} " FS.`;
  const { lines } = onDisc(`DECLARATIVES.\n${["INPUT", "OUTPUT", "I-O", "EXTEND"].map(use).join("\n")}
    END DECLARATIVES.
    MAIN SECTION.
    BEGIN.
    OPEN EXTEND F OPEN OUTPUT F READ F CLOSE F
    OPEN INPUT F OPEN OUTPUT F READ F CLOSE F
    OPEN I-O F REWRITE R CLOSE F CLOSE F.`);
  t.deepEqual(lines, ["EXTEND 35", "OUTPUT 47", "OUTPUT 41", "INPUT 10", "I-O 43"]);
  t.end();
});

const paged = (linage: string, procedure: string) =>
  cobol85({
    select: "SELECT P ASSIGN PRINTER.",
    files: `FD P LINAGE ${linage}.\n01 L.\n02 N PIC 9.\n02 E PIC X.`,
    data: "01 BODY PIC 9 VALUE 2.\n01 NOTES PIC X(30).\n01 K PIC 99 VALUE 1.",
    procedure: `OPEN OUTPUT P.\n${procedure}\nCLOSE P.`,
  }).run();

/** Prints the counter as it was before the WRITE, and notes it afterwards, with "!" at END-OF-PAGE. */
const noting = (...advancings: string[]) =>
  advancings
    .map(
      (advancing) => `MOVE LINAGE-COUNTER TO N WRITE L ${advancing}
      AT EOP STRING "!" DELIMITED SIZE INTO NOTES POINTER K.
      MOVE LINAGE-COUNTER TO N
      STRING N DELIMITED SIZE INTO NOTES POINTER K.`,
    )
    .join("\n");

test("LINAGE lays out margins, and END-OF-PAGE comes at the footing and at overflow", (t) => {
  const run = paged("4 FOOTING 3 TOP 1 BOTTOM 2", noting("", "AFTER 1", "AFTER 1", "AFTER 1", "AFTER PAGE"));
  t.equal(run.text("NOTES").trim(), "2!3!4!11");
  t.deepEqual(run.lines, ["", "", "1", "2", "3", "", "", "", "4", "", "", "", "", "", "", "1"]);
  t.end();
});

test("with no FOOTING only overflow is END-OF-PAGE, and BEFORE prints on the page that it leaves", (t) => {
  const run = paged("2 BOTTOM 1", noting("BEFORE 1", "BEFORE 1", "BEFORE PAGE", "BEFORE 1"));
  t.equal(run.text("NOTES").trim(), "2!112");
  t.deepEqual(run.lines, ["1", "2", "", "1", "", "", "1"]);
  t.end();
});

test("a change to a LINAGE item holds from the next page", (t) => {
  const run = paged("BODY", `MOVE 3 TO BODY.\n${noting("AFTER 1", "AFTER 1", "AFTER 2")}`);
  t.equal(run.text("NOTES").trim(), "2!13");
  t.match(paged("BODY", `MOVE 0 TO BODY.\n${noting("AFTER PAGE")}`).report, /A page needs at least one line/);
  t.end();
});

test("STOP literal waits for the operator, and the log has the machine time of each line", (t) => {
  const { room, machine } = machineRoom({ procedure: 'STOP "LOAD PAPER". STOP RUN.' }).load();
  t.equal(machine.reply("GO"), "The machine is not waiting for a reply.");
  t.equal(machine.run(Infinity).kind, "waiting");
  t.equal(machine.reply("MOUNT a.tap"), '"MOUNT a.tap" does not answer this. Reply GO or ABANDON.');
  t.equal(machine.run(Infinity).kind, "waiting");
  t.equal(machine.reply(" Go "), undefined);
  t.deepEqual(machine.run(Infinity), { kind: "finished", status: 0 });
  const log = room.typewriter.pieces.map(
    ({ seconds, from, text }) => `${seconds.toFixed(1)} ${from} ${text}`,
  );
  t.deepEqual(log, ["0.0 program STOP LOAD PAPER", "1.6 operator MOUNT a.tap", "2.8 operator  Go "]);
  t.end();
});

test("ACCEPT FROM CONSOLE takes the operator's reply as it is typed", (t) => {
  const room = cobol85({ data: "01 X PIC X(8).", procedure: "ACCEPT X FROM CONSOLE DISPLAY X." });
  t.match(room.run().report, /--reply "text"/);
  t.deepEqual(room.reply("go on").run().lines, ["go on   "]);
  t.end();
});

test("sense switches are sensed and set", (t) => {
  const room = cobol85({
    specialNames: "SWITCH-2 IS S ON STATUS IS UP-2.",
    procedure: 'IF UP-2 DISPLAY "ON" ELSE DISPLAY "OFF".\nSET S TO OFF IF NOT UP-2 DISPLAY "OFF".',
  });
  t.deepEqual(room.run().lines, ["OFF", "OFF"]);
  t.deepEqual(room.switch(2).run().lines, ["ON", "OFF"]);
  t.end();
});
