/** Port on decks that give it trouble. The law: the ported deck is clean, prints the same, and is ported already. */
import fc from "fast-check";
import test from "tape";
import { loadProfile } from "../../../console/profiles.ts";
import { MemoryReel } from "../../../emulator/tape/memory-reel.ts";
import { Desk } from "../../support/command.ts";
import { acceptance, deckOf, projectPath, punched } from "../../support/decks.ts";
import { machineRoom } from "../../support/machine-room.ts";
import { ported } from "../../support/porting.ts";

/** A machine with nearly every quirk at once. */
const AWKWARD = projectPath("tests/frozen/profile-1.yaml");

function outputOf(text, machine, { cards = "", language = undefined } = {}) {
  const room = machineRoom(text, { machine, language }).cards(cards);
  if (room.messages) return { messages: room.messages, text };
  const { paper, punched, report } = room.mount("TAPE1", new MemoryReel("a")).run({ timeLimit: 60 });
  return { paper, punched, report };
}

function obeysTheLaw(t, deck, machines, { home = "mini", ...setting } = {}) {
  const expected = outputOf(deck, home, setting);
  t.equal(expected.report, "", "it runs at home");
  for (const machine of machines) {
    const { text, undecided } = ported(deck, machine, { language: setting.language });
    t.deepEqual([outputOf(text, machine, setting), undecided], [expected, []], machine);
    t.equal(ported(text, machine, { language: setting.language }).text, text);
  }
}

const PAPER =
  "FD  PAPER LABEL RECORDS OMITTED DATA RECORDS ROW.\n01  ROW.\n02 SAY PICTURE X(20).\n02 SHOWN PICTURE ZZ9.9.";
const printing = (parts) =>
  deckOf({
    ...parts,
    select: `SELECT PAPER ASSIGN PRINTER.\n${parts.select ?? ""}`,
    files: `${PAPER}\n${parts.files ?? ""}`,
  });

test("records that are moved whole, or are elementary, are padded from within", async (t) => {
  const deck = printing({
    select: "SELECT CARDS ASSIGN READER.\nSELECT STOCK ASSIGN TAPE1.",
    files: `FD  CARDS LABEL RECORDS OMITTED DATA RECORDS CARD.
      01  CARD.
      05 C-1 PICTURE X(4).
      05 C-2 PICTURE X(6).
      FD  STOCK BLOCK 2 RECORDS LABEL RECORDS STANDARD
      VALUE OF IDENTIFICATION IS "A" DATA RECORDS ITEM WHOLE.
      01  ITEM.
      02 FILLER PICTURE X(4).
      02 PART PICTURE X(6).
      01  WHOLE PICTURE X(10).`,
    procedure: `OPEN INPUT CARDS. OPEN OUTPUT STOCK. OPEN OUTPUT PAPER.
      COPY-1.
      READ CARDS AT END CLOSE STOCK OPEN INPUT STOCK GO TO LIST.
      MOVE CARD TO ITEM. WRITE ITEM. GO TO COPY-1.
      LIST.
      READ STOCK AT END CLOSE STOCK CLOSE CARDS CLOSE PAPER
      STOP RUN.
      MOVE WHOLE TO SAY. MOVE 1 TO SHOWN. WRITE ROW AFTER 1.
      GO TO LIST.`,
  });
  obeysTheLaw(t, deck, ["ict-1900", "ict-rapidwrite", "ibm-360-30", "ge-115", AWKWARD], {
    cards: "ABCDEFGHIJ\nKLMNOPQRST",
  });
});

test("a short card is not punched with what a long one left behind", async (t) => {
  const deck = deckOf({
    select: "SELECT DECK ASSIGN PUNCH.",
    files:
      "FD  DECK LABEL RECORDS OMITTED DATA RECORDS LONG SHORT.\n01  LONG.\n02 L PICTURE X(9).\n01  SHORT.\n02 S PICTURE XX.",
    procedure:
      'OPEN OUTPUT DECK. MOVE "LONG CARD" TO L. WRITE LONG.\nMOVE "S" TO S. WRITE SHORT. CLOSE DECK.',
  });
  t.equal(outputOf(deck, "mini").punched, "LONG CARD\nS\n");
  obeysTheLaw(t, deck, ["ibm-360-30"]);
});

test("REDEFINES in a file becomes another record, even behind a count word", async (t) => {
  const deck = printing({
    select: "SELECT STOCK ASSIGN TAPE1.",
    files: `FD  STOCK LABEL RECORDS OMITTED DATA RECORDS ITEM.
      01  ITEM.
      02 HEAD PICTURE X(30).
      02 MORE PICTURE X(5).
      02 PAIR.
      03 A PICTURE 99.
      03 B PICTURE 99.
      02 TWIN REDEFINES PAIR.
      03 EACH OCCURS 2 TIMES PICTURE 9V9.
      02 TAIL PICTURE X.`,
    procedure: `OPEN OUTPUT STOCK. MOVE 12 TO A. MOVE 34 TO B. WRITE ITEM.
      CLOSE STOCK. OPEN INPUT STOCK. OPEN OUTPUT PAPER.
      READ STOCK AT END STOP RUN.
      MOVE EACH (2) TO SHOWN. WRITE ROW BEFORE 1. STOP RUN.`,
  });
  obeysTheLaw(t, deck, ["ict-1300"]);
  obeysTheLaw(t, ported(deck, "ict-1900").text, ["ict-1300", "mini"], { home: "ict-1900" });
});

