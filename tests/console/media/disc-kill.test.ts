/** A run is killed at each step of writing its files, and the next run opens them. */
import { once } from "node:events";
import { cpSync, readdirSync, rmSync } from "node:fs";
import test from "tape";
import { discFolder } from "../../../console/media/disc-folder.ts";
import { Desk } from "../../support/command.ts";
import { deckOf } from "../../support/decks.ts";
import { cobol85 } from "../../support/machine-room.ts";

const FILES = {
  select: `SELECT OPTIONAL F ASSIGN "keyed" ORGANIZATION INDEXED
    ACCESS DYNAMIC RECORD KEY K ALTERNATE KEY A DUPLICATES.
    SELECT OPTIONAL G ASSIGN "log".`,
  files: `FD F.
    01 R.
    02 K PIC 9(4).
    02 A PIC X(96).
    FD G RECORD VARYING 1 TO 100.
    01 S PIC X(100).`,
  data: "01 N PIC 9(4) VALUE 0.\n01 M PIC 9(4) VALUE 0.",
};

/** Adds 700 records, more than a buffer holds, to each file. */
const WRITER = {
  ...FILES,
  procedure: `OPEN I-O F MOVE 0 TO K
    PERFORM UNTIL M = 1 READ F NEXT AT END MOVE 1 TO M END-READ
    END-PERFORM
    PERFORM 700 TIMES ADD 1 TO K WRITE R END-PERFORM CLOSE F
    OPEN EXTEND G PERFORM 700 TIMES WRITE S END-PERFORM CLOSE G.`,
};

const COUNTER = {
  ...FILES,
  procedure: `OPEN I-O F G.
    COUNT-KEYED.
    READ F NEXT AT END GO TO COUNT-LOG. ADD 1 TO N.
    GO TO COUNT-KEYED.
    COUNT-LOG.
    READ G AT END DISPLAY N " " M STOP RUN. ADD 1 TO M.
    GO TO COUNT-LOG.`,
};

/** Loaded before the command: kills it just before its nth change to the host's files, or half-way through a write. */
const KILLER = `
  const fs = require("node:fs");
  let left = Number(process.env.CHANGES);
  for (const name of ["writeFileSync", "copyFileSync", "writeSync", "fsyncSync", "renameSync", "rmdirSync"]) {
    const real = fs[name];
    fs[name] = (...args) => {
      if (left-- > 0) return real(...args);
      if (name === "writeSync") real(args[0], args[1], args[2], args[3] >> 1, args[4]);
      process.kill(process.pid, "SIGKILL");
    };
  }`;

test("a writer that is killed at any step leaves files that open, as they were at their last CLOSE", (t) => {
  const desk = new Desk({ "writer.cob": deckOf(WRITER, "SPIRIT"), "killer.cjs": KILLER, "first/.keep": "" });
  desk.minicobol("compile writer.cob --machine spirit -o writer.obj");
  t.equal(desk.minicobol("run writer.obj --machine spirit --disc first").status, 0);
  const counter = cobol85(COUNTER).disc(discFolder(desk.path("disc")));
  const found = [];
  for (
    let changes = 0;
    found.length < 40 && found.filter((each) => each === "1400 1400").length < 2;
    changes++
  ) {
    rmSync(desk.path("disc"), { recursive: true, force: true });
    cpSync(desk.path("first"), desk.path("disc"), { recursive: true });
    const env = { CHANGES: `${changes}`, NODE_OPTIONS: "--require ./killer.cjs" };
    const { status } = desk.minicobol("run writer.obj --machine spirit --disc disc", { env });
    const { paper, report } = counter.run();
    const left = readdirSync(desk.path("disc")).join(" ");
    found.push(status !== 0 && left === ".keep keyed log" ? paper.trim() + report : `${status} ${left}`);
  }
  t.deepEqual([...new Set(found)], ["0700 0700", "1400 0700", "1400 1400"]);
  t.ok(found.length >= 15, `killed at ${found.length} points`);
  t.end();
});

test("a second run cannot write a file while the first has it", async (t) => {
  const holder = { ...FILES, procedure: 'OPEN OUTPUT F DISPLAY "OPEN" UPON CONSOLE ACCEPT N.' };
  const desk = new Desk({ "holder.cob": deckOf(holder, "SPIRIT") });
  const first = desk.start(["run", "holder.cob", "--machine", "spirit"]);
  await once(first.stderr ?? first, "data");
  const second = cobol85(WRITER).disc(discFolder(desk.folder));
  t.match(
    second.run().report.replace(/\s+/g, " "),
    new RegExp(`"keyed" is being written by process ${first.pid}\\..*status 93`),
  );
  first.kill("SIGKILL");
  await once(first, "close");
  t.equal(second.run().report, "", "and a killed run's lock does not stand in the way");
});
