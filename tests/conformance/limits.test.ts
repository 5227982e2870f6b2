/** A program at each of SPIRIT's limits compiles, runs and finds its own result right. */
import test from "tape";
import { punched } from "../support/decks.ts";
import { cobol85 } from "../support/machine-room.ts";
import { LIMITS, programAt } from "./limits.ts";
import { folded } from "./programs.ts";

const ROWS = 76;
const WITHDRAWN = [2, 3, 12, 14, 15, 16];

test("every row of Table A-2 that SPIRIT keeps has a program", (t) => {
  const covered = new Set(LIMITS.flatMap(({ rows }) => rows));
  const rows = Array.from({ length: ROWS }, (_, row) => row + 1);
  t.deepEqual(
    rows.filter((row) => !covered.has(row)),
    WITHDRAWN,
  );
  t.end();
});

test("a program at the limit runs", (t) => {
  for (const atLimit of LIMITS) {
    const { limit, member, cards = "", shown = "" } = atLimit;
    const library = member ? { [member[0]]: punched(folded(member[1])) } : {};
    const room = cobol85(programAt(atLimit), { library }).cards(cards);
    const run = room.compilation.object && room.run();
    t.equal(run ? room.messages + run.paper + run.report : room.messages, `${shown}RIGHT\n`, limit);
  }
  t.end();
});
