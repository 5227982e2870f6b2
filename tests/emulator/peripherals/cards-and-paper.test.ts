/** The card reader, the punch and the line printer. */
import test from "tape";
import { cobol85, machineRoom, type Setting } from "../../support/machine-room.ts";

const lister = (setting: Setting = {}, width = 80) =>
  machineRoom(
    {
      select: "SELECT CARDS ASSIGN READER.\nSELECT P ASSIGN PRINTER.",
      files: `FD CARDS.\n01 C PIC X(${width}).\nFD P.\n01 L PIC X(${width}).`,
      procedure: "OPEN INPUT CARDS OUTPUT P.\nMORE.\nREAD CARDS AT END STOP RUN.\nWRITE L FROM C GO TO MORE.",
    },
    { language: "cobol85", ...setting },
  );

test("cards are read as people type them", (t) => {
  const run = lister()
    .cards("a\tb\u00a0c", `12{ 34}${" ".repeat(90)}`, "X".repeat(80))
    .run();
  t.deepEqual(run.lines, ["A       B C", "12{ 34}", "X".repeat(80)]);
  t.deepEqual(run.warnings, []);
  t.deepEqual(run.machine.reader.lastCard, { number: 3, line: 3, text: "X".repeat(80) });
  t.end();
});

test("a card that cannot be punched is named with its column", (t) => {
  const faultOf = (card: string) => lister().cards("GOOD", card).run().fault?.message;
  t.equal(
    faultOf("X".repeat(81)),
    "Card 2 (test.cards:2:81) runs to column 81, but a card has 80. Shorten the line.",
  );
  t.equal(
    faultOf("\tCAFÉ"),
    'Card 2 (test.cards:2:12) has "É" (U+00C9) in column 12, which the Mini cannot punch. Use another character.',
  );
  t.match(faultOf("A\x1b") ?? "", /has U\+001B in column 2/);
  t.match(lister().run().report, /--cards FILE/);
  t.end();
});

test("an empty line is a blank card, with a warning that is not repeated without end", (t) => {
  const one = lister().cards("A", "", "B", "", "").run();
  t.deepEqual(one.lines, ["A", "", "B"]);
  t.deepEqual(
    one.machine.notices.map(({ rule, card }) => [rule, card?.line]),
    [["blank-card", 2]],
  );
  t.equal(lister().cards("\n".repeat(50), "A").run().machine.notices.length, 5);
  t.end();
});

test("on an 8-bit machine accented text comes out as it went in, or not at all", (t) => {
  const spirit = { machine: "spirit" };
  t.deepEqual(lister(spirit).cards("Café 日本").run().lines, ["Café 日本"]);
  t.deepEqual(lister(spirit, 160).cards("é".repeat(80)).run().lines, ["é".repeat(80)]);
  t.match(lister(spirit).cards("é".repeat(80)).run().report, /takes 160 characters of core/);
  t.end();
});

test("ACCEPT reads as many cards as the item needs, and only once gets blanks for none", (t) => {
  const data = "01 X PIC X(83).\n01 Y PIC XX.";
  const run = cobol85({ data, procedure: "ACCEPT X ACCEPT Y ACCEPT Y." }).cards("A", "BCDE", "FGH").run();
  t.deepEqual([run.text("X"), run.text("Y"), run.status], [`${"A".padEnd(80)}BCD`, "  ", 0]);
  t.match(run.warnings.join(), /ACCEPT needs card 4, but the hopper is empty/);
  t.equal(cobol85({ data, procedure: "ACCEPT Y ACCEPT Y." }).cards().run().status, 3);
  t.end();
});

/** Each step is a letter to print and its ADVANCING phrase, or a DISPLAY. */
function printing(steps: string[], width = 10) {
  const statements = steps.map((step) =>
    step.startsWith("DISPLAY") ? step : `MOVE "${step[0]}" TO L WRITE L ${step.slice(1)}`,
  );
  return cobol85({
    select: "SELECT P ASSIGN PRINTER.",
    files: `FD P.\n01 L PIC X(${width}) JUSTIFIED.`.replace(width === 10 ? " JUSTIFIED" : "", ""),
    procedure: `OPEN OUTPUT P.\n${statements.join(".\n")}.`,
  }).run();
}
const paperOf = (...steps: string[]) => printing(steps).paper;

test("the paper moves as ADVANCING says", (t) => {
  t.equal(paperOf("A AFTER 1", "B AFTER 3"), "A\n\n\nB\n");
  t.equal(paperOf("A BEFORE 2", "B BEFORE 1"), "A\n\nB\n");
  t.equal(paperOf("A BEFORE 1", "B AFTER 1"), "A\n\nB\n");
  t.equal(paperOf("A AFTER 1", "_ AFTER 0", "B BEFORE 1", "C AFTER 0"), "A\r_\rB\nC\n");
  t.equal(
    paperOf("A AFTER PAGE", "B AFTER PAGE", "C BEFORE 0", "D AFTER 1", "E AFTER 1"),
    "\fA\n\fB\rC\nD\nE\n",
  );
  t.equal(paperOf("A BEFORE PAGE", "B AFTER 1"), "A\n\f\nB\n");
  t.end();
});

test("blank paper that was only fed is torn off at both ends, but plain blank lines are kept", (t) => {
  t.equal(paperOf("  AFTER 2", "A AFTER 3", "  AFTER 1", "  BEFORE 5"), "A\n");
  t.equal(paperOf(" ", "A", " "), "\nA\n\n");
  t.end();
});

test("DISPLAY shares the paper, in order, and never overprints", (t) => {
  t.equal(
    paperOf('DISPLAY "1 "', "A", 'DISPLAY "2" NO ADVANCING', 'DISPLAY "3"', "B BEFORE 1", 'DISPLAY "4"'),
    "1 \nA\n23\nB\n4\n",
  );
  t.deepEqual(
    machineRoom({ procedure: 'DISPLAY "A" NO ADVANCING DISPLAY "B ".' }, { language: "cobol85" }).run().typed,
    ["AB"],
  );
  t.end();
});

test("a line wider than the printer is kept whole, with a warning", (t) => {
  const run = printing(["A", "B"], 300);
  t.deepEqual(run.lines, ["A".padStart(300), "B".padStart(300)]);
  t.deepEqual(
    run.machine.notices.map(({ rule }) => rule),
    ["line-too-wide"],
  );
  t.end();
});

test("the punch drops trailing blanks, and refuses more than 80 columns", (t) => {
  const punching = (text: string) =>
    cobol85({
      select: "SELECT K ASSIGN PUNCH.",
      files: "FD K.\n01 C PIC X(90).",
      procedure: `OPEN OUTPUT K MOVE ${text} TO C WRITE C.`,
    }).run();
  t.equal(punching('"A B"').punched, "A B\n");
  t.match(punching('ALL "X"').report, /runs to column 90, but a card has 80/);
  t.end();
});

test("each card and each line takes the time that the profile gives", (t) => {
  const seconds = (count: number) =>
    lister()
      .cards(...Array(count).fill("A"))
      .run().seconds;
  t.equal(
    Math.round(seconds(101) - seconds(1)),
    20,
    "at 600 a minute, 100 cards and 100 lines take 10 s each",
  );
  t.end();
});
