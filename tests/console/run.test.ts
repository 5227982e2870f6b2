import { once } from "node:events";
import test from "tape";
import { Desk } from "../support/command.ts";
import { acceptance, deckOf } from "../support/decks.ts";
import { Terminal } from "../support/terminal.ts";
import { testWith } from "../support/tools.ts";

const modern = (fragment: Parameters<typeof deckOf>[0]) => deckOf(fragment, "SPIRIT");
const ACCEPTANCE = ["payroll", "load", "update"].flatMap((name) => [`${name}.cob`, `${name}.cards`]);

const desk = new Desk({
  "spin.cob": deckOf({
    data: "01 WORK.\n02 N PICTURE 9.",
    procedure: 'DISPLAY "SPINNING".\nSPIN.\nGO TO SPIN.\nDONE.\nSTOP RUN.',
  }),
  "gush.cob": modern({ procedure: 'GUSH.\nDISPLAY "MORE AND MORE".\nGO TO GUSH.' }),
  "flood.cob": modern({ procedure: 'PERFORM 50000 TIMES DISPLAY "0123456789" END-PERFORM.' }),
  "ask.cob": modern({
    data: "01 NAME PIC X(3).",
    procedure: 'DISPLAY "NAME? " NO ADVANCING.\nACCEPT NAME.\nDISPLAY "HELLO " NAME.',
  }),
  "typo.cob": acceptance("payroll.cob").replace("PERFORM WAGE", "PERFORM WAEG"),
}).copy(...ACCEPTANCE.map((name) => `decks/acceptance/${name}`));

/** Starts a run, and gives what it has said each time that it has said something wanted. */
function converse(...words: string[]) {
  const child = desk.start(["run", ...words]);
  const closed = once(child, "close");
  let said = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on("data", (text) => {
      said += text;
      child.emit("said");
    });
  }
  const hear = async (wanted: string) => {
    while (!said.includes(wanted) && child.exitCode === null)
      await Promise.race([once(child, "said"), closed]);
  };
  return { child, hear, end: async () => ({ status: (await closed)[0], said }) };
}

test("payroll: paper on standard output, the log on standard error, and the same from its object deck", async (t) => {
  const { status, stdout, stderr } = desk.minicobol("run payroll.cob --cards payroll.cards");
  t.deepEqual([status, stdout], [0, acceptance("payroll.printed")]);
  t.match(
    stderr,
    /^00:00:0\d PAYROLL ENDS\nEND OF \w+: 9 cards read, 15 lines printed, core used \d+ of 8192, machine time \d\.\d s\n$/,
  );
  const line =
    "minicobol compile payroll.cob -o pay.obj && cat payroll.cards | minicobol run pay.obj --cards -";
  t.deepEqual(desk.shell(line), { status, stdout, stderr });
  t.match(
    desk.shell("sed 5d pay.obj > short.obj; minicobol run short.obj").stderr,
    /^short\.obj:5:1: error: Card 5 is missing/,
  );
});

test("each kind of trouble has its status and its words", async (t) => {
  const troubles: [string, number, RegExp][] = [
    ["run typo.cob", 1, /^typo\.cob:87:20: error: .*Did you mean WAGE\?.*\n.*\n {19}\^{4}\n$/],
    ["rnu payroll.cob", 2, /Did you mean run\?/],
    ["payroll.cob", 2, /type: minicobol run payroll\.cob/],
    ["run payroll.cob --crads x", 2, /Did you mean --cards\?/],
    ["run payroll.cob --machine ict1900", 2, /Did you mean ict-1900\?/],
    ["run payroll.cob --tape TAPE7=a.tap", 2, /no drive TAPE7/],
    ["run payroll.cob --cards absent", 2, /^minicobol: cannot read absent: there is no such file/],
    ["run payroll.cob --cards payroll.cards --printer ./payroll.cards", 2, /would overwrite the cards/],
    ["compile payroll.cob -o payroll.cob", 2, /would overwrite the deck/],
    ["run payroll.cards payroll.cob", 2, /give it as --cards payroll\.cards/],
    ["run payroll.cob --cards -", 0, /standard input: warning: This file is empty/],
    ["run payroll.cob", 3, /payroll\.cob:82: failure: .*--cards/],
  ];
  if (desk.shell("test -c /dev/full").status === 0)
    troubles.push(["run gush.cob --machine spirit >/dev/full", 2, /the disc is full/]);
  for (const [words, status, message] of troubles) {
    const result = desk.minicobol(words);
    t.equal(result.status, status, words);
    t.match(result.stderr, message);
  }
  t.deepEqual(
    [desk.read("payroll.cob"), desk.read("payroll.cards")],
    ["payroll.cob", "payroll.cards"].map(acceptance),
  );
});

