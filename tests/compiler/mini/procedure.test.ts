/** Each rule of chapter 7 of Giles's paper, with a deck that breaks it. The line marked < is the one to be reported. */
import test from "tape";
import { machineRoom } from "../../support/machine-room.ts";
import { checkBreaches, performing, sentence, withProcedure } from "./breach.ts";

test("chapter 7: operands", (t) =>
  checkBreaches(t, [
    ["every word is defined", sentence("DISPLAY PRISE."), /Did you mean PRICE\?/],
    [
      "a paragraph-name is used for nothing else",
      withProcedure("DISPLAY N.\nPRICE. <\nDISPLAY N."),
      /\[name-repeated\]/,
    ],
    ["both numeric or both alphabetic", sentence("IF N EQUAL TO NAME GO TO FINISH."), /\[compare-category\]/],
    [
      "an appropriate figurative constant",
      sentence("IF NAME EQUAL TO ZERO GO TO FINISH."),
      /\[compare-category\]/,
    ],
    ["an edited item is neither", sentence("IF SHOWN EQUAL TO 1 GO TO FINISH."), /before it is edited/],
    [
      "the same length",
      sentence('IF NAME EQUAL TO "JO" GO TO FINISH.'),
      /Write "JO {2}".*\[compare-length\]/,
    ],
    [
      "arithmetic on numeric items",
      sentence("ADD NAME TO N."),
      /NAME is alphanumeric.*\[arithmetic-operand\]/,
    ],
    ["that are elementary", sentence("MULTIPLY N BY 2 GIVING PAIR."), /PAIR is a group/],
    ["edited only after GIVING", sentence("SUBTRACT 1 FROM SHOWN."), /only after GIVING/],
    ["numeric literals", sentence('DIVIDE "2" INTO N GIVING N.'), /no quotation marks/],
    ["no ZERO", sentence("ADD ZERO TO N."), /Write 0\./],
    ["no text to a number", sentence("MOVE NAME TO N."), /\[move-category\]/],
    ["no number to text", sentence("MOVE N TO NAME."), /\[move-category\]/],
    ["ZERO is a number", sentence("MOVE ZERO TO NAME."), /\[move-category\]/],
    ["only a number is edited", sentence("MOVE SPACES TO SHOWN."), /\[move-category\]/],
    [
      "no truncation",
      sentence("MOVE CARD TO NAME."),
      /CARD has 30 characters but NAME holds only 4\. Give NAME the picture X\(30\)\./,
    ],
    ["groups are alphanumeric", sentence("MOVE PAIR TO MIXED."), /M2 is numeric.*\[move-group\]/],
    ["pair for pair", sentence("MOVE PAIR TO UNEVEN."), /P1 has 2 characters and U1 has 1/],
    ["on both sides", sentence("MOVE NAME TO PAIR."), /\[move-group\]/],
    ["DISPLAY 30 characters", sentence("DISPLAY WIDE."), /\[display-size\]/],
    ["WRITE a record", sentence("WRITE NAME."), /error: .*NAME.*record/],
    ["spacing of 0, 1 or 2", sentence("WRITE ROW-1 AFTER 3."), /0, 1 or 2.*\[write-spacing\]/],
    ["on the printer", sentence("WRITE ROW-1."), /Write WRITE ROW-1 BEFORE 1/],
    ["and nowhere else", sentence("WRITE PART AFTER 1."), /Only the printer/],
  ]));

