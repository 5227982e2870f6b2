/** Works out which rule, and which lines of the deck, made one machine's result differ from another's. */
import { APPENDIX, type Entry, isQuirk } from "../../compiler/quirks/catalogue.ts";
import { collateAlike, collatingStatements, orderInWords } from "../../compiler/quirks/collating.ts";
import { pointedPictures } from "../../compiler/quirks/subjects.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import { divergences, type Job, type Trial, tryOn } from "./trial.ts";

/** Statements of a run that are followed in the search for a cause. */
const MOST_TRACED = 30_000;

export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Cause {
  readonly rule: string;
  /** Null for what is not an entry of the appendix. */
  readonly class: Entry["class"] | null;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly places: readonly Place[];
}

function cause(rule: string, { profile }: Trial, message: string, places: readonly Place[]): Cause {
  const entry = isQuirk(rule) ? APPENDIX[rule] : undefined;
  const lines = new Map(places.map(({ file, line }) => [`${line} ${file}`, { file, line }]));
  return {
    rule,
    class: entry?.class ?? null,
    severity: "error",
    message: entry?.inWords(profile) || message,
    places: [...lines.values()],
  };
}

/** Of the warnings, only the appendix's count: any deck draws others on a machine that it does not name. */
export function compileTimeCauses(trial: Trial): Cause[] {
  const telling = trial.compilation.diagnostics.filter(
    ({ severity, rule }) => severity === "error" || isQuirk(rule),
  );
  return [...new Set(telling.map(({ rule }) => rule))].flatMap((rule) => {
    const all = telling.filter((each) => each.rule === rule);
    const places = all.map(({ at }) => at);
    return all
      .slice(0, 1)
      .map(({ message, severity }) => ({ ...cause(rule, trial, message, places), severity }));
  });
}

export function failureCauses(job: Job, trial: Trial): Cause[] {
  const fault = trial.run?.outcome.fault;
  if (!fault) return [];
  const rule = fault.kind === "zero-divide" ? "zero-divide-fatal" : fault.kind;
  const file = trial.compilation.object?.map.sources.find((name) => fault.report.startsWith(`${name}:`));
  return [
    cause(
      rule,
      trial,
      fault.message,
      fault.line ? [{ file: file ?? job.source.name, line: fault.line }] : [],
    ),
  ];
}

const programsOf = ({ compilation }: Trial) => compilation.units.flatMap((unit) => unit.programs);

const differ = (one: Trial, other: Trial) =>
  !one.run || !other.run || divergences(one.run.results, other.run.results, 1).length > 0;

/** The trap of the V is proved by running again without it. Whatever difference is left is the code's. */
export function resultCauses(job: Job, reference: Trial, trial: Trial): Cause[] {
  const { profile } = trial;
  const pictures = programsOf(trial).flatMap((program) => {
    const used = new Set(program.meanings.values());
    return pointedPictures(program).filter(({ hasV, item }) => !hasV && used.has(item));
  });
  const { pointNeedsV } = reference.profile.quirks;
  if (pictures.length === 0 || profile.quirks.pointNeedsV === pointNeedsV)
    return [codeCause(job, reference, trial)];
  const cured = tryOn(job, { ...profile, quirks: { ...profile.quirks, pointNeedsV } });
  const trapped = profile.quirks.pointNeedsV ? trial : reference;
  const places = pictures.map(({ at }) => at);
  return [
    ...(differ(trial, cured) ? [cause("point-needs-v", trapped, "", places)] : []),
    ...(cured.run && differ(reference, cured) ? [codeCause(job, reference, cured)] : []),
  ];
}

function codeCause(job: Job, reference: Trial, trial: Trial): Cause {
  const [theirs, ours] = [reference.profile, trial.profile];
  const suspects = collateAlike(theirs.code, ours.code) ? [] : programsOf(trial).flatMap(collatingStatements);
  const parting = suspects.length === 1 ? undefined : partingOfWays(job, theirs, ours);
  const guilty =
    suspects.find(({ head }) => head.file === parting?.file && head.line === parting.line) ??
    suspects.find((statement) => "keys" in statement) ??
    suspects[0];
  if (!guilty) {
    const message = `This machine holds some of the data in other characters than ${theirs.id} does.`;
    return cause("character-code", trial, message, parting ? [parting] : []);
  }
  const [order, theirOrder] = [orderInWords(ours.code), orderInWords(theirs.code)];
  const message =
    order === theirOrder
      ? `Punctuation sorts in another order than on ${theirs.id}.`
      : `Characters sort in the order ${order}. On ${theirs.id} it is ${theirOrder}.`;
  return cause("collating-sequence", trial, message, [guilty.head]);
}

/** The statement after which two runs go different ways, or else the first that gives different values. */
function partingOfWays(job: Job, one: Profile, other: Profile): Place | undefined {
  const [first, second] = [traceOn(job, one), traceOn(job, other)];
  const placeIn = (step = "") => /^(.*?):(\d+): /.exec(step);
  const both = first.slice(0, second.length);
  const fork = both.findIndex((step, at) => placeIn(step)?.[0] !== placeIn(second[at])?.[0]);
  const [, file, line] =
    placeIn(fork < 0 ? both.find((step, at) => step !== second[at]) : first[fork - 1]) ?? [];
  return file === undefined ? undefined : { file, line: Number(line) };
}

function traceOn(job: Job, profile: Profile): string[] {
  const steps: string[] = [];
  tryOn(job, profile, { trace: (step) => steps.push(step), enough: () => steps.length > MOST_TRACED });
  return steps;
}
