/** Words, literals, pictures and commentary. */
import test from "tape";
import { fromColumn7, read, readFree } from "./reader.ts";

const READINGS: [string, string][] = [
  ["move 'It''s' to a", "MOVE [It's] TO A"],
  ['x"0d0A" N"日本" "*> no comment" *> comment', "X[0D0A] N[日本] [*> no comment]"],
  ['"it’s “so”" “it’s”', "[it’s “so”] [it's]"],
  ["MOVE 給与 TO größe", "MOVE 給与 TO GRÖSSE"],
  ["A, B; C,D .", "A B C D ."],
  ["A(I) X (I + 1) X(I+1) X(I -1) X(I-1)", "A ( I ) X ( I + 1 ) X ( I + 1 ) X ( I -1 ) X ( I-1 )"],
  ["A(1:2) B(1,2) (A)-1", "A ( 1 : 2 ) B ( 1 2 ) ( A ) - 1"],
  ["A=B**-2 C>=.5 D<-1.5.", "A = B ** -2 C >= .5 D < -1.5 ."],
  ["100-START 1-2 0010.", "100-START 1-2 0010 ."],
  [
    "pic is $z,zz9.99cr. PIC 9(3).9(2), PIC 99..",
    "PIC IS PIC[$Z,ZZ9.99CR] . PIC PIC[9(3).9(2)] PIC PIC[99.] .",
  ],
  [
    "DECIMAL-POINT IS COMMA. -1,5 ,25 A(1, 2) PIC 9.999,99.",
    "DECIMAL-POINT IS COMMA . -1.5 .25 A ( 1 2 ) PIC PIC[9.999,99] .",
  ],
];

test("text is cut into words", (t) => {
  for (const [text, said] of READINGS) {
    const deck = readFree(text);
    t.deepEqual([deck.said, deck.faults], [said, []], text);
  }
  t.end();
});

test("a word knows whether a comma came before it", (t) => {
  const afterCommas = readFree("MAX(A, (B) C,(D) E,-1)").words.filter((word) => word.afterComma);
  t.deepEqual(
    afterCommas.map(({ at }) => at.column),
    [8, 14, 20],
  );
  t.end();
});

const SLIPS: [string, string, string][] = [
  ['DISPLAY "HELLO.', "1:9 unclosed-literal", 'DISPLAY "HELLO. .'],
  ['X"ABC"', "1:1 hexadecimal-literal", "X[00]"],
  ["PAY$ PAY$", "1:4 character-set", "PAY$ PAY$"],
  ["NET–PAY", "1:4 character-set", "NET–PAY"],
  ["NET- PAY", "1:1 word-hyphen", "NET- PAY"],
  ["MOVE 5. TO A", "1:7 trailing-point", "MOVE 5 TO A"],
  ["STOP RUN.NEXT", "1:9 full-stop-space", "STOP RUN . NEXT"],
  ["ADD 1,000 TO A", "1:5 number-punctuation", "ADD 1 000 TO A"],
  ["A == B", "1:3 pseudo-text", "A == B"],
  ['""', "1:1 empty-literal", "[ ]"],
];

test("a slip is named once, and reading goes on", (t) => {
  for (const [text, fault, said] of SLIPS) {
    const deck = readFree(text);
    t.deepEqual([deck.faults, deck.said], [[`deck:${fault}`], said], text);
  }
  t.match(readFree("DECIMAL-POINT IS COMMA. 1.5").messages, /so write 1,5\.$/);
  t.end();
});

test("a character that the machine cannot punch is named with its card and column", (t) => {
  const deck = read(fromColumn7("* £ IN A COMMENT", '     DISPLAY "5 £".'), { machine: "mini" });
  t.deepEqual(deck.faults, ["deck:2:23 unpunchable-character"]);
  t.match(deck.messages, /cannot punch the character £ \(U\+00A3\)/);
  t.end();
});

test("a comment-entry runs to the next card that uses area A", (t) => {
  const deck = read(
    fromColumn7(
      " PROGRAM-ID. A.",
      " AUTHOR. O'NEILL. COPY X.",
      "     DATA DIVISION.",
      " REMARKS.",
      " DATA DIVISION.",
      " 01  REMARKS.",
      "     02 B.",
    ),
  );
  t.equal(
    deck.said,
    "PROGRAM-ID . A . AUTHOR . PROSE[O'NEILL. COPY X. DATA DIVISION.] REMARKS . PROSE[] DATA DIVISION . 01 REMARKS . 02 B .",
  );
  t.equal(
    readFree("PROGRAM-ID. A.\nAUTHOR. ME\nAND YOU.\nDATA DIVISION.").said,
    "PROGRAM-ID . A . AUTHOR . PROSE[ME AND YOU.] DATA DIVISION .",
  );
  t.end();
});

test("NOTE is commentary only where it is a verb", (t) => {
  t.equal(readFree("EXIT. NOTE IT'S 1.5\nCOPY. EXIT.").said, "EXIT . NOTE PROSE[IT'S 1.5 COPY] . EXIT .");
  t.equal(
    readFree("01 NOTE PIC X. MOVE NOTE TO A. NOTE. EXIT.").said,
    "01 NOTE PIC PIC[X] . MOVE NOTE TO A . NOTE . EXIT .",
  );
  t.equal(read(fromColumn7("     NOTE NO STOP", " P2.")).said, "NOTE PROSE[NO STOP] P2 .");
  t.end();
});

test("in full COBOL a paragraph that begins with NOTE is all commentary, and a statement in it draws a warning", (t) => {
  const deck = read(
    fromColumn7(" PROCEDURE DIVISION.", " P1.", "     NOTE ONE. TWO.", "     STOP RUN.", " P2."),
  );
  t.equal(deck.said, "PROCEDURE DIVISION . P1 . NOTE PROSE[ONE. TWO. STOP RUN] . P2 .");
  t.deepEqual(deck.faults, ["deck:4:12 note-paragraph"]);
  t.end();
});