const operand = fc.constantFrom("TOTAL1", "TOTAL2", "TOTAL3");
const imperative = fc.oneof(
  fc.nat(2).map((lines) => `MOVE TOTAL1 TO SHOWN WRITE ROW AFTER ${lines}`),
  fc.nat(2).map((lines) => `MOVE TOTAL2 TO SHOWN WRITE ROW BEFORE ${lines}`),
  operand.map((it) => `MOVE ZERO TO ${it}`),
  operand.map((it) => `ADD 3 TO ${it}`),
  fc.tuple(operand, operand).map(([by, to]) => `DIVIDE ${by} INTO 90 GIVING ${to}`),
);
const imperatives = fc.array(imperative, { minLength: 1, maxLength: 3 }).map((each) => each.join("\n"));
const opening = fc.oneof(
  fc.constant(""),
  operand.map((it) => `IF ${it} LESS THAN 4`),
  operand.map((it) => `ADD 60 TO ${it} ON SIZE ERROR`),
  fc.tuple(operand, operand).map(([by, to]) => `DIVIDE ${by} INTO 200 GIVING ${to}\nON SIZE ERROR`),
);
const sentences = fc
  .array(fc.tuple(opening, imperatives), { minLength: 1, maxLength: 3 })
  .map((each) => each.map((parts) => `${parts.join("\n")}.`).join("\n"));

test("any mixture of spacings, divisions and size errors, performed or fallen into, prints the same", async (t) => {
  const law = (first, second, noted) => {
    const deck = printing({
      data: `01  WORK.\n${[1, 2, 3].map((n) => `02 TOTAL${n} PICTURE 99.`).join("\n")}`,
      procedure: `OPEN OUTPUT PAPER. MOVE "LINE" TO SAY. PERFORM FIRST1.
        PERFORM SECOND THRU OUT. PERFORM FIRST1.
        FIRST1.\n${first}\n${noted ? "NOTE A REMARK." : ""}
        SECOND.\n${second}
        OUT.\nEXIT.
        DONE.\nMOVE TOTAL3 TO SHOWN. WRITE ROW AFTER 1. STOP RUN.`,
    });
    const { text } = ported(deck, AWKWARD);
    const [before, after] = [outputOf(deck, "mini"), outputOf(text, loadProfile(AWKWARD))];
    return (
      before.report === "" &&
      JSON.stringify(before) === JSON.stringify(after) &&
      ported(text, AWKWARD).text === text
    );
  };
  t.doesNotThrow(() =>
    fc.assert(fc.property(sentences, sentences, fc.boolean(), law), { seed: 1969, numRuns: 8 }),
  );
});

test("a deck goes from one maker's dialect to another's, and home again", async (t) => {
  let text = acceptance("payroll.cob");
  for (const machine of ["ict-compact", "ibm-360-30", "honeywell-b", "ict-rapidwrite", "spirit", "mini"]) {
    text = ported(text, machine).text;
    const room = machineRoom(text, { machine }).cards(acceptance("payroll.cards"));
    t.equal(
      room.messages + room.run().paper.replace("PAYROLL ENDS\n", ""),
      acceptance("payroll.printed"),
      machine,
    );
  }
  t.equal(ported(ported(acceptance("load.cob"), "ict-1900").text, "mini").text, acceptance("load.cob"));
});

test("COBOL-85 is ported too", async (t) => {
  const deck = printing({
    data: "01  DIVISOR-VALUE PIC 9 VALUE 0.\n01  THE-RESULT PIC 99 VALUE 7.\n01  GAP PIC 9 VALUE 3.",
    procedure: `OPEN OUTPUT PAPER
      PERFORM 2 TIMES
      COMPUTE THE-RESULT = 50 / (DIVISOR-VALUE * 2)
      ON SIZE ERROR MOVE "NONE" TO SAY
      NOT ON SIZE ERROR MOVE "SOME" TO SAY END-COMPUTE
      MOVE THE-RESULT TO SHOWN WRITE ROW AFTER ADVANCING GAP LINES
      ADD 1 TO DIVISOR-VALUE
      END-PERFORM
      WRITE ROW AFTER PAGE.`,
  });
  obeysTheLaw(t, deck, ["honeywell-l", "ge-400", "ict-compact"], { language: "cobol85" });
  t.deepEqual(ported(deck, "ict-1300", { language: "cobol85" }).undecided, [[25, "go-to-only"]]);
});

