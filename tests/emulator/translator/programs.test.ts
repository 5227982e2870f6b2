/** Compiled programs whose loops are translated, changed in core, or run where nothing can be translated. */
import test from "tape";
import type { Machine } from "../../../emulator/machine.ts";
import { OPERATIONS } from "../../../emulator/order-code/orders.ts";
import { Long } from "../../../emulator/translator/numbers/long.ts";
import { Desk } from "../../support/command.ts";
import { deckOf } from "../../support/decks.ts";
import { cobol85, machineRoom } from "../../support/machine-room.ts";
import { stateOf } from "../processor/bare-machine.ts";
import { Dice } from "./random-programs.ts";

type Room = ReturnType<typeof machineRoom>;

const COUNTING = {
  data: `
    01 WORK.
    02 TOTAL PICTURE S9(6).
    02 ROUND PICTURE 9(4).`,
  procedure: `
    AGAIN.
    ADD 3 TO TOTAL.
    ADD 1 TO ROUND.
    IF ROUND LESS THAN 1000 GO TO AGAIN.`,
};

/** Runs a program both ways, checks that they agree in all things, and gives one of the runs. */
function bothWays(t: test.Test, room: Room, instructions: Parameters<Room["run"]>[0] = {}) {
  const [interpreted, translated] = [true, false].map((interpret) =>
    room.run({ ...instructions, interpret }),
  );
  const seen = ({ machine, paper, report }: typeof translated) =>
    JSON.stringify({ ...stateOf(machine.processor), paper, report });
  t.ok(seen(translated) === seen(interpreted), "the same both ways");
  return translated;
}

test("one character of object code is changed in core, and ADD becomes SUBTRACT", (t) => {
  const room = machineRoom(COUNTING);
  const [{ address }] = room.program.map.statements.filter(({ text }) => text.startsWith("ADD 3"));
  const subtract = ({ processor: { core } }: Machine) => {
    core.storing(address, 1);
    core.characters[address] = OPERATIONS.indexOf("SUBTRACT") + 1;
  };
  t.equal(room.run().value("TOTAL"), "3000");
  t.equal(room.run({ loaded: subtract }).value("TOTAL"), "-3000");
  const whenHot = (machine: Machine) => {
    for (let round = 0; round < 600; round++) machine.run(machine.processor.cycles);
    subtract(machine);
  };
  t.equal(
    bothWays(t, room, { loaded: whenHot }).value("TOTAL"),
    "600",
    "600 additions, then 400 subtractions",
  );
  t.end();
});

test("a time limit and a failure fall on the same order both ways", (t) => {
  t.equal(bothWays(t, machineRoom(COUNTING), { timeLimit: 0.3 }).fault?.kind, "time-limit");
  const overrun = machineRoom({
    data: "01 WORK.\n02 I PICTURE 999.\n02 SLOT OCCURS 500 TIMES PICTURE 999.",
    procedure: "AGAIN.\nADD 1 TO I.\nMOVE I TO SLOT (I).\nGO TO AGAIN.",
  });
  const { fault, value } = bothWays(t, overrun);
  t.deepEqual([fault?.kind, value("I"), value("SLOT", 500)], ["out-of-range", "501", "500"]);
  t.end();
});

test("numbers that outgrow a double in a hot loop stay exact", (t) => {
  const room = cobol85({
    data: "01 SEED PIC 9(10) BINARY VALUE 1.\n01 TOTAL PIC 9(18) VALUE 0.\n01 I PIC 9(4).",
    procedure: `
      PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2000
      COMPUTE SEED =
      FUNCTION MOD (SEED * 1103515245 + 12345, 2147483648)
      COMPUTE TOTAL = TOTAL + SEED * I * 100
      END-PERFORM.`,
  });
  let [seed, total] = [1n, 0n];
  for (let round = 1n; round <= 2000n; round++) {
    seed = (seed * 1103515245n + 12345n) % 2147483648n;
    total += seed * round * 100n;
  }
  t.equal(bothWays(t, room).value("TOTAL"), String(total));
  t.end();
});

