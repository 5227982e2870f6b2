/** Each rule of Giles's paper, with a deck that breaks it. The line marked < is the one to be reported. */
import test from "tape";
import { machineRoom } from "../../support/machine-room.ts";
import { checkAccepted, checkBreaches, replacing, SOUND, withData, withProcedure } from "./breach.ts";

/** Decks in which the card that is changed or added is the one reported. */
const card = (old, text) => replacing(old, `${text}\0`).replace(/\0(.*)/, "$1 <");
const entry = (text) => withData(`${text} <`);
const sentence = (text) => withProcedure(`${text} <`);
const times = (count, line) => Array.from({ length: count }, (_, n) => line(n + 1)).join("\n");
const tables = (count) => times(count, (n) => `02 T${n} OCCURS 2 TIMES PICTURE X.`);

function withTapes(count, mark = "") {
  const selects = times(count, (n) => `           SELECT F${n} ASSIGN TAPE${n + 1}.`);
  const files = times(
    count,
    (n) => `       FD  F${n} LABEL RECORDS OMITTED DATA RECORDS R${n}.\n       01  R${n} PICTURE X.`,
  );
  return replacing("TAPE1.", `TAPE1.\n${selects}${mark}`).replace(
    "       WORKING",
    `${files}\n       WORKING`,
  );
}

test("what the paper dropped from COBOL", (t) =>
  checkBreaches(t, [
    ["COPY", sentence("COPY MORE."), /error: .*no COPY.*--language cobol85/],
    ["qualification", sentence("DISPLAY P1 OF PAIR."), /error: .*--language cobol85/],
    [
      "so names are unique",
      withData("01  MORE.\n02 PRICE PICTURE 9. <"),
      /PRICE is already.*line 26.*\[name-repeated\]/,
    ],
    [
      "sections",
      withProcedure("DISPLAY N.\nMORE SECTION. <\nP3.\nDISPLAY N."),
      /error: .*--language cobol85/,
    ],
    ["ALTER", withProcedure("ALTER P3 TO PROCEED TO FINISH. <\nP3.\nGO TO FINISH."), /error: .*ALTER/],
    ["arithmetic expressions", sentence("COMPUTE N = N + 1."), /error: .*COMPUTE/],
    ["condition names", entry('88 EMPTY VALUE " ".'), /error: .*--language cobol85/],
  ]));

test("chapters 2 to 4: characters, literals and words", (t) =>
  checkBreaches(t, [
    ["41 characters", sentence("ADD 1, 2 GIVING N."), /error: .*comma/],
    ["41 characters in a literal", sentence('DISPLAY "WHY?".'), /warning: \? is not one of/],
    [
      "a simple condition only",
      sentence("IF N EQUAL TO 1 OR N EQUAL TO 2 GO TO FINISH."),
      /error: .*--language cobol85/,
    ],
    ["ZERO, not ZEROS", sentence("MOVE ZEROS TO N."), /error: .*ZERO\b/],
    ["SPACES, not SPACE", sentence("MOVE SPACE TO NAME."), /error: .*SPACES/],
    ["no other figurative constant", sentence("MOVE HIGH-VALUE TO NAME."), /error: .*--language cobol85/],
    ["one subscript", sentence("DISPLAY T (1 2)."), /error: .*subscript/],
    ["levels to 05", withData("01  MORE.\n06 A PICTURE X. <"), /01 to 05.*\[level-number\]/],
    ["no level 77", entry("77  A PICTURE X."), /error: .*--language cobol85/],
    ["two digits in a level", withData("01  MORE.\n2 A PICTURE X. <"), /Write 02.*\[level-number\]/],
    ["30 characters", sentence(`MOVE "${"A".repeat(31)}" TO W1.`), /31 characters.*\[literal-size\]/],
    ["ten digits", sentence("ADD 123456.78901 TO N."), /11 digits.*\[literal-size\]/],
    ["no point at the right", sentence("ADD 5. TO N."), /\[trailing-point\]/],
    ["no plus sign", sentence("ADD +5 TO N."), /Write 5\..*\[plus-sign\]/],
    ["a sentence ends with a period", withProcedure("DISPLAY N <"), /error: .*full stop/],
    ["and a space", sentence("DISPLAY N.DISPLAY N."), /\[full-stop-space\]/],
    ["30 tables", withData(`01  MORE.\n${tables(30)} <`), /31 tables.*\[table-count\]/],
    ["4,000 characters", entry("02 A OCCURS 2001 TIMES PICTURE XX."), /4002 characters.*\[table-size\]/],
    [
      "six characters",
      withProcedure("GO TO SEVENTH.\nSEVENTH. <\nGO TO SEVENTH."),
      /SEVENTH has 7.*\[word-size\]/,
    ],
    ["a letter first", entry("01  1ST PICTURE X."), /\[word-start\]/],
    ["reserved words", entry("01  SUM PICTURE X."), /error: .*reserved/],
    ["SPACES is no number", sentence("ADD SPACES TO N."), /\[arithmetic-operand\]/],
    ["the program-name is a word", card("RULES", "PAYROLL"), /\[word-size\]/],
    ["with no hyphen", card("RULES", "PAY-1"), /Write PAY1.*\[program-name\]/],
  ]));

