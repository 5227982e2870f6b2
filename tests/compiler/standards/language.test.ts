/** A program in full COBOL draws one message on a Mini-COBOL machine, and a student's slips draw one each. */
import test from "tape";
import { deckOf } from "../../support/decks.ts";
import { machineRoom } from "../../support/machine-room.ts";

const FULL = {
  name: "LEDGER",
  data: "77 RUNNING-TOTAL PIC 99 VALUE 0.",
  procedure: "COMPUTE RUNNING-TOTAL = 1.",
};

const advice = (room) =>
  room.diagnostics.map(({ rule, message }) => [rule, /Run it with (\S+ \w+)/.exec(message)?.[1]]);

test("the advice depends on whether the program names this machine", async (t) => {
  t.deepEqual(advice(machineRoom(deckOf(FULL, "PC"))), [["full-cobol", "--machine spirit"]]);
  const own = machineRoom(deckOf(FULL, "IBM-360 F30"), { machine: "ibm-360-30" });
  t.deepEqual(advice(own), [["full-cobol", "--language cobol85"]]);
});

test("it points into the main program, whatever the files are called", async (t) => {
  const { compilation } = machineRoom([deckOf(FULL, "PC"), deckOf({ ...FULL, name: "CALLED" }, "PC")]);
  t.deepEqual(
    compilation.diagnostics.map(({ at }) => at.file),
    ["test.cob"],
  );
});

test("a deck with a MEMORY clause is taken for Mini-COBOL with slips", async (t) => {
  const rules = machineRoom(FULL).diagnostics.map(({ rule }) => rule);
  t.deepEqual([...new Set(rules)].sort(), ["not-mini-cobol", "word-size"]);
});
