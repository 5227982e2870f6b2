/** Programs at the limits on words, literals and data items. */
import { each, names } from "../programs.ts";
import { type AtLimit, N, select } from "./limit.ts";

export const dataLimits = (past: number): AtLimit[] => [
  {
    rows: [1, 28],
    limit: "a national literal that fills area B, up to margin R at column 72",
    data: `01 T PIC N(${58 + past}) VALUE\nN"${"Ａ".repeat(57)}Ｚ${past ? '\n- "Ｚ' : ""}"\n.`,
    steps: "CONTINUE",
    check: 'T (57:2) = N"ＡＺ"',
  },
  {
    rows: [59],
    limit: "a user-defined word of 13 national characters",
    data: `01 ${"う".repeat(13 + past)} PIC 9.\n01 ${"あ".repeat(12)}い PIC 9 VALUE 1.\n01 ${"あ".repeat(13)} PIC 9 VALUE 2.`,
    steps: `ADD ${"あ".repeat(13)} TO ${"あ".repeat(12)}い`,
    check: `${"あ".repeat(12)}い = 3`,
  },
  {
    rows: [4],
    limit: "a group of 65000 characters",
    data: `01 G.\n${each(2, (n) => `02 G${n} PIC X(32500).`)}\n01 H.\n${each(2, (n) => `02 H${n} PIC X(${n === 1 ? 32500 + past : 32500}).`)}`,
    steps: 'MOVE ALL "AB" TO G MOVE G TO H',
    check: 'H = G AND H2 (32499:) = "AB"',
  },
  {
    rows: [8, 32, 73, 74],
    limit: "65000 as an integer, a count of occurrences, an index and a subscript",
    select: select("F"),
    files: `FD F BLOCK ${65000 + past} CHARACTERS.\n01 R PIC X.`,
    data: `${N}\n01 G.\n02 E PIC 9 OCCURS ${65000 + past} INDEXED BY I.`,
    steps: `MOVE ZEROS TO G SET I TO ${65000 + past} MOVE 7 TO E (I) SET N TO I OPEN OUTPUT F WRITE R`,
    check: `N = 65000 AND E (${65000 + past}) = 7 AND E (64999) = 0`,
  },
  {
    rows: [9],
    limit: "literals of 32767 characters in all",
    data: `01 G.\n${each(1056, () => `02 PIC X(31) VALUE "${"Q".repeat(31)}".`)}\n01 N PIC 9(5).`,
    // With the ten characters of RIGHT and WRONG.
    steps: `INITIALIZE N INSPECT G TALLYING N FOR ALL "${"Q".repeat(21 + past)}"`,
    check: "N = 1558",
  },
  {
    rows: [21, 22, 25, 65],
    limit: "a table with 12 keys of 256 characters in all and 12 indexes, searched on every key",
    data: `${N}\n01 G.\n02 E OCCURS 3 ${each(12 + past, (n) => `ASCENDING KEY IS K${n}`, " ")} INDEXED BY ${names(12 + past, "I")}.
      ${each(12 + past, (n) => `03 K${n} PIC X(${n < 12 ? 21 : n === 12 ? 25 : 1}).`)}`,
    steps: `MOVE SPACES TO G MOVE "A" TO K12 (1) MOVE "B" TO K12 (2) MOVE "C" TO K12 (3)
      SEARCH ALL E WHEN ${each(11, (n) => `K${n} (I1) = SPACES AND`)} K12 (I1) = "C" ${past ? "AND K13 (I1) = SPACES" : ""}
      SET I12 TO I1 SET N TO I12 END-SEARCH`,
    check: "N = 3",
  },
  {
    rows: [25],
    limit: "a SEARCH with 12 WHEN phrases",
    data: `${N}\n01 G.\n02 E PIC 99 OCCURS 2 INDEXED BY I.`,
    steps: `MOVE "9912" TO G SET I TO 1 SEARCH E ${each(12 + past, (n) => `WHEN E (I) = ${n} MOVE ${n} TO N`)} END-SEARCH`,
    check: "N = 12",
  },
  {
    rows: [23, 24],
    limit: "an alphanumeric item of 32767 characters, and a national one of 16383",
    data: `01 T PIC X(${32767 + past}) JUSTIFIED.\n01 U PIC N(${16383 + past}) JUSTIFIED.`,
    steps: 'MOVE "Z" TO T MOVE N"Ｚ" TO U',
    check: 'T (32766:) = " Z" AND U (16383:1) = N"Ｚ"',
  },
  {
    rows: [29],
    limit: "7 subscripts",
    data: `01 G.\n${each(6, (n) => `0${n + 1} T${n} OCCURS 2.`)}\n08 E PIC 9 OCCURS 2.\n01 S PIC 9 VALUE 2.`,
    steps: `MOVE ZEROS TO G MOVE 7 TO E (${"S ".repeat(6 + past)}1)`,
    check: 'G (126:) = "070"',
  },
  {
    rows: [31, 64],
    limit: "a table of 1048575 characters in working storage",
    alsoPast: [4],
    data: `01 G.\n02 E ${past ? "PIC X(32) OCCURS 32768" : "PIC X(25) OCCURS 41943"}.`,
    steps: 'MOVE SPACES TO G MOVE ALL "Z" TO E (41943)',
    check: 'G (1048550:2) = " Z" AND G (1048575:) = "Z"',
  },
  {
    rows: [33],
    limit: "an alphanumeric edited item of 150 characters",
    data: `01 T PIC X(74)/BX(${74 + past}).`,
    steps: 'MOVE ALL "A" TO T',
    check: 'T (74:4) = "A/ A" AND T (150:) = "A"',
  },
  {
    rows: [66],
    limit: "a numeric edited item of 31 characters",
    data: `01 T PIC $9(8)B(${10 + past})9(10)CR.`,
    steps: "MOVE -123456789012345678 TO T",
    check: 'T = "$12345678          9012345678CR"',
  },
  {
    rows: [34],
    limit: "a condition-name with 102 literals",
    data: `${N}\n01 V PIC 999.\n88 EVEN VALUES ${each(102 + past, (n) => `${2 * n}`, " ")}.`,
    steps: "PERFORM VARYING V FROM 1 BY 1 UNTIL V > 300 IF EVEN ADD 1 TO N END-IF END-PERFORM",
    check: "N = 102",
  },
];
