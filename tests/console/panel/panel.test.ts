/** The panel's keys and what they show, without a terminal. */
import fc from "fast-check";
import test from "tape";
import { COMMANDS } from "../../../console/panel/controls/commands.ts";
import { holesOf } from "../../../console/panel/drawing/reader.ts";
import { EXAMPLES, exampleSetup } from "../../../console/panel/session/examples.ts";
import { Desk } from "../../support/command.ts";
import { acceptance, deckOf, punched } from "../../support/decks.ts";
import { example, FLAT_OUT, Sitting, sittingWith, stockUpdate } from "./sitting.ts";

test("a watch stops the machine when the item changes, and not when it is only stored into", async (t) => {
  const { sitting } = await sittingWith({
    data: "01 I PIC 9. 01 G. 02 E PIC 9 OCCURS 3.",
    procedure: `PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3\nMOVE 0 TO E (2)\nEND-PERFORM.\nMOVE "070" TO G.\nDISPLAY G.`,
  });
  await sitting.type(`${FLAT_OUT}we(2)\n `);
  t.match(sitting.screen(), /E \(2\) changed from 0 to 7 on line \d+\./);
  t.equal(sitting.statement, "DISPLAY G");
});

test("a failure shows on its line, and can be mended and tried again", async (t) => {
  for (const speed of ["", FLAT_OUT]) {
    const { sitting } = await sittingWith({
      data: "01 G. 02 N PIC 99. 01 T PIC 999.",
      procedure: `MOVE "1X" TO G.\nCOMPUTE T = 100 + N.\nDISPLAY T.`,
    });
    t.match(
      (await sitting.type(`${speed} `)).screen(),
      /● CHECK[\s\S]*► +COMPUTE T.*\n +failure: [\s\S]*N holds\s+"1X"/,
    );
    t.equal((await sitting.type("dN\n23\n ")).printout, "123\n");
  }
});

test("compile errors show on their lines, and a reload takes the mended deck and its breakpoints", async (t) => {
  const deck = (procedure: string) => deckOf({ data: "01 TOTAL PIC 9.", procedure }, "SPIRIT");
  const { desk, sitting } = await sittingWith({ data: "01 TOTAL PIC 9.", procedure: "ADD 1 TO TOTL." });
  t.match(sitting.screen(80, 24), /ADD 1 TO TOTL.*\n +error: [\s\S]*TOTAL[\s\S]*The deck has 1 error/);
  desk.write("test.cob", deck("ADD 1 TO TOTAL.\nADD 2 TO TOTAL."));
  await sitting.type("lsb\n");
  desk.write("test.cob", deck("ADD 4 TO TOTAL.\nADD 1 TO TOTAL.\nADD 2 TO TOTAL."));
  await sitting.type("l ");
  t.deepEqual([sitting.statement, await sitting.value("TOTAL")], ["ADD 2 TO TOTAL", "5"]);
});

test("examine and deposit go by name, subscript or address, and refuse what does not fit", async (t) => {
  const { sitting } = await sittingWith({
    data: `01 A. 02 X PIC S9V9 COMP-3. 02 T PIC XX OCCURS 2.
           01 B. 02 X PIC 9 VALUE 2.`,
    procedure: "DISPLAY T (2).",
  });
  const says = async (keys: string) => (await sitting.type(keys)).message?.text;
  t.equal(await says("dx of a = -1.5\n"), "X OF A now holds -1.5.");
  t.equal(await says("dx of a = 1.55\n"), "1.55 does not fit X, whose PICTURE is S9V9.");
  t.equal(await says("dx of b = two\n"), "X is numeric. Give a number, such as 12 or -3.5.");
  t.equal(await says("ex\n"), "Say which one: X OF A OF TEST, or X OF B OF TEST.");
  t.equal(await says("et (3)\n"), "T runs from T (1) to T (2).");
  t.equal(await says("dt (2) = abc\n"), "T holds only 2 characters.");
  t.equal(await says('dt (2) = "a"\n'), 'T (2) now holds "a ".');
  const { address } = sitting.session.traps.examined[0].place;
  t.equal(await says(`d${address + 1} = X"21"\n`), `${address + 1} now holds "!".`);
  t.equal(await says(`e${address}(2)\n`), `Address ${address}(2) holds "a!", in T (2).`);
  t.equal((await sitting.type(" ")).printout, "a!\n");
});

