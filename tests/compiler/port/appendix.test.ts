/** Each entry of the appendix: right on mini, wrong on the maker's machine, and right again after port. */
import { existsSync, readFileSync } from "node:fs";
import test from "tape";
import { profileNames } from "../../../console/profiles.ts";
import { MemoryReel } from "../../../emulator/tape/memory-reel.ts";
import { Desk } from "../../support/command.ts";
import { acceptance, projectPath } from "../../support/decks.ts";
import { machineRoom } from "../../support/machine-room.ts";
import { ported } from "../../support/porting.ts";
import { testWith } from "../../support/tools.ts";

const ELEVEN = profileNames().filter((id) => id !== "mini" && id !== "spirit");

function entry(name) {
  const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");
  const [deck, cards] = ["cob", "cards"].map((ending) =>
    read(projectPath(`decks/appendix/${name}.${ending}`)),
  );
  const on = (machine, text = deck) =>
    machineRoom(text, { machine }).cards(cards).mount("TAPE1", new MemoryReel("a"));
  return { deck, on };
}

const draws = (severity, rule, card) => (t, room) =>
  t.ok(
    room.diagnostics.some((it) => it.severity === severity && it.rule === rule && it.card.includes(card)),
    `${severity} ${rule} at ${card}`,
  );
const fatal = (rule, card) => draws("error", rule, card);
const ICT = ELEVEN.filter((id) => id.startsWith("ict"));

for (const [name, machines, printed, goesWrong] of [
  ["environment", ["gamma-30", "ge-400", "ge-115"], "HELLO\n", draws("warning", "computer-name", "MINI")],
  ["before-only", ["ge-400"], "STOCK LIST\n\nBOLTS\nNUTS\n", fatal("before-only", "AFTER 2")],
  ["value-of", ["ge-115"], "HEX BOLT\n", fatal("value-of", "VALUE OF")],
  ["value-of", ["gamma-30"], "HEX BOLT\n", draws("warning", "value-of", "VALUE OF")],
  ["redefines-storage-only", ["ict-1300"], "    90\n    60\n", fatal("redefines-storage-only", "RATE")],
  ["go-to-only", ["ict-1300", "ict-rapidwrite"], "999\n", fatal("go-to-only", "SIZE ERROR")],
  ["input-type", ["ict-1300"], "LOVELACE\nHOPPER\n", draws("warning", "input-type", "FD  CARDS")],
  ["word-length", ["ict-rapidwrite"], " 42\n", fatal("word-length", "TOTAL2")],
  ["spaces", ["honeywell-b", "honeywell-c"], "    INDENTED\n", fatal("figurative-spelling", "SPACES")],
  ["zero", ["ict-compact"], "  0\n", fatal("figurative-spelling", "ZERO")],
  ["count-word", ICT, "HEX BOLT\n", fatal("count-word", "01  ITEM")],
  ["recording-mode", ["ibm-360-30"], "FIXED LENGTH\n", fatal("recording-mode", "FD  PAPER")],
  ["full-cards", ["ibm-360-30"], "LOVELACE\nHOPPER\n", fatal("full-cards", "01  CARD")],
  ["point-needs-v", ICT, " 12.34\n", (t, room) => t.equal(room.run().paper, "  0.12\n")],
  [
    "zero-divide-fatal",
    ["honeywell-l"],
    " 30 EACH\n  0 NO HEADS\n 30 EACH\n",
    (t, room) => t.match(room.run().report, /^test.cob:32: .*\[zero-divide\]/),
  ],
]) {
  test(`${name} on ${machines.join(", ")}`, async (t) => {
    const { deck, on } = entry(name);
    const home = on("mini");
    t.equal(home.messages + home.run().paper, printed, "right on mini");
    for (const machine of machines) {
      goesWrong(t, on(machine));
      const room = on(machine, ported(deck, machine).text);
      t.equal(room.messages + room.run().paper, printed, `right on ${machine} after port`);
    }
  });
}

test("a comparison of a digit with a space follows the machine's code, and port says so", async (t) => {
  const { deck, on } = entry("collating-sequence");
  const { text, remarks } = ported(deck, "ict-1900");
  t.equal(on("mini").run().paper, "A1 COMES AFTER A\n");
  t.equal(on("ict-1900", text).run().paper, "A1 COMES BEFORE A\n");
  t.deepEqual(
    remarks.filter(({ kind }) => kind === "caution").map(({ line }) => line),
    [23],
  );
});

for (const machine of ELEVEN) {
  test(`the acceptance decks, ported to ${machine}, print the same in 8K with no diagnostic`, async (t) => {
    const [old, fresh] = [new MemoryReel("old"), new MemoryReel("new")];
    for (const name of ["payroll", "load", "update"]) {
      const { text, undecided } = ported(acceptance(`${name}.cob`), machine);
      const room = machineRoom(text, { machine, core: 8192 }).cards(acceptance(`${name}.cards`));
      t.deepEqual([room.messages, undecided], ["", []]);
      const { paper, status, warnings } = room.mount("TAPE1", old).mount("TAPE2", fresh).run();
      t.deepEqual([paper, status, warnings], [name === "load" ? "" : acceptance(`${name}.printed`), 0, []]);
      if (name !== "update") continue;
      const again = ported(text, machine);
      t.deepEqual([again.text, again.remarks], [text, []], "porting twice changes nothing more");
    }
  });
}

test("a reel written on one machine is reported as foreign on another", async (t) => {
  const reel = new MemoryReel("stock");
  machineRoom(acceptance("load.cob")).cards(acceptance("load.cards")).mount("TAPE1", reel).run();
  const room = machineRoom(ported(acceptance("update.cob"), "ge-400").text, { machine: "ge-400" });
  t.match(room.cards("").mount("TAPE1", reel).run().report, /code of mini/);
});

testWith(
  "cobc",
  "the acceptance decks, ported to GnuCOBOL, build by their comment and print the same",
  async (t) => {
    const desk = new Desk();
    for (const name of ["payroll", "load", "update"]) {
      const { text } = ported(acceptance(`${name}.cob`), "gnucobol", { output: `${name}.cob` });
      const command = /cobc .*/.exec(text)[0];
      const { stdout } = desk
        .write(`${name}.cob`, text)
        .shell(`${command} && ./${name}`, { input: acceptance(`${name}.cards`) });
      t.equal(stdout, name === "load" ? "" : acceptance(`${name}.printed`));
      t.equal(ported(text, "gnucobol").text, text);
    }
  },
);
