/** For each limit of Table A-2 that SPIRIT keeps, a program that goes right up to it. */
import { each, names, type Parts, programText } from "./programs.ts";

export interface AtLimit extends Parts {
  /** The rows of the table. */
  readonly rows: readonly number[];
  readonly limit: string;
  /** What the program tests once its steps are done. */
  readonly check: string;
  readonly cards?: string;
  readonly member?: readonly [name: string, text: string];
  /** What it displays before its verdict. */
  readonly shown?: string;
}

const N = "01 N PIC 9(18) VALUE 0.";
/** A1 holds 1, A2 holds 2, and so on. */
const counters = (count: number) => each(count, (n) => `01 A${n} PIC S9(9) VALUE ${n}.`);
const letters = (count: number) => each(count, (n) => `01 X${n} PIC X VALUE "${n % 10}".`);
const digits = (count: number) => each(count, (n) => `${n % 10}`, "");
const sum = (count: number) => (count * (count + 1)) / 2;

const DATA: AtLimit[] = [
  {
    rows: [1, 28],
    limit: "a national literal that fills area B, up to margin R at column 72",
    data: `01 T PIC N(58) VALUE N"${"Ａ".repeat(57)}Ｚ"\n.`,
    steps: "CONTINUE",
    check: 'T (57:2) = N"ＡＺ"',
  },
  {
    rows: [59],
    limit: "a user-defined word of 13 national characters",
    data: `01 ${"あ".repeat(12)}い PIC 9 VALUE 1.\n01 ${"あ".repeat(13)} PIC 9 VALUE 2.`,
    steps: `ADD ${"あ".repeat(13)} TO ${"あ".repeat(12)}い`,
    check: `${"あ".repeat(12)}い = 3`,
  },
  {
    rows: [4],
    limit: "a group of 65000 characters",
    data: `01 G.\n${each(2, (n) => `02 G${n} PIC X(32500).`)}\n01 H.\n${each(2, (n) => `02 H${n} PIC X(32500).`)}`,
    steps: 'MOVE ALL "AB" TO G MOVE G TO H',
    check: 'H = G AND H2 (32499:) = "AB"',
  },
  {
    rows: [8, 32, 73, 74],
    limit: "65000 as an integer, a count of occurrences, an index and a subscript",
    data: `${N}\n01 G.\n02 E PIC 9 OCCURS 65000 INDEXED BY I.`,
    steps: "MOVE ZEROS TO G SET I TO 65000 MOVE 7 TO E (I) SET N TO I",
    check: "N = 65000 AND E (65000) = 7 AND E (64999) = 0",
  },
  {
    rows: [9],
    limit: "literals of 32767 characters in all",
    data: `01 G.\n${each(1056, () => `02 PIC X(31) VALUE "${"Q".repeat(31)}".`)}\n01 N PIC 9(5).`,
    steps: 'INITIALIZE N INSPECT G TALLYING N FOR ALL "QQQQQQQQQQQQQQQQQ"',
    check: "N = 1925",
  },
  {
    rows: [21, 22, 25, 65],
    limit: "a table with 12 keys of 256 characters in all and 12 indexes, searched on every key",
    data: `${N}\n01 G.\n02 E OCCURS 3 ${each(12, (n) => `ASCENDING KEY IS K${n}`, " ")} INDEXED BY ${names(12, "I")}.
      ${each(12, (n) => `03 K${n} PIC X(${n === 12 ? 25 : 21}).`)}`,
    steps: `MOVE SPACES TO G MOVE "A" TO K12 (1) MOVE "B" TO K12 (2) MOVE "C" TO K12 (3)
      SEARCH ALL E WHEN ${each(11, (n) => `K${n} (I1) = SPACES AND`)} K12 (I1) = "C"
      SET I12 TO I1 SET N TO I12 END-SEARCH`,
    check: "N = 3",
  },
  {
    rows: [25],
    limit: "a SEARCH with 12 WHEN phrases",
    data: `${N}\n01 G.\n02 E PIC 99 OCCURS 2 INDEXED BY I.`,
    steps: `MOVE "9912" TO G SET I TO 1 SEARCH E ${each(12, (n) => `WHEN E (I) = ${n} MOVE ${n} TO N`)} END-SEARCH`,
    check: "N = 12",
  },
  {
    rows: [23, 24],
    limit: "an alphanumeric item of 32767 characters, and a national one of 16383",
    data: "01 T PIC X(32767) JUSTIFIED.\n01 U PIC N(16383) JUSTIFIED.",
    steps: 'MOVE "Z" TO T MOVE N"Ｚ" TO U',
    check: 'T (32766:) = " Z" AND U (16383:1) = N"Ｚ"',
  },
  {
    rows: [29],
    limit: "7 subscripts",
    data: `01 G.\n${each(6, (n) => `0${n + 1} T${n} OCCURS 2.`)}\n08 E PIC 9 OCCURS 2.\n01 S PIC 9 VALUE 2.`,
    steps: "MOVE ZEROS TO G MOVE 7 TO E (S S S S S S 1)",
    check: 'G (126:) = "070"',
  },
  {
    rows: [31, 64],
    limit: "a table of 1048575 characters in working storage",
    data: "01 G.\n02 E PIC X(25) OCCURS 41943.",
    steps: 'MOVE SPACES TO G MOVE ALL "Z" TO E (41943)',
    check: 'G (1048550:2) = " Z" AND G (1048575:) = "Z"',
  },
  {
    rows: [33],
    limit: "an alphanumeric edited item of 150 characters",
    data: "01 T PIC X(74)/BX(74).",
    steps: 'MOVE ALL "A" TO T',
    check: 'T (74:4) = "A/ A" AND T (150:) = "A"',
  },
  {
    rows: [66],
    limit: "a numeric edited item of 31 characters",
    data: "01 T PIC $9(8)B(10)9(10)CR.",
    steps: "MOVE -123456789012345678 TO T",
    check: 'T = "$12345678          9012345678CR"',
  },
  {
    rows: [34],
    limit: "a condition-name with 102 literals",
    data: `${N}\n01 V PIC 999.\n88 EVEN VALUES ${each(102, (n) => `${2 * n}`, " ")}.`,
    steps: "PERFORM VARYING V FROM 1 BY 1 UNTIL V > 300 IF EVEN ADD 1 TO N END-IF END-PERFORM",
    check: "N = 102",
  },
];

