/** `minicobol tape`, on our own reels and on other people's. */
import test from "tape";
import { dump } from "../../../console/commands/tape/dump.ts";
import { inspect } from "../../../console/commands/tape/inspection.ts";
import { listing } from "../../../console/commands/tape/list.ts";
import { Trouble } from "../../../console/trouble.ts";
import { MemoryReel } from "../../../emulator/tape/memory-reel.ts";
import { Desk } from "../../support/command.ts";
import { acceptance, projectPath } from "../../support/decks.ts";
import { mutatedBytes } from "../../support/mutations.ts";
import { ascii, framed, imageOf, joined, labelled, mini, word } from "../../support/tape-images.ts";

/** The lines up to any trouble, and then its message. */
function shown(show: typeof listing, image: Uint8Array, options = {}): string[] {
  const lines: string[] = [];
  try {
    for (const line of show(inspect(new MemoryReel("a.tap", image), options)))
      lines.push(line.trim().replace(/ {2,}/g, " "));
  } catch (error) {
    if (!(error instanceof Trouble)) throw error;
    lines.push(error.message);
  }
  return lines;
}

const PARTS = labelled("PARTS", 3, ["NUTCAM", "ROD"]);
const half = (value: number) => word(value).subarray(0, 2);

test("list shows labels, files and blocks, and notices a wrong count", (t) => {
  t.deepEqual(shown(listing, PARTS), [
    "a.tap: 218 bytes, labelled in the code of mini",
    "offset block contents",
    "0 1 header PARTS, reel 1, dated 69121, records of 3",
    "88 tape mark",
    "92 2-3 file 1: 2 blocks of 3 to 6 characters, 9 in all",
    "118 tape mark",
    "122 4 trailer, end of file, block count 2",
    "210 2 tape marks",
    "218 end of image",
  ]);
  t.ok(
    shown(listing, labelled("PARTS", 3, [], 1)).includes(
      "96 2 trailer, end of file, block count 1, but there are 0",
    ),
  );
  t.end();
});

test("list reads odd lengths, erase gaps, error flags and an end-of-medium mark", (t) => {
  const image = joined(
    framed(ascii("Hello")),
    word(0xfffffffe),
    word(0xfffffffe),
    framed(ascii("AB"), 2 ** 31),
    word(0),
    framed(ascii("C")),
    word(0),
    word(0xffffffff),
    ascii("junk"),
  );
  t.deepEqual(shown(listing, image).slice(2), [
    "0 1 file 1: 1 block of 5 characters",
    "14 erase gap of 8 bytes",
    "22 2 file 1: 1 block of 2 characters, flagged as a read error",
    "32 tape mark",
    "36 3 file 2: 1 block of 1 character",
    "46 tape mark",
    "50 end-of-medium mark, and 4 bytes beyond it",
  ]);
  t.end();
});

test("list shows what comes before damage, then its block and offset", (t) => {
  t.deepEqual(shown(listing, PARTS.subarray(0, 112)).slice(-2), [
    "92 2 file 1: 1 block of 6 characters",
    "a.tap is damaged at block 3, byte offset 106: the image ends at byte 112, inside a block of 3 characters.",
  ]);
  t.match(
    shown(listing, ascii("NUT\nCAM\n")).join(),
    /block 1, byte offset 0.*seems to be text.*tape create/,
  );
  t.end();
});

test("dump shows characters in the code that fits, or in the one that is named", (t) => {
  t.deepEqual([...dump(inspect(new MemoryReel("a.tap", PARTS), {}), 2, 2)].slice(1), [
    "block 2 at byte offset 92: 6 characters",
    "       1  |NUT|",
    "       4  |CAM|",
  ]);
  t.equal(shown(dump, imageOf(mini("A 1")), { machine: "ict-1900" })[2], "1 |A0!|");
  t.equal(shown(dump, imageOf(ascii("Red\x1b[31m")), { machine: "spirit" })[2], "1 |Red\uFFFD[31m|");
  const bcd = Uint8Array.of(0x31, 0x10, 0x01, 0x0a, 0x19);
  t.equal(shown(dump, imageOf(bcd, null), { bcd: true })[2], "1 |A 10Z|");
  t.equal(
    shown(dump, imageOf(Uint8Array.of(0x71, 0x50, 0x41, 0x0a, 0x59)), { bcd: true })[2],
    "1 |A 10Z|",
    "with even parity",
  );
  t.end();
});

