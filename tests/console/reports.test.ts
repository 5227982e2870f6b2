import test from "tape";
import { acceptance, deckOf } from "../support/decks.ts";
import { cobol85, machineRoom } from "../support/machine-room.ts";

const payroll = machineRoom(acceptance("payroll.cob"));
const GOOD_CARD = "10017LATHE OPERATOR      40006250000";

function traceOf(room: ReturnType<typeof machineRoom>): string[] {
  const lines: string[] = [];
  room.run({ trace: (line) => lines.push(line.replace(/^\S+ /, "").replace(/ +->/, " ->")) });
  return lines;
}

test("a letter O among the figures: the report has the statement, item, card and PERFORM", async (t) => {
  const { status, report, lines } = payroll.cards(GOOD_CARD, "10023TOOL SETTER         4750O120150").run();
  t.equal(status, 3);
  const [head, ...details] = report.split("\n");
  t.match(head ?? "", /^test\.cob:96: failure: .* \[not-numeric\]$/);
  t.deepEqual(details, [
    "  statement: MULTIPLY PAID BY C-RATE GIVING GROSS ROUNDED",
    '  item:      C-RATE, PICTURE 9V999, holds "0O12"',
    "  values:    PAID = 51.25",
    "             GROSS = 25.00",
    "  last card: card 2",
    "             10023TOOL SETTER         4750O120150",
    "  inside:    PERFORM WAGE THRU WAGE-X at test.cob:87",
  ]);
  t.match(lines.at(-1) ?? "", /LATHE OPERATOR/, "what was printed is kept");
});

test("a subscript out of range is named with its contents", async (t) => {
  const { report } = payroll.cards(GOOD_CARD.replace("1", "0")).run();
  t.match(
    report,
    /^test\.cob:104: failure: .*\n.*ADD GROSS TO D-GROS \(C-DEPT\)\n.*C-DEPT, PICTURE 9, holds "0"/,
  );
});

test("an element of a table in a parameter is named with its subscripts, inside the CALL", async (t) => {
  const main = { data: '01 T PIC X(6) VALUE "1234?6".', procedure: 'CALL "SUB" USING T.' };
  const sub = {
    name: "SUB",
    data: "01 I PIC 9 VALUE 2.\nLINKAGE SECTION.\n01 GRID.\n02 ROW OCCURS 2.\n03 CELL PIC 9 OCCURS 3.",
    using: "GRID",
    procedure: "ADD 1 TO CELL (I, I). GOBACK.",
  };
  const room = cobol85([main, sub]);
  const checking = cobol85([main, sub], { machine: { ...room.profile, dataChecks: true } });
  const { report } = checking.run();
  t.match(report, /^sub1\.cob:\d+: failure/);
  t.match(report, /item: +CELL \(2, 2\), PICTURE 9, holds "\?"/);
  t.match(report, /inside: +CALL "SUB" USING T at test\.cob:\d+/);
});

test("a binary subscript is given as a number, and the other operands with their subscripts", async (t) => {
  const { report } = cobol85({
    data: '01 I PIC 9 COMP VALUE 3. 01 T VALUE "47". 02 E PIC 9 OCCURS 2.',
    procedure: "ADD E (I - 1) TO E (I).",
  }).run();
  t.match(report, /item: +I, PICTURE 9, holds 3\n +values: +E \(2\) = 7$/);
});

test("a line that loses digits draws one warning, however often it does so", async (t) => {
  const { warnings, status } = machineRoom({
    data: "01 WORK.\n02 N PICTURE 9 VALUE 5.\n02 I PICTURE 9 VALUE 0.",
    procedure:
      "AGAIN.\nADD 9 TO N. ADD 9 TO N.\nADD 1 TO I.\nIF I LESS THAN 3 GO TO AGAIN.\nMOVE 0 TO I.\nDIVIDE I INTO N GIVING N.",
  }).run();
  t.equal(status, 0);
  t.equal(warnings.length, 2);
  t.match(warnings[0] ?? "", /^test\.cob:14: warning: ADD 9 TO N gave a result too large .* \[overflow\]$/);
  t.match(warnings[1] ?? "", /^test\.cob:18: warning: DIVIDE .* divided by zero.* \[zero-divide\]$/);
});

test("the time limit stops a loop at the same moment, translated or not", async (t) => {
  const loop = machineRoom({
    data: "01 WORK.\n02 N PICTURE 9.",
    procedure: "SPIN.\nGO TO SPIN.\nDONE.\nSTOP RUN.",
  });
  const [fast, slow] = [loop.run({ timeLimit: 20 }), loop.run({ timeLimit: 20, interpret: true })];
  t.match(
    fast.report,
    /^test\.cob:13: failure: The time limit of 20\.0 s ran out.*\n {2}statement: GO TO SPIN$/,
  );
  t.equal(fast.seconds, slow.seconds);
  t.equal(fast.seconds.toFixed(2), "20.00");
});

test("the trace gives each statement with what it changed", async (t) => {
  const room = cobol85({
    data: '01 I PIC 9.\n01 T. 02 SQ PIC S99V9 COMP-3 OCCURS 2.\n01 NAME PIC X(3) VALUE "AB".',
    procedure:
      'PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2\nCOMPUTE SQ (I) = - I / 2\nEND-PERFORM.\nMOVE "AB" TO NAME.\nMOVE "Z" TO NAME (2:1).',
  });
  t.deepEqual(traceOf(room), [
    "PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2 -> I = 1",
    "COMPUTE SQ (I) = - I / 2 -> SQ (1) = -0.5",
    "PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2 -> I = 2",
    "COMPUTE SQ (I) = - I / 2 -> SQ (2) = -1.0",
    "PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2 -> I = 3",
    'MOVE "AB" TO NAME',
    'MOVE "Z" TO NAME (2:1) -> NAME = "AZ "',
    "STOP RUN",
  ]);
});

test("the trace qualifies a name that is used twice, and spells out a group that is not text", async (t) => {
  const room = cobol85({
    data: `01 OLD. 02 TAG PIC X VALUE "A". 02 AMT PIC 9V9 COMP-3 VALUE 1.5.
      01 NEW. 02 TAG PIC X VALUE "A". 02 AMT PIC 9V9 COMP-3 VALUE 0.`,
    procedure: "MOVE OLD TO NEW.\nADD AMT OF OLD TO AMT OF NEW.",
  });
  t.deepEqual(traceOf(room).slice(0, 2), [
    "MOVE OLD TO NEW -> AMT OF NEW = 1.5",
    "ADD AMT OF OLD TO AMT OF NEW -> AMT OF NEW = 3.0",
  ]);
});

test("a traced run prints the same, in the same machine time", async (t) => {
  payroll.cards(acceptance("payroll.cards"));
  const [plain, traced] = [payroll.run(), payroll.run({ trace: () => {} })];
  t.deepEqual([traced.paper, traced.seconds], [plain.paper, plain.seconds]);
  t.ok(traceOf(payroll).includes(`READ CARDS -> CLOCK = "${GOOD_CARD}"`));
});

test("a diagnostic shows its card with a caret, and no escape character", async (t) => {
  const deck = deckOf({ data: "01 TOTAL PIC X.", procedure: 'DISPLAY "漢\x1b[2J" TOTLA.' }, "SPIRIT");
  const [head, card, caret] = cobol85(deck).messages.split("\n").slice(-4);
  t.match(head ?? "", /^test\.cob:12:28: error: .*Did you mean TOTAL\? \[[a-z-]+\]$/);
  t.equal(card, '           DISPLAY "漢␛[2J" TOTLA.');
  t.equal(caret, `${" ".repeat(28)}^^^^^`);
});