test("with no operator the wrong reel abandons the job, and --reply puts it right", async (t) => {
  const update = "run update.cob --cards update.cards";
  desk.shell(
    `minicobol run load.cob --cards load.cards --tape TAPE1=a.tap; minicobol ${update} --tape 1=a.tap --tape tape2=b.tap`,
  );
  const alone = desk.minicobol(`${update} --tape TAPE1=b.tap --tape TAPE2=c.tap`);
  t.equal(alone.status, 3);
  t.match(alone.stderr, /failure: .*STOCK-01.*STOCK-02.*--reply "MOUNT/);
  const attended = desk.minicobol(
    `${update} --tape TAPE1=b.tap --tape TAPE2=c.tap --reply GO --reply "mount a.tap"`,
  );
  t.equal(attended.stdout, acceptance("update.printed"));
  t.match(attended.stderr, /^00:00:\d\d > mount a\.tap$/m);
});

test("subprograms, a COPY member, a switch, a disc, the date and RETURN-CODE", async (t) => {
  desk.write("src/fields.cpy", "       01 TODAY PIC 9(6).\n").write("disc/.keep", "");
  desk.write(
    "src/main.cob",
    modern({
      specialNames: "SWITCH-2 ON IS LOUD.",
      procedure: 'IF LOUD CALL "SUB".\nMOVE 7 TO RETURN-CODE.',
    }),
  );
  desk.write(
    "src/sub.cob",
    modern({
      name: "SUB",
      select: 'SELECT F ASSIGN "day.txt" LINE SEQUENTIAL.',
      files: "FD F. 01 R PIC X(6).",
      data: "COPY FIELDS.",
      procedure: "ACCEPT TODAY FROM DATE. OPEN OUTPUT F.\nWRITE R FROM TODAY. CLOSE F. GOBACK.",
    }),
  );
  const words = "run src/main.cob src/sub.cob --machine spirit --switch 2 --disc disc";
  t.equal(desk.minicobol(words, { env: { SOURCE_DATE_EPOCH: "86400" } }).status, 7);
  t.equal(desk.read("disc/day.txt"), "700102\n");
  t.match(desk.minicobol(`${words} --listing src/fields.cpy`).stderr, /would overwrite the COPY member/);
});

test("an endless printout ends quietly at `| head`", async (t) => {
  const result = desk.shell("set -o pipefail; minicobol run gush.cob --machine spirit | head -1");
  t.deepEqual(result, { status: 0, stdout: "MORE AND MORE\n", stderr: "" });
});

test("nothing is lost to a slow reader on a pipe that does not block", async (t) => {
  const unblock = `NODE_OPTIONS="--import=data:text/javascript,process.stdout"`;
  t.equal(
    desk.shell(`${unblock} minicobol run flood.cob --machine spirit | (sleep 0.7; wc -l)`).stdout.trim(),
    "50000",
  );
});

test("a prompt comes out before ACCEPT waits for its answer", async (t) => {
  const { child, hear, end } = converse("ask.cob", "--machine", "spirit");
  await hear("NAME?");
  child.stdin?.write("ADA\n");
  t.match((await end()).said, /^NAME\? HELLO ADA\n/);
});

test("Ctrl-C in a loop names the line", async (t) => {
  const { child, hear, end } = converse("spin.cob");
  await hear("SPINNING");
  child.kill("SIGINT");
  const { status, said } = await end();
  t.equal(status, 3);
  t.match(said, /spin\.cob:15: failure: The run was interrupted here.*\n {2}statement: GO TO SPIN\n/);
});

test("the examples are copied out, and a student's changes are kept", async (t) => {
  const deck = "lesson/decks/acceptance/payroll.cob";
  const { stderr } = desk.shell(
    `minicobol examples lesson && echo mine > ${deck} && minicobol examples lesson`,
  );
  t.equal(desk.read("lesson/decks/acceptance/loans.cob"), acceptance("loans.cob"));
  t.deepEqual(
    [desk.read(deck), stderr],
    ["mine\n", `Kept your own ${deck}, which differs from the example.\n`],
  );
});

testWith("tmux", "an operator at a terminal types the replies", async (t) => {
  const terminal = new Terminal(
    desk,
    "minicobol run update.cob --cards update.cards --tape TAPE1=b.tap --tape TAPE2=d.tap >printed",
    { columns: 132 },
  );
  t.teardown(() => terminal.close());
  await terminal.waitFor("GO | ABANDON>");
  terminal.typeLine("go");
  await terminal.waitFor("IGNORE | GO | ABANDON>");
  terminal.typeLine("what");
  await terminal.waitFor("does not answer this");
  terminal.typeLine("Mount a.tap");
  await terminal.waitFor("[exit 0]");
  t.equal(desk.read("printed"), acceptance("update.printed"));
});

testWith("tmux", "at a terminal: progress, Ctrl-C while waiting for input, and colour", async (t) => {
  const commands = ["run spin.cob", "run ask.cob --machine spirit"].map((words) => `minicobol ${words}`);
  const terminal = new Terminal(
    desk,
    `${commands.join("; ")}; NO_COLOR= minicobol run typo.cob; NO_COLOR=1 minicobol run typo.cob`,
  );
  t.teardown(() => terminal.close());
  await terminal.waitFor("TEST is running");
  terminal.press("C-c");
  t.doesNotMatch(await terminal.waitFor("NAME?"), /is running/, "the progress line is wiped");
  terminal.press("C-c");
  t.match(
    await terminal.waitFor("[exit 1]"),
    /ask\.cob:13: failure: The run was interrupted here.*\n {2}statement: ACCEPT NAME/,
  );
  const errors = terminal
    .screen({ colours: true })
    .split("\n")
    .filter((line) => line.includes("error:"));
  t.deepEqual(
    errors.map((line) => line.includes("\x1b[31m")),
    [true, false],
  );
});
