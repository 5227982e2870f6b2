/** Standard error: messages, the console log, and a passing line of progress beneath them. */
import { isatty } from "node:tty";
import { STANDARD_ERROR, writeAll } from "../media/descriptors.ts";
import { harmless } from "./text.ts";

const ERASE_LINE = "\r\x1b[K";
let progressShown = false;

/** Writes text that is already harmless, and may be in colour. */
export function logPainted(text: string): void {
  const erasure = progressShown ? ERASE_LINE : "";
  progressShown = false;
  try {
    writeAll(STANDARD_ERROR, Buffer.from(erasure + text));
  } catch {
    // There is nowhere left to complain to.
  }
}

/** Writes one or more lines. */
export const log = (text: string): void => logPainted(`${harmless(text)}\n`);

/** Shows a line on a terminal until the next thing is logged. */
export function showProgress(text: string): void {
  if (!isatty(STANDARD_ERROR) || process.env.TERM === "dumb") return;
  logPainted(harmless(text).slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) logPainted("");
}