test("the code of an unlabelled reel is guessed, and the guess is owned up to", (t) => {
  const hello = Uint8Array.of(0x38, 0x35, 0x23, 0x23, 0x26, 0x10, 0x01, 0x09, 0x06, 0x09);
  const [heading = "", , text] = shown(dump, imageOf(hello, null));
  t.match(heading, /no label that is known, read in the code of IBM 7-track BCD. --machine or --bcd/);
  t.equal(text, "1 |HELLO 1969|");
  t.equal(shown(dump, imageOf(mini("A+B=C*(D/E)")))[2], "1 |A+B=C*(D/E)|");
  t.equal(shown(dump, imageOf(ascii("a+b=c*(d/e)")))[2], "1 |a+b=c*(d/e)|");
  t.end();
});

test("the other containers are named", (t) => {
  const images = {
    E11: joined(word(5), ascii("HELLO"), word(5), word(0), word(0)),
    AWS: joined(half(5), half(0), half(0xa0), ascii("HELLO"), half(0), half(5), half(0x40)),
    TPC: joined(half(5), ascii("HELLO\0"), half(2), ascii("AB"), half(0), half(0)),
    P7B: Uint8Array.of(0xf1, 0x50, 0x41, 0x0a, 0x59, 0x8f, 0xf1, 0x41, 0x8f, 0x8f),
  };
  for (const [format, image] of Object.entries(images)) {
    t.match(shown(listing, image).join(), new RegExp(`^a.tap is a tape image in the ${format} format`));
  }
  t.end();
});

test("a mutated reel is listed and dumped to its end, or to a reason", (t) => {
  const endings =
    /end of image|end-of-medium mark|blank reel|damaged at block \d+, byte offset \d+|in the \w+ format/;
  const unexplained = [...mutatedBytes(PARTS, 150)].filter((image) => {
    shown(dump, image, { machine: "mini" });
    return !endings.test(shown(listing, image).at(-1) ?? "");
  });
  t.deepEqual(unexplained, []);
  t.end();
});

test("create writes what a program would, extract gives the text back, and neither destroys a file", (t) => {
  const desk = new Desk({ "parts.txt": "nut  \r\nCAM\r\nROD" });
  const create = "tape create parts.txt a.tap --label PARTS --block 2";
  const env = { SOURCE_DATE_EPOCH: String(Date.UTC(2069, 4, 1) / 1000) };
  t.equal(
    desk.minicobol(create, { env }).stdout,
    "a.tap: 3 records of 3 characters in 2 blocks, labelled PARTS\n",
  );
  t.deepEqual(desk.bytes("a.tap"), PARTS);
  t.equal(desk.minicobol("tape extract a.tap").stdout, "NUT\nCAM\nROD\n");
  t.match(desk.minicobol(create).stderr, /no write ring. Give --ring/);
  t.match(
    desk.minicobol(`${create} --ring --record-length 2`).stderr,
    /parts.txt:1: this line needs a record of 3/,
  );
  t.match(desk.minicobol("tape extract a.tap -o a.tap").stderr, /would overwrite the reel/);
  t.deepEqual(desk.bytes("a.tap"), PARTS);
  const cut = desk.write("cut.tap", PARTS.subarray(0, 106)).minicobol("tape extract cut.tap");
  t.deepEqual([cut.status, cut.stdout], [2, ""]);
  t.match(cut.stderr, /block 3, byte offset 106/);
  t.end();
});

test("extract takes off a count word, finds a later file, and says when text cannot hold the records", (t) => {
  const two = imageOf(ascii("FIRST FILE"), null, ascii("A\nBC"), null, null);
  const desk = new Desk({ "parts.txt": "NUT\nCAM\n", "two.tap": two });
  const { stdout, stderr } = desk.shell(`minicobol tape create parts.txt a.tap --machine ict-1900 --label P
    minicobol tape extract a.tap; minicobol tape extract two.tap --file 2 --record-length 2`);
  t.equal(stdout, "a.tap: 2 records of 7 characters in 2 blocks, labelled P\nNUT\nCAM\nA\n\nBC\n");
  t.match(stderr, /^warning: two.tap, .* code of spirit.*\nwarning: .* not a whole copy.\n$/);
  t.end();
});

test("the frozen reel still opens", (t) => {
  const { stdout } = new Desk().minicobol(`tape extract ${projectPath("tests/frozen/stock.tap")}`);
  t.equal(stdout.split("\n").length, acceptance("load.cards").split("\n").length);
  t.equal(stdout.split("\n")[0], "0101HEX BOLT        0120{00035");
  t.end();
});
