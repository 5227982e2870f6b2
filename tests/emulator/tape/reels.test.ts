/** Mini-COBOL's tapes: blocks, labels, the operator's questions, further reels and damage. */
import fc from "fast-check";
import test from "tape";
import { loadProfile } from "../../../console/api.ts";
import { MemoryReel } from "../../../emulator/tape/memory-reel.ts";
import { machineRoom } from "../../support/machine-room.ts";
import { mutatedBytes } from "../../support/mutations.ts";
import {
  ascii,
  framed,
  header,
  imageOf,
  joined,
  labelled,
  mini,
  piecesOf,
  trailer,
  transcript,
  word,
} from "../../support/tape-images.ts";
import { reader, readingDeck, reel, shortReels, writer } from "./tape-programs.ts";

const PARTS = ["NUT", "CAM", "COG", "PIN", "ROD"];
const BLOCKS = ["NUTCAM", "COGPIN", "ROD"];
const parts = (name = "PARTS", count?: number) => labelled(name, 3, BLOCKS, count);
const read = (image: Uint8Array, description = {}) =>
  reader({ block: 2, ...description }).mount("TAPE1", reel(image));

function written(cards: string[], ...asked: Parameters<typeof writer>) {
  const scratch = reel();
  writer(...asked)
    .cards(...cards)
    .mount("TAPE1", scratch)
    .run();
  return scratch.image;
}

test("a labelled, blocked file is written byte for byte as the format says, with a short last block", (t) => {
  t.deepEqual(written(PARTS, { block: 2 }), parts());
  t.deepEqual(read(parts()).run().lines, PARTS);
  t.end();
});

test("unlabelled files and empty files", (t) => {
  t.deepEqual(transcript(written(["NUT", "CAM"], { label: null })), ["NUT", "CAM", "*", "*"]);
  t.deepEqual(transcript(written([], {})), [header("PARTS", 3), "*", "*", trailer(0), "*", "*"]);
  for (const label of ["PARTS", null]) {
    const { status, paper, warnings } = read(written([], { label }), { label }).run();
    t.deepEqual({ status, paper, warnings }, { status: 0, paper: "", warnings: [] });
  }
  t.end();
});

test("whatever is written is read back, however it is blocked and over however many reels", (t) => {
  const records = fc.array(fc.stringMatching(/^[A-Z0-9]{3}$/), { minLength: 1, maxLength: 30 });
  const mounts = Array.from({ length: 30 }, (_, n) => `MOUNT ${n}.tap`);
  const law = fc.property(
    records,
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom("PARTS", null),
    (cards, block, label) => {
      const asked = [{ block, label }, { machine: shortReels() }] as const;
      const [first, ...rest] = [reel(), ...mounts.map((_, n) => reel(undefined, `${n}.tap`))];
      writer(...asked)
        .cards(...cards)
        .mount("TAPE1", first)
        .shelve(...rest)
        .reply(...mounts)
        .run();
      const { lines, status } = reader(...asked)
        .mount("TAPE1", first)
        .shelve(...rest)
        .reply(...mounts)
        .run();
      return status === 0 && lines.join() === cards.join();
    },
  );
  t.doesNotThrow(() => fc.assert(law, { seed: 1969, numRuns: 25 }));
  t.end();
});

test("records of several types share blocks, and a reel is read again in the run that wrote it", (t) => {
  const scratch = reel();
  const run = machineRoom({
    select: "SELECT F ASSIGN TAPE3.",
    files: `FD F BLOCK 2 RECORDS LABEL RECORDS OMITTED
      DATA RECORDS LONG-R BRIEF.
      01 LONG-R.
      02 L PICTURE X(5).
      01 BRIEF.
      02 S PICTURE XX.`,
    procedure: `OPEN OUTPUT F. MOVE "LATHE" TO L. WRITE LONG-R.
      MOVE "AX" TO S. WRITE BRIEF.
      MOVE "DRILL" TO L. WRITE LONG-R. CLOSE F.
      OPEN INPUT F. READ F AT END STOP RUN.
      READ F AT END STOP RUN.
      CLOSE F. STOP RUN.`,
  })
    .mount("TAPE3", scratch)
    .run();
  t.deepEqual(transcript(scratch.image), ["LATHEAX", "DRILL", "*", "*"]);
  t.equal(run.text("L"), "AX   ");
  t.deepEqual(run.machine.drives[2]?.position, { offset: 0, blocks: 0, inches: 0 }, "CLOSE rewinds");
  t.end();
});

