/** The real program at a real terminal. */
import test from "tape";
import { Desk } from "../../support/command.ts";
import { acceptance, deckOf } from "../../support/decks.ts";
import { eventually, Terminal } from "../../support/terminal.ts";
import { testWith } from "../../support/tools.ts";

const UTF8 = "NO_COLOR= LC_ALL=C.UTF-8";
const COUNTER = deckOf({
  data: "01 W. 02 N PICTURE 9(9).",
  procedure: "AGAIN.\nADD 1 TO N.\nADD 10 TO N.\nGO TO AGAIN.",
});
const lineOf = (text: string) => String(COUNTER.split("\n").findIndex((card) => card.includes(text)) + 1);

function panel(t, desk: Desk, line: string): Terminal {
  const terminal = new Terminal(desk, line);
  t.teardown(() => terminal.close());
  return terminal;
}

/** The alternate screen is off and the cursor is showing. */
const restored = (terminal: Terminal) =>
  terminal.tmux("display", "-p", "#{alternate_on}#{cursor_flag}") === "01\n";

testWith("tmux", "the stock update, with the wrong reel and then the right one", async (t) => {
  const desk = new Desk().copy(
    ...["load.cob", "load.cards", "update.cob", "update.cards"].map((name) => `decks/acceptance/${name}`),
  );
  desk.minicobol("run load.cob --cards load.cards --tape TAPE1=a.tap");
  desk.minicobol("run update.cob --cards update.cards --tape TAPE1=a.tap --tape TAPE2=b.tap");
  const terminal = panel(
    t,
    desk,
    `${UTF8} TERM=tmux-256color minicobol console update.cob --cards update.cards --tape TAPE1=b.tap --tape TAPE2=c.tap 2> errors`,
  );
  await terminal.waitFor("Ready");
  terminal.press("f", "f", "Space");
  t.match(await terminal.waitFor("Reply (GO"), /● WAIT[\s\S]*STOP LOAD STOCK REPORT PAPER/);
  terminal.typeLine("go");
  t.match(await terminal.waitFor("Reply (MOUNT"), /TYPEWRITER[\s\S]*STOCK-01/);
  terminal.typeLine("MOUNT a.tap");
  await terminal.waitFor("Finished");
  terminal.press("P");
  terminal.typeLine("printout");
  await terminal.waitFor("saved in printout");
  t.equal(desk.read("printout"), acceptance("update.printed"));
  t.deepEqual(desk.bytes("c.tap"), desk.bytes("b.tap"), "the new reel is the one that `run` writes");
  terminal.press("q");
  await terminal.waitFor("[exit 0]");
  t.ok(restored(terminal));
  t.equal(desk.read("errors"), "");
});

testWith("tmux", "break on a line, change an item, step forward and back, resize, quit", async (t) => {
  const desk = new Desk({ "count.cob": COUNTER });
  const terminal = panel(t, desk, `${UTF8} TERM=xterm-256color minicobol console count.cob 2> errors`);
  await terminal.waitFor("Ready");
  terminal.press("b");
  terminal.typeLine(lineOf("ADD 10"));
  terminal.press("Space");
  t.match(await terminal.waitFor("Stopped at the breakpoint"), /► +ADD 10 TO N/);
  terminal.press("d");
  terminal.typeLine("N = 500");
  await terminal.waitFor("N now holds 500");
  terminal.press("s");
  t.match(await terminal.waitFor(/► +GO TO AGAIN/), /N +510/);
  terminal.press("u");
  t.match(await terminal.waitFor("Stepped back"), /N +500/);
  t.doesNotMatch(terminal.screen(), /CORE/);
  terminal.resize(132, 43);
  await terminal.waitFor("CORE");
  terminal.press("C-c");
  await terminal.waitFor("[exit 0]");
  t.ok(restored(terminal));
  t.equal(desk.read("errors"), "");
});

testWith("tmux", "an endless loop on a plain terminal still hears the keys, and a signal", async (t) => {
  const desk = new Desk({ "count.cob": COUNTER });
  const plain = "NO_COLOR=1 LC_ALL=C minicobol console count.cob";
  const terminal = panel(
    t,
    desk,
    `before=$(stty -g); ${plain}; echo "status $?"; [ "$before" = "$(stty -g)" ]`,
  );
  await terminal.waitFor("Ready");
  terminal.press("f", "f", "Space");
  t.doesNotMatch(await terminal.waitFor(/\* RUN.*flat out/), /[^\n -~]/, "only ASCII");
  t.doesNotMatch(terminal.screen({ colours: true }), /[[;][34][0-8][;m]/, "no colour");
  terminal.press("?");
  await terminal.waitFor("Obey one order");
  const shell = terminal.tmux("display", "-p", "#{pane_pid}").trim();
  process.kill(Number(desk.shell(`pgrep -P ${shell}`).stdout), "SIGTERM");
  t.match(await terminal.waitFor("[exit 0]"), /status 143/);
  t.ok(restored(terminal));
});

testWith("tmux", "when the window is closed, the printout is still written", async (t) => {
  const desk = new Desk({
    "hello.cob": deckOf({ procedure: 'DISPLAY "HELLO".\nDISPLAY "AGAIN".' }, "SPIRIT"),
  });
  const terminal = panel(t, desk, `${UTF8} minicobol console hello.cob --machine spirit --printer out`);
  await terminal.waitFor("Ready");
  terminal.press("s");
  await terminal.waitFor("∘ HELLO");
  terminal.close();
  await eventually(() => desk.has("out") && desk.read("out") !== "");
  t.equal(desk.read("out"), "HELLO\n");
});

testWith("tmux", "with no deck it offers the examples", async (t) => {
  const terminal = panel(t, new Desk(), `${UTF8} minicobol console`);
  await terminal.waitFor("CHOOSE A DECK");
  terminal.press("Enter", "f", "f", "Space");
  t.match(await terminal.waitFor("Finished"), /END OF/);
});

test("with no terminal it says so", (t) => {
  const { status, stdout, stderr } = new Desk().minicobol("console");
  t.deepEqual([status, stdout], [2, ""]);
  t.match(stderr, /^minicobol: The panel needs a terminal/);
  t.end();
});
