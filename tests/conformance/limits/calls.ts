/** Programs at the limits on programs that call one another. */
import { each, names, programText } from "../programs.ts";
import { type AtLimit, counters, select } from "./limit.ts";

const nest = (depth: number, deepest: number): string =>
  programText({
    name: `LEVEL${depth}`,
    steps: `ADD 1 TO N ${depth < deepest ? `CALL "LEVEL${depth + 1}"` : ""}`,
    nested: depth < deepest ? nest(depth + 1, deepest) : "",
  });

export const callsLimits = (past: number): AtLimit[] => [
  {
    rows: [19, 20],
    limit: "a program-name, an external data-name and an external file-name of 8 characters",
    select: select("FILENAME"),
    files: "FD FILENAME EXTERNAL.\n01 R PIC X.",
    data: each(past ? 10 : 2, (n) => `01 DATANAM${n} PIC 9 EXTERNAL.`),
    steps: 'MOVE 0 TO DATANAM1 DATANAM2 CALL "PROGRAM2" WRITE R',
    nested: each(2, (n) =>
      programText({
        name: `PROGRAM${"0".repeat(past)}${n}`,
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
    nested: nest(1, 40 + past),
    check: "N = 40",
  },
  {
    rows: [55],
    limit: "an item of 65535 characters in the Linkage Section",
    alsoPast: [4],
    data: "01 G.\n02 E PIC X(15) OCCURS 4369.",
    steps: 'CALL "FILL" USING G',
    nested: programText({
      name: "FILL",
      data: `LINKAGE SECTION.\n01 L.\n02 PIC X(15) OCCURS 4369.\n${"02 PIC X.".repeat(past)}`,
      using: "L",
      steps: 'MOVE ALL "ABC" TO L',
    }),
    check: 'G (65533:) = "ABC"',
  },
  {
    rows: [61, 62],
    limit: "62 parameters",
    data: counters(62 + past),
    steps: `CALL "TWICE" USING ${names(62 + past, "A")}`,
    nested: programText({
      name: "TWICE",
      data: `LINKAGE SECTION.\n${each(62 + past, (n) => `01 L${n} PIC S9(9).`)}`,
      using: names(62 + past, "L"),
      steps: each(62, (n) => `ADD L${n} TO L${n}`),
    }),
    check: each(62, (n) => `A${n} = ${2 * n}`, " AND "),
  },
];