test("blocks, gaps and the rewind take machine time", (t) => {
  const { tape, speeds } = loadProfile("mini");
  const seconds = (block: string) =>
    read(imageOf(mini("NUT"), null, mini(block), null, null), { label: null }).run().seconds;
  t.equal(seconds("A"), seconds("A".repeat(900)), "what is not passed costs nothing");
  const timed = (image: Uint8Array) => read(image, { label: null }).run().seconds;
  const gap =
    timed(imageOf(mini("NUT"), mini("CAM"), null, null)) - timed(imageOf(mini("NUTCAM"), null, null));
  const expected =
    (tape.gapInches * tape.charactersPerInch) / speeds.tapeCharactersPerSecond +
    tape.gapInches / tape.rewindInchesPerSecond;
  t.ok(Math.abs(gap - expected) < 1e-4, "a second block costs its gap, forward and back");
  t.end();
});

test("the wrong reel is queried, and the right one accepted", (t) => {
  const run = read(parts("TOOLS")).shelve(reel(parts(), "b.tap")).reply("go", "Mount b.tap").run();
  const question = "TAPE1: wrong label on a.tap. Wanted PARTS, found TOOLS.";
  t.deepEqual(run.typed, [question, "go", question, "Mount b.tap"]);
  t.deepEqual(run.lines, PARTS);
  t.end();
});

test("IGNORE waives a label, and ABANDON or no reply ends the job", (t) => {
  const bare = imageOf(...BLOCKS.map(mini), null, null);
  t.deepEqual(read(parts("TOOLS")).reply("ignore").run().lines, PARTS);
  const missing = read(bare).reply("IGNORE").run();
  t.equal(missing.typed[0], "TAPE1: wrong label on a.tap. Wanted PARTS, found no label.");
  t.deepEqual(missing.lines, PARTS);
  const unwanted = read(parts(), { label: null }).reply("IGNORE").run();
  t.equal(unwanted.typed[0], "TAPE1: wrong label on a.tap. Wanted an unlabelled reel, found PARTS.");
  t.deepEqual(unwanted.lines, PARTS, "the labels are not read as records");
  t.equal(read(bare).reply("abandon").run().fault?.message, "The operator abandoned the job.");
  const unattended = read(bare).run();
  t.equal(unattended.status, 3);
  t.match(unattended.report, /--reply "MOUNT file" or --reply IGNORE/);
  t.end();
});

test("a reply that does not answer the question is refused, and the question stands", (t) => {
  const run = reader({ block: 2 }).shelve(reel(parts())).reply("IGNORE", "MOUNT", "MOUNT a.tap").run();
  t.deepEqual(run.typed, [
    "TAPE1: no reel is mounted. Mount REEL-F (PARTS) for input.",
    "IGNORE",
    '"IGNORE" does not answer this. Reply MOUNT file[,ring], GO or ABANDON.',
    "MOUNT",
    "Say which reel: MOUNT file[,ring].",
    "MOUNT a.tap",
  ]);
  t.deepEqual(run.lines, PARTS);
  t.end();
});

test("a reel without a ring is not written until it is mounted with one", (t) => {
  const old = reel(parts("TOOLS"));
  const room = writer().cards("NUT").mount("TAPE1", old);
  t.match(room.run().report, /a.tap has no write ring.*It holds TOOLS.*--tape TAPE1=a.tap,ring/s);
  t.deepEqual(old.image, parts("TOOLS"));
  t.equal(room.reply('MOUNT "a.tap", Ring').run().status, 0);
  t.deepEqual(old.image, labelled("PARTS", 3, ["NUT"]));
  t.end();
});

