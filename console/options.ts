/** The options that several commands share, and the checks on their values. */
import { InvalidArgumentError, Option } from "commander";
import { FLAG_LEVELS } from "../compiler/standards/levels.ts";
import { didYouMean } from "../compiler/suggestion.ts";

const LANGUAGES = ["mini", "cobol85"];

function valued<T>(flags: string, description: string, parse: (text: string) => T): Option {
  return new Option(flags, description).argParser(parse);
}

export function repeatable<T>(
  flags: string,
  description: string,
  parse: (text: string) => T | string = String,
): Option {
  const collect = (text: string, earlier: readonly (T | string)[] = []) => [...earlier, parse(text)];
  return new Option(flags, `${description} (repeatable)`).argParser(collect);
}

/** A second value would otherwise take the place of the first without a word. */
function once(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text: string, earlier: string | undefined) => {
    if (earlier !== undefined) throw new InvalidArgumentError("The option can be given only once.");
    if (text === "") throw new InvalidArgumentError("It needs the name of a file.");
    return text;
  });
}

const oneOf = (choices: readonly string[]) => (text: string) => {
  const choice = text.toLowerCase();
  if (choices.includes(choice)) return choice;
  throw new InvalidArgumentError(`The choices are ${choices.join(", ")}.${didYouMean(choice, choices)}`);
};

function characters(text: string): number {
  const [, digits, thousands] = /^(\d+)(K?)$/i.exec(text) ?? [];
  if (digits === undefined)
    throw new InvalidArgumentError("Give a number of characters, such as 16384 or 16K.");
  return Number(digits) * (thousands ? 1024 : 1);
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Give a number of seconds above 0, such as 60.");
  return Number(text);
}

function senseSwitch(text: string): number {
  if (!/^[1-8]$/.test(text)) throw new InvalidArgumentError("The switches are 1 to 8.");
  return Number(text);
}

export const OPTIONS = {
  machine: new Option("--machine <name>", "a machine's name or a .yaml profile (default: mini)"),
  core: valued("--core <n>", "characters of core", characters),
  language: valued("--language <name>", "mini or cobol85 (default: the machine's own)", oneOf(LANGUAGES)),
  free: new Option("--free", "the source is in free format"),
  library: repeatable("--library <dir>", "where COPY members are, if not beside the source"),
  flag: valued(
    "--flag <level>",
    `warn of syntax outside a level: ${FLAG_LEVELS.join(", ")}`,
    oneOf(FLAG_LEVELS),
  ),
  listing: once("--listing <file>", "write the compiler's listing; - is standard output"),
  cards: once("--cards <file>", "the data cards; - is standard input"),
  printer: once("--printer <file>", "print to a file in place of standard output"),
  punch: once("--punch <file>", "where punched cards go"),
  tape: repeatable("--tape <unit=file[,ring]>", "mount a reel, with a write ring if it may be overwritten"),
  tapeLibrary: once("--tape-library <dir>", "where a job deck's reels are, if not beside it"),
  reply: repeatable("--reply <text>", "the operator's next reply"),
  disc: once("--disc <dir>", "where disc files are (default: the current folder)"),
  switch: repeatable("--switch <n>", "turn on a sense switch, 1 to 8", senseSwitch),
  debugging: new Option("--no-debugging", "turn off USE FOR DEBUGGING at object time"),
  timeLimit: valued("--time-limit <seconds>", "stop after this much machine time", seconds),
  trace: new Option("--trace", "log each statement with the values that it changed"),
  interpret: new Option("--interpret", "obey each order in turn, without the translator"),
  json: new Option("--json", "give the result as JSON"),
};

export type OptionName = keyof typeof OPTIONS;

export const SOURCE_OPTIONS: readonly OptionName[] = [
  "machine",
  "core",
  "language",
  "free",
  "library",
  "flag",
  "listing",
];
export const RUN_OPTIONS: readonly OptionName[] = [
  ...SOURCE_OPTIONS,
  "cards",
  "printer",
  "punch",
  "tape",
  "reply",
  "disc",
  "switch",
  "debugging",
  "timeLimit",
  "interpret",
];
