/** Damaged copies of our own decks, members and pictures end in success or in a message. */
import { readFileSync } from "node:fs";
import test from "tape";
import { deckOf, projectPath } from "../support/decks.ts";
import { mutatedTexts } from "../support/mutations.ts";
import { type Case, ordeal } from "./ordeal.ts";

const read = (path) => readFileSync(projectPath(`decks/${path}`), "utf8");

function endure(t, cases: Case[]) {
  const outcomes = { refused: 0, failed: 0, finished: 0 };
  for (const each of cases) {
    try {
      outcomes[ordeal(each)]++;
    } catch (error) {
      t.fail(`${error.stack}\n${JSON.stringify(each)}`);
    }
  }
  t.ok(outcomes.refused > 0 && outcomes.finished > 0, JSON.stringify(outcomes));
}

const damaged = (text, count, caseOf) => [...mutatedTexts(text, count)].map(caseOf);

test("a damaged Mini-COBOL deck", async (t) => {
  const cases = ["acceptance/payroll", "course/marks", "course/rain"].flatMap((name) =>
    damaged(read(`${name}.cob`), 30, (deck) => ({ decks: [deck], cards: read(`${name}.cards`) })),
  );
  endure(t, cases);
});

const [main, subprogram, member, cards] = ["overdue.cob", "fine.cob", "loan.cpy", "overdue.cards"].map(
  (name) => read(`cobol85/${name}`),
);
const library = (decks, LOAN) => ({ decks, cards, setting: { machine: "spirit", library: { LOAN } } });

test("a damaged COBOL-85 program or subprogram", async (t) => {
  endure(t, [
    ...damaged(main, 40, (deck) => library([deck, subprogram], member)),
    ...damaged(subprogram, 20, (deck) => library([main, deck], member)),
  ]);
});

test("a damaged COPY member", async (t) => {
  endure(
    t,
    damaged(member, 30, (text) => library([main, subprogram], text)),
  );
});

test("a damaged PICTURE", async (t) => {
  const procedure = "MOVE -1234.567 TO A. MOVE A TO B. MOVE ZERO TO A. DISPLAY A.";
  const cases = ["S9(5)V99", "-Z(4)9.99", "$$,$$9.99CR", "**,**9.99+", "SVPP99", "XXBA(3)/0X"].flatMap(
    (picture) =>
      damaged(picture, 15, (text, round) => ({
        decks: [deckOf({ data: `01 A PICTURE ${text}.\n01 B PICTURE ${text}.`, procedure })],
        setting: { language: round % 4 ? "cobol85" : "mini" },
      })),
  );
  endure(t, cases);
});
