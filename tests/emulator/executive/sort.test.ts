/** SORT and MERGE. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import test from "tape";
import { memoryDisc } from "../../../emulator/disc/memory-disc.ts";
import { order } from "../../../emulator/executive/sort/order.ts";
import { viewOf } from "../../../emulator/peripherals/transfer.ts";
import { cobol85 } from "../../support/machine-room.ts";

/** Sorts the cards, each of which is a tag and a key. `take` and `give` move the key in and out of the record. */
const sorter = ({ key = "PIC XX", keys = "ASCENDING K", take = "MOVE CARD-KEY TO K", specialNames = "" }) =>
  cobol85({
    specialNames,
    select: 'SELECT S ASSIGN "work".\nSELECT CARDS ASSIGN READER.',
    files: `SD S.
      01 R.
      02 TAG PIC X.
      02 K ${key}.
      FD CARDS.
      01 CARD.
      02 CARD-TAG PIC X.
      02 CARD-KEY PIC X(30).`,
    procedure: `SORT S ON ${keys}
      INPUT PROCEDURE TAKE OUTPUT PROCEDURE GIVE.
      STOP RUN.
      TAKE.
      OPEN INPUT CARDS PERFORM 1000 TIMES
      READ CARDS AT END NEXT SENTENCE END-READ
      MOVE CARD-TAG TO TAG
      ${take}
      RELEASE R END-PERFORM.
      GIVE.
      PERFORM 1000 TIMES RETURN S AT END NEXT SENTENCE
      NOT AT END DISPLAY TAG END-RETURN END-PERFORM.`,
  });

const TAGS = "abcdefghijklmnopqrstuvwxyz";
const sorted = (room: ReturnType<typeof sorter>, keys: readonly (string | bigint)[]) =>
  room
    .cards(...keys.map((key, at) => `${TAGS[at]}${key}`))
    .run()
    .lines.join("");

test("numeric keys of every form sort by value, and equal keys keep their order", (t) => {
  const usages = ["", "SIGN LEADING", "SIGN TRAILING SEPARATE", "PACKED-DECIMAL", "BINARY", "COMP-5"];
  for (const [usage, digits] of usages.flatMap((each) => [4, 9, 18].map((size) => [each, size] as const))) {
    const descending = digits === 9;
    const room = sorter({
      key: `PIC S9(${digits}) ${usage}`,
      keys: `${descending ? "DESCENDING" : "ASCENDING"} K WITH DUPLICATES IN ORDER`,
      take: "COMPUTE K = FUNCTION NUMVAL (CARD-KEY)",
    });
    const most = 10n ** BigInt(digits) - 1n;
    const number = fc.oneof(
      fc.bigInt(-most, most),
      fc.bigInt(-2n, 2n),
      fc.constantFrom(most, most - 1n, -most),
    );
    const [keys = []] = fc.sample(fc.array(number, { minLength: 26, maxLength: 26 }), {
      seed: digits,
      numRuns: 1,
    });
    const ranked = keys.map((key, at) => ({ key: descending ? -key : key, tag: TAGS[at] }));
    const expected = ranked.sort((a, b) => Number(a.key - b.key)).map(({ tag }) => tag);
    t.equal(sorted(room, keys), expected.join(""), `S9(${digits}) ${usage}`);
  }
  t.end();
});

test("text keys follow the machine's code, or a COLLATING SEQUENCE, and later keys break ties", (t) => {
  const keys = ["B2", "A1", "C1", "B1", "A1"];
  t.equal(sorted(sorter({ key: "PIC XX" }), keys), "bedac");
  t.equal(sorted(sorter({ key: "PIC X", keys: "ASCENDING K DESCENDING TAG" }), keys), "ebdac");
  const specialNames = 'ALPHABET ODD IS "C" "A" ALSO "B".';
  t.equal(
    sorted(sorter({ key: "PIC XX", keys: "ASCENDING K COLLATING SEQUENCE ODD", specialNames }), keys),
    "cbdea",
  );
  t.equal(sorted(sorter({ key: "PIC XX" }), []), "");
  t.end();
});