const ARITHMETIC: AtLimit[] = [
  {
    rows: [35],
    limit: "an arithmetic expression of 30 operands",
    data: counters(30),
    steps: "CONTINUE",
    check: `${names(30, "A", " + ")} = ${sum(30)}`,
  },
  {
    rows: [36],
    limit: "an exponent of 9 digits",
    data: `${counters(2)}\n01 E PIC 9(9) VALUE 999999999.`,
    steps: "COMPUTE A2 = (0 - A1) ** E",
    check: "A2 = -1",
  },
  {
    rows: [37],
    limit: "ADD with 40 operands",
    data: counters(40),
    steps: `ADD ${names(39, "A")} TO A40`,
    check: `A40 = ${sum(40)}`,
  },
  {
    rows: [38],
    limit: "COMPUTE with 30 operands",
    data: counters(30),
    steps: `COMPUTE A30 = ${names(29, "A", " + ")}`,
    check: `A30 = ${sum(29)}`,
  },
  {
    rows: [40],
    limit: "DIVIDE with 40 operands",
    data: counters(39),
    steps: `DIVIDE 3 INTO ${names(39, "A")}`,
    check: "A1 = 0 AND A20 = 6 AND A39 = 13",
  },
  {
    rows: [44],
    limit: "MULTIPLY with 40 operands",
    data: counters(39),
    steps: `MULTIPLY 3 BY ${names(39, "A")}`,
    check: "A1 = 3 AND A20 = 60 AND A39 = 117",
  },
  {
    rows: [48],
    limit: "SUBTRACT with 40 operands",
    data: counters(40),
    steps: `SUBTRACT ${names(39, "A")} FROM A40`,
    check: `A40 = ${40 - sum(39)}`,
  },
  {
    rows: [67],
    limit: "19 levels of parentheses",
    data: N,
    steps: `COMPUTE N = ${each(19, () => "(1 +", " ")} 0${")".repeat(19)}`,
    check: "N = 19",
  },
];

