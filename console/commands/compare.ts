/** `minicobol compare`: runs a deck on every machine, and shows how the results differ. */
import { machinesNamedIn } from "../../compiler/port/home.ts";
import type { SourceFile } from "../../compiler/source/word.ts";
import { isFullCobol } from "../../compiler/standards/language.ts";
import { compareOn } from "../comparison/comparison.ts";
import { reportOf } from "../comparison/report.ts";
import { compileOptions } from "../compiling.ts";
import { readSources } from "../decks.ts";
import { print } from "../media/output.ts";
import { nameOf, readTextFile } from "../media/text-file.ts";
import { loadProfile, profileNames } from "../profiles.ts";
import { logDiagnostics } from "../reports/diagnostics.ts";
import { mountingsOf, type RunOptions, switchesOf } from "../running/host-room.ts";
import { log } from "../terminal/log.ts";
import { EXIT } from "../trouble.ts";

/** Half an hour of machine time. */
const TIME_LIMIT = 1800;

interface CompareOptions extends Omit<RunOptions, "machine"> {
  /** Profiles to compare besides those that we ship. */
  readonly machine?: readonly string[];
  readonly json?: boolean;
}

export function compareDeck(
  source: SourceFile,
  cards: SourceFile | undefined,
  { machine = [], ...options }: CompareOptions,
) {
  const machines = [...new Set([...profileNames(), ...machine])].map((name) => loadProfile(name, options));
  const settings = compileOptions([source], options);
  const named = machinesNamedIn(source, settings, machines);
  const job = {
    source,
    options: { ...settings, language: options.language ?? named[0]?.language ?? settings.language },
    machines,
    cards,
    reels: mountingsOf(options.tape, settings.profile),
    replies: options.reply,
    switches: switchesOf(options),
    timeLimit: options.timeLimit ?? TIME_LIMIT,
  };
  const comparison = compareOn(job, named);
  if (options.language || !("faulty" in comparison && isFullCobol(comparison.faulty))) return comparison;
  return compareOn({ ...job, options: { ...job.options, language: "cobol85" } }, named);
}

export async function compare(path: string, options: CompareOptions): Promise<number> {
  const [source = { name: path, text: "" }] = readSources([path]);
  const cards =
    options.cards === undefined
      ? undefined
      : { name: nameOf(options.cards), text: readTextFile(options.cards) };
  const comparison = compareDeck(source, cards, options);
  if ("faulty" in comparison) {
    logDiagnostics(comparison.faulty);
    log(`${source.name} compiles on no machine, so there is nothing to compare. Put its errors right first.`);
    return EXIT.deckErrors;
  }
  print(options.json ? `${JSON.stringify(comparison, null, 2)}\n` : reportOf(comparison));
  return EXIT.done;
}
