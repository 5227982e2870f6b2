/** One deck on every machine, and the list of the machines. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import test from "tape";
import { compareDeck } from "../../console/commands/compare.ts";
import { MemoryReel } from "../../emulator/tape/memory-reel.ts";
import { Desk } from "../support/command.ts";
import { acceptance, deckOf, projectPath } from "../support/decks.ts";
import { machineRoom } from "../support/machine-room.ts";
import { ported } from "../support/porting.ts";

function compared(text, cards = "", options = {}) {
  const { machines, reference } = compareDeck(
    { name: "test.cob", text },
    { name: "cards", text: cards },
    options,
  );
  const on = (id) => machines.find(({ machine }) => machine === id);
  const story = (id) => [
    on(id).result,
    ...on(id).differences.map((it) => `${it.rule} ${it.class} ${it.places.map(({ line }) => line)}`),
  ];
  return { machines, reference, on, story };
}

function entry(name) {
  const [deck, cards] = ["cob", "cards"].map((ending) => projectPath(`decks/appendix/${name}.${ending}`));
  return compared(readFileSync(deck, "utf8"), existsSync(cards) ? readFileSync(cards, "utf8") : "");
}

test("the trap of the V is traced to its picture, with the lines that differ", async (t) => {
  const { story, on } = entry("point-needs-v");
  t.deepEqual(story("ict-1900"), ["prints differently", "point-needs-v c 15"]);
  t.deepEqual(on("ict-1900").output, [{ device: "printer", line: 1, expected: " 12.34", found: "  0.12" }]);
  t.deepEqual(story("ge-400"), ["same result"], "names are not differences");
});

test("a fatal division is traced to its statement", async (t) => {
  t.deepEqual(entry("zero-divide-fatal").story("honeywell-l"), [
    "fails at object time",
    "zero-divide-fatal c 32",
  ]);
});

test("of several comparisons, the one that the collating sequence turned is found", async (t) => {
  const deck = deckOf({
    data: '01 WORK.\n02 K PICTURE X VALUE "5".',
    procedure: `IF K LESS THAN "7" DISPLAY "LOW".
      IF K GREATER THAN SPACES DISPLAY "INKED".
      IF K LESS THAN "A" DISPLAY "DIGIT".`,
  });
  const { story } = compared(deck);
  t.deepEqual(story("ge-400"), ["prints differently", "collating-sequence null 14"]);
  t.deepEqual(story("ibm-360-30"), ["prints differently", "collating-sequence null 15"]);
  t.deepEqual(story("spirit"), ["same result"]);
});

test("a ported deck is compared with its own machine", async (t) => {
  const { reference, story } = compared(
    ported(acceptance("payroll.cob"), "ict-1900").text,
    acceptance("payroll.cards"),
  );
  t.deepEqual(
    [reference, story("ict-1900"), story("mini")[0]],
    ["ict-1900", ["same result"], "fatal at compile time"],
  );
});

test("each machine gets the user's reel in its own code, unless it holds more than characters", async (t) => {
  const desk = new Desk();
  const deck = (usage, steps) =>
    deckOf({
      select: "SELECT STOCK ASSIGN TAPE1.",
      files: `FD STOCK LABEL RECORDS STANDARD\nVALUE OF IDENTIFICATION IS "A" DATA RECORDS ITEM.
        01 ITEM.\n02 PART PICTURE X(4).\n02 HELD PICTURE S99 ${usage}.`,
      procedure: steps,
    });
  const [writing, reading] = [
    'OPEN OUTPUT STOCK. MOVE "NUT" TO PART. MOVE -10 TO HELD.\nWRITE ITEM. CLOSE STOCK.',
    "OPEN INPUT STOCK. READ STOCK AT END STOP RUN.\nDISPLAY ITEM. CLOSE STOCK. STOP RUN.",
  ];
  const reel = new MemoryReel("a");
  machineRoom(deck("", writing)).mount("TAPE1", reel).run();
  const tape = [`TAPE1=${desk.write("a.tap", reel.image).path("a.tap")}`];
  const { story } = compared(deck("", reading), "", { tape });
  for (const id of ["ge-400", "ibm-360-30", "spirit"]) t.deepEqual(story(id), ["same result"], id);
  t.deepEqual(desk.bytes("a.tap"), reel.image);
  const { on } = compared(deck("COMP-3", reading), "", { tape, language: "cobol85" });
  t.match(on("ge-400").differences[0].message, /code of mini/);
});

test("a deck that is plainly in full COBOL is compared and ported as that", async (t) => {
  const deck = deckOf({ data: "77 PRICE PIC 9.9.", procedure: "COMPUTE PRICE = 1.5.\nDISPLAY PRICE." }, "PC");
  const { reference, story } = compared(deck);
  t.deepEqual([reference, story("ict-1900")], ["spirit", ["prints differently", "point-needs-v c 9"]]);
  const { text, undecided } = ported(deck, "ict-1900");
  t.deepEqual([/9V\.9/.test(text), undecided], [true, []]);
});

test("an endless loop is stopped on every machine", async (t) => {
  const { machines } = compared(deckOf({ procedure: "AGAIN.\nGO TO AGAIN.\nSTOP RUN." }), "", {
    timeLimit: 1,
  });
  t.deepEqual([...new Set(machines.map(({ differences }) => differences[0].rule))], ["time-limit"]);
});

test("the command tells payroll's story in 80 columns, and writes no reel", async (t) => {
  const desk = new Desk().copy(
    ...["payroll.cob", "payroll.cards", "load.cob", "load.cards"].map((it) => `decks/acceptance/${it}`),
  );
  const { status, stdout } = desk.minicobol("compare payroll.cob --cards payroll.cards");
  t.equal(status, 0);
  t.deepEqual(
    stdout.split("\n").filter((line) => line.length > 80),
    [],
  );
  t.match(stdout, /^ict-1900 +prints differently .* point-needs-v$/m);
  t.match(
    stdout,
    /^go-to-only \(appendix, class b\): ict-1300, ict-rapidwrite\n.*\n {2}payroll.cob:82: READ CARDS/m,
  );
  const data = JSON.parse(
    desk.minicobol("compare load.cob --cards load.cards --tape TAPE1=a.tap --json").stdout,
  );
  t.deepEqual([data.machines[0].machine, data.machines[0].result], ["mini", "same result"]);
  t.equal(readdirSync(desk.folder).length, 4);
});

test("machines gives a profile's quirks in words, and the basis of each fact", async (t) => {
  const desk = new Desk({
    "mine.yaml": "extends: honeywell-b\ncore: { value: 4096, basis: our handbook }\n",
  });
  const { stdout } = desk.minicobol("machines mine.yaml");
  t.match(stdout, /figurative-spelling: SPACES is fatal, and must be spelt SPACE.\s+\[appendix\s+\(b\)\]/);
  t.match(stdout, /core: 4096 \[source 1\].*disc: false \[assumed\].*1\. our handbook/s);
});