test("chapter 5: the Environment Division", (t) =>
  checkBreaches(t, [
    ["the implementor's names", card("TAPE1", "DRUM"), /error: .*no unit called DRUM/],
    ["MEMORY is stated", card(" MEMORY 8192 CHARACTERS", ""), /error: .*MEMORY/],
    [
      "an FD for each file",
      replacing("TAPE1.", "TAPE1.\n           SELECT MORE ASSIGN PUNCH. <"),
      /\[fd-missing\]/,
    ],
    [
      "a SELECT for each FD",
      card("FD  CARDS", "FD  CARDS").replace(/.*SELECT CARDS.*\n/, ""),
      /\[select-missing\]/,
    ],
    ["six files", withTapes(4, " <"), /7 files.*\[file-count\]/],
    [
      "a unit for each",
      card("ASSIGN PRINTER", "ASSIGN READER"),
      /CARDS already has the card reader.*\[unit-shared\]/,
    ],
  ]));

test("chapter 6: file descriptions", (t) =>
  checkBreaches(t, [
    [
      "the order of clauses",
      card("LABEL RECORDS OMITTED DATA RECORDS CARD", "DATA RECORDS CARD LABEL RECORDS OMITTED"),
      /Put LABEL RECORDS before DATA RECORDS/,
    ],
    [
      "no BLOCK for cards",
      replacing("FD  CARDS", "FD  CARDS BLOCK 2 RECORDS <\n          "),
      /card reader.*\[block\]/,
    ],
    ["no BLOCK 1", card("BLOCK 2", "BLOCK 1"), /\[block\]/],
    [
      "labels only on tape",
      replacing("OMITTED DATA", 'STANDARD <\n           VALUE OF IDENTIFICATION IS "A" DATA'),
      /\[label-unit\]/,
    ],
    ["a nonnumeric label", card('"STOCK-01"', "1969"), /\[label-literal\]/],
    ["of eight characters", card("STOCK-01", "STOCK-001"), /9 characters.*\[label-literal\]/],
    ["LABEL RECORDS is required", card("CARDS LABEL RECORDS OMITTED", "CARDS"), /error: .*LABEL RECORDS/],
    ["DATA RECORDS is required", card(" DATA RECORDS CARD", ""), /error: .*DATA RECORDS/],
    ["each record is described", card("RECORDS CARD", "RECORDS CRAD"), /Did you mean CARD\?/],
    [
      "each record is named",
      card("01  ROW-2", "01  ROW-2").replace("ROW-1 ROW-2", "ROW-1"),
      /does not name it.*\[data-records\]/,
    ],
    [
      "a lost section header",
      card("01  WORK", "01  WORK")
        .replace(/.*WORKING.*\n/, "")
        .replace("PICTURE 99.", "PICTURE 99 VALUE 1."),
      /WORKING-STORAGE SECTION before it/,
    ],
    ["in the same order", card("ROW-1 ROW-2", "ROW-2 ROW-1"), /Write DATA RECORDS ROW-1 ROW-2/],
  ]));

