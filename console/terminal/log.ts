/** Standard error: messages, the console log and a passing line of progress, on a screen shared with the paper. */
import { fstatSync } from "node:fs";
import { isTerminal, STANDARD_ERROR, writeAll } from "../media/descriptors.ts";
import { harmless } from "./text.ts";

const LINE_FEED = 0x0a;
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
  if (text === "" && !progressShown) return;
  const breaks = paperLine === "open";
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
  if (!isTerminal(STANDARD_ERROR) || process.env.TERM === "dumb") return;
  logPainted(harmless(text).slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) logPainted("");
}

/** Whether what is written to a descriptor comes out among the log's lines, as on a terminal or after `2>&1`. */
export function isBesideLog(descriptor: number): boolean {
  const [other, own] = [descriptor, STANDARD_ERROR].map((each) => fstatSync(each, { bigint: true }));
  return other?.dev === own?.dev && other?.ino === own?.ino && own?.ino !== 0n;
}

/** Makes way for paper that is beside the log, and gives it back without any line feed that is spent. */
export function makeWayFor(paper: Uint8Array): Uint8Array {
  if (paper.length === 0) return paper;
  clearProgress();
  const spent = paperLine === "spent" && paper[0] === LINE_FEED;
  paperLine = paper.at(-1) === LINE_FEED ? "ended" : "open";
  return spent ? paper.subarray(1) : paper;
}
