/** A run as the command line attends it: Ctrl-C, progress, a pipe that closes, and the console's last words. */
import type { ObjectProgram } from "../../emulator/object/program.ts";
import { type RunResult, type RunSettings, run } from "../api.ts";
import type { OutputFile } from "../media/output.ts";
import type { Figures } from "../reports/closing.ts";
import type { Fault } from "../reports/failure.ts";
import { clearProgress, logIsUnread } from "../terminal/log.ts";
import { progressMeter } from "../terminal/progress.ts";
import { INTERRUPTED, type Outcome } from "./run.ts";

export const UNREAD: Fault = {
  kind: "unread",
  message: "The run was stopped here, as nobody is reading its output.",
};

export async function runAttended(
  program: ObjectProgram,
  paper: OutputFile,
  settings: RunSettings,
): Promise<RunResult> {
  const meter = progressMeter(program.name, paper.onScreen);
  let interrupted = false;
  const interrupt = () => {
    interrupted = true;
  };
  const watch = (figures: Figures) => {
    meter(figures);
    if (interrupted) return INTERRUPTED;
    return paper.unread || logIsUnread() ? UNREAD : settings.watch?.(figures);
  };
  // Only once, so that a second Ctrl-C ends even a run that is stuck in the host.
  process.once("SIGINT", interrupt);
  try {
    return await run(program, { ...settings, watch, room: { paper, ...settings.room } });
  } finally {
    process.off("SIGINT", interrupt);
    clearProgress();
  }
}

export function lastWords({ warnings, fault, closing }: Outcome): string {
  return [...warnings, ...(fault ? [fault.report] : []), closing].join("\n");
}