test("chapter 6: data descriptions", (t) =>
  checkBreaches(t, [
    ["an entry ends with a period", withData("02 A PICTURE X <\n02 B PICTURE X."), /error: .*full stop/],
    ["the order of clauses", entry("02 A PICTURE X OCCURS 2 TIMES."), /Put OCCURS before PICTURE/],
    ["no FILLER at 01", entry("01  FILLER PICTURE X."), /no FILLER.*\[level-01\]/],
    ["no REDEFINES at 01", entry("01  A REDEFINES WORK PICTURE X."), /no REDEFINES.*\[level-01\]/],
    ["no OCCURS at 01", entry("01  A OCCURS 2 TIMES PICTURE X."), /\[level-01\]/],
    [
      "no OCCURS in a table",
      withData("02 A OCCURS 2 TIMES.\n03 B OCCURS 2 TIMES PICTURE X. <"),
      /\[within-table\]/,
    ],
    [
      "no REDEFINES in a table",
      withData("02 A OCCURS 2 TIMES.\n03 B PICTURE X.\n03 C REDEFINES B PICTURE 9. <"),
      /\[within-table\]/,
    ],
    [
      "not both in one entry",
      entry("02 A REDEFINES WIDE OCCURS 31 TIMES PICTURE X."),
      /\[redefines-occurs\]/,
    ],
    ["a PICTURE for each elementary item", entry("02 A."), /\[picture-missing\]/],
    ["and nowhere else", withData("02 A PICTURE X. <\n03 B PICTURE X."), /\[picture-on-group\]/],
    [
      "no VALUE in a file",
      card("PART PICTURE X(8)", "PART PICTURE X(8) VALUE SPACES"),
      /WORKING-STORAGE.*\[value-place\]/,
    ],
    ["no VALUE on a group", withData("02 A VALUE SPACES. <\n03 B PICTURE X."), /is a group.*\[value-place\]/],
    [
      "no VALUE under REDEFINES",
      withData('02 A PICTURE X.\n02 B REDEFINES A.\n03 C PICTURE X VALUE "C". <'),
      /\[value-place\]/,
    ],
    [
      "no VALUE under OCCURS",
      withData("02 A OCCURS 2 TIMES.\n03 B PICTURE 9 VALUE 1. <"),
      /error: .*\[value-place\]/,
    ],
    ["nor beside it", entry("02 A OCCURS 2 TIMES PICTURE 9 VALUE 1."), /warning: .*\[value-place\]/],
    ["VALUE is a MOVE", entry('02 A PICTURE 9 VALUE "1".'), /\[move-category\]/],
    ["and must fit", entry('02 A PICTURE X VALUE "AB".'), /\[move-truncates\]/],
    ["REDEFINES follows at once", entry("02 A REDEFINES NAME PICTURE 9(4)."), /\[redefines-previous\]/],
    ["at the same level", entry("02 A REDEFINES W2 PICTURE 9."), /\[redefines-previous\]/],
    [
      "not of a table",
      withData("02 A OCCURS 2 TIMES PICTURE X.\n02 B REDEFINES A PICTURE XX. <"),
      /\[redefines-subject\]/,
    ],
    [
      "nor of a redefinition",
      withData("02 A PICTURE X.\n02 B REDEFINES A PICTURE 9.\n02 C REDEFINES B PICTURE X. <"),
      /Write REDEFINES A/,
    ],
    ["the same area", withData("02 A PICTURE XX.\n02 B REDEFINES A PICTURE 9. <"), /\[redefines-size\]/],
    [
      "divided in the same way",
      withData("02 A REDEFINES WIDE. <\n03 B PICTURE X.\n03 C PICTURE X(30)."),
      /\[redefines-subdivision\]/,
    ],
    ["OCCURS more than zero", entry("02 A OCCURS 0 TIMES PICTURE X."), /\[occurs-count\]/],
    ["a table is subscripted", sentence("DISPLAY T."), /needs a subscript/],
    ["and nothing else is", sentence("DISPLAY N (1)."), /takes no subscript/],
    ["within its bounds", sentence("DISPLAY T (6)."), /from 1 to 5/],
    ["by a whole number", sentence("DISPLAY T (PRICE)."), /whole number/],
  ]));

