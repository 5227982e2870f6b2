/** What Mini-COBOL allows draws no message, and what it forbids draws no more than it must. */
import test from "tape";
import { acceptance } from "../../support/decks.ts";
import { machineRoom } from "../../support/machine-room.ts";
import { checkAccepted, performing, SOUND, tables, withData, withProcedure, withTapes } from "./breach.ts";

test("a deck at each limit, or within a ruling, draws nothing", (t) =>
  checkAccepted(t, [
    ["the sound deck", SOUND],
    ["six files", withTapes(3)],
    ["30 tables", withData(`01  MORE.\n${tables(29)}`)],
    ["4,000 characters", withData("02 A OCCURS 2000 TIMES PICTURE XX.")],
    ["level 05", withData("02 A.\n03 B.\n04 C.\n05 D PICTURE X.")],
    [
      "the largest pictures",
      withData(`02 A PICTURE S9(8)V99.\n02 B PICTURE ${"X".repeat(15)}.\n02 C PICTURE Z(8)9.99-.`),
    ],
    ["the largest literals", withProcedure(`MOVE "${"A".repeat(30)}" TO W1.\nADD -12345.67890 TO N.`)],
    [
      "the least pictures",
      withData("02 A PICTURE SV9 VALUE -.5.\n02 B PICTURE .9.\n02 C PICTURE Z.\n02 D PICTURE Z9V9-."),
    ],
    [
      "names that COBOL reserved only later",
      withData("02 ORDER PICTURE X.\n02 CLASS PICTURE X.").replace("DISPLAY N", "MOVE ORDER TO CLASS"),
    ],
    [
      "every form of arithmetic",
      withProcedure(`ADD 1 N GIVING SHOWN ROUNDED SUBTRACT -1 FROM T (N)
      SUBTRACT N FROM 2 GIVING N MULTIPLY N BY .5 GIVING N
      DIVIDE N INTO 1 GIVING PRICE ON SIZE ERROR STOP 1 STOP RUN.`),
    ],
    ["a NOTE with verbs in it", withProcedure('NOTE IF "COPY (OF MOVE\nDATA DIVISION - GO TO IT.')],
    ["an edited VALUE", withData("02 A PICTURE Z9.9 VALUE 1.5.")],
    [
      "one item redefined as parts",
      withData("02 A PICTURE XX.\n02 B REDEFINES A.\n03 C OCCURS 2 TIMES PICTURE 9."),
    ],
    [
      "lawful moves",
      withProcedure("MOVE SHOWN TO NAME.\nMOVE SPACES TO MIXED.\nMOVE PAIR TO PAIR.\nMOVE PRICE TO N."),
    ],
    [
      "lawful comparisons",
      withProcedure("IF PAIR LESS THAN NAME DISPLAY ZERO.\nIF WIDE EQUAL TO SPACES STOP 'A'."),
    ],
    [
      "a range within a range",
      performing("PERFORM A THRU C. / A. / PERFORM B. / B. / DISPLAY N. / C. / EXIT."),
    ],
    ["a range that ends with AT END", performing("PERFORM A. / A. / READ CARDS AT END GO TO FINISH.")],
  ]));

test("an entry or a sentence may be broken at any space", (t) => {
  const oneWordEach = (card: string) =>
    card.replace(/(?<=^.{11}.*\S) +(?=[^"]*(?:"[^"]*"[^"]*)*$)(?!DIVISION|SECTION)/g, "\n           ");
  for (const deck of [SOUND, acceptance("update.cob"), SOUND.replace("RULES", "DATA1")]) {
    const room = machineRoom(deck.split("\n").map(oneWordEach).join("\n"));
    t.equal(room.messages, "");
    t.deepEqual(room.program.image, machineRoom(deck).program.image);
  }
  t.end();
});

test("one pass reports every error, and the uses of a faulty item draw no more", (t) => {
  const deck = withProcedure("MOVE CARD TO NAME.\nMOVE NAME TO PAIR.\nMOVE T (9) TO N.\nDISPLAY PRISE.")
    .replace("NAME PICTURE X(4)", "NAME PICTURE A(4)")
    .replace("RULES", "RU-LES");
  t.deepEqual(
    machineRoom(deck).diagnostics.map(({ line, rule }) => `${line} ${rule}`),
    ["2 program-name", "28 picture-symbol", "46 subscript", "47 undefined-name"],
  );
  t.end();
});