test("the Data pane shows the elements that the next statement will use, and all of them on v", async (t) => {
  const { sitting } = await sittingWith({
    data: '01 I PIC 9 VALUE 1. 01 G VALUE "123456".\n02 R OCCURS 2. 03 E PIC 9 OCCURS 3.',
    procedure: "ADD E (I + 1, 3) TO E (I, I).",
  });
  t.match(sitting.screen(), /│ E \(2, 3\) +6 [\s\S]*│ E \(1, 1\) +1 [\s\S]*E \(\) +1 2 3 \/ 4 5 6/);
  t.match((await sitting.type("sv")).screen(), /R \(2\) +"456"\s+\* E \(1, 1\) +7\s+E \(1, 2\) +2/);
});

test("an example shows its first card in the hopper, and Tab finds its reels", async (t) => {
  const sitting = new Sitting();
  await sitting.open(exampleSetup(EXAMPLES[2], {}));
  t.match(sitting.screen(), /hopper 6, unread.*\n◤0101I00200/);
  t.equal((await sitting.type(" \nmount stock-01.\t\n")).printout, acceptance("update.printed"));
});

test("a deposit in an order changes the program", async (t) => {
  const { sitting } = await sittingWith({ procedure: `DISPLAY "ONE".` });
  const { core, address } = sitting.job.machine.processor;
  await sitting.type(`d${Buffer.from(core.characters).indexOf("ONE", address)} = TWO\n`);
  t.match(sitting.screen(), /DISPLAY +.*="TWO"/);
  t.equal((await sitting.type(" ")).printout, "TWO\n");
});

test("reels are mounted and unloaded by hand, and a reset keeps them", async (t) => {
  const { desk, sitting } = await stockUpdate();
  t.match((await sitting.type("t\n ")).screen(), /● WAIT[\s\S]*TAPE1 no reel/);
  await sitting.type(`\x1bm\n${desk.path("a.t")}\t\n`);
  t.equal(sitting.printout, acceptance("update.printed"));
  t.equal((await sitting.type("r ")).printout, acceptance("update.printed"));
});

test("with no deck in the hopper, cards are typed or loaded", async (t) => {
  const { desk, sitting } = await sittingWith(
    { data: "01 X PIC X(81). 01 Y PIC X.", procedure: "ACCEPT X. ACCEPT Y. DISPLAY X (1:1) X (81:1) Y." },
    { "more.cards": "c\nd\n" },
  );
  await sitting.type(` a\nb\n\x1bc${desk.path("more.cards")}\n`);
  t.equal(sitting.printout, "abc\n");
  t.match(sitting.screen(), /hopper 1, card 3/);
});

test("the printout is saved, but never over the deck, nor unasked over another file", async (t) => {
  const { desk, sitting } = await sittingWith({ procedure: `DISPLAY "NEW".` }, { old: "OLD" });
  await sitting.type(` P${desk.path("test.cob")}\ny\n`);
  t.match(sitting.message.text, /would overwrite the deck/);
  await sitting.type(`P${desk.path("old")}\n\n`);
  t.equal(desk.read("old"), "OLD");
  await sitting.type(`P${desk.path("old")}\ny\n`);
  t.equal(desk.read("old"), "NEW\n");
});

test("a printout that could not be written is refused before the run", async (t) => {
  const printer = new Desk().path("absent/out");
  const refusal = await Sitting.at(example("loans.cob"), { printer }).catch((error) => error);
  t.match(refusal.message, /^cannot write .*out: there is no such file or folder/);
});

test("a sense switch is thrown, and the machine changed", async (t) => {
  const { sitting } = await sittingWith({
    specialNames: "SWITCH-3 ON STATUS IS LOUD.",
    procedure: `IF LOUD DISPLAY "BANG".`,
  });
  t.equal((await sitting.type("3 ")).printout, "BANG\n");
  const payroll = await Sitting.at(example("payroll.cob"));
  await payroll.press("M");
  payroll.menu.selected = payroll.menu.choices.findIndex(({ name }) => name === "ict-compact");
  t.match((await payroll.type("\n")).screen(), /ICT.*● CHECK[\s\S]*error: /);
});

