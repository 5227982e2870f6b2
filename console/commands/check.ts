/** `minicobol check`: finds a deck's errors, and says which standards it keeps to. */
import type { Compilation } from "../../compiler/compilation.ts";
import type { Diagnostic } from "../../compiler/diagnostics.ts";
import type { SourceFile } from "../../compiler/source/word.ts";
import { federalLevelOf } from "../../compiler/standards/federal.ts";
import { type Flag, flagger, isObstacle, withFlags } from "../../compiler/standards/flagger.ts";
import type { FlagLevel } from "../../compiler/standards/levels.ts";
import {
  describeVerdict,
  type Judgement,
  judge,
  lowestFederalLevel,
} from "../../compiler/standards/verdict.ts";
import { compile, loadProfile } from "../api.ts";
import { compileOptions, filesRead, profileOf, type SourceOptions, writeListing } from "../compiling.ts";
import { readSources } from "../decks.ts";
import { refuseOverwrites } from "../media/file-identity.ts";
import { print } from "../media/output.ts";
import { logDiagnostics } from "../reports/diagnostics.ts";
import { EXIT, Trouble } from "../trouble.ts";

const JSON_FORMAT = 1;

export async function check(
  paths: readonly string[],
  options: SourceOptions & { flag?: FlagLevel; json?: boolean },
): Promise<number> {
  if (options.json && options.listing === "-") {
    throw new Trouble("--json and --listing - would both write on standard output. Give the listing a file.");
  }
  const sources = readSources(paths);
  const asMini = options.language === "mini" && !options.flag;
  const compilation = asMini
    ? compile(sources, compileOptions(sources, options))
    : readInFull(sources, options);
  refuseOverwrites(filesRead(paths, options, compilation), [["the listing", options.listing]]);
  const sound = !compilation.diagnostics.some(({ severity }) => severity === "error");
  const flagsAt = flagger(compilation);
  const flags = options.flag ? flagsAt(options.flag) : [];
  const flagged = withFlags(compilation, flags);
  await writeListing(flagged, options);
  if (options.json) {
    const report = reportOf(compilation, options.flag && flags, sound ? judge(flagsAt) : undefined);
    print(`${JSON.stringify(report, undefined, 2)}\n`);
  } else {
    logDiagnostics(flagged);
    if (sound && !options.flag) print(describeVerdict(judge(flagsAt)));
  }
  return sound && !flags.some(isObstacle) ? EXIT.done : EXIT.deckErrors;
}

/** Reads source as full COBOL. The machine lends only the names of its units. */
export function readInFull(sources: readonly SourceFile[], options: SourceOptions): Compilation {
  const { names } = profileOf(options);
  const settings = compileOptions(sources, options, { ...loadProfile("spirit"), names });
  const compilation = compile(sources, { ...settings, language: "cobol85", readOnly: true });
  return { ...compilation, diagnostics: compilation.diagnostics.filter(({ rule }) => rule !== "core-size") };
}

const placed = ({ at: { file, line, column } }: Diagnostic) => ({ file, line, column });

const flagData = (flag: Flag) => ({
  ...placed(flag),
  element: flag.element,
  obsolete: !isObstacle(flag),
  module: flag.place?.module ?? null,
  moduleLevel: flag.place?.level ?? null,
  federalLevel: federalLevelOf(flag.place) ?? null,
  message: flag.message,
});

function reportOf(
  { diagnostics }: Compilation,
  flags: readonly Flag[] | undefined,
  verdict: readonly Judgement[] | undefined,
) {
  const levels = verdict?.map(({ level, lines, flags }) => [
    level,
    { conforms: lines === 0, lines, flags: flags.map(flagData) },
  ]);
  return {
    format: JSON_FORMAT,
    diagnostics: diagnostics.map((each) => ({
      ...placed(each),
      severity: each.severity,
      rule: each.rule,
      message: each.message,
    })),
    flags: flags?.map(flagData) ?? null,
    federalLevel: (verdict && lowestFederalLevel(verdict)) ?? null,
    levels: levels ? Object.fromEntries(levels) : null,
  };
}
