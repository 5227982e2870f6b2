/** Small decks that once took all the host's memory. */
import test from "tape";
import { Desk } from "../support/command.ts";
import { deckOf } from "../support/decks.ts";

const cards = (count, card) => Array.from({ length: count }, (_, n) => card(n)).join("\n");

function compiled(fragment) {
  const env = { NODE_OPTIONS: "--max-old-space-size=512" };
  return new Desk({ "big.cob": deckOf(fragment, "SPIRIT") }).minicobol("compile big.cob --machine spirit", {
    env,
  });
}

test("long items cost no more to describe than short ones", async (t) => {
  const views = cards(3000, (n) => `01 B${n} REDEFINES A PIC X(1000000).`);
  const { status, stderr } = compiled({ data: `01 A PIC X(1000000).\n${views}` });
  t.deepEqual({ status, stderr }, { status: 0, stderr: "" });
});

test("statements that each stand for thousands of orders meet a limit", async (t) => {
  const data = `01 A PIC 9(4).\n88 LISTED VALUE\n${cards(5000, String)}.`;
  const { status, stderr } = compiled({ data, procedure: cards(5000, () => "IF LISTED DISPLAY A.") });
  t.equal(status, 1);
  t.match(stderr, /^big\.cob:2:\d+: error: The program needs over 500,000 orders/);
});
