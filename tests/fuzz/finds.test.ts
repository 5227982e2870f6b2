/** What hard input has found, kept so that it stays mended. */
import test from "tape";
import { Desk } from "../support/command.ts";
import { deckOf } from "../support/decks.ts";
import { cobol85 } from "../support/machine-room.ts";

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

test("a clause that names anything but data draws an error", async (t) => {
  const { diagnostics } = cobol85({
    select: 'SELECT F ASSIGN "f" ORGANIZATION INDEXED RECORD KEY F.',
    files: "FD F.\n01 R PIC X.\n88 YES VALUE 'Y'.",
    data: "01 T.\n02 E PIC X OCCURS 1 TO 5 DEPENDING ON YES.",
    procedure: "OPEN INPUT F DISPLAY T.",
  });
  t.deepEqual(
    diagnostics.map(({ message }) => message),
    ["F is a file", "YES is a condition-name"].map(
      (fact) => `${fact}, not a data item. Name a data item here.`,
    ),
  );
});

test("twin paragraphs are told apart by a section that has a name", async (t) => {
  const { messages } = cobol85({
    procedure: "TWIN. EXIT.\nONE SECTION.\nTWIN. EXIT.\nTWO SECTION.\nPERFORM TWIN.",
  });
  t.match(messages, /Say which, as in TWIN OF ONE\./);
});
