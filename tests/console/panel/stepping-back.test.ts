import test from "tape";
import { Desk } from "../../support/command.ts";
import { acceptance, deckOf } from "../../support/decks.ts";
import { FLAT_OUT, Sitting, sittingWith, stockUpdate } from "./sitting.ts";

function snapshot({ job, printout }: Sitting) {
  const { processor, reader, drives, program } = job.machine;
  const core = Buffer.from(processor.core.characters.subarray(0, program.image.length)).toString("base64");
  const { address, cycles, orders } = processor;
  return JSON.stringify([
    core,
    address,
    cycles,
    orders,
    printout,
    reader.lastCard,
    job.feed.count,
    drives.map(({ position }) => position),
  ]);
}

test("stepping back undoes core, cards, paper and reels, and the run then ends as it should", async (t) => {
  const { sitting } = await stockUpdate();
  const states = [];
  while (!sitting.statement.startsWith("CLOSE")) {
    states.push(snapshot(sitting));
    await sitting.type("s");
  }
  const undone = [];
  for (const _ of states) undone.unshift(snapshot(await sitting.type("u")));
  t.ok(states.length > 100);
  t.deepEqual(undone, states);
  t.match((await sitting.type("u")).screen(), /Cannot step back past the point where the program starts/);
  t.equal((await sitting.type(" GO\n")).printout, acceptance("update.printed"));
});

test("a reel that has been closed to its file is as far back as it goes", async (t) => {
  for (const speed of ["", FLAT_OUT]) {
    const { sitting } = await stockUpdate();
    await sitting.type(`${speed} uuuuu`);
    t.equal(sitting.statement, "CLOSE PAPER");
    t.match(
      sitting.message.text,
      /^Cannot step back past the point where .*b\.tap was closed to its file\.$/,
    );
  }
});

test("after a long run flat out, over a thousand statements can be undone, one by one", async (t) => {
  const { sitting } = await sittingWith({
    data: "01 N PIC 9(7) COMP. 01 T PIC 9(12).",
    procedure: `PERFORM UNTIL N = 200000\nADD 1 TO N\nADD N TO T\nEND-PERFORM.`,
  });
  await sitting.type(`${FLAT_OUT} `);
  await sitting.type("u".repeat(3001));
  t.deepEqual([sitting.statement, await sitting.value("N")], ["ADD 1 TO N", "199000"]);
  t.equal(await sitting.value("T"), String((199000 * 199001) / 2));
  t.equal(await (await sitting.type(" ")).value("T"), "20000100000");
});

test("a thousand statements that ran flat out are undone across cards, paper and a reel", async (t) => {
  const desk = new Desk({
    cards: Array.from({ length: 900 }, (_, at) => `CARD ${at}`).join("\n"),
    "copy.cob": deckOf(
      {
        select: "SELECT C ASSIGN READER. SELECT P ASSIGN PRINTER.\nSELECT T ASSIGN TAPE1.",
        files: "FD C. 01 CR PIC X(9).\nFD P. 01 PR PIC X(9).\nFD T BLOCK 7 RECORDS. 01 TR PIC X(9).",
        procedure: `OPEN INPUT C OUTPUT P T.\nAGAIN.\nREAD C AT END GO TO DONE.
          WRITE PR FROM CR.\nWRITE TR FROM CR.\nGO TO AGAIN.\nDONE.\nCLOSE C P T.`,
      },
      "SPIRIT",
    ),
  });
  const sittingOn = (reel: string) =>
    Sitting.at(desk.path("copy.cob"), {
      machine: "spirit",
      cards: desk.path("cards"),
      tape: [`1=${desk.path(reel)}`],
    });
  const [direct, undone] = [await sittingOn("direct.tap"), await sittingOn("undone.tap")];
  const statementsToDone = 1 + 4 * 900 + 2;
  await direct.type("s".repeat(statementsToDone - 1200));
  await undone.type(`${FLAT_OUT}bDONE\n ${"u".repeat(1200)}`);
  t.equal(undone.job.feed.count, 299);
  t.equal(snapshot(undone), snapshot(direct));
  await direct.type(`${FLAT_OUT} `);
  await undone.type("bDONE\n ");
  t.equal(undone.printout, direct.printout);
  t.deepEqual(desk.bytes("undone.tap"), desk.bytes("direct.tap"));
});

test("records written to a disc file are taken back, as far as its OPEN", async (t) => {
  const disc = new Desk().folder;
  const { sitting } = await sittingWith(
    {
      select: 'SELECT F ASSIGN "f.dat" ORGANIZATION INDEXED RECORD KEY K.',
      files: "FD F. 01 K PIC 9.",
      procedure: `OPEN OUTPUT F.\nMOVE 1 TO K. WRITE K. MOVE 2 TO K. WRITE K.\nCLOSE F. OPEN INPUT F.
        PERFORM 3 TIMES\nREAD F NOT AT END DISPLAY K END-READ\nEND-PERFORM.`,
    },
    {},
    { disc },
  );
  t.match((await sitting.type("sssssuuuuu")).message?.text ?? "", /^Cannot step back past .* F was opened/);
  t.equal((await sitting.type("sssdK = 7\n ")).printout, "1\n7\n");
});

test("a breakpoint stops in its own overlay, and stepping back loads the one before", async (t) => {
  for (const speed of ["", FLAT_OUT]) {
    const { sitting } = await sittingWith({
      procedure: `MAIN SECTION.\nM.\nPERFORM ONE. PERFORM TWO. STOP RUN.
        ONE SECTION 51.\nA.\nDISPLAY "ONE".\nTWO SECTION 52.\nB.\nDISPLAY "TWO".`,
    });
    await sitting.type(`${speed}bB\n `);
    t.deepEqual([sitting.statement, sitting.printout], ['DISPLAY "TWO"', "ONE\n"]);
    await sitting.type("uu");
    t.deepEqual([sitting.statement, sitting.printout], ['DISPLAY "ONE"', ""]);
    t.equal((await sitting.type("  ")).printout, "ONE\nTWO\n");
  }
});

test("flat out, a breakpoint is honoured in a loop that was translated before it was set", async (t) => {
  const { sitting } = await sittingWith({
    data: "01 N PIC 9(7) COMP. 01 T PIC 9(12). 01 LAPS PIC 9.",
    procedure: `LAP.\nADD 1 TO LAPS. MOVE 0 TO N.\nAGAIN.\nADD 1 TO N.\nSUMS.\nADD N TO T.
      IF N < 50000 GO TO AGAIN.\nPAUSE.\nIF LAPS < 2 GO TO LAP.`,
  });
  t.equal(await (await sitting.type(`${FLAT_OUT}bPAUSE\n `)).value("N"), "50000");
  await sitting.type("bSUMS\n   ");
  t.deepEqual([sitting.statement, await sitting.value("N")], ["ADD N TO T", "3"]);
  t.equal(await (await sitting.type("bSUMS\n ")).value("T"), String(50000 * 50001));
});
