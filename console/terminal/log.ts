/** Standard error: messages, the console log and a passing line of progress, on a screen shared with the paper. */
import { isatty } from "node:tty";
import { STANDARD_ERROR, writeAll } from "../media/descriptors.ts";
import { harmless } from "./text.ts";

const ERASE_LINE = "\r\x1b[K";

let progressShown = false;
let unread = false;
/** A printed line is `open` until its line feed comes. If the log has to end it, that line feed is `spent`. */
let paperLine: "ended" | "open" | "spent" = "ended";

let diversion: ((text: string) => void) | undefined;

/** While the panel has the screen, it takes whatever is logged. */
export function divertLog(listener: typeof diversion): void {
  diversion = listener;
}

/** Writes text that is already harmless, and may be in colour. */
export function logPainted(text: string): void {
  (diversion ?? writeLog)(text);
}

function writeLog(text: string): void {
  const breaks = paperLine === "open" && isatty(STANDARD_ERROR);
  const before = breaks ? "\n" : progressShown ? ERASE_LINE : "";
  if (breaks) paperLine = "spent";
  progressShown = false;
  try {
    unread = !writeAll(STANDARD_ERROR, Buffer.from(before + text));
  } catch {
    // There is nowhere left to complain to.
  }
}

/** Writes one or more lines. */
export const log = (text: string): void => logPainted(`${harmless(text)}\n`);

/** Nobody is reading any more, as after `2>&1 | head`. */
export const logIsUnread = (): boolean => unread;

/** Shows a line on a terminal until the next thing is written there. */
export function showProgress(text: string): void {
  if (!isatty(STANDARD_ERROR) || process.env.TERM === "dumb") return;
  logPainted(harmless(text).slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) logPainted("");
}

/** Makes way for printed text, and gives it back as the screen should have it. */
export function paperForScreen(printed: string): string {
  if (printed === "") return "";
  clearProgress();
  const text = paperLine === "spent" ? printed.replace(/^\n/, "") : printed;
  paperLine = printed.endsWith("\n") ? "ended" : "open";
  return text.replace(/[^\r\f]+/g, harmless);
}
