/** Tape jobs run as a user runs them: the stock update, the example reels, and runs that are cut off. */
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import test from "tape";
import { writingDeck } from "../emulator/tape/tape-programs.ts";
import { Desk } from "../support/command.ts";
import { acceptance, deckOf, projectPath } from "../support/decks.ts";
import { imageOf, joined, mini } from "../support/tape-images.ts";
import { Terminal } from "../support/terminal.ts";
import { testWith } from "../support/tools.ts";

const UPDATE = "run update.cob --cards update.cards";
const PRINTED = acceptance("update.printed");

const stockRoom = () =>
  new Desk().copy(
    ...["load.cob", "load.cards", "update.cob", "update.cards"].map((name) => `decks/acceptance/${name}`),
  );
const withReels = () => stockRoom().copy("tapes/stock-01.tap", "tapes/stock-02.tap");

test("load and update print update.printed, and rebuild each example reel", (t) => {
  const [desk, env] = [stockRoom(), { SOURCE_DATE_EPOCH: "0" }];
  desk.minicobol("run load.cob --cards load.cards --tape TAPE1=stock-01.tap", { env });
  desk.minicobol(
    "run load.cob --cards load.cards --tape TAPE1=stock-01-honeywell.tap --machine honeywell-b",
    { env },
  );
  const { status, stdout } = desk.minicobol(`${UPDATE} --tape TAPE1=stock-01.tap --tape TAPE2=stock-02.tap`, {
    env,
  });
  t.deepEqual({ status, stdout }, { status: 0, stdout: PRINTED });
  for (const name of readdirSync(projectPath("tapes")).filter((each) => each.endsWith(".tap"))) {
    t.deepEqual(desk.bytes(name), new Uint8Array(readFileSync(projectPath(`tapes/${name}`))), name);
  }
  t.end();
});

test("the wrong reel abandons the update, unless the replies mount the right one", (t) => {
  const desk = withReels();
  const wrong = `${UPDATE} --tape TAPE1=stock-02.tap --tape TAPE2=new.tap`;
  const abandoned = desk.minicobol(wrong);
  t.equal(abandoned.status, 3);
  t.match(abandoned.stderr, /Wanted STOCK-01, found STOCK-02/);
  t.notOk(desk.has("new.tap") || desk.has("new.tap.partial"));
  const mended = desk.minicobol(
    `${wrong} --reply GO --reply "MOUNT update.cards,ring" --reply "MOUNT stock-01.tap"`,
  );
  t.equal(mended.stdout, PRINTED);
  t.match(mended.stderr, /update.cards cannot be a reel/);
  t.end();
});

testWith("tmux", "the replies can be typed at a terminal", async (t) => {
  const desk = withReels();
  const terminal = new Terminal(desk, `minicobol ${UPDATE} --tape TAPE1=stock-02.tap --printer out`, {
    columns: 120,
  });
  t.teardown(() => terminal.close());
  const dialogue = [
    ["LOAD STOCK REPORT PAPER", "go"],
    ["found STOCK-02", "carry on"],
    ["does not answer this", "mount stock-01.tap"],
    ["TAPE2: no reel", "MOUNT stock-02.tap"],
    ["no write ring", "Mount stock-02.tap,ring"],
  ] as const;
  for (const [question, reply] of dialogue) {
    await terminal.waitFor(question);
    terminal.typeLine(reply);
  }
  await terminal.waitFor("[exit 0]");
  t.equal(desk.read("out"), PRINTED);
});

testWith("mtdump", "SIMH's mtdump reads our reels", (t) => {
  const { stdout } = withReels().shell("mtdump stock-01.tap");
  t.deepEqual(
    [...stdout.matchAll(/length = (\d+)/g)].map(([, length]) => Number(length)),
    [80, 90, 90, 30, 80],
  );
  t.match(stdout, /end of logical tape/);
  t.doesNotMatch(stdout, /error|invalid/i);
  t.end();
});

