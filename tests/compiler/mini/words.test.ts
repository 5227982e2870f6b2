/** Each rule of chapters 2 to 5 and 8 of Giles's paper, with a deck that breaks it. The line marked < is the one to be reported. */
import test from "tape";
import {
  card,
  checkBreaches,
  entry,
  replacing,
  sentence,
  tables,
  withData,
  withProcedure,
  withTapes,
} from "./breach.ts";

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
    [
      "one message for many cards",
      withProcedure("DISPLAY N. <\n".concat("DISPLAY N.\n".repeat(5))).replaceAll("    DISPLAY", "DISPLAY"),
      /first of 6 cards.*\[margin-b\]/,
    ],
    ["or for a block of comments", withProcedure("DISPLAY N.\n* THE END <\n* OF IT"), /\[comment-card\]/],
    ["no comment cards", withProcedure("DISPLAY N.\n* THE END <"), /warning: .*NOTE.*\[comment-card\]/],
  ]));
