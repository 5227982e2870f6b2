/** The monitor's own pages on the printer: a banner before each job, and the summary after the last. */
import type { Outcome } from "../running/run.ts";
import { table } from "../terminal/layout.ts";
import { clock, counted, harmless } from "../terminal/text.ts";

export const NEW_PAGE = "\f";
const RULE = "*".repeat(72);
const LONGEST_NAME = 24;

export interface JobResult {
  readonly name: string;
  /** In a few words: "done", "not run: 2 errors". */
  readonly verdict: string;
  readonly status: number;
  /** Absent if it never ran. */
  readonly outcome?: Outcome;
}

export function verdictOn({ fault, status }: Outcome): string {
  if (fault) return `failed: ${fault.kind}${fault.line === undefined ? "" : ` at line ${fault.line}`}`;
  return status === 0 ? "done" : `ended with return code ${status}`;
}

export function banner(number: number, name: string): string {
  return harmless(`${RULE}\n*\n*   JOB ${number}   ${name}\n*\n${RULE}\n\n`);
}

export function tally(results: readonly JobResult[], jobs: number): string {
  const done = results.filter(({ status }) => status === 0).length;
  const unstarted = jobs > results.length ? `, ${jobs - results.length} not started` : "";
  return `${counted(jobs, "job")}: ${done} done, ${results.length - done} failed${unstarted}`;
}

export function summary(results: readonly JobResult[], jobs: number): string {
  const rows = results.map(({ name, verdict, outcome }, at) => [
    `${at + 1}`,
    name.slice(0, LONGEST_NAME),
    ...(outcome ? [`${outcome.cardsRead}`, `${outcome.linesPrinted}`, clock(outcome.seconds)] : ["", "", ""]),
    verdict,
  ]);
  const heading = ["JOB", "NAME", "CARDS", "LINES", "TIME", "RESULT"];
  const lines = table([heading, ...rows], { width: Number.POSITIVE_INFINITY });
  return harmless(`SUMMARY\n\n${lines.join("\n")}\n\n${tally(results, jobs)}\n`);
}
