import fc from "fast-check";
import test from "tape";
import { TextHopper } from "../../../console/media/hopper.ts";
import { loadProfile } from "../../../console/profiles.ts";
import { memoryRoom } from "../../../console/running/memory-room.ts";
import { Run } from "../../../console/running/run.ts";
import { isObjectDeck, ObjectDeckError, punchCards, readCards } from "../../../emulator/object/cards.ts";
import { punchObjectDeck } from "../../../emulator/object/punch.ts";
import { readObjectDeck } from "../../../emulator/object/read.ts";
import { acceptance } from "../../support/decks.ts";
import { cobol85, machineRoom } from "../../support/machine-room.ts";
import { mutatedTexts, seeded } from "../../support/mutations.ts";

const { program, profile } = machineRoom(acceptance("payroll.cob"));
const deck = punchObjectDeck(program, profile);
const cards = deck.trimEnd().split("\n");
const plain = (value: unknown) =>
  JSON.stringify(value, (_, each) =>
    each?.constructor === Object ? Object.fromEntries(Object.entries(each).sort()) : each,
  );

function refusal(text: string, machine = profile): string {
  try {
    readObjectDeck(text, machine);
    return "accepted";
  } catch (error) {
    if (error instanceof ObjectDeckError) return error.message;
    throw error;
  }
}

test("a deck is 80 columns of ASCII, and reads back as the program", async (t) => {
  t.deepEqual(
    cards.filter((card) => !/^[ -~]{80}$/.test(card)),
    [],
  );
  t.equal(plain(readObjectDeck(deck, profile)), plain(program));
  t.equal(punchObjectDeck(machineRoom(acceptance("payroll.cob")).program, profile), deck, "always the same");
  t.equal(refusal(`\n${cards.join("  \r\n\r\n")}`), "accepted", "with CRLF, blanks and no last line end");
  t.equal(refusal(deck.replaceAll(" ", "\u00a0")), "accepted", "copied from a web page");
});

test("tapes, keys, parameters and national names survive", async (t) => {
  const rooms = [
    machineRoom(acceptance("update.cob")),
    cobol85([
      {
        select: 'SELECT F ASSIGN "né.dat" ORGANIZATION INDEXED RECORD KEY K.',
        files: "FD F. 01 R. 02 K PIC X(4).",
        procedure: 'DISPLAY "déjà ""vu"" \\". CALL "SUB" USING R.',
      },
      { name: "SUB", data: "LINKAGE SECTION.\n01 P PIC X(4).", using: "P", procedure: "GOBACK." },
    ]),
  ];
  for (const room of rooms) {
    t.equal(
      plain(readObjectDeck(punchObjectDeck(room.program, room.profile), room.profile)),
      plain(room.program),
    );
  }
});

test("a table of a million characters takes a few cards", async (t) => {
  const room = cobol85({
    data: "01 T. 02 E OCCURS 10000. 03 A PIC X(93). 03 N PIC 9(7) VALUE 42.",
    procedure: "CONTINUE.",
  });
  const punched = punchObjectDeck(room.program, room.profile);
  t.ok(punched.split("\n").length < 50);
  t.ok(Buffer.from(readObjectDeck(punched, room.profile).image).equals(room.program.image));
});

test("any core and overlays read back as they were punched", async (t) => {
  const stretch = fc.tuple(fc.uint8Array({ max: 63, maxLength: 40 }), fc.nat(20));
  const images = fc.array(stretch, { maxLength: 6 }).map((stretches) =>
    Uint8Array.from(
      stretches.flatMap(([codes, times]) =>
        Array(times)
          .fill([...codes])
          .flat(),
      ),
    ),
  );
  const map = { sources: [], statements: [], items: [], procedures: [] };
  const law = fc.property(images, images, (image, overlay) => {
    const made = { ...program, image, overlays: [{ address: 7, image: overlay }], files: [], map };
    return plain(readObjectDeck(punchObjectDeck(made, profile), profile)) === plain(made);
  });
  t.doesNotThrow(() => fc.assert(law, { seed: 80, numRuns: 60 }));
});

test("a damaged, shuffled or short deck is refused with the card's number", async (t) => {
  const card = (number: number) => cards[number - 1] ?? "";
  const other = punchObjectDeck({ ...program, name: "OTHER" }, profile).split("\n");
  const spoilt: [string[], RegExp][] = [
    [cards.with(6, card(7).replace(/"./, '"Z')), /^Card 7 is damaged/],
    [cards.with(6, card(7).slice(0, 40)), /^Card 7 is damaged or cut short/],
    [cards.with(6, card(8)).with(7, card(7)), /^Card 7 is missing or out of order: card 8 is in its place/],
    [cards.slice(1), /^Card 1 is missing or out of order/],
    [cards.with(6, other[6] ?? ""), /^Card 7 is damaged, or from another deck/],
    [cards.slice(0, 20), /^Card 21 is missing: the deck is cut short after card 20/],
    [[...cards, card(1)], new RegExp(`^Card ${cards.length + 1} follows the deck's last card`)],
  ];
  for (const [pack, complaint] of spoilt) {
    t.ok(isObjectDeck(pack.join("\n")));
    t.match(refusal(pack.join("\n")), complaint);
  }
  t.notOk(isObjectDeck(acceptance("payroll.cob")));
});

test("a deck for another machine, code, core or version is refused", async (t) => {
  const spirit = loadProfile("spirit");
  t.match(refusal(deck, spirit), /^Card 2 says that the deck is for the machine mini.* --machine mini/);
  t.match(refusal(deck, { ...spirit, id: "mini" }), /^Card 2 .* another character code/);
  t.match(refusal(deck, { ...profile, core: 1000 }), new RegExp(`^Card 2 .* --core ${program.image.length}`));
  t.match(
    refusal(
      punchCards([
        { kind: "DECK", text: '"MINICOBOL OBJECT DECK",2' },
        { kind: "LAST", text: "" },
      ]),
    ),
    /^Card 1 .* version 2/,
  );
});

test("fuzz: a mutated deck is refused, or is still the same program", async (t) => {
  const accepted = [...mutatedTexts(deck, 150)].filter((text) => refusal(text) === "accepted");
  t.ok(accepted.length < 15 * Number(process.env.MINICOBOL_FUZZ ?? 1));
  t.deepEqual(
    accepted.filter((text) => plain(readObjectDeck(text, profile)) !== plain(program)),
    [],
  );
});

test("fuzz: nonsense under good checksums is refused, or runs to a named stop", async (t) => {
  const entries = [...readCards(deck)];
  const random = seeded(2);
  const kinds = [...new Set(entries.map(({ kind }) => kind))];
  let ran = 0;
  for (let round = 0; round < 200 * Number(process.env.MINICOBOL_FUZZ ?? 1); round++) {
    const kind = kinds[random(kinds.length)];
    const ofKind = entries.filter((entry) => entry.kind === kind);
    const victim = ofKind[random(ofKind.length)];
    const [text = ""] = mutatedTexts(victim?.text.trim() ?? "", 1, round);
    const forged = punchCards([
      ...entries.map((entry) => (entry === victim ? { ...entry, text } : entry)),
      { kind: "LAST", text: "" },
    ]);
    if (refusal(forged) !== "accepted") continue;
    const room = {
      ...memoryRoom(),
      hopper: new TextHopper("cards", `${acceptance("payroll.cards")}BAD CARD`),
    };
    new Run(profile, readObjectDeck(forged, profile), room, { timeLimit: 10 }).finish();
    ran++;
  }
  t.ok(ran > 10, `${ran} ran`);
});
