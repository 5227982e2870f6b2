/** The acceptance decks, through the package's API, and the COBOL-85 example. */
import { readFileSync } from "node:fs";
import test from "tape";
import { compile, loadProfile, type MachineRoom, run } from "../console/api.ts";
import { MemoryReel } from "../emulator/tape/memory-reel.ts";
import { acceptance, projectPath } from "./support/decks.ts";
import { cobol85 } from "./support/machine-room.ts";

const profile = loadProfile("mini");

async function runDeck(name: string, cards?: string, room?: Partial<MachineRoom>) {
  const { object, diagnostics } = compile([{ name, text: acceptance(name) }], { profile });
  if (!object || diagnostics.length > 0)
    throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return run(object, { profile, cards: cards && acceptance(cards), room });
}

test("payroll prints its pay slips, and says on the console that it has", async (t) => {
  const { status, paper, log, warnings, cardsRead } = await runDeck("payroll.cob", "payroll.cards");
  t.equal(paper, acceptance("payroll.printed"));
  t.deepEqual(
    log.map(({ text }) => text),
    ["PAYROLL ENDS"],
  );
  t.deepEqual({ status, warnings, cardsRead }, { status: 0, warnings: [], cardsRead: 9 });
});

for (const name of ["loans", "sieve"]) {
  test(`${name} prints its answer`, async (t) => {
    t.equal((await runDeck(`${name}.cob`)).paper, acceptance(`${name}.printed`));
  });
}

test("update reports on the reel that load wrote", async (t) => {
  const [master, fresh] = [new MemoryReel("a.tap"), new MemoryReel("b.tap")];
  await runDeck("load.cob", "load.cards", { reels: new Map([[1, master]]) });
  const reels = new Map([
    [1, master],
    [2, fresh],
  ]);
  t.equal((await runDeck("update.cob", "update.cards", { reels })).paper, acceptance("update.printed"));
});

test("the COBOL-85 example lists the overdue books", async (t) => {
  const read = (name) => readFileSync(projectPath(`decks/cobol85/${name}`), "utf8");
  const room = cobol85([read("overdue.cob"), read("fine.cob")], { library: { LOAN: read("loan.cpy") } });
  t.equal(room.messages, "");
  t.equal(room.cards(read("overdue.cards")).run().paper, read("overdue.printed"));
});
