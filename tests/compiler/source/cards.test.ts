/** Cards as people save them, their margins, and their continuation. */
import fc from "fast-check";
import test from "tape";
import { acceptance } from "../../support/decks.ts";
import { fromColumn7, read, readFree } from "./reader.ts";

const PAYROLL = acceptance("payroll.cob");
const onMini = (text: string) => read(text, { machine: "mini" });
const eachCard = (change: (card: string, n: number) => string) =>
  PAYROLL.trimEnd().split("\n").map(change).join("\n");
const identified = (field: (n: number) => string | undefined) =>
  eachCard((card, n) => card.padEnd(72) + field(n));

const SAVED = {
  CRLF: PAYROLL.replaceAll("\n", "\r\n"),
  CR: PAYROLL.replaceAll("\n", "\r"),
  "Unicode line separators": PAYROLL.replaceAll("\n", "\u2028"),
  "a final Ctrl-Z": `${PAYROLL}\x1a\x1a`,
  "no final newline": PAYROLL.trimEnd(),
  "trailing blanks": eachCard((card) => card.padEnd(100)),
  "blank lines": PAYROLL.replaceAll("\n", "\n\n"),
  "lower case": eachCard((card) => card.replace(/^[^"]*/, (code) => code.toLowerCase())),
  tabs: eachCard((card) => card.replace(/^\d{6} {5}/, "\t   ")),
  "no-break spaces": PAYROLL.replaceAll(" ", "\u00a0"),
  "curly quotes": PAYROLL.replace(/"(.*)"/g, "“$1”"),
  "curly apostrophes": PAYROLL.replace(/"(.*)"/g, "‘$1’"),
  "no sequence numbers": PAYROLL.replace(/^\d{6}/gm, "      "),
  "an identification field": identified((n) => `PAY${String(n).padStart(5, "0")}`),
  "program text as identification": identified((n) => ["GO TO X.", '"', "END."][n % 3]),
  "identification on one card": eachCard((card, n) => (n === 12 ? `${card.padEnd(72)}AMENDED` : card)),
  "80-character records": eachCard((card) => card.padEnd(80)).replaceAll("\n", ""),
};

test("a deck reads the same however it was saved", (t) => {
  const { said } = onMini(PAYROLL);
  t.match(said, /^IDENTIFICATION DIVISION \. PROGRAM-ID \. PAYROL \. ENVIRONMENT/);
  for (const [form, text] of Object.entries(SAVED)) {
    const deck = onMini(text);
    t.deepEqual([deck.said.toUpperCase(), deck.faults], [said, []], form);
  }
  t.end();
});

test("anything at all may be punched in columns 73 to 80", (t) => {
  const { said } = onMini(PAYROLL);
  const fields = fc.array(fc.string({ minLength: 1, maxLength: 8 }), { minLength: 1, maxLength: 40 });
  const ignored = (junk: string[]) => {
    const deck = onMini(identified((n) => junk[n % junk.length]));
    return deck.said === said && deck.faults.length === 0;
  };
  t.equal(fc.check(fc.property(fields, ignored), { seed: 80, numRuns: 40 }).counterexample, null);
  t.end();
});

test("a statement that runs past column 72 is named once, and read as it was meant", (t) => {
  for (const [statement, start] of [
    ["MOVE 1 TO TOTAL.", 60],
    ["MOVE 1 TO TOTAL.", 57],
    ["MOVE 1 TO TOTAL", 62],
    ['DISPLAY "A B C".', 60],
  ] as const) {
    const deck = read(`${" ".repeat(start)}${statement}\n`);
    t.deepEqual([deck.faults, deck.said], [["deck:1:73 right-margin"], readFree(statement).said], statement);
  }
  const full = `${"STOP RUN.".padStart(72)}PAY00010`;
  t.deepEqual(read(full).faults, [], "a sentence may end in column 72, against its identification");
  t.end();
});

test("source typed from column 1 draws one error, which gives the way out", (t) => {
  const deck = onMini(PAYROLL.replace(/^.{7}/gm, ""));
  t.deepEqual([deck.faults, deck.words], [["deck:1:1 left-margin"], []]);
  t.match(deck.messages, /column 8.*column 12.*--free --machine spirit/);
  t.match(readFree(PAYROLL).messages, /^This source has sequence numbers.*Leave out --free\.$/);
  t.end();
});

test("a file that is not laid out in cards draws one error, which names the cause", (t) => {
  for (const [text, message] of [
    [PAYROLL.replace(/^\d/gm, ""), /sequence numbers have 5 digits/],
    [eachCard((card) => card.padEnd(72)).replaceAll("\n", ""), /one long line.*80-character records/],
    [acceptance("payroll.cards"), /is it the right file\?/],
    [PAYROLL + acceptance("payroll.cards"), /look like data.*--cards/],
    [`${PAYROLL}${"CLOSE PAPER.".padStart(70)}  STOP RUN.`, /runs past column 72/],
  ] as const) {
    const deck = onMini(text);
    t.equal(deck.faults.length, 1, message.source);
    t.match(deck.messages, message);
  }
  t.end();
});

test("job control round a deck is passed over, with one warning", (t) => {
  const deck = onMini(`// JOB PAY\n// EXEC COBOL\n${PAYROLL}/*\n// EXEC\nSOME DATA.\n/&\n`);
  t.deepEqual([deck.said, deck.faults], [onMini(PAYROLL).said, ["deck:1:1 job-control"]]);
  t.end();
});

test("comments marked in the wrong way are named once, and are not read as program", (t) => {
  const fixed = read(fromColumn7(" A.", " * IT'S ONE", "     // AND ANOTHER", "     B", "     * C."));
  t.deepEqual([fixed.said, fixed.faults], ["A . B * C .", ["deck:2:8 comment-mark"]]);
  const free = readFree("* ONE\n  B\n      * TWO\n  * C.");
  t.deepEqual([free.said, free.faults], ["B * C .", ["deck:1:1 comment-mark"]]);
  const product = readFree("COMPUTE A = B\n* 7\n* RATE / 2\n* THE TOTAL\n.");
  t.deepEqual([product.said, product.faults], ["COMPUTE A = B * 7 * RATE / 2 .", ["deck:4:1 comment-mark"]]);
  t.end();
});

test("a source past a limit is refused before it is parsed", (t) => {
  for (const [text, message] of [
    [" ".repeat(8_000_001), /^This file has over 8,000,000 characters/],
    ["A B\n".repeat(200_001), /^This deck has over 600,000 words and cards/],
    ["A ".repeat(5001).concat("\nB"), /^This line has over 10,000 characters/],
  ] as const) {
    const deck = readFree(text);
    t.deepEqual([deck.faults.length, deck.words], [1, []]);
    t.match(deck.messages, message);
  }
  t.end();
});

test("one card that strays to the left is never dropped in silence", (t) => {
  for (const [card, column] of [
    ["P2.", 1],
    ["SOURCE-COMPUTER. MINI.", 1],
    ["    02 A PICTURE X.", 5],
    ["      DISPLAY A.", 7],
    ["   ADD A TO B.", 4],
    ["    MOVE A TO B.", 5],
  ] as const) {
    const deck = read(`${fromColumn7(" P1.")}${card}\n`);
    t.deepEqual(
      [deck.faults, deck.said],
      [[`deck:2:${column} left-margin`], readFree(`P1. ${card}`).said],
      card,
    );
  }
  t.match(read(`${fromColumn7(" P1.")}* A REMARK`).messages, /asterisk of a comment goes in column 7/);
  t.end();
});

test("a file with no program in it says so", (t) => {
  t.match(read(" \r\n\x1a").messages, /^This file is empty/);
  t.match(read(fromColumn7("* NOTHING YET")).messages, /^This file has only comments/);
  t.end();
});

test("literals, words and pictures are continued", (t) => {
  const said = (...lines: string[]) => read(fromColumn7(...lines)).said;
  t.equal(
    said('     "AB', "* BETWEEN", "", '-    "CD".'),
    `[${"AB".padEnd(60)}CD] .`,
    "a short card is padded",
  );
  const wide = `😀${"A".repeat(59)}`;
  t.equal(said(`     "${wide}`, '-    "B"'), `[${wide}B]`, "any character takes one column");
  t.equal(said("     MO", "-    VE 12", "-      .5"), "MOVE 12.5");
  t.equal(said("     PIC S9(", "-    4)V99."), "PIC PIC[S9(4)V99] .");
  t.equal(said('"A"'.padStart(66), '-    ""B"'), '[A"B]', "a doubled quotation mark is split at the margin");
  t.deepEqual(read(fromColumn7('     "AB', '-    CD".')).faults, ["deck:2:12 continuation"]);
  const [word] = read(fromColumn7("     TOT", "-      AL")).words;
  t.deepEqual(word?.at, { file: "deck", line: 1, column: 12, endLine: 2, endColumn: 16 });
  t.end();
});

test("a literal has the same value wherever the margin cuts it", (t) => {
  const value = fc.string({
    unit: fc.constantFrom(..."A \"'.*>"),
    minLength: 1,
    maxLength: 160,
    size: "max",
  });
  const survives = (text: string, column: number) => {
    const written = `${" ".repeat(column)}"${text.replaceAll('"', '""')}"`;
    const rest = written.slice(72).match(/.{1,60}/g) ?? [];
    const deck = read([written.slice(0, 72), ...rest.map((part) => `      -    "${part}`)].join("\n"));
    return deck.said === `[${text}]` && deck.faults.length === 0;
  };
  const law = fc.property(value, fc.integer({ min: 11, max: 70 }), survives);
  t.equal(fc.check(law, { seed: 72, numRuns: 500 }).counterexample, null);
  t.end();
});

test("debugging lines count only in a program WITH DEBUGGING MODE", (t) => {
  const program = (name: string, mode: string) => [
    ` PROGRAM-ID. ${name}. ${mode}`,
    "D    TRACE",
    ` END PROGRAM ${name}.`,
  ];
  t.equal(
    read(fromColumn7(...program("A", "DEBUGGING MODE"), ...program("B", ""))).said,
    "PROGRAM-ID . A . DEBUGGING MODE TRACE END PROGRAM A . PROGRAM-ID . B . END PROGRAM B .",
  );
  t.equal(readFree("A\n>>D B").said, "A");
  t.end();
});

test("a directive changes the format, from any column", (t) => {
  for (const indent of [0, 6, 7, 20]) {
    t.equal(read(`${" ".repeat(indent)}>>source format is free\nSTOP RUN. *> "at last`).said, "STOP RUN .");
  }
  t.equal(readFree("A\n>>SOURCE FIXED\n000010 B").said, "A B");
  t.deepEqual(readFree("A\n>>TURN ON").faults, ["deck:2:1 unknown-directive"]);
  t.end();
});
