/** Programs at the limits on statements. */
import { each, names } from "../programs.ts";
import { type AtLimit, counters, digits, letters, N, sum } from "./limit.ts";

export const arithmeticLimits = (past: number): AtLimit[] => [
  {
    rows: [35],
    limit: "an arithmetic expression of 30 operands",
    data: counters(30),
    steps: "CONTINUE",
    check: `${names(30, "A", " + ")}${" + 0".repeat(past)} = ${sum(30)}`,
  },
  {
    rows: [36],
    limit: "an exponent of 9 digits",
    data: `${counters(2)}\n01 E PIC 9(${9 + past}) VALUE 999999999.`,
    steps: "COMPUTE A2 = (0 - A1) ** E",
    check: "A2 = -1",
  },
  {
    rows: [37],
    limit: "ADD with 40 operands",
    data: counters(40),
    steps: `ADD ${names(39 + past, "A")} TO A40`,
    check: `A40 = ${sum(40)}`,
  },
  {
    rows: [38],
    limit: "COMPUTE with 30 operands",
    data: counters(30),
    steps: `COMPUTE A30 = ${names(29 + past, "A", " + ")}`,
    check: `A30 = ${sum(29)}`,
  },
  {
    rows: [40],
    limit: "DIVIDE with 40 operands",
    data: counters(39 + past),
    steps: `DIVIDE 3 INTO ${names(39 + past, "A")}`,
    check: "A1 = 0 AND A20 = 6 AND A39 = 13",
  },
  {
    rows: [44],
    limit: "MULTIPLY with 40 operands",
    data: counters(39 + past),
    steps: `MULTIPLY 3 BY ${names(39 + past, "A")}`,
    check: "A1 = 3 AND A20 = 60 AND A39 = 117",
  },
  {
    rows: [48],
    limit: "SUBTRACT with 40 operands",
    data: counters(40),
    steps: `SUBTRACT ${names(39 + past, "A")} FROM A40`,
    check: `A40 = ${40 - sum(39)}`,
  },
  {
    rows: [67],
    limit: "19 levels of parentheses",
    data: N,
    steps: `COMPUTE N = ${each(19 + past, () => "(1 +", " ")} 0${")".repeat(19 + past)}`,
    check: "N = 19",
  },
];

export const controlLimits = (past: number): AtLimit[] => [
  {
    rows: [5],
    limit: "100 PERFORMs within one another",
    data: N,
    steps: "PERFORM P1",
    paragraphs: each(100, (n) => `P${n}.\n${n < 100 ? `PERFORM P${n + 1}` : ""} ADD ${n} TO N.`),
    check: `N = ${sum(100)}`,
  },
  {
    rows: [6],
    limit: "22 PERFORM TIMES within one another",
    data: N,
    steps: "PERFORM P1 2 TIMES",
    paragraphs: each(
      22,
      (n) => `P${n}.\n${n < 22 ? `PERFORM P${n + 1} ${n % 3 ? 1 : 2} TIMES` : "ADD 1 TO N"}.`,
    ),
    check: "N = 256",
  },
  {
    rows: [45],
    limit: "PERFORM 65000 TIMES",
    data: N,
    steps: `PERFORM ${65000 + past} TIMES ADD 1 TO N END-PERFORM`,
    check: "N = 65000",
  },
  {
    rows: [41],
    limit: "EVALUATE with 30 selection subjects and objects",
    data: `${N}\n${counters(15)}`,
    steps: `EVALUATE ${names(15, "A", " ALSO ")} WHEN ${names(15, "", " ALSO ")} MOVE 2 TO N END-EVALUATE
      EVALUATE A3 ${each(29 + past, (n) => `WHEN ${30 - n} ADD ${n} TO N`)} END-EVALUATE`,
    check: "N = 29",
  },
  {
    rows: [42],
    limit: "29 EVALUATEs within one another",
    data: N,
    steps: `${each(29 + past, (n) => `EVALUATE N WHEN ${n - 1} ADD 1 TO N`)}\n${each(29 + past, () => "WHEN OTHER MOVE 0 TO N END-EVALUATE")}`,
    check: "N = 29",
  },
  {
    rows: [69],
    limit: "30 IFs within one another",
    data: N,
    steps: `${each(30 + past, (n) => `IF N = ${n - 1} ADD 1 TO N`)}\n${each(30 + past, () => "ELSE MOVE 0 TO N END-IF")}`,
    check: "N = 30",
  },
  {
    rows: [68],
    limit: "GO TO DEPENDING with 255 procedure-names",
    data: `${N}\n01 V PIC 999.`,
    steps: "PERFORM CHOOSE THRU CHOSEN VARYING V FROM 1 BY 1 UNTIL V > 256",
    paragraphs: `CHOOSE.\nGO TO ${names(255 + past, "P")} DEPENDING ON V.\nGO TO CHOSEN.
      ${each(255 + past, (n) => `P${n}.\nIF V = ${n} ADD 1 TO N.\nGO TO CHOSEN.`)}\nCHOSEN.\nEXIT.`,
    check: "N = 255",
  },
];