const CONTROL: AtLimit[] = [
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
    steps: "PERFORM 65000 TIMES ADD 1 TO N END-PERFORM",
    check: "N = 65000",
  },
  {
    rows: [41],
    limit: "EVALUATE with 30 selection subjects and objects",
    data: `${N}\n${counters(10)}`,
    steps: `EVALUATE ${names(10, "A", " ALSO ")}
      WHEN ${names(9, "", " ALSO ")} ALSO 0 MOVE 1 TO N
      WHEN ${names(10, "", " ALSO ")} MOVE 2 TO N END-EVALUATE`,
    check: "N = 2",
  },
  {
    rows: [42],
    limit: "29 EVALUATEs within one another",
    data: N,
    steps: `${each(29, (n) => `EVALUATE N WHEN ${n - 1} ADD 1 TO N`)}\n${each(29, () => "WHEN OTHER MOVE 0 TO N END-EVALUATE")}`,
    check: "N = 29",
  },
  {
    rows: [69],
    limit: "30 IFs within one another",
    data: N,
    steps: `${each(30, (n) => `IF N = ${n - 1} ADD 1 TO N`)}\n${each(30, () => "ELSE MOVE 0 TO N END-IF")}`,
    check: "N = 30",
  },
  {
    rows: [68],
    limit: "GO TO DEPENDING with 255 procedure-names",
    data: `${N}\n01 V PIC 999.`,
    steps: "PERFORM CHOOSE THRU CHOSEN VARYING V FROM 1 BY 1 UNTIL V > 256",
    paragraphs: `CHOOSE.\nGO TO ${names(255, "P")} DEPENDING ON V.\nGO TO CHOSEN.
      ${each(255, (n) => `P${n}.\nIF V = ${n} ADD 1 TO N.\nGO TO CHOSEN.`)}\nCHOSEN.\nEXIT.`,
    check: "N = 255",
  },
];

