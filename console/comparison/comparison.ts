/** Runs one deck on many machines, and judges each against the machine that the deck was written for. */
import type { Compilation } from "../../compiler/compilation.ts";
import { MARGIN_A, MARGIN_R } from "../../compiler/source/layout/cards.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import { type Cause, compileTimeCauses, failureCauses, type Place, resultCauses } from "./causes.ts";
import { type Divergence, divergences, type Job, type Trial, tryOn } from "./trial.ts";

export type Result = "same result" | "prints differently" | "fatal at compile time" | "fails at object time";

export interface Difference extends Omit<Cause, "places"> {
  /** `text` is the line's program text. */
  readonly places: readonly (Place & { readonly text: string })[];
}

export interface Verdict {
  readonly machine: string;
  readonly result: Result;
  /** Machine time, or null if it did not run. */
  readonly seconds: number | null;
  readonly differences: readonly Difference[];
  readonly output: readonly Divergence[];
}

/** This is what --json prints, so its keys are for ever. */
export interface Comparison {
  readonly deck: string;
  readonly reference: string;
  readonly machines: readonly Verdict[];
}

/** `named` are the machines that the deck names. If no machine can compile it, this gives its errors. */
export function compareOn(job: Job, named: readonly Profile[]): Comparison | { faulty: Compilation } {
  const profiles = job.machines;
  const native = profiles.filter(({ language }) => language === job.options.language);
  const trials = new Map(profiles.map((profile) => [profile, tryOn(job, profile)]));
  const byClaim = [...named, ...native, ...profiles].flatMap((profile) => trials.get(profile) ?? []);
  const reference = byClaim.find(({ run }) => run);
  if (!reference) return { faulty: (byClaim[0] ?? tryOn(job, job.options.profile)).compilation };
  const machines = [...new Set([reference, ...trials.values()])].map((trial) =>
    verdictOn(job, reference, trial),
  );
  return { deck: job.source.name, reference: reference.profile.id, machines };
}

function verdictOn(job: Job, reference: Trial, trial: Trial): Verdict {
  const { run } = trial;
  const fault = run?.outcome.fault;
  const output = run && reference.run ? divergences(reference.run.results, run.results) : [];
  // Where a run was cut short, the lines that it did not live to print say nothing more.
  const misprinted = output.filter(
    ({ expected, found }) =>
      !(found === null && fault) && !(expected === null && reference.run?.outcome.fault),
  );
  const outlived = !fault && reference.run?.outcome.fault !== undefined;
  const causes = [
    ...compileTimeCauses(trial),
    ...failureCauses(job, trial),
    ...(misprinted.length > 0 ? resultCauses(job, reference, trial) : []),
  ];
  const differs = misprinted.length > 0 || (outlived && output.length > 0);
  return {
    machine: trial.profile.id,
    result: !run
      ? "fatal at compile time"
      : fault
        ? "fails at object time"
        : differs
          ? "prints differently"
          : "same result",
    seconds: run?.outcome.seconds ?? null,
    differences: causes.map((cause) => ({
      ...cause,
      places: cause.places.map((place) => withText(trial, place)),
    })),
    output: fault ? misprinted : output,
  };
}

function withText({ compilation }: Trial, place: Place) {
  const text = compilation.units[0]?.text;
  const image = text?.cards.find(({ file, line }) => file === place.file && line === place.line)?.image ?? "";
  return { ...place, text: (text?.free ? image : image.slice(MARGIN_A, MARGIN_R)).trim() };
}
