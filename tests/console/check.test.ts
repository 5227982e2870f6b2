/** `check` and --flag as a user meets them. Each element is tested in compiler/standards. */
import test from "tape";
import { listing } from "../../compiler/listing/listing.ts";
import { flagger } from "../../compiler/standards/flagger.ts";
import { FLAG_LEVELS } from "../../compiler/standards/levels.ts";
import { describeVerdict, judge } from "../../compiler/standards/verdict.ts";
import { readInFull } from "../../console/commands/check.ts";
import { compileDecks } from "../../console/compiling.ts";
import { profileNames } from "../../console/profiles.ts";
import { SPECIMENS } from "../compiler/standards/specimens.ts";
import { Desk } from "../support/command.ts";
import { acceptance, deckOf } from "../support/decks.ts";
import { cobol85 } from "../support/machine-room.ts";
import { ported } from "../support/porting.ts";

const sources = (text: string) => [{ name: "test.cob", text }];
const read = (text: string, options = {}) => readInFull(sources(text), options);
const verdictOn = (text: string) => describeVerdict(judge(flagger(read(text))));

const counting = (procedure: string) =>
  deckOf({ name: "TALLY1", data: "01  WORK.\n02 N PICTURE 9 VALUE 0.", procedure });

test("the verdict names the lowest Federal level, and counts lines and not flags", async (t) => {
  t.equal(
    verdictOn(counting("ADD 1 TO N.")),
    "Mini-COBOL:          yes\n" +
      "Federal level:       Low\n" +
      "COBOL-85:            yes (obsolete elements on 1 line)\n" +
      "SPIRIT:              no, 1 line in the way\n" +
      "To see the lines, add --flag and a level, such as --flag spirit.\n",
  );
  const verdict = verdictOn(counting('IF N > 1 AND N < 5 COMPUTE N = 0.\nCALL "OTHER".'));
  t.match(verdict, /^Mini-COBOL: +no, 2 lines/);
  t.match(verdict, /level: +High-Intermediate\n {2}Low: +no, 2 lines.*\n {2}Low-Intermediate: +no, 1 line /);
  t.match(verdictOn(counting("CONTINUE.")), /level: +none\n/);
});

test("the machine makes no difference", async (t) => {
  const decks = [
    acceptance("update.cob"),
    ported(acceptance("payroll.cob"), "ibm-360-30").text,
    deckOf({
      select: 'SELECT LEDGER ASSIGN "ledger.dat".',
      files: "FD LEDGER.\n01 ENTRY-1 PIC X.",
      data: "01 VAST.\n02 PAGES PIC X(30000) OCCURS 1000.",
      procedure: 'MOVE "[lower] ~ é" TO ENTRY-1.',
    }),
  ];
  const said = (text: string, machine: string) => {
    const compilation = read(text, { machine, core: 256 });
    return [compilation.diagnostics, judge(flagger(compilation))];
  };
  const quirky = profileNames().filter((id) => /^(ge-400|ibm|honeywell-b|ict-(rapid|compact))/.test(id));
  for (const text of decks) {
    const expected = said(text, "spirit");
    t.deepEqual(expected[0], []);
    for (const machine of quirky)
      t.equal(JSON.stringify(said(text, machine)), JSON.stringify(expected), machine);
  }
});

test("what a maker's compiler admits is still not Mini-COBOL", async (t) => {
  const { text } = ported(acceptance("load.cob"), "ibm-360-30");
  const { diagnostics, object } = await compileDecks(sources(text), { machine: "ibm-360-30", flag: "mini" });
  t.ok(object);
  t.match(diagnostics.map(({ message }) => message).join(), /Mini-COBOL has no RECORDING MODE/);
});

test("a word that the maker did not reserve is read as a name, and flagged", async (t) => {
  const compilation = read(deckOf({ name: "TALLY", data: "01 COUNT PICTURE 9." }), { machine: "ibm-360-30" });
  const flags = flagger(compilation)("fips-high").map(({ element, at }) => [element, at.line]);
  t.deepEqual([compilation.diagnostics, flags], [[], [["reserved-name", 9]]]);
});

test("flags stand under their cards on the listing, and never change the object code", async (t) => {
  const payroll = sources(acceptance("payroll.cob"));
  const plain = await compileDecks(payroll, {});
  for (const flag of FLAG_LEVELS)
    t.deepEqual((await compileDecks(payroll, { flag })).object, plain.object, flag);
  t.match(
    listing(await compileDecks(payroll, { flag: "fips-low" })),
    /MOVE SPACES TO T-1\..*\n(.*\n)?.*CAUTION.*SPACES, on line 113: Nucleus level 2/i,
  );
});

test("Communication and Report Writer are read, but a run is refused by the module's name", async (t) => {
  for (const [name, module] of [
    ["MESSAGES", "Communication"],
    ["REPORTS1", "Report Writer"],
  ]) {
    const { cards } = SPECIMENS.find((each) => each.cards.includes(`PROGRAM-ID. ${name}.`));
    t.deepEqual(read(cards).diagnostics, []);
    const { diagnostics } = cobol85(cards);
    t.deepEqual(
      diagnostics.map(({ severity, message }) => [severity, message.includes(module)]),
      [["error", true]],
    );
  }
});

test("the command exits 1 for a flag or an error, but not for a note or a verdict", async (t) => {
  const desk = new Desk({ "a.cob": counting("COMPUTE N = 1."), "bad.cob": counting("ADD 1 TO M.") });
  const flagged = desk.minicobol("check a.cob --flag fips-low --listing a.lst");
  t.deepEqual([flagged.status, flagged.stdout], [1, ""]);
  t.match(flagged.stderr, /^a.cob:13:12: warning: COMPUTE, on line 13: .* High-Intermediate. \[fips-low\]\n/);
  t.match(desk.read("a.lst"), /COMPUTE, on line 13/i);
  const noted = desk.minicobol("check a.cob --flag cobol85");
  t.deepEqual([noted.status, noted.stderr.match(/\[\w+\]/g)], [0, ["[obsolete]"]]);
  const bad = desk.minicobol("check bad.cob --json");
  const { diagnostics, ...rest } = JSON.parse(bad.stdout);
  t.deepEqual([bad.status, diagnostics.map(({ line, rule }) => [line, rule])], [1, [[13, "undefined-name"]]]);
  t.deepEqual(rest, { format: 1, flags: null, federalLevel: null, levels: null });
  const good = desk.minicobol("check a.cob --json");
  const { federalLevel, levels } = JSON.parse(good.stdout);
  t.deepEqual([good.status, federalLevel, Object.keys(levels)], [0, "High-Intermediate", [...FLAG_LEVELS]]);
  t.deepEqual(levels["fips-low"], {
    conforms: false,
    lines: 1,
    flags: [
      {
        file: "a.cob",
        line: 13,
        column: 12,
        element: "compute",
        obsolete: false,
        module: "Nucleus",
        moduleLevel: 2,
        federalLevel: "High-Intermediate",
        message: "COMPUTE, on line 13: Nucleus level 2, which needs Federal level High-Intermediate.",
      },
    ],
  });
});
