/** What the commands that read a reel share: opening it, choosing its code, and reporting its damage. */
import { statSync } from "node:fs";
import type { Profile } from "../../../emulator/profile/profile.ts";
import {
  CONVINCING,
  FAIRLY_LEGIBLE,
  labelWriters,
  legibility,
  likelyWriters,
} from "../../../emulator/tape/foreign-codes.ts";
import { damageReport, wrongFormat } from "../../../emulator/tape/foreign-formats.ts";
import { codesOf } from "../../../emulator/tape/frames.ts";
import { TapeDamage, TapeImage } from "../../../emulator/tape/image.ts";
import type { Reel } from "../../../emulator/tape/reel.ts";
import { sevenTrackBcd } from "../../../emulator/tape/seven-track.ts";
import { type Surveyed, survey } from "../../../emulator/tape/survey.ts";
import { profileOf } from "../../compiling.ts";
import { OutputFile } from "../../media/output.ts";
import { ReelFile } from "../../media/reel-file.ts";
import { troubled } from "../../media/reel-files.ts";
import { shippedProfiles } from "../../running/memory-room.ts";
import { harmless } from "../../terminal/text.ts";
import { attempt, EXIT, Trouble } from "../../trouble.ts";

const PAGE_CHARACTERS = 1 << 16;
/** Tape marks that may stand before the first block, when that is wanted for a guess at the code. */
const LEADING_MARKS = 4;

export interface CodeOptions {
  readonly machine?: string;
  readonly bcd?: boolean;
}

export interface Inspection {
  readonly reel: Reel;
  readonly profile: Profile;
  /** How the profile was chosen. */
  readonly basis: "given" | "label" | "default" | "guess";
  /** Throws Trouble when it comes to damage. */
  readonly contents: Iterable<Surveyed>;
}

export function wholeNumber(option: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new Trouble(`${option} ${text} will not do. Give a whole number from 1 to ${most}.`);
}

export function withReel(path: string, work: (reel: Reel) => void): number {
  attempt("read", path, () => statSync(path));
  const reel = troubled(() => new ReelFile({ name: path, path, ring: false, transient: true }));
  try {
    troubled(() => work(reel));
    return EXIT.done;
  } finally {
    reel.close();
  }
}

export function inspect(reel: Reel, options: CodeOptions): Inspection {
  const image = new TapeImage(reel);
  const foreign = isSound(image) ? undefined : wrongFormat(reel);
  if (foreign) throw new Trouble(foreign);
  const choice = chooseCode(image, options);
  return { reel, ...choice, contents: contentsOf(reel, image, choice.profile) };
}

/** Prints a page at a time, so that the lines before any damage are seen and a long tape takes no memory. */
export function printLines(lines: Iterable<string>): void {
  const output = new OutputFile("-");
  let page = "";
  const turn = () => {
    output.write(Buffer.from(harmless(page)));
    page = "";
  };
  try {
    for (const line of lines) {
      page += `${line}\n`;
      if (page.length >= PAGE_CHARACTERS) turn();
      if (output.unread) break;
    }
  } finally {
    turn();
  }
}

function isSound(image: TapeImage): boolean {
  let at = 0;
  while (image.scanSound(at) !== "end") at = image.next;
  try {
    return image.scan(at) === "end";
  } catch (error) {
    if (error instanceof TapeDamage) return false;
    throw error;
  }
}

function* contentsOf(reel: Reel, image: TapeImage, profile: Profile): Generator<Surveyed> {
  let blocks = 0;
  try {
    for (const each of survey(image, profile)) {
      if (each.kind === "block") blocks++;
      yield each;
    }
  } catch (error) {
    throw error instanceof TapeDamage ? new Trouble(damageReport(reel, blocks + 1, error)) : error;
  }
}

function chooseCode(image: TapeImage, { machine, bcd }: CodeOptions): Pick<Inspection, "profile" | "basis"> {
  if (machine !== undefined && bcd)
    throw new Trouble("--machine and --bcd each choose a code. Give only one.");
  if (machine !== undefined) return { profile: profileOf({ machine }), basis: "given" };
  const plainest = profileOf({});
  if (bcd) return { profile: sevenTrackBcd(plainest), basis: "given" };
  const machines = [plainest, ...shippedProfiles(), sevenTrackBcd(plainest)];
  const [writer] = labelWriters(image, 0, machines).writers;
  if (writer) return { profile: writer, basis: "label" };
  let found = image.scanSound(0);
  for (let marks = 0; found === "mark" && marks < LEADING_MARKS; marks++) found = image.scanSound(image.next);
  const guess = found === "block" ? guessWriter(image.bytes(), plainest, machines) : plainest;
  return { profile: guess, basis: guess === plainest ? "default" : "guess" };
}

/** Most reels are the default machine's, so it takes a much better reading to put that aside. */
function guessWriter(block: Uint8Array, plainest: Profile, machines: readonly Profile[]): Profile {
  if (legibility(block, plainest) >= FAIRLY_LEGIBLE) return plainest;
  const possible = codesOf(block, plainest.code.bits) !== undefined;
  return likelyWriters(block, machines, possible ? CONVINCING : 0)[0] ?? plainest;
}

/** How the reel is being read, to follow its name. */
export function readingOf({ profile, basis }: Inspection): string {
  const code = `the code of ${profile.id}`;
  if (basis === "given") return `read in ${code}`;
  if (basis === "label") return `labelled in ${code}`;
  return `with no label that is known, read in ${code}. --machine or --bcd chooses another`;
}
