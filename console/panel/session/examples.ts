/** The decks that the panel offers when it is given none. Running one never writes to a reel's file. */
import { existsSync } from "node:fs";
import { packagePath } from "../../package-files.ts";
import type { RunOptions } from "../../running/host-room.ts";
import type { Setup } from "./setup.ts";

interface Example {
  readonly name: string;
  readonly description: string;
  /** In decks/, and without its ending. Cards of the same name go in the hopper. */
  readonly deck: string;
  readonly subprograms?: readonly string[];
  readonly machine?: string;
  /** As for --tape, with files in tapes/. */
  readonly tape?: readonly string[];
}

export const EXAMPLES: readonly Example[] = [
  { name: "payroll", description: "Reads time cards and prints the week's pay", deck: "acceptance/payroll" },
  {
    name: "stock update",
    description: "Posts cards to an old reel, and writes a new one",
    deck: "acceptance/update",
    tape: ["TAPE1=stock-01.tap", "TAPE2=scratch.tap"],
  },
  {
    name: "wrong reel",
    description: "An update in which you must MOUNT stock-01.tap",
    deck: "acceptance/update",
    tape: ["TAPE1=stock-02.tap", "TAPE2=scratch.tap"],
  },
  { name: "hello", description: "A greeting: step through it with s", deck: "course/hello" },
  { name: "labels", description: "An address label for each card", deck: "course/labels" },
  { name: "bill", description: "Prices an order", deck: "course/bill" },
  { name: "marks", description: "Grades pupils and averages each form", deck: "course/marks" },
  { name: "rain", description: "Totals rainfall in a table", deck: "course/rain" },
  { name: "rank", description: "Puts names in order: press v to see the table", deck: "course/rank" },
  { name: "sieve", description: "Counts primes: press f for more speed", deck: "acceptance/sieve" },
  { name: "loans", description: "Hours of compound interest: try it flat out", deck: "acceptance/loans" },
  {
    name: "overdue",
    description: "COBOL-85: library fines, with a subprogram",
    deck: "cobol85/overdue",
    subprograms: ["cobol85/fine"],
    machine: "spirit",
  },
];

export function exampleSetup({ deck, subprograms = [], machine, tape }: Example, options: RunOptions): Setup {
  const cards = packagePath(`decks/${deck}.cards`);
  return {
    paths: [deck, ...subprograms].map((name) => packagePath(`decks/${name}.cob`)),
    options: {
      ...options,
      machine: machine ?? options.machine,
      cards: existsSync(cards) ? cards : undefined,
      tape,
    },
    reelFolder: packagePath("tapes"),
  };
}