test("chapter 7: the formats of statements", (t) =>
  checkBreaches(
    t,
    [
      "IF N EQUAL TO 1 DISPLAY N ELSE DISPLAY NAME.",
      "IF N EQUAL TO 1 IF PRICE EQUAL TO 1 DISPLAY N.",
      "IF N EQUAL TO 1 READ CARDS AT END GO TO FINISH.",
      "READ CARDS AT END ADD 1 TO N ON SIZE ERROR GO TO FINISH.",
      "IF N = 1 DISPLAY N.",
      "READ CARDS.",
      "ADD 1 2 TO N.",
      "ADD 1 2 3 GIVING N.",
      "SUBTRACT 1 2 FROM N.",
      "MULTIPLY 2 BY N.",
      "DIVIDE N BY 2 GIVING N.",
      "MOVE 1 TO N PRICE.",
      "DISPLAY N NAME.",
      "DISPLAY 1.",
      "OPEN INPUT CARDS OUTPUT PAPER.",
      "CLOSE CARDS PAPER.",
      "PERFORM FINISH 2 TIMES.",
      "IF 1 EQUAL TO N DISPLAY N.",
      "ADD 1 TO N GIVING N.",
      "DIVIDE 2 INTO N.",
      "DIVIDE 2 INTO N GIVING N REMAINDER PRICE.",
      "READ CARDS INTO W1 AT END GO TO FINISH.",
      "WRITE ROW-1 FROM NAME BEFORE 1.",
      "GO TO FINISH BEGIN DEPENDING ON N.",
    ].map((text) => [text, sentence(text), /error: .*Mini-COBOL.*--language cobol85/]),
  ));

test("chapter 7: the flow of control", (t) =>
  checkBreaches(t, [
    ["GO TO comes last", sentence("GO TO FINISH DISPLAY N."), /\[go-to-last\]/],
    ["so does STOP RUN", sentence("STOP RUN DISPLAY N."), /\[stop-run-last\]/],
    ["EXIT is a paragraph", performing("DISPLAY N. / EXIT. <"), /\[exit-alone\]/],
    ["NOTE is a sentence", sentence("DISPLAY N NOTE THE COUNT."), /\[note-alone\]/],
    ["a full stop is missed before it", performing("GO TO FINISH < / NOTE THE COUNT."), /full stop/],
    ["and the last", performing("NOTE THE COUNT. < / DISPLAY N."), /\[note-last\]/],
    ["with no period in it", sentence("NOTE PI IS 3.14."), /\[note-period\]/],
    [
      "no GO TO ends a range",
      performing("PERFORM A. < / PERFORM A. / A. / GO TO FINISH."),
      /\[perform-go-to\]/,
    ],
    [
      "THRU an EXIT",
      performing("PERFORM A THRU B. < / A. / DISPLAY N. / B. / DISPLAY N."),
      /\[perform-exit\]/,
    ],
    ["which is not empty", performing("PERFORM A THRU B. < / A. / DISPLAY N. / B."), /B is empty/],
    [
      "and comes last",
      performing("PERFORM B THRU A. < / A. / DISPLAY N. / B. / EXIT."),
      /Write PERFORM A THRU B/,
    ],
    [
      "ranges do not overlap",
      performing("PERFORM A THRU C. / A. / PERFORM B THRU D. < / B. / DISPLAY N. / C. / EXIT. / D. / EXIT."),
      /overlap/,
    ],
    [
      "nor share an exit",
      performing("PERFORM A THRU C. / A. / PERFORM B THRU C. < / B. / DISPLAY N. / C. / EXIT."),
      /both end at C/,
    ],
    [
      "however indirectly",
      performing("PERFORM A. / A. / PERFORM B. / B. / PERFORM A. <"),
      /cannot perform itself/,
    ],
  ]));

test("chapter 7: files used in the wrong state fail at object time", (t) => {
  const WRONG = [
    "READ CARDS AT END GO TO FINISH. <",
    "WRITE ROW-1 BEFORE 1. <",
    "CLOSE PAPER. <",
    "OPEN OUTPUT PAPER. / OPEN OUTPUT PAPER. <",
    "OPEN OUTPUT PAPER. / CLOSE PAPER. / CLOSE PAPER. <",
    "OPEN OUTPUT PAPER. / CLOSE PAPER. / WRITE ROW-1 BEFORE 1. <",
    "OPEN INPUT CARDS. / READ CARDS AT END DISPLAY N. / READ CARDS AT END DISPLAY N. <",
  ];
  for (const text of WRONG) {
    const deck = performing(text);
    const line = deck.split("\n").findIndex((each) => each.endsWith("<")) + 1;
    t.equal(machineRoom(deck.replace(" <", "")).cards().run().fault?.line, line, text);
  }
  t.end();
});
