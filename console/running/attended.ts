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

let listening = false;
let interrupted = false;

/** Only the first Ctrl-C is caught, so that a second ends even a run that is stuck in the host. */
function listenForInterrupt(): void {
  if (listening) return;
  listening = true;
  process.once("SIGINT", () => {
    interrupted = true;
  });
}

/** A short run ends before it can hear Ctrl-C, so a stack of them asks between jobs. */
export async function wasInterrupted(): Promise<boolean> {
  await new Promise(setImmediate);
  return interrupted;
}

export function runAttended(
  program: ObjectProgram,
  paper: OutputFile,
  settings: RunSettings,
): Promise<RunResult> {
  const meter = progressMeter(program.name, paper.onScreen);
  const watch = (figures: Figures) => {
    meter(figures);
    if (interrupted) return INTERRUPTED;
    return paper.unread || logIsUnread() ? UNREAD : settings.watch?.(figures);
  };
  listenForInterrupt();
  return run(program, { ...settings, watch, room: { paper, ...settings.room } }).finally(clearProgress);
}

export function lastWords({ warnings, fault, closing }: Outcome): string {
  return [...warnings, ...(fault ? [fault.report] : []), closing].join("\n");
}
