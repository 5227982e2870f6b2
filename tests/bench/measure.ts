/** Times whole processes, and sets the medians of two commands side by side. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import type { Desk } from "../support/command.ts";

const GNU_TIME = "/usr/bin/time";
const PATIENCE_MILLISECONDS = 600_000;

export interface Measure {
  readonly seconds: number;
  /** At the peak. NaN without GNU time. */
  readonly megabytes: number;
  /** A digest of what was printed, apart from trailing blanks and blank paper at either end. */
  readonly printed: string;
}

/** Runs a line of the shell, which must succeed. What it prints is left in the file `paper`. */
export function measure(desk: Desk, line: string): Measure {
  const timed = existsSync(GNU_TIME);
  const shell = ["sh", "-c", `(${line}) > paper`];
  const [command, ...words] = timed ? [GNU_TIME, "-f", "%M", "-o", "peak", ...shell] : shell;
  const started = performance.now();
  const { status, stderr } = spawnSync(command, words, { cwd: desk.folder, timeout: PATIENCE_MILLISECONDS });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`This failed: ${line}\n${stderr}`);
  const paper = Buffer.from(desk.bytes("paper")).toString("latin1");
  const tidy = paper.replace(/ +$/gm, "").replace(/^\n+/, "").trimEnd();
  return {
    seconds,
    megabytes: timed ? (Number(desk.read("peak")) * 1024) / 1e6 : Number.NaN,
    printed: tidy && createHash("sha256").update(tidy).digest("hex"),
  };
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs two lines in turn, so that a busy spell slows both. `ratio` is the second's time over the first's. */
export function sideBySide(desk: Desk, lines: readonly [string, string], repeats: number) {
  const rounds = Array.from({ length: repeats }, () => lines.map((line) => measure(desk, line)));
  const [first, second] = lines.map((_, side) => ({
    seconds: median(rounds.map((round) => round[side].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[side].megabytes)),
  }));
  return {
    first,
    second,
    ratio: median(rounds.map(([one, other]) => other.seconds / one.seconds)),
    agree: rounds.every(([one, other]) => one.printed !== "" && one.printed === other.printed),
  };
}