test("MOUNT refuses a reel that is on another drive", (t) => {
  const { typed } = reader().mount("TAPE2", reel(parts())).reply("MOUNT a.tap").run();
  t.equal(typed[2], "a.tap is on TAPE2 already. One reel cannot be on two drives.");
  t.end();
});

test("CLOSE checks the block count, but only after AT END", (t) => {
  const run = read(parts("PARTS", 4)).reply("IGNORE").run();
  t.deepEqual(run.typed, [
    "TAPE1: wrong block count on a.tap. The blocks read were 3, but its trailer says 4.",
    "IGNORE",
  ]);
  t.equal(run.status, 0);
  t.equal(read(parts("PARTS", 4)).run().status, 3);
  const early = machineRoom({
    ...readingDeck({ block: 2 }),
    procedure: "OPEN INPUT REEL-F. READ REEL-F AT END STOP RUN.\nCLOSE REEL-F. STOP RUN.",
  });
  t.deepEqual(early.mount("TAPE1", reel(parts("PARTS", 4))).run().typed, []);
  t.end();
});

test("a file that fills a reel goes on to the next, and its reels must be read in order", (t) => {
  const [one, two] = [reel(), reel(undefined, "b.tap")];
  const setting = { machine: shortReels() };
  const { typed } = writer({}, setting)
    .cards(...PARTS)
    .mount("TAPE1", one)
    .shelve(two)
    .reply("MOUNT a.tap", "MOUNT b.tap")
    .run();
  t.equal(typed[0], "TAPE1: end of reel. Mount a scratch reel for reel 2 of REEL-F (PARTS).");
  t.equal(typed[2], "a.tap has just been filled with part of REEL-F. Mount another reel.");
  t.deepEqual(transcript(one.image), [
    header("PARTS", 3),
    "*",
    ...PARTS.slice(0, 4),
    "*",
    trailer(4, "EOR"),
    "*",
    "*",
  ]);
  t.deepEqual(transcript(two.image), [header("PARTS", 3, 2), "*", "ROD", "*", trailer(1), "*", "*"]);
  t.match(reader().mount("TAPE1", two).run().report, /Wanted PARTS, found PARTS reel 2/);
  t.match(reader().mount("TAPE1", one).run().report, /end of reel. Mount reel 2 of REEL-F/);
  t.end();
});

test("a job that is abandoned at the end of a reel leaves that reel as it was", (t) => {
  const old = new MemoryReel("a.tap", parts("TOOLS"), true);
  t.equal(
    writer({}, { machine: shortReels() })
      .cards(...PARTS)
      .mount("TAPE1", old)
      .run().status,
    3,
  );
  t.deepEqual(old.image, parts("TOOLS"));
  t.end();
});

test("records of another length are refused, and longer blocks are read with a warning", (t) => {
  t.match(
    read(parts(), { length: 2 }).run().report,
    /The records on a.tap have 3 characters, but those of REEL-F have 2/,
  );
  const bare = imageOf(mini("NUTCAM"), mini("COGS"), null, null);
  t.match(read(bare, { label: null }).run().report, /block 2 of a.tap, at byte offset 14, has 4 characters/);
  const run = read(parts(), { block: 1 }).run();
  t.deepEqual(run.lines, PARTS);
  t.match(run.warnings.join(), /If that is right, write BLOCK 2 RECORDS/);
  t.end();
});

test("a reel in another machine's code is reported as such", (t) => {
  const honeywell = { machine: "honeywell-b", language: "cobol85" } as const;
  t.match(read(written(PARTS, {}, honeywell)).run().report, /found PARTS in the code of honeywell-b/);
  const bare = written(["A 1204 9900 37"], { label: null, length: 14 }, honeywell);
  t.match(
    read(bare, { label: null, length: 14 }).run().warnings.join(),
    /seems to be in the code of .*honeywell-b/,
  );
  t.match(
    read(imageOf(ascii("NUTCAM"), null, null), { label: null }).run().report,
    /8 bits.*in the code of spirit/s,
  );
  t.end();
});