/** Loaded before the command: at its end, it shows the bytes of memory that it has. */
const GAUGE = 'process.on("exit", () => console.log(process.memoryUsage.rss()));';

test("a million records are copied from tape to tape in far less memory than they take", (t) => {
  const copy = deckOf({
    select: "SELECT F ASSIGN TAPE1.\nSELECT G ASSIGN TAPE2.",
    files: ["F", "G"].map((file) => `FD ${file}.\n01 ${file}-ITEM PIC X(80).`).join("\n"),
    procedure: "OPEN INPUT F OUTPUT G.\nMORE.\nREAD F AT END STOP RUN.\nWRITE G-ITEM FROM F-ITEM GO TO MORE.",
  });
  const desk = new Desk({ "copy.cob": copy, "gauge.cjs": GAUGE });
  const block = imageOf(mini("NUT".padEnd(80)));
  const [few = 0, many = Infinity] = [50_000, 1_000_000].map((records) => {
    desk.write("a.tap", joined(Buffer.alloc(records * block.length, block), imageOf(null, null)));
    const { stdout } = desk.minicobol("run copy.cob --language cobol85 --tape 1=a.tap --tape 2=b.tap,ring", {
      env: { NODE_OPTIONS: "--require ./gauge.cjs" },
    });
    t.equal(desk.shell("cmp a.tap b.tap && rm a.tap b.tap").status, 0);
    return Number(stdout) / 2 ** 20;
  });
  t.ok(few > 0 && many - few < 30, `84 MB more of tape took ${Math.round(many - few)} MB more of memory`);
  t.end();
});

const ENDLESS = deckOf({
  ...writingDeck({ block: 10, length: 30 }),
  procedure: "OPEN OUTPUT REEL-F.\nMORE.\nWRITE ITEM. GO TO MORE.\nDONE.\nCLOSE REEL-F.",
});

test("a run that is killed in mid-write leaves the old reel whole", async (t) => {
  const desk = new Desk({ "endless.cob": ENDLESS, "a.tap": "THE OLD REEL" });
  const run = desk.start(["run", "endless.cob", "--tape", "TAPE1=a.tap,ring", "--interpret"], {
    stdio: "ignore",
  });
  const ended = once(run, "close");
  const written = () => statSync(desk.path("a.tap.partial"), { throwIfNoEntry: false })?.size;
  while (!written() && run.exitCode === null) await sleep(5);
  run.kill("SIGKILL");
  t.deepEqual(await ended, [null, "SIGKILL"]);
  t.equal(desk.read("a.tap"), "THE OLD REEL");
  t.deepEqual(readdirSync(desk.folder).sort(), ["a.tap", "a.tap.partial", "endless.cob"]);
});

test("a disc that has no more room leaves the old reel whole", (t) => {
  const desk = new Desk({ "endless.cob": ENDLESS, "a.tap": "THE OLD REEL" });
  const { status, stderr } = desk.shell("ulimit -f 100; minicobol run endless.cob --tape TAPE1=a.tap,ring");
  t.equal(status, 3);
  t.match(stderr, /TAPE1: cannot write a.tap: the file has grown too large/);
  t.equal(desk.read("a.tap"), "THE OLD REEL");
  t.notOk(desk.has("a.tap.partial"));
  t.end();
});

test("the example job decks leave their folder as it was, and so can be run again", (t) => {
  const desk = new Desk().copy("decks/jobs/stock-update.job", "decks/jobs/wrong-reel.job");
  const [update, wrong] = [desk.minicobol("run stock-update.job"), desk.minicobol("run wrong-reel.job")];
  t.deepEqual([update.status, wrong.status], [0, 0]);
  t.ok(update.stdout.includes(PRINTED));
  t.deepEqual(wrong.stdout.match(/PAYING +0.*/g), ["PAYING  0.62 AN HOUR 1969", "PAYING  0.55 AN HOUR 1968"]);
  t.deepEqual(readdirSync(desk.folder).sort(), ["stock-update.job", "wrong-reel.job"]);
  t.end();
});
