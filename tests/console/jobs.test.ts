import test from "tape";
import { isJobDeck, readJobDeck } from "../../console/jobs/job-deck.ts";
import { prepare } from "../../console/jobs/preparation.ts";
import { Trouble } from "../../console/trouble.ts";
import { Desk } from "../support/command.ts";
import { acceptance, deckOf } from "../support/decks.ts";
import { mutatedTexts } from "../support/mutations.ts";

const DATA = "01 WORK.\n02 N PICTURE 9.";
const hello = deckOf({ data: DATA, procedure: 'DISPLAY "HELLO".' });
const job = (name: string, controls: string, source: string, cards = "") =>
  `$JOB ${name}\n${controls}$COBOL\n${source}$DATA\n${cards}$END\n`;
const accepted = (name: string, controls = "") =>
  job(name.toUpperCase(), controls, acceptance(`${name}.cob`), acceptance(`${name}.cards`));

const SORT = "SORT F ASCENDING K INPUT PROCEDURE MORE\nOUTPUT PROCEDURE MORE.";
const hoard = (indicator: string, start: string, verb: string) =>
  deckOf(
    {
      select: 'SELECT F ASSIGN "f".',
      files: `${indicator} F.\n01 R.\n02 K PIC X.\n02 PIC X(9999).`,
      procedure: `${start}\nMORE.\n${verb} R GO TO MORE.`,
    },
    "SPIRIT",
  );

/** The last column of the summary. */
const verdicts = (paper: string) =>
  [...paper.slice(paper.lastIndexOf("SUMMARY")).matchAll(/^\d+ .* {2}(\S.*)$/gm)].map(
    ([, verdict]) => verdict,
  );

test("control cards are read in any case, and a sum of money is a data card", async (t) => {
  const numbered = `${"$tape 2 w.tap work".padEnd(72)}00000030`;
  const deck = `\n$version 1\n$job Ada L\n${numbered}\n  $TAPE TAPE1 "old stock.tap"\n$reply GO\n$cobol\nA\n$data\n$100.00\n$JOB\n`;
  const { jobs, strays } = readJobDeck("class.job", deck);
  t.ok(isJobDeck(deck));
  t.deepEqual(strays, []);
  t.deepEqual(jobs[0], {
    name: "Ada L",
    line: 3,
    tapes: [
      { line: 4, unit: "2", name: "w.tap", ring: true, work: true },
      { line: 5, unit: "TAPE1", name: "old stock.tap", ring: false, work: false },
    ],
    replies: ["GO"],
    sources: [{ line: 8, count: 1, text: "A" }],
    data: { line: 10, count: 1, text: "$100.00" },
    errors: [],
  });
  t.equal(jobs[1]?.name, "JOB 2");
  t.throws(() => readJobDeck("class.job", "$VERSION 2\n$JOB A"), /class\.job:1:1: error: .*version 2/);
});

test("a deck that is past its limits is refused at the card that passes them", async (t) => {
  t.equal(readJobDeck("a.job", "$JOB\n".repeat(2000)).jobs.length, 2000);
  t.throws(() => readJobDeck("a.job", "$JOB\n".repeat(2001)), /a\.job:2001:1: error: .*2000 jobs/);
  t.throws(() => readJobDeck("a.job", `$JOB\n${"$COBOL\n".repeat(60_000)}`), /a\.job:50001:1: error/);
});

