/** The period listing. */
import test from "tape";
import { listing } from "../../../compiler/listing/listing.ts";
import { acceptance, punched } from "../../support/decks.ts";
import { cobol85, machineRoom } from "../../support/machine-room.ts";

const PAYROLL = acceptance("payroll.cob");
const listingOf = (room: ReturnType<typeof machineRoom>) => listing(room.compilation);

test("every page has a heading, and every card is listed in order", (t) => {
  const pages = listingOf(machineRoom(PAYROLL)).split("\f");
  pages.forEach((page, n) => {
    t.match(page, new RegExp(`^MINI +MINI-COBOL COMPILATION +PAYROL +\\d MAY 1969 +PAGE ${n + 1}\n`));
    t.ok(page.split("\n").length <= 61, "it has at most 60 lines");
  });
  const listed = [...pages.join("").matchAll(/^ +\d+ {2}(\d{6} .*)/gm)].map(([, row]) => row);
  const cards = PAYROLL.trimEnd().split("\n");
  t.deepEqual(
    listed.map((row, n) => row?.slice(0, cards[n]?.length)),
    cards,
  );
  t.end();
});

test("the storage map, the object code and the core used agree with the object program", (t) => {
  const room = machineRoom(PAYROLL);
  const text = listingOf(room);
  const { map, image } = room.program;
  const address = map.items.find(({ name }) => name === "C-HRS")?.address;
  t.match(text, new RegExp(`^ +19 +02 C-HRS +${address} +3 +NUMERIC +99V9$`, "m"));
  const unlisted = map.statements.filter(
    ({ line, address, resumed }) =>
      !resumed && !new RegExp(`^ +${line} {2}\\d{6} (.*\n {9})*?.* ${address} {2}[A-Z]`, "m").test(text),
  );
  t.deepEqual(unlisted, [], "each statement's first order is beside its card");
  t.match(text, new RegExp(`^CORE USED +${image.length} OF 8192 CHARACTERS$`, "m"));
  t.end();
});

test("the cross-reference gives each name's definition and uses", (t) => {
  const text = listingOf(machineRoom(acceptance("sieve.cob")));
  t.match(text, /^MARK +ITEM +18 +32 37 51$/m);
  t.match(text, /^PAPER +FILE +12 +26 44$/m);
  t.match(text, /^PRIMEX +PARAGRAPH +54 +37 50$/m);
  t.end();
});

test("after errors the diagnostics stand under their cards, and the tables are still given", (t) => {
  const deck = acceptance("sieve.cob").replace("1 TO PASS", "1 TO PAST").replace('"C"', '"*"');
  const text = listingOf(machineRoom(deck));
  t.match(text, /ADD 1 TO PAST\.\n {29}\^\n\*{7} {2}FATAL {2}PAST /);
  t.match(text, /MARK \(J\)\.\n +\^\n\*{7} {2}CAUTION {2}\* is not/);
  t.match(text, /STORAGE MAP.*CROSS-REFERENCE.*ERRORS +1\nWARNINGS +1\nNO OBJECT PROGRAM\n$/s);
  t.match(listingOf(machineRoom("")), /FATAL {2}This file is empty/);
  t.end();
});

test("a member's cards are numbered apart, and each copy has its own code", (t) => {
  const room = cobol85(
    { data: "01 N PIC 9.", procedure: "COPY BUMP.\nCOPY BUMP." },
    { library: { BUMP: punched("ADD 1 TO N.") } },
  );
  const text = listingOf(room);
  t.equal(text.match(/COPY BUMP\.\n +MEMBER 1: BUMP\n +1\.1 +ADD 1 TO N\. +\d+ {2}ADD/g)?.length, 2);
  t.match(text, /^N +RECORD +9 +1\.1$/m);
  t.end();
});

test("each program has its own pages", (t) => {
  const text = listingOf(
    cobol85([
      { name: "MAIN", procedure: 'CALL "SUB".' },
      { name: "SUB", procedure: "GOBACK." },
    ]),
  );
  t.match(
    text,
    /COMPILATION +MAIN [^\f]*SOURCE PROGRAM test\.cob[^\f]*\f.*COMPILATION +SUB [^\f]*SOURCE PROGRAM sub1\.cob/,
  );
  t.end();
});

test("the orders of an overlay are marked with its number", (t) => {
  const section = (n: number) => `S${n} SECTION 5${n}.\nP${n}.\n${"ADD 1 TO N.\n".repeat(300)}`;
  const room = cobol85(
    { data: "01 N PIC 9(4).", procedure: [1, 2, 3].map(section).join("") },
    { machine: "mini", language: "cobol85" },
  );
  const { address, image } = room.program.overlays[1] ?? {};
  const text = listingOf(room);
  t.match(text, new RegExp(`ADD 1 TO N\\. +2/${address} {2}ADD`));
  t.match(text, new RegExp(`^OVERLAY 2 +${image?.length} CHARACTERS AT ${address}$`, "m"));
  t.end();
});

test("a control character on a card shows as text", (t) => {
  const text = listingOf(cobol85({ procedure: '* \x1b[2J\f!\nDISPLAY "\x07".' }));
  t.match(text, /␛\[2J␌!/);
  t.doesNotMatch(text.replaceAll("\n", ""), /\p{Cc}/u);
  t.end();
});