test("chapter 6: pictures", (t) =>
  checkBreaches(t, [
    ["PICTURE, not PIC", entry("02 A PIC X."), /error: .*PICTURE/],
    ["15 characters", entry(`02 A PICTURE ${"X".repeat(16)}.`), /\[picture-length\]/],
    ["10 digits", entry("02 A PICTURE S9(9)V99."), /11 digits.*\[item-size\]/],
    ["30 characters", entry("02 A PICTURE X(31)."), /31 characters.*\[item-size\]/],
    ["three categories", entry("02 A PICTURE XX99."), /\[picture-category\]/],
    ["no other symbol", entry("02 A PICTURE Z,ZZ9."), /not ",".*\[picture-symbol\]/],
    ["one S", entry("02 A PICTURE SS9."), /error: .*S may stand only once/],
    ["one V", entry("02 A PICTURE 9V9V9."), /error: .*one decimal point/],
    ["no S when edited", entry("02 A PICTURE SZ9."), /\[picture\]/],
    ["no X when edited", entry("02 A PICTURE ZX."), /\[picture\]/],
    ["V or a point", entry("02 A PICTURE Z9V.99."), /Write Z9\.99.*\[picture-point\]/],
    ["Z only left of the point", entry("02 A PICTURE ZZ.ZZ."), /\[picture-suppression\]/],
    ["the sign at one end", entry("02 A PICTURE 9-9."), /error: .*first or the last/],
    ["and only once", entry("02 A PICTURE ---9."), /\[picture-sign\]/],
  ]));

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
    ].map((text) => [text, sentence(text), /error: .*Mini-COBOL.*--language cobol85/]),
  ));

const performing = (text) => withProcedure(text.replaceAll(" / ", "\n"));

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

test("chapter 8: the reference format", (t) =>
  checkBreaches(t, [
    ["a division at margin A", card("DATA DIVISION", "    DATA DIVISION"), /error: .*\[margin-a\]/],
    ["a paragraph name", card("FINISH.", "    FINISH."), /error: .*\[margin-a\]/],
    ["FD", card("FD  CARDS", "    FD CARDS"), /error: FD begins/],
    ["level 01", card("01  WORK", "    01 WORK"), /error: Level 01 begins/],
    ["elsewhere in area A", card("01  WORK", " 01 WORK"), /warning: .*\[margin-a\]/],
    ["a line by itself", card("FINISH.", "FINISH. DISPLAY N."), /\[header-alone\]/],
    ["a sentence at margin B", card("    DISPLAY N", "DISPLAY N"), /error: .*\[margin-b\]/],
    ["a continuation too", card("    DATA RECORDS PART", "DATA RECORDS PART"), /error: .*\[margin-b\]/],
    ["the entry after a level", card("01  WORK", "01 WORK"), /warning: .*\[margin-b\]/],
    ["no broken words", withProcedure("DISPLAY PRI\n- CE. <"), /error: .*--language cobol85/],
    ["nothing beyond margin R", card("DISPLAY N.", "DISPLAY PRICE.".padStart(64)), /\[right-margin\]/],
    ["no comment cards", withProcedure("DISPLAY N.\n* THE END <"), /warning: .*NOTE.*\[comment-card\]/],
  ]));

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