test("the functions that are translated give what the executive gives, for every sign", (t) => {
  const results = [
    "MOD (I, J)",
    "REM (I, J)",
    "REM (I / 7, J / 4)",
    "INTEGER (I / J)",
    "INTEGER-PART (I / 3)",
  ]
    .concat(["MOD (I * 999999999999999, J * 99999999999999999)", "INTEGER (I * .125)"])
    .concat(["MAX (I / 7, J, -.5)", "MIN (I * 9999999999999999, J)", "ORD (FUNCTION CHAR (I + 31))"])
    .map((call) => `COMPUTE R =\nFUNCTION ${call}\nDISPLAY R`);
  const room = cobol85({
    data: "01 I PIC S99.\n01 J PIC S9.\n01 R PIC S9(16)V99.",
    procedure: `PERFORM TRY VARYING I FROM -30 BY 1 UNTIL I > 30\nAFTER J FROM -4 BY 1 UNTIL J > 4.\nSTOP RUN.\nTRY.\n${results.join("\n")}.`,
  });
  t.equal(bothWays(t, room).lines.length, 61 * 9 * results.length);
  t.end();
});

test("a parameter and the item that it stands for are one and the same", (t) => {
  const main = {
    data: "01 PAIR.\n02 N PIC 9(4) VALUE 0.\n02 TOTAL PIC 9(8) VALUE 0.",
    procedure:
      'PERFORM 1000 TIMES\nADD 1 TO N\nIF N > 500 CALL "SUB" USING N END-IF\nADD N TO TOTAL\nEND-PERFORM.',
  };
  const sub = {
    name: "SUB",
    data: "LINKAGE SECTION.\n01 LONGER.\n02 FILLER PIC X(4).\n02 BEYOND PIC 9(8).",
    using: "LONGER",
    procedure: "ADD 2 TO BEYOND.\nEXIT PROGRAM.",
  };
  t.equal(bothWays(t, cobol85([main, sub])).value("TOTAL"), "501500");
  t.end();
});

test("long numbers agree with BigInt on either side of every limit", (t) => {
  const dice = new Dice(1971);
  const nearPowerOfTwo = () =>
    2n ** BigInt(dice.pick([26, 52, 53, 63, 103, 104])) + dice.units(dice.pick([1, 16]));
  const any = () => (dice.oneIn(4) ? nearPowerOfTwo() : dice.units(1 + dice.below(34)));
  const wrong = Array.from({ length: 10_000 }, () => [any(), any()]).filter(([a, b]) => {
    const by = (b < 0n ? -b : b) + 1n;
    const [left, right, divisor] = [a, b, by].map((value) => new Long().setWhole(value));
    const results = [
      [new Long().add(left, right), a + b],
      [new Long().subtract(left, right), a - b],
      [new Long().multiply(left, right), a * b],
      [new Long().divide(left, divisor, false), a / by],
      [new Long().divide(left, divisor, true), (2n * a + (a < 0n ? -by : by)) / (2n * by)],
      [new Long().remainder(left, divisor), a % by],
    ] as const;
    const misordered = Math.sign(left.compare(right)) !== Math.sign(Number(a - b));
    return misordered || results.some(([found, exact]) => BigInt(found.whole) !== exact);
  });
  t.deepEqual(wrong, []);
  t.end();
});

test("where code generation is forbidden, the interpreter does it all", (t) => {
  const desk = new Desk({
    "count.cob": deckOf({ ...COUNTING, procedure: `${COUNTING.procedure}\nDISPLAY "DONE".` }),
  });
  const forbidden = desk.minicobol("run count.cob", {
    env: { NODE_OPTIONS: "--disallow-code-generation-from-strings" },
  });
  t.deepEqual(forbidden, desk.minicobol("run count.cob"));
  t.equal(forbidden.status, 0);
  t.end();
});

test("division by zero, when it comes often, is the same both ways", (t) => {
  const deck = {
    data: `${COUNTING.data}
      02 DIGIT PICTURE 9.
      02 SHARE PICTURE 9(4).
      02 PART OCCURS 2 TIMES PICTURE 9(4).`,
    procedure: `
      AGAIN.
      MOVE ROUND TO DIGIT.
      DIVIDE DIGIT INTO ROUND GIVING SHARE
      ON SIZE ERROR ADD 1 TO TOTAL.
      DIVIDE DIGIT INTO ROUND GIVING PART (2).
      ADD 1 TO ROUND.
      IF ROUND LESS THAN 1001 GO TO AGAIN.`,
  };
  const { value, warnings } = bothWays(t, machineRoom(deck));
  t.deepEqual([value("TOTAL"), value("SHARE"), value("PART", 2)], ["101", "111", "111"]);
  t.match(warnings.join(), /GIVING PART \(2\) divided by zero/);
  t.end();
});
