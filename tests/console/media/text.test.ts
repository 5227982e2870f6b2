import fc from "fast-check";
import test from "tape";
import { cardFile } from "../../../console/media/card-file.ts";
import { refuseOverwrites } from "../../../console/media/file-identity.ts";
import { StreamHopper, TextHopper } from "../../../console/media/hopper.ts";
import { folderLibrary } from "../../../console/media/library.ts";
import { decodeText, readDeck } from "../../../console/media/text-file.ts";
import { memoryRoom } from "../../../console/running/memory-room.ts";
import { Run } from "../../../console/running/run.ts";
import type { Hopper } from "../../../emulator/room.ts";
import { Desk } from "../../support/command.ts";
import { cobol85 } from "../../support/machine-room.ts";

const TEXT = "ONE É\nTWO\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const SAVED = {
  "UTF-8": Buffer.from(TEXT),
  "a byte-order mark": Buffer.from(`\uFEFF${TEXT}`),
  CRLF: Buffer.from(TEXT.replaceAll("\n", "\r\n")),
  CR: Buffer.from(TEXT.replaceAll("\n", "\r")),
  "Ctrl-Z padding": Buffer.from(`${TEXT}\x1a\x1a\x1a`),
  "UTF-16LE": utf16(`\uFEFF${TEXT}`),
  "UTF-16BE": utf16(`\uFEFF${TEXT}`).swap16(),
  "UTF-16LE with no mark": utf16(TEXT),
  "UTF-16BE with no mark": utf16(TEXT).swap16(),
};

function cardsIn(hopper: Hopper): string[] {
  const cards = [];
  for (let card = hopper.next(); card; card = hopper.next()) {
    cards.push(`${card.line}:${Buffer.from(card.bytes.subarray(card.start, card.end)).toString().trimEnd()}`);
  }
  return cards;
}

test("source and cards read the same however they were saved", async (t) => {
  const desk = new Desk(SAVED);
  for (const name of Object.keys(SAVED)) {
    t.equal(readDeck(desk.path(name)).text, TEXT, `source with ${name}`);
    t.deepEqual(cardsIn(cardFile(desk.path(name))), ["1:ONE É", "2:TWO"], `cards with ${name}`);
  }
});

test("an old code page is read as Windows-1252, with a warning at its first strange character", async (t) => {
  const warnings: string[] = [];
  const text = decodeText(Buffer.from("ONE\r\nSAY \x93HI\x94", "latin1"), "old.cob", (each) =>
    warnings.push(each),
  );
  t.equal(text, "ONE\nSAY “HI”");
  t.match(warnings.join(), /^old\.cob:2:5: warning: .*Windows-1252/);
});

test("so is a data card, whose warning names its line", async (t) => {
  const desk = new Desk({ cards: Buffer.from("ONE\r\n\xe9t\xe9\xa0\x80\r\n", "latin1") });
  const { program, profile } = cobol85({ data: "01 C PIC X(9).", procedure: "ACCEPT C ACCEPT C DISPLAY C." });
  const room = { ...memoryRoom(), hopper: cardFile(desk.path("cards")) };
  const { warnings } = new Run(profile, program, room).finish();
  t.equal(room.paper.text, "été €\n");
  t.match(warnings.join(), /cards:2: warning: .*Windows-1252/);
});

test("a file that is not a deck is refused with the cause", async (t) => {
  const desk = new Desk({
    empty: "\uFEFF \r\n",
    program: Uint8Array.from({ length: 500 }, (_, at) => (at * at) % 61),
    word: "PK\x03\x04word/document.xml",
    rich: "{\\rtf1\\ansi IDENTIFICATION DIVISION.}",
    mainframe: Uint8Array.of(0x40, 0x40, 0x40, 0xc9, 0xc4, 0x40, 0xc4, 0xc9, 0xe5),
  });
  desk.shell("truncate -s 33M huge");
  const causes = {
    empty: /is empty/,
    program: /is a binary file/,
    word: /word processor/,
    rich: /Rich Text/,
    mainframe: /in EBCDIC/,
    huge: /the limit is 32 MB/,
    absent: /no such file/,
    ".": /it is a folder/,
  };
  for (const [name, cause] of Object.entries(causes)) t.throws(() => readDeck(desk.path(name)), cause, name);
  t.throws(() => cardFile(desk.path("program")), /is a binary file/);
  t.throws(() => cardFile(desk.folder), /it is a folder/);
});

