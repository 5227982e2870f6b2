/** Decks that users have kept must go on running. Never punch these again: add new ones beside them. */
import test from "tape";
import { Desk } from "../support/command.ts";
import { acceptance } from "../support/decks.ts";

const frozen = ["payroll-1.obj", "parts-1.obj", "stock-1.job"].map((name) => `tests/frozen/${name}`);
const desk = new Desk().copy(...frozen);

test("an object deck of version 1 runs, and its map still names a line and an item", async (t) => {
  const input = `${acceptance("payroll.cards")}10017LATHE OPERATOR      4O006250000`;
  const { stdout, stderr } = desk.minicobol("run payroll-1.obj --cards -", { input });
  t.equal(stdout, acceptance("payroll.printed").replace(/DEPARTMENT[\s\S]*/, ""));
  t.match(stderr, /payroll\.cob:86: failure: [\s\S]*C-HRS, PICTURE 99V9, holds "4O0"/);
});

test("so does one in COBOL-85, with a subprogram, functions and an indexed file", async (t) => {
  t.equal(desk.minicobol("run parts-1.obj --machine spirit").stdout, "BOLT   $2.45\nSCREW  $1.00\n");
});

test("a job deck of version 1 runs", async (t) => {
  const { status, stdout } = desk.minicobol("run stock-1.job");
  t.equal(status, 0);
  t.ok(stdout.includes(acceptance("update.printed")));
});
