/** A program at each of SPIRIT's limits runs and finds its own result right. One past the limit, it is flagged. */
import test from "tape";
import { flagger } from "../../compiler/standards/flagger.ts";
import { punched } from "../support/decks.ts";
import { cobol85 } from "../support/machine-room.ts";
import { callsLimits } from "./limits/calls.ts";
import { dataLimits } from "./limits/data.ts";
import { filesLimits } from "./limits/files.ts";
import { type AtLimit, programAt } from "./limits/limit.ts";
import { arithmeticLimits, controlLimits, textLimits } from "./limits/statements.ts";
import { folded } from "./programs.ts";

const ROWS = 76;
const WITHDRAWN = [2, 3, 12, 14, 15, 16];
/** Only a run can break these, and what lies beyond margin R (28) is no part of the program. */
const UNFLAGGED = [5, 6, 17, 18, 26, 28];
/** The source reader meets these, so they are rows of the feature table. */
const ELEMENTS = { 30: "long-text-name", 57: "many-replacings", 58: "many-replacings", 59: "long-word" };

const limits = (past: number) =>
  [dataLimits, arithmeticLimits, controlLimits, textLimits, filesLimits, callsLimits].flatMap((of) =>
    of(past),
  );

const elementOf = (row: number): string => ELEMENTS[row] ?? `limit-${row}`;

function roomFor(atLimit: AtLimit) {
  const { member, cards = "" } = atLimit;
  const library = member ? { [member[0]]: punched(folded(member[1])) } : {};
  const room = cobol85(programAt(atLimit), { library }).cards(cards);
  return { room, flagged: new Set(flagger(room.compilation)("spirit").map(({ element }) => element)) };
}

test("every row of Table A-2 that SPIRIT keeps has a program", async (t) => {
  const covered = new Set(limits(0).flatMap(({ rows }) => rows));
  const rows = Array.from({ length: ROWS }, (_, row) => row + 1);
  t.deepEqual(
    rows.filter((row) => !covered.has(row)),
    WITHDRAWN,
  );
});

test("a program at the limit keeps to SPIRIT, and runs", async (t) => {
  for (const atLimit of limits(0)) {
    const { limit, shown = "", alsoPast = [] } = atLimit;
    const { room, flagged } = roomFor(atLimit);
    const run = room.compilation.object && room.run();
    const said = run ? room.messages + run.paper + run.report : room.messages;
    t.deepEqual([said, [...flagged]], [`${shown}RIGHT\n`, alsoPast.map(elementOf)], limit);
  }
});

test("a program one past the limit is flagged", async (t) => {
  for (const pastLimit of limits(1)) {
    const due = pastLimit.rows.filter((row) => !UNFLAGGED.includes(row)).map(elementOf);
    if (due.length === 0) continue;
    const { flagged } = roomFor(pastLimit);
    t.deepEqual(
      due.filter((element) => !flagged.has(element)),
      [],
      `past ${pastLimit.limit}`,
    );
  }
});