test("a division that no test can guard is left to a person, unless one rules out zero already", async (t) => {
  const deck = deckOf({
    data: "01  N PIC 9 VALUE 1.\n01  T PIC X(9).",
    procedure: `IF 6 / N > 1 DISPLAY T.
      DISPLAY T (6 / N : 1).
      IF 6 / 2 > N DISPLAY T.
      IF N > 0 IF 6 / N > 1 DISPLAY T.`,
  });
  const { undecided } = ported(deck, "honeywell-l", { language: "cobol85" });
  t.deepEqual(
    undecided,
    [13, 14].map((line) => [line, "zero-divide-fatal"]),
  );
});

test("special registers keep their names, and a change in a COPY member is left to a person", async (t) => {
  const desk = new Desk({ "part.cpy": punched('01 PART PIC X VALUE "A".\n01 PRICE PIC 9.9.') });
  const deck = deckOf({ data: "COPY PART.", procedure: "MOVE 1 TO RETURN-CODE." }, "SPIRIT");
  const [gnucobol, rapidwrite] = ["gnucobol", "ict-rapidwrite"].map((to) =>
    ported(deck, to, { library: [desk.folder] }),
  );
  for (const { text } of [gnucobol, rapidwrite]) t.match(text, /MOVE 1 TO RETURN-CODE\./);
  t.deepEqual([gnucobol.undecided, rapidwrite.undecided], [[], [[2, "point-needs-v"]]]);
});

test("the command for GnuCOBOL takes no identification from the card beside it", async (t) => {
  const deck = deckOf({}).replace(/.*/, (card) => `${card.padEnd(72)}TAG00001`);
  t.match(ported(deck, "gnucobol").text, /cobc .* test\.cob\n.*DIVISION\. +TAG00001\n/);
});

test("a count word is put in once, even where the computer's name cannot show it", async (t) => {
  const counting = new Desk({ "a.yaml": "quirks:\n  count-word: true\n" }).path("a.yaml");
  const nameless = acceptance("load.cob").replace(/^.*-COMPUTER.*\n/gm, "");
  for (const [deck, to, language] of [
    [acceptance("load.cob"), counting],
    [nameless, "ict-1900", "cobol85"],
  ]) {
    const twice = ported(ported(deck, to, { language }).text, to, { language }).text;
    t.equal(twice.match(/FILLER/g).length, 1);
  }
});

test("margins hold when a card grows, and other cards are untouched", async (t) => {
  const tagged = (number, text) => `${`000${number} ${text}`.padEnd(72)}TAG00001`;
  const cards = acceptance("payroll.cob").split("\n");
  cards[67] = tagged(680, "    MOVE ZERO TO ALLG. MOVE ZERO TO ALLN. MOVE ZERO TO D. ADD 1");
  cards[68] = "000690\t   TO D.  ";
  const after = ported(cards.join("\n"), "ict-compact").text.split("\n");
  t.deepEqual(after.slice(67, 70), [
    tagged(680, "    MOVE ZEROS TO ALLG. MOVE ZEROS TO ALLN. MOVE ZEROS TO D. ADD"),
    tagged(681, "        1"),
    cards[68],
  ]);
});

test("columns stay in line when a name shrinks, but never at the cost of a literal's blanks", async (t) => {
  const deck = deckOf({
    data: '01  WORK.\n02 LETTER   PICTURE XXX VALUE "  A".',
    procedure: 'IF LETTER EQUAL TO "  A" DISPLAY LETTER.',
  });
  const { text } = ported(deck, "ict-rapidwrite");
  t.match(text, /02 LETTR {4}PICTURE XXX VALUE " {2}A"/);
  t.match(text, /IF LETTR EQUAL TO " {2}A" DISPLAY LETTR\./);
});

test("the command writes the deck, says what it changed, and exits 1 where a person must decide", async (t) => {
  const deck = printing({ procedure: 'MOVE "[1]" TO SAY.' });
  const desk = new Desk({ "a.cob": deck.replaceAll("\n", "\r\n") });
  const done = desk.minicobol("port a.cob --to ict-1900");
  t.equal(done.status, 0);
  t.match(done.stdout, /SELECT PAPER ASSIGN PRINTER 1\.\r\n/);
  t.match(done.stderr, /^a.cob:15: changed: The picture ZZ9.9 is now ZZ9V.9. \[point-needs-v\]$/m);
  const stuck = desk.minicobol("port a.cob --to ibm-360-30 -o b.cob");
  t.equal(stuck.status, 1);
  t.match(stuck.stderr, /^a.cob:18: error: .*\[/m);
  t.match(desk.read("b.cob"), /RECORDING MODE IS F/);
  t.equal(desk.minicobol("port a.cob --to mini -o a.cob").status, 2);
});
