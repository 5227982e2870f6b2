/** The benchmark: `npm run bench -- [part of a row's name] [--repeat N]`. It fails if a target is missed. */
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { Desk } from "../support/command.ts";
import { hasTool } from "../support/tools.ts";
import { type Measure, sideBySide } from "./measure.ts";
import { GROWTHS, type Growth, RACES, type Race } from "./rows.ts";

const { values, positionals } = parseArgs({
  options: { repeat: { type: "string", default: "5" } },
  allowPositionals: true,
});
const repeats = Number(values.repeat);
const chosen = ({ name }: Race | Growth) =>
  positionals.length === 0 || positionals.some((part) => name.includes(part));
const [races, growths] = [RACES.filter(chosen), GROWTHS.filter(chosen)];

const printRow = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
const figures = ({ seconds, megabytes }: Omit<Measure, "printed">) =>
  `${seconds.toFixed(2)} s${megabytes ? `, ${megabytes.toFixed(0)} MB` : ""}`;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function printHeading(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}

function verdict(faults: readonly (string | false)[]): string {
  const found = faults.filter(Boolean);
  if (found.length > 0) process.exitCode = 1;
  return found.join(", ") || "met";
}

function race({ name, timesAsFast, megabytes, prepare }: Race): void {
  const desk = new Desk();
  const { first: ours, second: theirs, ratio, agree } = sideBySide(desk, prepare(desk), repeats);
  const target = `${timesAsFast}${megabytes ? `, under ${megabytes} MB` : ""}`;
  const faults = [
    !agree && "OUTPUTS DIFFER",
    ratio < timesAsFast && "TOO SLOW",
    ours.megabytes >= (megabytes ?? Number.POSITIVE_INFINITY) && "TOO LARGE",
  ];
  printRow(name, figures(ours), figures(theirs), ratio.toFixed(1), target, verdict(faults));
}

function grow({ name, timesAsLong, timesTheMemory, seconds, prepare }: Growth): void {
  const desk = new Desk();
  const { first: small, second: large, ratio } = sideBySide(desk, prepare(desk), repeats);
  const target = `${timesAsLong}${timesTheMemory ? ", memory too" : ""}${seconds ? `; under ${seconds} s` : ""}`;
  const faults = [
    (ratio > timesAsLong || large.seconds >= (seconds ?? Number.POSITIVE_INFINITY)) && "TOO SLOW",
    large.megabytes / small.megabytes > (timesTheMemory ?? Number.POSITIVE_INFINITY) && "TOO LARGE",
  ];
  printRow(name, figures(small), figures(large), ratio.toFixed(1), target, verdict(faults));
}

if (!Number.isInteger(repeats) || repeats < 1) refuse("--repeat takes a whole number from 1 up.");
if (races.length + growths.length === 0) {
  refuse(
    `No row has that in its name. The rows are:\n${[...RACES, ...GROWTHS].map(({ name }) => name).join("\n")}`,
  );
}
if (races.length > 0 && !hasTool("cobc"))
  refuse("The benchmark races GnuCOBOL. Install it (Debian's gnucobol3).");

console.log(
  `Medians of ${repeats}, with Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}.`,
);
if (races.length > 0) printHeading("Work", "minicobol", "GnuCOBOL", "Times as fast", "Target", "Verdict");
races.forEach(race);
if (growths.length > 0) printHeading("Work", "Smaller", "Larger", "Times as long", "At most", "Verdict");
growths.forEach(grow);