test("the period's speed, and ten times that, keep to the clock", async (t) => {
  // However busy the host is, no turn is cut short.
  t.capture(performance, "now", () => 0);
  for (const [keys, seconds] of [
    ["", "00:00:00.1"],
    ["f", "00:00:01.0"],
  ]) {
    const sitting = await (await Sitting.at(example("loans.cob"))).type(keys);
    await sitting.press(" ");
    for (let turn = 0; turn < 10; turn++) await sitting.turn(0.0101);
    t.match(sitting.screen(), new RegExp(`● RUN.*${seconds}`));
  }
});

test("COPY members, subprograms and object decks can be stepped through", async (t) => {
  const sub =
    punched(`IDENTIFICATION DIVISION.\nPROGRAM-ID. SUB.\nDATA DIVISION.\nLINKAGE SECTION.\n01 L PIC 9.
    PROCEDURE DIVISION USING L.\nBEGIN.\nCOPY STEP.\nGOBACK.`);
  const main = deckOf({ data: "01 N PIC 9 VALUE 3.", procedure: `CALL "SUB" USING N.` }, "SPIRIT");
  const desk = new Desk({ "main.cob": main, "sub.cob": sub, "STEP.cpy": punched("ADD 1 TO L.") });
  desk.minicobol("compile main.cob sub.cob --machine spirit -o main.obj");
  for (const paths of [["main.cob", "sub.cob"], ["main.obj"]]) {
    const sitting = await Sitting.at(
      paths.map((name) => desk.path(name)),
      { machine: "spirit" },
    );
    t.match((await sitting.type("bSTEP.cpy:1\n ")).screen(), /SOURCE\] STEP.cpy[\s\S]*● +1► +ADD 1 TO L/);
    t.equal(await sitting.value("L"), "3");
  }
});

test("braces, escapes and wide characters are shown as text, in their columns", async (t) => {
  const { desk, sitting } = await sittingWith(
    { data: "01 X PIC X(30).", procedure: "ACCEPT X. DISPLAY X." },
    { cards: "{red-fg}\x1b[2J漢字}\n" },
  );
  const screen = (await sitting.type(`c${desk.path("cards")}\n `)).screen();
  t.match(screen, /∘ \{red-fg\}␛\[2J漢字\} +∘/);
  t.notOk(screen.includes("\x1b"));
  t.ok(screen.split("\n").every((line) => line.replace(/[漢字]/g, "..").length === 132));
});

test("cards are punched as on the 029", (t) => {
  t.deepEqual(
    [..." 07AJS/.$,=}"].map((character) => holesOf(character).join("-")),
    ["", "0", "7", "12-1", "11-1", "0-2", "0-1", "12-8-3", "11-8-3", "0-8-3", "8-6", "11-0"],
  );
  t.end();
});

test("each example starts without a diagnostic or a failure", async (t) => {
  for (const each of EXAMPLES) {
    const sitting = new Sitting();
    await sitting.open(exampleSetup(each, { reply: ["GO"], timeLimit: 20 }));
    await sitting.type(`${FLAT_OUT} `);
    t.deepEqual(
      [sitting.session.deck.remarks, sitting.session.ready.supervisor.failure],
      [[], undefined],
      each.name,
    );
    sitting.session.close();
  }
});

test("any keys, on a screen of any size, leave a picture with its line of keys", async (t) => {
  const moves = ["up", "down", "left", "right", "pageup", "pagedown", "home", "end", "enter", "escape"];
  const keys = [...COMMANDS.flatMap((command) => command.keys), ...moves].filter(
    (key) => !"qPmD".includes(key),
  );
  const size = fc.tuple(fc.integer({ min: 60, max: 200 }), fc.integer({ min: 16, max: 70 }), fc.boolean());
  const survives = fc.asyncProperty(
    fc.array(fc.constantFrom(...keys), { minLength: 25 }),
    size,
    async (pressed, [width, height, unicode]) => {
      const sitting = await Sitting.at(example("payroll.cob"), { cards: example("payroll.cards") });
      for (const key of pressed) {
        await sitting.press(key);
        await sitting.turn(0.2);
        const screen = sitting.screen(width, height, unicode);
        if (!/(quit|go back|Esc back).*$/.test(screen) || (!unicode && /[^\n -~]/.test(screen))) return false;
      }
      return true;
    },
  );
  await fc.assert(survives, { seed: 1969, numRuns: 15 });
  t.pass("no key went wrong");
});