const TEXT: AtLimit[] = [
  {
    rows: [7],
    limit: "ACCEPT and DISPLAY of 220 characters",
    data: "01 T PIC X(220).",
    cards: `${"A".repeat(80)}\n${"B".repeat(80)}\n${"C".repeat(60)}\n`,
    steps: "ACCEPT T DISPLAY T",
    shown: `${"A".repeat(80)}${"B".repeat(80)}${"C".repeat(60)}\n`,
    check: 'T (160:2) = "BC" AND T (220:) = "C"',
  },
  {
    rows: [39],
    limit: "DISPLAY with 40 operands",
    data: letters(40),
    steps: `DISPLAY ${names(40, "X")}`,
    shown: `${digits(40)}\n`,
    check: 'X39 = "9"',
  },
  {
    rows: [43],
    limit: "INITIALIZE with 40 operands",
    data: counters(40),
    steps: `INITIALIZE ${names(40, "A")}`,
    check: each(40, (n) => `A${n} = 0`, " AND "),
  },
  {
    rows: [46],
    limit: "SET with 40 operands",
    data: each(
      4,
      (t) => `01 G${t}.\n02 E${t} PIC X OCCURS 9 INDEXED BY ${each(10, (n) => `I${10 * t - 10 + n}`, " ")}.`,
    ),
    steps: `SET ${names(39, "I")} TO 7`,
    check: each(39, (n) => `I${n} = 7`, " AND "),
  },
  {
    rows: [47],
    limit: "STRING with 30 operands",
    data: `${letters(29)}\n01 T PIC X(29).`,
    steps: `STRING ${names(29, "X")} DELIMITED BY SIZE INTO T`,
    check: `T = "${digits(29)}"`,
  },
  {
    rows: [49],
    limit: "UNSTRING with 36 operands",
    data: `${letters(35)}\n01 T PIC X(35) VALUE "${"A".repeat(34)}Z".`,
    steps: `UNSTRING T INTO ${names(35, "X")}`,
    check: 'X1 = "A" AND X34 = "A" AND X35 = "Z"',
  },
  {
    rows: [60],
    limit: "UNSTRING with 30 delimiters",
    data: `${letters(3)}\n01 T PIC X(9) VALUE "A39B10C25".`,
    steps: `UNSTRING T DELIMITED BY ${each(30, (n) => `"${n + 9}"`, " OR ")} INTO X1 X2 X3`,
    check: 'X1 = "A" AND X2 = "B" AND X3 = "C"',
  },
  {
    rows: [70],
    limit: "INSPECT with 16 operands",
    data: `${N}\n${each(14, (n) => `01 P${n} PIC XX VALUE "${n + 9}".`)}\n01 T PIC X(8) VALUE "10-23-24".`,
    steps: `INSPECT T TALLYING N FOR ALL ${names(14, "P")}`,
    check: "N = 2",
  },
  {
    rows: [30, 57],
    limit: "a text-name of 8 characters, and 150 operands of REPLACING",
    member: ["MEMBER08", `ADD ${names(75, "W")} TO N.`],
    data: N,
    steps: `CONTINUE.\nCOPY MEMBER08 REPLACING ${each(75, (n) => `==W${n}== BY ==${n}==`)}.\nCONTINUE`,
    check: `N = ${sum(75)}`,
  },
  {
    rows: [58],
    limit: "REPLACE with 150 pseudo-texts",
    data: N,
    steps: `CONTINUE.\nREPLACE ${each(75, (n) => `==W${n}== BY ==${n}==`)}.\n${each(75, (n) => `ADD W${n} TO N`)}`,
    check: `N = ${sum(75)}`,
  },
];

const select = (name: string, more = "") => `SELECT ${name} ASSIGN TO "${name}" ${more}.`;
const fd = (name: string, picture = "9(4)") => `FD ${name}.\n01 REC-${name} PIC ${picture}.`;

/** Files that are all open at once, 25 to a program, which is the most that one may describe. */
function openAtOnce(count: number, clauses: (file: string) => string, first = 1): Parts {
  const files = Array.from({ length: Math.min(25, count - first + 1) }, (_, n) => `F${first + n}`);
  const next = first + files.length;
  const [all, forEach] = [files.join(" "), (make) => files.map(make).join("\n")];
  return {
    name: first === 1 ? "MAIN" : `FROM${first}`,
    select: forEach((file) => select(file, clauses(file))),
    files: forEach((file) => `FD ${file}.\n01 REC-${file}.\n02 K${file} PIC X(4).`),
    data: "01 N PIC 9(18) EXTERNAL.",
    steps: `${first === 1 ? "MOVE 0 TO N" : ""} OPEN OUTPUT ${all}
      ${next <= count ? `CALL "FROM${next}"` : ""}
      ${forEach((file) => `MOVE "${file}" TO REC-${file} WRITE REC-${file}`)}
      CLOSE ${all} OPEN INPUT ${all}
      ${forEach((file) => `READ ${file} END-READ IF REC-${file} = "${file}" ADD 1 TO N END-IF`)}`,
    nested: next <= count ? programText(openAtOnce(count, clauses, next)) : "",
  };
}

const longRecord = (organization: string, clauses: string): AtLimit => ({
  rows: [10],
  limit: `a record of 30000 characters in a file that is ${organization}`,
  select: select("F", `ORGANIZATION ${organization} ${clauses}`),
  files: "FD F.\n01 R.\n02 K PIC X.\n02 PIC X(29999).",
  steps: 'OPEN OUTPUT F MOVE ALL "AB" TO R WRITE R CLOSE F OPEN INPUT F MOVE SPACES TO R READ F END-READ',
  check: 'R = ALL "AB"',
});

