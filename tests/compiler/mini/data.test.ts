/** Each rule of chapter 6 of Giles's paper, with a deck that breaks it. The line marked < is the one to be reported. */
import test from "tape";
import { card, checkBreaches, entry, replacing, sentence, withData } from "./breach.ts";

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
    ["one period ends it", entry("02 A PICTURE 99.."), /warning: Two full stops.*\[picture-point\]/],
    ["Z only left of the point", entry("02 A PICTURE ZZ.ZZ."), /\[picture-suppression\]/],
    ["the sign at one end", entry("02 A PICTURE 9-9."), /error: .*first or the last/],
    ["and only once", entry("02 A PICTURE ---9."), /\[picture-sign\]/],
  ]));
