/** COBOL-85 in 8K of 6-bit characters. */
import fc from "fast-check";
import test from "tape";
import { deckOf } from "../../support/decks.ts";
import { faulting, showing } from "../../support/examples.ts";
import { machineRoom } from "../../support/machine-room.ts";

const setting = { machine: "mini", language: "cobol85" } as const;

test("the whole language runs in a 6-bit code", async (t) => {
  const data = `
    01 B PIC S9(9) COMP VALUE -123456789.
    01 P PIC S9(5)V99 COMP-3.
    01 E PIC $$,$$9.99-.
    01 W PIC X(6).
    01 T VALUE "ABC".
       02 L PIC X OCCURS 3 ASCENDING L INDEXED I.`;
  const examples = [
    ["COMPUTE P ROUNDED = B / 100000 MOVE P TO E DISPLAY B E", "-123456789$1,234.57-"],
    ['STRING T "-" P DELIMITED SIZE INTO W INSPECT W CONVERTING "AB" TO "XY" DISPLAY W', "XYC-01"],
    ['SEARCH ALL L WHEN L (I) = "C" DISPLAY T (I - 1:) FUNCTION REVERSE (T)', "BCCBA"],
    [
      'IF T ALPHABETIC AND T NOT ALPHABETIC-LOWER AND T < HIGH-VALUES AND X"3F" = HIGH-VALUE DISPLAY "SO"',
      "SO",
    ],
    ["DISPLAY FUNCTION SQRT (6.25)", "2.5"],
  ] as const;
  showing(t, { data }, examples, setting);
});

test("a 6-bit machine refuses the characters that it cannot hold", async (t) =>
  faulting(
    t,
    (data) => ({ data }),
    [
      ['01 A PIC XX VALUE X"3F41".', "hexadecimal: there is no code 41. Use 00 to 3F"],
      ["01 B PIC N.", "national: 8-bit"],
      ['01 C PIC XX VALUE N"A".', "national: 8-bit"],
    ],
    setting,
  ));

/** Some 3,000 characters of orders. */
const bulk = "ADD 1 TO N.\n".repeat(170);

const segmented = (first: number) => ({
  data: "01 N PIC 9(5).\n01 I PIC 9.",
  procedure: `
    ROOT SECTION.
    BEGIN. PERFORM ONE 40 TIMES DISPLAY N GO TO THREE.
    HELP. ADD 1000 TO N.
    ONE SECTION ${first}.
    ${bulk} PERFORM TWO ADD 1 TO N.
    TWO SECTION ${first + 1}.
    ${bulk} PERFORM HELP.
    THREE SECTION ${first + 2}.
    ${bulk} CALL "SUB" USING N.
    FOUR SECTION ${first + 3}.
    ${bulk} DISPLAY N DISPLAY N (I:1).`,
});
const sub = {
  name: "SUB",
  data: "01 PIC X.\nLINKAGE SECTION.\n01 N PIC 9(5).",
  using: "N",
  procedure: `OWN SECTION 50.\n${bulk} GOBACK.`,
};

test("independent segments are overlays, so a program of 15K runs in 8K", async (t) => {
  const roomy = machineRoom([segmented(50), sub], { ...setting, core: 32768 });
  const tight = machineRoom([segmented(50), sub], setting);
  t.ok(roomy.program.image.length > 14_000 && roomy.program.overlays.length === 0);
  t.ok(tight.program.image.length <= 8192 && tight.program.overlays.length === 5);
  const [resident, overlaid, interpreted] = [roomy.run(), tight.run(), tight.run({ interpret: true })];
  for (const { typed } of [resident, overlaid, interpreted])
    t.deepEqual(typed.slice(0, 2), ["53640", "54150"]);
  t.equal(overlaid.report, resident.report, "a failure in an overlay is put down to its own line");
  t.match(overlaid.report, /DISPLAY N \(I:1\)/);
});

test("fixed segments stay in core, so they must all fit", async (t) => {
  t.match(machineRoom([segmented(10), sub], setting).messages, /segments numbered from 50.*core-size/);
});

test("an independent segment forgets its ALTERs when it is entered afresh, and a fixed one does not", async (t) => {
  const shown = (segment: number) => {
    const procedure = `
      ROOT SECTION. PERFORM PART 2 TIMES STOP RUN.
      PART SECTION ${segment}.
      WAY. GO TO FIRST-WAY.
      FIRST-WAY. DISPLAY "FIRST" ALTER WAY TO LAST-WAY GO TO WAY.
      LAST-WAY. DISPLAY "LAST".`;
    return machineRoom({ procedure }, { ...setting, free: true }).run().typed;
  };
  t.deepEqual(shown(50), ["FIRST", "LAST", "FIRST", "LAST"]);
  t.deepEqual(shown(49), ["FIRST", "LAST", "LAST"]);
});

test("however control wanders among segments, overlays change nothing that the program shows", async (t) => {
  const SECTIONS = 8;
  const step = fc.tuple(fc.nat(4), fc.nat(SECTIONS));
  const section = fc.tuple(fc.constantFrom(0, 20, 30, 50, 51, 99), fc.array(step, { maxLength: 3 }));
  const plans = fc.sample(fc.array(section, { minLength: SECTIONS, maxLength: SECTIONS }), {
    seed: 74,
    numRuns: 6,
  });
  for (const plan of plans) {
    const sections = plan.map(([segment, steps], n) => {
      const sentences = steps.map(([how, leap]) => {
        const later = `S${Math.min(SECTIONS, n + 1 + leap)}`;
        const ways = [
          `PERFORM ${later}`,
          `PERFORM 2 TIMES PERFORM ${later} ADD 1 TO N END-PERFORM`,
          `IF FUNCTION MOD (N 3) = 0 GO TO ${later}`,
          `PERFORM ${later} THRU S${SECTIONS}`,
          "READ F END-READ ADD 1 TO N",
        ];
        return `${ways[how]}.`;
      });
      return `S${n} SECTION ${segment}.\nDISPLAY "${n} " N ${"ADD 1 TO N ".repeat(12)}.\n${sentences.join("\n")}`;
    });
    const deck = deckOf({
      select: "SELECT F ASSIGN READER.",
      files: "FD F.\n01 R PIC X.",
      data: "01 N PIC 9(4).",
      procedure: `
        DECLARATIVES.
        CLOSED SECTION. USE AFTER ERROR PROCEDURE ON F. ADD 10 TO N.
        END DECLARATIVES.
        ${sections.join("\n")}
        S${SECTIONS} SECTION 60. DISPLAY "LAST".
        DONE SECTION 61. STOP RUN.`,
    }).replace("MEMORY 8192 CHARACTERS", "SEGMENT-LIMIT IS 25");
    const roomy = machineRoom(deck, { ...setting, free: true });
    const profile = { ...roomy.profile, core: roomy.program.image.length - 1 };
    const tight = machineRoom(deck, { language: "cobol85", machine: profile, free: true });
    t.ok(tight.program.overlays.length > 1);
    t.deepEqual(tight.run().typed, roomy.run().typed);
  }
});
