/** The rows of the benchmark: the work, how to set it up, and the target. */
import { COMMAND, type Desk, quoted } from "../support/command.ts";
import { acceptance, deckOf } from "../support/decks.ts";
import { measure } from "./measure.ts";

/** We race GnuCOBOL. `prepare` gives our line of the shell, and then theirs. */
export interface Race {
  readonly name: string;
  readonly timesAsFast: number;
  readonly megabytes?: number;
  prepare(desk: Desk): [string, string];
}

/** We do some work, and then ten times as much. */
export interface Growth {
  readonly name: string;
  readonly timesAsLong: number;
  readonly timesTheMemory?: number;
  readonly seconds?: number;
  prepare(desk: Desk): [string, string];
}

const MINICOBOL = `${quoted(process.execPath)} ${quoted(COMMAND)}`;
const COBC = "cobc -x -O2";
/** As a ported deck's first cards say. */
const COBC_MINI = `${COBC} -frelax-syntax -fsign=EBCDIC`;

/** Ports an acceptance deck to GnuCOBOL, and builds it there. */
function mini(desk: Desk, name: string): void {
  desk.copy(`decks/acceptance/${name}.cob`);
  measure(desk, `${MINICOBOL} port ${name}.cob --to gnucobol -o ${name}.cbl && ${COBC_MINI} ${name}.cbl`);
}

function computing(name: string): Race["prepare"] {
  return (desk) => {
    mini(desk, name);
    return [`${MINICOBOL} run ${name}.cob`, `./${name}`];
  };
}

function cobol85(name: string): Race["prepare"] {
  return (desk) => {
    measure(desk.copy(`tests/bench/decks/${name}.cob`), `${COBC} ${name}.cob`);
    return [`${MINICOBOL} run ${name}.cob --machine spirit`, `./${name}`];
  };
}

function repeatedCards(name: string, count: number): string {
  const cards = acceptance(name).trimEnd().split("\n");
  return `${Array.from({ length: count }, (_, place) => cards[place % cards.length]).join("\n")}\n`;
}

function payroll(desk: Desk): [string, string] {
  mini(desk.write("cards", repeatedCards("payroll.cards", 2_000_000)), "payroll");
  return [`${MINICOBOL} run payroll.cob --cards cards`, "./payroll < cards"];
}

function payrollFromSource(desk: Desk): [string, string] {
  mini(desk.write("cards", acceptance("payroll.cards")), "payroll");
  return [`${MINICOBOL} run payroll.cob --cards cards`, `${COBC_MINI} payroll.cbl && ./payroll < cards`];
}

function tapeUpdate(desk: Desk): [string, string] {
  const records = 5_000_000;
  const stock = acceptance("load.cards").trimEnd().split("\n");
  desk.write(
    "stock",
    stock.map((card, place) => `${card}\n`.repeat(Math.floor((records + place) / stock.length))).join(""),
  );
  desk.write("cards", acceptance("update.cards"));
  mini(desk, "load");
  mini(desk, "update");
  measure(desk, `./load < stock && ${MINICOBOL} run load.cob --cards stock --tape TAPE1=old.tap`);
  const tapes = "--tape TAPE1=old.tap --tape TAPE2=new.tap,ring";
  return [`${MINICOBOL} run update.cob --cards cards ${tapes} --reply GO`, "./update < cards"];
}

function compiling(desk: Desk, sentences: number): string {
  const paragraph = (number: number) => `
    P${number}.
    ADD ${number} TO A.
    MULTIPLY A BY B GIVING C ROUNDED
    ON SIZE ERROR MOVE ZERO TO C.
    MOVE C TO D.
    IF A GREATER THAN C GO TO P${number + 1}.
    SUBTRACT B FROM A.`;
  const paragraphs = Array.from({ length: sentences / 5 }, (_, number) => paragraph(number));
  const data = "01  WORK.\n02 A PICTURE 9(9).\n02 B PICTURE 9V99.\n02 C PICTURE 9(9).\n02 D PICTURE Z(8)9.";
  desk.write(
    `${sentences}.cob`,
    deckOf({ data, procedure: `${paragraphs.join("")}\nP${paragraphs.length}.\nSTOP RUN.` }),
  );
  return `${MINICOBOL} compile ${sentences}.cob --core 1000000 -o ${sentences}.obj`;
}

function indexing(desk: Desk, records: number): string {
  desk.copy("tests/bench/decks/indexed.cob");
  return `echo ${String(records).padStart(7, "0")} | ${MINICOBOL} run indexed.cob --machine spirit`;
}

export const RACES: readonly Race[] = [
  { name: "loans.cob", timesAsFast: 5, prepare: computing("loans") },
  { name: "sieve.cob", timesAsFast: 3, prepare: computing("sieve") },
  { name: "payroll.cob on 2 million cards", timesAsFast: 1.5, megabytes: 150, prepare: payroll },
  {
    name: "update.cob on a tape of 5 million records",
    timesAsFast: 1.5,
    megabytes: 150,
    prepare: tapeUpdate,
  },
  { name: "payroll.cob from source, against cobc and a run", timesAsFast: 1.5, prepare: payrollFromSource },
  { name: "orders.cob, in COBOL-85", timesAsFast: 2, prepare: cobol85("orders") },
  { name: "sort.cob on a million records", timesAsFast: 1, prepare: cobol85("sort") },
];

export const GROWTHS: readonly Growth[] = [
  {
    name: "compiling 2,000 and 20,000 sentences",
    timesAsLong: 12,
    timesTheMemory: 12,
    seconds: 2,
    prepare: (desk) => [compiling(desk, 2000), compiling(desk, 20_000)],
  },
  {
    name: "indexed.cob on 100,000 and 1,000,000 records",
    timesAsLong: 15,
    prepare: (desk) => [indexing(desk, 100_000), indexing(desk, 1_000_000)],
  },
];