/** 120, 32 times 254: 8248. */
const keyed = each(33, (n) => `02 K${n} PIC X(${n === 1 ? 120 : 254}).`);
const sortKeys = each(12, (n) => `02 K${n} PIC X(${n === 12 ? 24 : 21}).`);
const inputs = (make) => each(12, (n) => make(`F${n}`, n));

const sorting = (verb: string): AtLimit => ({
  rows: [27, 56, 63, 72],
  limit: `${verb} of 12 files into one, on 12 keys of 255 characters in all`,
  select: `${inputs((file) => select(file))}\n${select("S")}\n${select("G")}`,
  files: `${inputs((file) => fd(file, "X(255)"))}\nSD S.\n01 RS.\n${sortKeys}\n${fd("G", "X(255)")}`,
  data: `${N}\n01 V PIC 99.`,
  steps: `${inputs((file, n) => `OPEN OUTPUT ${file} MOVE SPACES TO REC-${file} MOVE "${n + 10}" TO REC-${file} (254:) WRITE REC-${file} CLOSE ${file}`)}
    ${verb} S ON DESCENDING KEY ${names(12, "K")} USING ${names(12, "F")} GIVING G
    OPEN INPUT G
    PERFORM VARYING V FROM 22 BY -1 UNTIL V = 10 READ G END-READ IF REC-G (254:) = V ADD 1 TO N END-IF END-PERFORM`,
  check: "N = 12",
});

const FILES: AtLimit[] = [
  longRecord("SEQUENTIAL", ""),
  longRecord("RELATIVE", ""),
  longRecord("INDEXED", "RECORD KEY K"),
  {
    rows: [17, 50],
    limit: "127 sequential files open at once",
    ...openAtOnce(127, () => ""),
    check: "N = 127",
  },
  {
    rows: [17],
    limit: "127 relative files open at once",
    ...openAtOnce(127, () => "ORGANIZATION RELATIVE"),
    check: "N = 127",
  },
  {
    rows: [18],
    limit: "31 indexed files open at once",
    ...openAtOnce(31, (file) => `ORGANIZATION INDEXED RECORD KEY K${file}`),
    check: "N = 31",
  },
  {
    rows: [11],
    limit: "10 SAME clauses",
    select: `${each(20, (n) => select(`F${n}`))}\nI-O-CONTROL.\n${each(10, (n) => `SAME RECORD AREA FOR F${n} F${n + 10}`)} .`,
    files: each(20, (n) => fd(`F${n}`)),
    steps: `OPEN OUTPUT ${names(20, "F")}\n${each(10, (n) => `MOVE ${n} TO REC-F${n}`)}`,
    check: each(10, (n) => `REC-F${n + 10} = ${n}`, " AND "),
  },
  {
    rows: [52],
    limit: "25 USE statements",
    select: each(25, (n) => select(`F${n}`)),
    files: each(25, (n) => fd(`F${n}`)),
    data: N,
    declaratives: each(
      25,
      (n) => `U${n} SECTION.\nUSE AFTER ERROR PROCEDURE ON F${n}.\nP${n}.\nADD ${n} TO N.`,
    ),
    steps: each(25, (n) => `OPEN INPUT F${n}`),
    check: `N = ${sum(25)}`,
  },
  {
    rows: [13, 71, 75, 76],
    limit: "a prime key of 120 characters and 32 alternates of 254",
    select: select(
      "F",
      `ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY K1 ${each(32, (n) => `ALTERNATE RECORD KEY K${n + 1}${n % 2 ? "" : " WITH DUPLICATES"}`)}`,
    ),
    files: `FD F.\n01 R.\n${keyed}`,
    data: N,
    steps: `OPEN OUTPUT F
      ${each(2, (r) => `MOVE SPACES TO R MOVE "${r}" TO K1 (120:) ${each(32, (n) => `K${n + 1} (254:)`, " ")} WRITE R`)}
      CLOSE F OPEN INPUT F
      ${each(32, (n) => `MOVE SPACES TO R MOVE "2" TO K${n + 1} (254:) READ F KEY K${n + 1} END-READ IF K1 (120:) = "2" ADD 1 TO N END-IF`)}`,
    check: "N = 32",
  },
  {
    rows: [26],
    limit: "a relative key of 2147483647",
    select: select("F", "ORGANIZATION RELATIVE ACCESS DYNAMIC RELATIVE KEY N"),
    files: fd("F"),
    data: N,
    steps:
      "OPEN OUTPUT F MOVE 2147483647 TO N MOVE 7 TO REC-F WRITE REC-F CLOSE F MOVE 0 TO N REC-F OPEN INPUT F READ F NEXT",
    check: "N = 2147483647 AND REC-F = 7",
  },
  {
    rows: [51, 53],
    limit: "a page of 255 lines, advanced 16 at a time",
    select: select("F"),
    files: "FD F LINAGE 255.\n01 R PIC X.",
    steps: 'OPEN OUTPUT F MOVE "A" TO R PERFORM 15 TIMES WRITE R AFTER 16 END-PERFORM WRITE R AFTER 14',
    check: "LINAGE-COUNTER = 255",
  },
  sorting("SORT"),
  sorting("MERGE"),
];

