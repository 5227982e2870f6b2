/** Programs at the limits on files. */
import { each, names, type Parts, programText } from "../programs.ts";
import { type AtLimit, N, select, sum } from "./limit.ts";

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

const longRecord = (past: number, organization: string, clauses = ""): AtLimit => ({
  rows: [10],
  limit: `a record of 30000 characters in a file that is ${organization}`,
  select: select("F", `ORGANIZATION ${organization} ${clauses}`),
  files: `FD F.\n01 R.\n02 K PIC X.\n02 PIC X(${29999 + past}).`,
  steps: 'OPEN OUTPUT F MOVE ALL "AB" TO R WRITE R CLOSE F OPEN INPUT F MOVE SPACES TO R READ F END-READ',
  check: 'R = ALL "AB"',
});

function sorting(past: number, verb: string): AtLimit {
  const count = 12 + past;
  const keys = each(count, (n) => `02 K${n} PIC X(${n < 12 ? 21 : n === 12 ? 24 : 1}).`);
  const inputs = (make) => each(count, (n) => make(`F${n}`, n));
  return {
    rows: [27, 56, 63, 72],
    limit: `${verb} of 12 files into one, on 12 keys of 255 characters in all`,
    select: `${inputs((file) => select(file))}\n${select("S")}\n${select("G")}\n${select("H")}`,
    files: `${inputs((file) => fd(file, "X(255)"))}\nSD S.\n01 RS.\n${keys}\n${fd("G", "X(255)")}\n${fd("H", "X(255)")}`,
    data: `${N}\n01 V PIC 99.`,
    steps: `${inputs((file, n) => `OPEN OUTPUT ${file} MOVE SPACES TO REC-${file} MOVE "${n + 10}" TO REC-${file} (254:) WRITE REC-${file} CLOSE ${file}`)}
    ${verb} S ON DESCENDING KEY ${names(count, "K")} USING ${names(count, "F")} GIVING G ${past ? "H" : ""}
    OPEN INPUT G
    PERFORM VARYING V FROM 22 BY -1 UNTIL V = 10 READ G END-READ IF REC-G (254:) = V ADD 1 TO N END-IF END-PERFORM`,
    check: "N = 12",
  };
}

export const filesLimits = (past: number): AtLimit[] => [
  longRecord(past, "SEQUENTIAL"),
  longRecord(past, "RELATIVE"),
  longRecord(past, "INDEXED", "RECORD KEY K"),
  {
    rows: [17],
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
    select: `${each(22, (n) => select(`F${n}`))}\nI-O-CONTROL.\n${each(10 + past, (n) => `SAME RECORD AREA FOR F${n} F${n + 11}`)} .`,
    files: each(22, (n) => fd(`F${n}`)),
    steps: `OPEN OUTPUT ${names(22, "F")}\n${each(10, (n) => `MOVE ${n} TO REC-F${n}`)}`,
    check: each(10, (n) => `REC-F${n + 11} = ${n}`, " AND "),
  },
  {
    rows: [50, 52],
    limit: "25 files, and 25 USE statements",
    select: each(25 + past, (n) => select(`F${n}`)),
    files: each(25 + past, (n) => fd(`F${n}`)),
    data: N,
    declaratives: each(
      25 + past,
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
      `ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY K1 ${each(32 + past, (n) => `ALTERNATE RECORD KEY K${n + 1}${n % 2 ? "" : " WITH DUPLICATES"}`)}`,
    ),
    files: `FD F.\n01 R.\n${each(33 + past, (n) => `02 K${n} PIC X(${(n === 1 ? 120 : 254) + past}).`)}`,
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
    files: `FD F LINAGE ${255 + past}.\n01 R PIC X.`,
    steps: `OPEN OUTPUT F MOVE "A" TO R PERFORM 15 TIMES WRITE R AFTER ${16 + past} END-PERFORM WRITE R AFTER 14`,
    check: "LINAGE-COUNTER = 255",
  },
  sorting(past, "SORT"),
  sorting(past, "MERGE"),
];
