/** What a student of COBOL-85 gets wrong, or brings from another compiler, and what the parser says about it. */
import test from "tape";
import { cobol85 } from "../../support/machine-room.ts";
import { type Slip, slipsIn } from "./slip.ts";

const GRADES = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. GRADES.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT IN-FILE ASSIGN TO "in.txt"
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS WS-STATUS.
       DATA DIVISION.
       FILE SECTION.
       FD  IN-FILE.
       01  IN-REC.
           05 IN-NAME   PIC X(20).
           05 IN-MARK   PIC 9(3).
       WORKING-STORAGE SECTION.
       01  WS-STATUS    PIC XX.
       01  WS-EOF       PIC X VALUE "N".
           88 AT-EOF    VALUE "Y".
       01  WS-TOTAL     PIC S9(7)V99 COMP-3 VALUE 0.
       01  WS-I         PIC 99.
       01  WS-TABLE.
           05 WS-MARK   PIC 999 OCCURS 10 TIMES INDEXED BY IX.
       01  WS-LINE      PIC X(40).
       PROCEDURE DIVISION.
       MAIN-PARA.
           OPEN INPUT IN-FILE
           PERFORM UNTIL AT-EOF
               READ IN-FILE
                   AT END SET AT-EOF TO TRUE
                   NOT AT END PERFORM ONE-PUPIL
               END-READ
           END-PERFORM
           PERFORM VARYING WS-I FROM 1 BY 1 UNTIL WS-I > 10
               DISPLAY "MARK " WS-MARK (WS-I)
           END-PERFORM
           CLOSE IN-FILE
           STOP RUN.
       ONE-PUPIL.
           COMPUTE WS-TOTAL = WS-TOTAL + IN-MARK * 2
           IF IN-MARK >= 40 AND IN-MARK < 70
               DISPLAY "PASS"
           ELSE
               DISPLAY "OTHER"
           END-IF
           EVALUATE TRUE
               WHEN IN-MARK > 90
                   MOVE "A" TO WS-LINE
               WHEN OTHER
                   CONTINUE
           END-EVALUATE
           STRING IN-NAME DELIMITED BY SPACE "!" DELIMITED BY SIZE
               INTO WS-LINE
           DISPLAY FUNCTION UPPER-CASE(WS-LINE).
`;

const slips = slipsIn(GRADES, { machine: "spirit" });
const instead = (statement: string, message: RegExp): Slip => ['DISPLAY "PASS"', statement, message];

test(
  "a full stop that ends a statement before its phrases is reported where it stands",
  slips([
    ["LINE SEQUENTIAL", "LINE SEQUENTIAL.", /before its FILE clause/],
    instead('DISPLAY "PASS".', /ends the IF on line 41 before its ELSE/),
    ["END-READ", "END-READ.", /ends the PERFORM on line 28 before its END-PERFORM/],
    ["PERFORM UNTIL AT-EOF", "PERFORM UNTIL AT-EOF.", /before its END-PERFORM/],
    ['"A" TO WS-LINE', '"A" TO WS-LINE.', /ends the EVALUATE on line 46 before its WHEN/],
  ]),
);

test(
  "a slip in one statement leaves those around it in their places",
  slips([
    ["FROM 1 BY 1", "FROM 1", /should come BY, not UNTIL/],
    ["PERFORM UNTIL AT-EOF", "PERFORM WHILE NOT AT-EOF", /no WHILE\. Write UNTIL/],
    ["PERFORM UNTIL AT-EOF", "WHILE NOT AT-EOF", /no WHILE statement/],
    ["END-READ", "END READ", /Write END-READ, with a hyphen/],
    ["END-IF", "ENDIF", /Did you mean END-IF\?/],
    ["END-IF", "END-IF END-IF", /END-IF belongs to IF, and there is none/],
    ["ELSE", "ELSEIF IN-MARK = 1", /Did you mean ELSE IF\?/],
    [">= 40", "=> 40", /Write >=/],
    [">= 40", "!= 40", /write NOT EQUAL TO/],
    ["IN-MARK * 2", "(IN-MARK * 2", /a closing parenthesis should come next/],
    ["COMP-3", "COMP3", /Did you mean COMP-3\?/],
    ['"in.txt"', "in.txt", /Write "in\.txt"/],
    ["AT-EOF    VALUE", "AT-EOF", /The word VALUE is missing/],
  ]),
);

test(
  "what belongs to another COBOL is named, with a way to do without it",
  slips([
    ["COMP-3", "COMP-2", /^COMP-2 is not in COBOL-85.*COMP-3/],
    ["WORKING-STORAGE", "LOCAL-STORAGE", /^LOCAL-STORAGE SECTION is not/],
    ["PROCEDURE", 'SCREEN SECTION. / 01 S. / 05 LINE 1 VALUE "A". / PROCEDURE', /^SCREEN SECTION is not/],
    ["TO TRUE", "TO FALSE", /^FALSE is not/],
    instead("EXIT PERFORM", /^EXIT PERFORM is not/),
    instead("READ IN-FILE PREVIOUS", /^PREVIOUS is not/),
    instead("EXHIBIT NAMED WS-I", /^EXHIBIT is not/),
    instead("READY TRACE", /--trace/),
    instead("EXEC SQL SELECT * FROM T END-EXEC", /^Embedded SQL/),
  ]),
);

test("what only looks like a slip draws nothing", (t) => {
  const LAWFUL = {
    "the deck itself": GRADES,
    "a name like a header": GRADES.replace("GRADES", "\n           PROGRAM1"),
    "a multiplication that starts a card": GRADES.replace(" * 2", "\n               * 2"),
    "a picture that starts a card": GRADES.replace(
      "PIC X(40)",
      "PIC X(40).\n       01  P PIC\n           ***9",
    ),
    "a device beside a like name": GRADES.replace('"PASS"', '"PASS" UPON CONSOLE').replaceAll(
      "WS-EOF",
      "UPON-CONSOLE",
    ),
    "several entries to a card": GRADES.replace(/\n +(?=05 IN-MARK|PROGRAM-ID|88)/g, " "),
  };
  for (const [title, deck] of Object.entries(LAWFUL)) t.equal(cobol85(deck).messages, "", title);
  t.end();
});

test("ALL as a subscript is told from ALL before a literal", (t) => {
  const room = cobol85({
    data: '01 G VALUE "123456".\n02 R OCCURS 2.\n03 T OCCURS 3 PIC 9.\n01 I PIC 9 VALUE 2.\n01 N PIC 99.',
    procedure: "COMPUTE N = FUNCTION SUM (T (ALL, I)).",
  });
  t.equal(room.run().text("N"), "07");
  t.end();
});

test("nesting past a limit draws one error", (t) => {
  const times = (count: number, text: string) => `${text}\n`.repeat(count);
  for (const [procedure, limit] of [
    [`COMPUTE N =\n${times(101, "(")}1\n${times(101, ")")}.`, /Parentheses can be nested only 100 deep/],
    [`COMPUTE N = 1\n${times(1001, "+ 1")}.`, /only 1000 operators/],
    [`${times(501, "IF N = 1")}DISPLAY N.`, /Statements can be nested only 500 deep/],
  ] as const) {
    const { diagnostics } = cobol85({ data: "01 N PIC 9.", procedure });
    t.deepEqual(
      diagnostics.map(({ message }) => limit.test(message)),
      [true],
      limit.source,
    );
  }
  t.end();
});