test("where there is a count word, the executive keeps the record's length in it", (t) => {
  const [plain, scratch] = [loadProfile("mini"), reel()];
  const machine = { ...plain, quirks: { ...plain.quirks, countWord: true } };
  const deck = {
    select: "SELECT F ASSIGN TAPE1.",
    files: `FD F LABEL RECORDS OMITTED DATA RECORDS R.
      01 R.
      02 FILLER PICTURE X(4).
      02 PART PICTURE X(8).`,
    procedure: 'OPEN OUTPUT F. MOVE "HEX BOLT" TO PART. WRITE R. CLOSE F.',
  };
  machineRoom(deck, { machine }).mount("TAPE1", scratch).run();
  t.deepEqual(transcript(scratch.image), ["0012HEX BOLT", "*", "*"]);
  t.end();
});

test("erase gaps, a parity track and an end-of-medium mark are read through", (t) => {
  const withParity = mini("CAM").map((code) =>
    [...code.toString(2)].filter((bit) => bit === "1").length % 2 ? code : code | 0x40,
  );
  const image = joined(
    framed(mini("NUT")),
    word(0xfffffffe),
    Uint8Array.of(0xff, 0xff),
    word(0xfffffffe),
    framed(withParity),
    word(0),
    word(0xffffffff),
  );
  const { lines, warnings } = read(image, { label: null }).run();
  t.deepEqual({ lines, warnings }, { lines: ["NUT", "CAM"], warnings: [] });
  t.end();
});

test("damage is reported with its block and byte offset", (t) => {
  const faultOf = (...rest: Uint8Array[]) =>
    read(joined(framed(mini("NUT")), ...rest), { label: null }).run().fault?.message;
  const at = "TAPE1: a.tap is damaged at block 2, byte offset 12:";
  t.equal(faultOf(), `${at} the image ends where a block or a tape mark should be.`);
  t.equal(faultOf(word(6), mini("CAM")), `${at} the image ends at byte 19, inside a block of 6 characters.`);
  t.equal(
    faultOf(word(2), mini("AX"), word(3)),
    `${at} its length is 00000002 at its start, but 00000003 at its end.`,
  );
  t.equal(faultOf(word(0x01000003)), `${at} the word 01000003 is not the length of a block.`);
  t.equal(faultOf(framed(mini("CAM"), 2 ** 31)), `${at} it is flagged as a read error.`);
  t.end();
});

test("a reel cut at any byte never gives a silently short file", (t) => {
  const setting = { machine: shortReels() };
  const cards = [...PARTS, "AXE", "SAW", "NIB"];
  for (const label of ["PARTS", null]) {
    const [one, two] = [reel(), reel(undefined, "b.tap")];
    writer({ label }, setting)
      .cards(...cards)
      .mount("TAPE1", one)
      .shelve(two)
      .reply("MOUNT b.tap")
      .run();
    const room = reader({ label }, setting).mount("TAPE1", one).shelve(two).reply("MOUNT b.tap");
    const silent: string[] = [];
    for (const victim of [one, two]) {
      const whole = victim.image;
      for (let cut = 0; cut < whole.length; cut++) {
        victim.image = whole.subarray(0, cut);
        const { lines, status, report, warnings, typed } = room.run();
        const told = /block \d+, byte offset \d+|blank reel|byte offset \d+, after block/.test(
          [report, ...warnings, ...typed].join(),
        );
        if (!told && (status !== 0 || lines.join() !== cards.join()))
          silent.push(`${victim.name} at ${cut}: ${report}`);
      }
      victim.image = whole;
    }
    t.ok(piecesOf(two.image).length > 2, "the file is on two reels");
    t.deepEqual(silent, []);
  }
  t.end();
});

test("a mutated reel is read, or refused with a reason", (t) => {
  const victim = reel();
  const room = reader({ block: 2 }).mount("TAPE1", victim).reply("IGNORE", "IGNORE");
  const kinds = new Set<string | undefined>();
  for (const image of mutatedBytes(parts(), 200)) {
    victim.image = image;
    kinds.add(room.run().fault?.kind);
  }
  t.deepEqual([...kinds].filter((kind) => kind !== "abandoned").sort(), ["file", undefined]);
  t.end();
});