test("an empty line is a blank card, but not at the very end", async (t) => {
  t.deepEqual(cardsIn(new TextHopper("cards", "\nA\n\n\nB\n\n  \n\t\n")), ["1:", "2:A", "3:", "4:", "5:B"]);
});

test("the cards do not depend on how a pipe cuts the bytes", async (t) => {
  const line = fc.constantFrom("", " ", "A", "É 12", "X".repeat(80));
  const cases = fc.tuple(fc.array(line), fc.constantFrom("\n", "\r", "\r\n"), fc.integer({ min: 1, max: 9 }));
  const law = fc.property(cases, ([lines, ending, gulp]) => {
    let rest = Buffer.from(lines.join(ending));
    const supply = (into: Uint8Array) => {
      const count = rest.copy(into, 0, 0, gulp);
      rest = rest.subarray(count);
      return count;
    };
    const cards = lines.slice(0, lines.findLastIndex((each) => each.trim()) + 1);
    return (
      String(cardsIn(new StreamHopper("pipe", supply))) ===
      String(cards.map((each, at) => `${at + 1}:${each.trim()}`))
    );
  });
  t.doesNotThrow(() => fc.assert(law, { seed: 1969, numRuns: 300 }));
});

test("a long file in UTF-16 comes through whole", async (t) => {
  const cards = cardsIn(
    cardFile(new Desk({ cards: utf16("\uFEFF".concat("漢字😀\r\n".repeat(50_000))) }).path("cards")),
  );
  t.equal(cards.filter((card, at) => card === `${at + 1}:漢字😀`).length, 50_000);
});

test("a line that never ends is refused", async (t) => {
  t.throws(
    () => new StreamHopper("tap", (into) => into.fill(65).length).next(),
    /Line 1 of tap is far longer/,
  );
});

test("cards can be put back in the hopper", async (t) => {
  const hopper = new TextHopper("cards", "A\n\n\nB\nC", 10);
  hopper.next();
  hopper.next();
  const putBack = hopper.mark();
  cardsIn(hopper);
  putBack();
  t.deepEqual(cardsIn(hopper), ["12:", "13:B", "14:C"]);
});

test("a COPY member is found in any letter case, and only inside its library", async (t) => {
  const desk = new Desk({
    "lib/rates.CPY": "rates",
    "lib/Tax/BANDS": "bands",
    "lib/pay.cob": "pay",
    secret: "!",
  });
  desk.shell("ln -s ../secret lib/link");
  const library = folderLibrary([desk.path("lib")]);
  const found = [["RATES"], ["bands", "TAX"], ["PAY"], ["rates.cpy"], ["tax/bands"]];
  t.deepEqual(
    found.map(([name = "", of]) => library(name, of)?.text),
    ["rates", "bands", "pay", "rates", "bands"],
  );
  for (const [name = "", of] of [["../secret"], ["secret", ".."], [desk.path("secret")], ["LINK"], ["TAX"]]) {
    t.equal(library(name, of), undefined, name);
  }
});

test("an output may not be an input or another output, under any name", async (t) => {
  const desk = new Desk({ "pay.cob": "deck" });
  desk.shell("ln pay.cob hard; ln -s pay.cob soft; ln -s new dangling; mkdir sub");
  const write =
    (...names: string[]) =>
    () =>
      refuseOverwrites(
        [["the deck", desk.path("pay.cob")]],
        names.map((name) => ["the listing", `${desk.folder}/${name}`]),
      );
  for (const name of ["hard", "soft", "sub/../pay.cob"])
    t.throws(write(name), /would overwrite the deck/, name);
  t.throws(write("new", "dangling"), /would overwrite the listing/);
  t.doesNotThrow(write("new", "newer"));
  t.doesNotThrow(() => refuseOverwrites([["the cards", "/dev/null"]], [["the printout", "/dev/null"]]));
});