test("a numeric key that holds no number stops the run at its RELEASE", (t) => {
  const { fault, report } = sorter({ key: "PIC 99", take: "MOVE CARD TO R" }).cards("a12", "b1?").run();
  t.equal(fault?.kind, "not-numeric");
  t.match(report, /RELEASE R/);
  t.end();
});

const LINES = ["A", "B", "OUT", "COPY2"];
const filing = (procedure: string) => ({
  select: `SELECT S ASSIGN "work".
    ${LINES.map((file) => `SELECT ${file} ASSIGN "${file}" LINE SEQUENTIAL.`).join("\n")}`,
  files: `SD S RECORD VARYING 1 TO 9 DEPENDING ON L.
    01 R.
    02 K PIC X.
    02 PIC X(8).
    ${LINES.map((file) => `FD ${file}.\n01 ${file}-LINE PIC X(9).`).join("\n")}`,
  data: "01 L PIC 9.\n01 T PIC X(9).",
  procedure,
});

test("MERGE takes equal keys in the order of its files, and GIVING may name several", (t) => {
  const files = new Map([
    ["A", Buffer.from("1 of A\n3 of A\n")],
    ["B", Buffer.from("1 of B\n2 of B\n")],
  ]);
  const run = (procedure: string) => cobol85(filing(procedure)).disc(memoryDisc(files)).run().report;
  const text = (name: string) => Buffer.from(files.get(name) ?? []).toString();
  t.equal(run("MERGE S ASCENDING K USING B A GIVING OUT COPY2."), "");
  t.equal(text("OUT"), "1 of B\n1 of A\n2 of B\n3 of A\n");
  t.equal(text("COPY2"), text("OUT"));
  t.equal(run("SORT S DESCENDING K USING OUT GIVING OUT."), "");
  t.equal(text("OUT"), "3 of A\n2 of B\n1 of B\n1 of A\n", "a file is sorted onto itself");
  t.end();
});

test("records keep their lengths, through RELEASE FROM and RETURN INTO", (t) => {
  const { lines } = cobol85(
    filing(`SORT S ASCENDING K
      INPUT PROCEDURE TAKE OUTPUT PROCEDURE GIVE.
      STOP RUN.
      TAKE.
      MOVE "2 LONGEST" TO T MOVE 6 TO L RELEASE R FROM T.
      MOVE "1 SHORTER" TO T MOVE 3 TO L RELEASE R FROM T.
      GIVE.
      PERFORM 3 TIMES RETURN S INTO T AT END DISPLAY "END"
      NOT AT END DISPLAY L T "|" END-RETURN END-PERFORM.`),
  ).run();
  t.deepEqual(lines, ["31 S      |", "62 LONG   |", "END"]);
  t.end();
});

test("RELEASE and RETURN outside their procedures stop the run", (t) => {
  const report = (procedure: string) => cobol85(filing(procedure)).run().report.replace(/\s+/g, " ");
  t.match(
    report("MOVE 1 TO L RELEASE R."),
    /RELEASE can be obeyed only during the INPUT PROCEDURE of a SORT of S/,
  );
  t.match(
    report(`SORT S ASCENDING K INPUT PROCEDURE GIVE GIVING OUT.
      STOP RUN.
      GIVE.
      RETURN S AT END CONTINUE.`),
    /RETURN can be obeyed only during the OUTPUT PROCEDURE/,
  );
  t.end();
});

test("the order is that of a stable sort on keys of any number of words", (t) => {
  const keysOf = (words: number) =>
    fc.array(fc.uint8Array({ min: 127, max: 128, minLength: 4 * words, maxLength: 4 * words }), {
      size: "large",
    });
  const property = fc.property(fc.integer({ min: 1, max: 3 }).chain(keysOf), (keys) => {
    const size = keys[0]?.length ?? 4;
    const places = Uint32Array.from(keys, (_, at) => at * size);
    const bytes = Buffer.concat(keys);
    const expected = [...places].sort((a, b) => bytes.compare(bytes, b, b + size, a, a + size));
    order(places, viewOf(bytes), size / 4);
    deepStrictEqual([...places], expected);
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 3, numRuns: 40 }));
  t.end();
});