test("a wrong control card is reported once, on its line", async (t) => {
  const complaints: [string, RegExp][] = [
    ["$MACHNIE mini\n", /Did you mean \$MACHINE\?/],
    ["$MACHINE ict1900\n", /Did you mean ict-1900\?/],
    ["$MACHINE ../mine.yaml\n", /outside the deck's folder/],
    ["$TAPE TAPE1\n", /\$TAPE unit file/],
    ["$TAPE TAPE9 a.tap\n", /no drive TAPE9/],
    ["ONE\nTWO\n", /Put \$COBOL before/],
  ];
  for (const [controls, complaint] of complaints) {
    const [first] = readJobDeck("class.job", job("A", controls, hello)).jobs;
    const { messages = "", loadable } = (first && (await prepare("class.job", first, {}))) ?? {};
    t.match(messages, /^class\.job:2:1: error: .*\n$/);
    t.match(messages, complaint);
    t.equal(loadable, "not run: see line 2");
  }
});

test("a class's stack runs to its summary, whatever becomes of each job", async (t) => {
  const deck = [
    job("TYPO", "", hello.replace("DISPLAY", "DISPLYA")),
    job("SPIN", "", deckOf({ data: DATA, procedure: "SPIN.\nGO TO SPIN.\nDONE.\nSTOP RUN." })),
    job(
      "GUSH",
      "$MACHINE spirit\n",
      deckOf({ procedure: 'GUSH.\nDISPLAY "MORE" NO ADVANCING.\nGO TO GUSH.' }, "SPIRIT"),
    ),
    job("HOARD", "$MACHINE spirit\n", hoard("FD", "OPEN OUTPUT F PERFORM MORE.", "WRITE")),
    job("HEAP", "$MACHINE spirit\n", hoard("SD", SORT, "RELEASE")),
    accepted("load", "$TAPE TAPE1 ../outside.tap\n"),
    accepted("load", "$TAPE TAPE1 marks.txt RING\n"),
    accepted("load", "$TAPE TAPE1 master WORK\n"),
    accepted("update", "$TAPE TAPE1 master WORK\n$TAPE TAPE2 new.tap\n$REPLY GO\n"),
    job("LOANS", "", acceptance("loans.cob")),
  ].join("");
  const lineOf = (text: string) => deck.slice(0, deck.indexOf(text)).split("\n").length;
  const desk = new Desk({ "class/class.job": deck.replaceAll("\n", "\r\n"), "class/marks.txt": "ADA 99" });
  const { status, stdout, stderr } = desk.minicobol("run class/class.job");
  t.equal(status, 3);
  t.deepEqual(
    verdicts(stdout).map((verdict) => verdict?.replace(/(?<=(paper|storage)-limit).*/, "")),
    [
      "not run: 1 error",
      `failed: time-limit at line ${lineOf("GO TO SPIN")}`,
      "failed: paper-limit",
      "failed: storage-limit",
      "failed: storage-limit",
      `abandoned: see line ${lineOf("../outside.tap")}`,
      `abandoned: see line ${lineOf("marks.txt")}`,
      "done",
      "done",
      "done",
    ],
  );
  t.ok(stderr.includes(`class/class.job:${lineOf("DISPLYA")}:12: error:`), "lines are those of the job deck");
  t.match(stdout, /JOB 1 {3}TYPO[^\f]*\f?[^\f]*DISPLYA[^\f]*FATAL/, "a banner, then the listing");
  t.ok(stdout.includes(acceptance("update.printed")) && stdout.includes(acceptance("loans.printed")));
  t.deepEqual(
    desk.shell("find . -type f | sort").stdout,
    "./class/class.job\n./class/marks.txt\n./class/new.tap\n",
  );
  t.equal(desk.read("class/marks.txt"), "ADA 99");
});

test("--tape-library moves the reels, and the printout may not overwrite one", async (t) => {
  const desk = new Desk({ "a.job": accepted("load", "$TAPE TAPE1 stock.tap RING\n"), "reels/.keep": "" });
  t.equal(desk.minicobol("run a.job --tape-library reels").status, 0);
  t.match(
    desk.minicobol("run a.job --tape-library reels --printer reels/stock.tap").stderr,
    /would overwrite the reel/,
  );
});

test("fuzz: a mutated job deck gives jobs or a clear message", async (t) => {
  const deck = `$VERSION 1\n${job("A", "$MACHINE mini\n$TAPE TAPE1 a.tap RING\n$REPLY GO\n", "", "1\n").repeat(2)}`;
  const crashes: string[] = [];
  for (const text of mutatedTexts(deck, 400)) {
    try {
      for (const each of readJobDeck("class.job", text).jobs) {
        const { messages } = await prepare("class.job", each, {});
        if (messages.includes("internal error")) crashes.push(messages);
      }
    } catch (error) {
      if (!(error instanceof Trouble)) crashes.push(`${error}`);
    }
  }
  t.deepEqual(crashes, []);
});