const nest = (depth: number): string =>
  programText({
    name: `LEVEL${depth}`,
    steps: `ADD 1 TO N ${depth < 40 ? `CALL "LEVEL${depth + 1}"` : ""}`,
    nested: depth < 40 ? nest(depth + 1) : "",
  });

const CALLS: AtLimit[] = [
  {
    rows: [19, 20],
    limit: "a program-name, an external data-name and an external file-name of 8 characters",
    select: select("FILENAME"),
    files: "FD FILENAME EXTERNAL.\n01 R PIC X.",
    data: "01 DATANAM1 PIC 9 EXTERNAL.\n01 DATANAM2 PIC 9 EXTERNAL.",
    steps: 'MOVE 0 TO DATANAM1 DATANAM2 CALL "PROGRAM2" WRITE R',
    nested: each(2, (n) =>
      programText({
        name: `PROGRAM${n}`,
        select: select("FILENAME"),
        files: "FD FILENAME EXTERNAL.\n01 R PIC X.",
        data: `01 DATANAM${n} PIC 9 EXTERNAL.`,
        steps: `OPEN OUTPUT FILENAME MOVE ${n} TO DATANAM${n}`,
      }),
    ),
    check: "DATANAM1 = 0 AND DATANAM2 = 2",
  },
  {
    rows: [54],
    limit: "40 programs within one another",
    data: "01 N PIC 99 GLOBAL VALUE 0.",
    steps: 'CALL "LEVEL1"',
    nested: nest(1),
    check: "N = 40",
  },
  {
    rows: [55],
    limit: "an item of 65535 characters in the Linkage Section",
    data: "01 G.\n02 E PIC X(15) OCCURS 4369.",
    steps: 'CALL "FILL" USING G',
    nested: programText({
      name: "FILL",
      data: "LINKAGE SECTION.\n01 L.\n02 PIC X(15) OCCURS 4369.",
      using: "L",
      steps: 'MOVE ALL "ABC" TO L',
    }),
    check: 'G (65533:) = "ABC"',
  },
  {
    rows: [61, 62],
    limit: "62 parameters",
    data: counters(62),
    steps: `CALL "TWICE" USING ${names(62, "A")}`,
    nested: programText({
      name: "TWICE",
      data: `LINKAGE SECTION.\n${each(62, (n) => `01 L${n} PIC S9(9).`)}`,
      using: names(62, "L"),
      steps: each(62, (n) => `ADD L${n} TO L${n}`),
    }),
    check: each(62, (n) => `A${n} = ${2 * n}`, " AND "),
  },
];

export const LIMITS = [...DATA, ...ARITHMETIC, ...CONTROL, ...TEXT, ...FILES, ...CALLS];

export const programAt = (limit: AtLimit): string =>
  programText({
    ...limit,
    steps: `${limit.steps}.\nIF ${limit.check} DISPLAY "RIGHT" ELSE DISPLAY "WRONG"`,
  });