export const textLimits = (past: number): AtLimit[] => [
  {
    rows: [7],
    limit: "ACCEPT and DISPLAY of 220 characters",
    data: `01 T PIC X(${220 + past}).`,
    cards: `${"A".repeat(80)}\n${"B".repeat(80)}\n${"C".repeat(60)}\n`,
    steps: "ACCEPT T DISPLAY T",
    shown: `${"A".repeat(80)}${"B".repeat(80)}${"C".repeat(60)}\n`,
    check: 'T (160:2) = "BC" AND T (220:) = "C"',
  },
  {
    rows: [39],
    limit: "DISPLAY with 40 operands",
    data: letters(40 + past),
    steps: `DISPLAY ${names(40 + past, "X")}`,
    shown: `${digits(40)}\n`,
    check: 'X39 = "9"',
  },
  {
    rows: [43],
    limit: "INITIALIZE with 40 operands",
    data: counters(40 + past),
    steps: `INITIALIZE ${names(40 + past, "A")}`,
    check: each(40, (n) => `A${n} = 0`, " AND "),
  },
  {
    rows: [46],
    limit: "SET with 40 operands",
    data: each(
      4,
      (t) => `01 G${t}.\n02 E${t} PIC X OCCURS 9 INDEXED BY ${each(10, (n) => `I${10 * t - 10 + n}`, " ")}.`,
    ),
    steps: `SET ${names(39 + past, "I")} TO 7`,
    check: each(39, (n) => `I${n} = 7`, " AND "),
  },
  {
    rows: [47],
    limit: "STRING with 30 operands",
    data: `${letters(29 + past)}\n01 T PIC X(29).`,
    steps: `STRING ${names(29 + past, "X")} DELIMITED BY SIZE INTO T`,
    check: `T = "${digits(29)}"`,
  },
  {
    rows: [49],
    limit: "UNSTRING with 36 operands",
    data: `${letters(35 + past)}\n01 T PIC X(35) VALUE "${"A".repeat(34)}Z".`,
    steps: `UNSTRING T INTO ${names(35 + past, "X")}`,
    check: 'X1 = "A" AND X34 = "A" AND X35 = "Z"',
  },
  {
    rows: [60],
    limit: "UNSTRING with 30 delimiters",
    data: `${letters(3)}\n01 T PIC X(9) VALUE "A39B10C25".`,
    steps: `UNSTRING T DELIMITED BY ${each(30 + past, (n) => `"${n + 9}"`, " OR ")} INTO X1 X2 X3`,
    check: 'X1 = "A" AND X2 = "B" AND X3 = "C"',
  },
  {
    rows: [70],
    limit: "INSPECT with 16 operands",
    data: `${N}\n${each(14 + past, (n) => `01 P${n} PIC XX VALUE "${n + 9}".`)}\n01 T PIC X(8) VALUE "10-23-24".`,
    steps: `INSPECT T TALLYING N FOR ALL ${names(14 + past, "P")}`,
    check: "N = 2",
  },
  {
    rows: [30, 57],
    limit: "a text-name of 8 characters, and 150 operands of REPLACING",
    member: [`MEMBER0${8 + 2 * past}`, `${each(75, (n) => `ADD W${n} TO N`)}.`],
    data: N,
    steps: `CONTINUE.\nCOPY MEMBER0${8 + 2 * past} REPLACING ${each(75 + past, (n) => `==W${n}== BY ==${n}==`)}.\nCONTINUE`,
    check: `N = ${sum(75)}`,
  },
  {
    rows: [58],
    limit: "REPLACE with 150 pseudo-texts",
    data: N,
    steps: `CONTINUE.\nREPLACE ${each(75 + past, (n) => `==W${n}== BY ==${n}==`)}.\n${each(75, (n) => `ADD W${n} TO N`)}`,
    check: `N = ${sum(75)}`,
  },
];
