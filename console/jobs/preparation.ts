/** Gets a job ready to run: finds its machine and drives, and compiles its source cards. */
import { dirname, resolve } from "node:path";
import type { ObjectProgram } from "../../emulator/object/program.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import { compileDecks, filesRead, listingOf, profileOf } from "../compiling.ts";
import { STANDARD_ERROR } from "../media/descriptors.ts";
import { type FileUse, isWithin } from "../media/file-identity.ts";
import type { Loading } from "../media/reel-files.ts";
import { profileNames } from "../profiles.ts";
import { describeDiagnostics } from "../reports/diagnostics.ts";
import { driveNamed, noSuchDrive, type RunOptions } from "../running/host-room.ts";
import { counted, paintFor } from "../terminal/text.ts";
import { messageOf, Trouble } from "../trouble.ts";
import { deckError, type Job, type Located } from "./job-deck.ts";

/** A $TAPE card, whose drive has been found. */
type Mounting = Loading & { readonly line: number };

export interface PreparedJob {
  readonly job: Job;
  /** For the printer: the listing, or what is wrong with the control cards. */
  readonly listing: string;
  /** For the console. */
  readonly messages: string;
  readonly filesRead: readonly FileUse[];
  /** A string says why it cannot run. */
  readonly loadable: string | { profile: Profile; program: ObjectProgram; loadings: readonly Mounting[] };
}

/** A deck that a student hands in may name a profile beside it, but no file elsewhere on the teacher's disc. */
function machineOf(file: string, job: Job, options: RunOptions): string | undefined {
  const name = job.machine?.text;
  if (!name || !/[/\\.]/.test(name)) return name || options.machine;
  const path = resolve(dirname(file), name);
  if (isWithin(dirname(file), path)) return path;
  throw new Trouble(
    `${name} is outside the deck's folder. Name a profile there, or one of ${profileNames().join(", ")}.`,
  );
}

function loadingsOf({ tapes }: Job, profile: Profile, errors: Located[]): Mounting[] {
  const loadings = new Map<number, Mounting>();
  for (const { line, unit, ...reel } of tapes) {
    const drive = driveNamed(unit, profile);
    if (!drive) errors.push({ line, text: noSuchDrive(unit) });
    else if (loadings.has(drive)) errors.push({ line, text: `This job already has a reel on ${unit}.` });
    else loadings.set(drive, { line, drive, ...reel });
  }
  return [...loadings.values()];
}

function refused(file: string, job: Job, errors: readonly Located[]): PreparedJob {
  const messages = errors.map((error) => `${deckError(file, error)}\n`).join("");
  return {
    job,
    listing: messages,
    messages,
    filesRead: [],
    loadable: `not run: see line ${errors[0]?.line}`,
  };
}

/** Whatever goes wrong here is this job's trouble alone. */
export async function prepare(file: string, job: Job, stackOptions: RunOptions): Promise<PreparedJob> {
  const errors = [...job.errors];
  let line = job.machine?.line ?? job.line;
  try {
    const options = { ...stackOptions, machine: machineOf(file, job, stackOptions) };
    const profile = profileOf(options);
    const loadings = loadingsOf(job, profile, errors);
    if (errors.length > 0) return refused(file, job, errors);
    line = job.line;
    const sources = job.sources.map((cards) => ({ name: file, text: cards.text, firstLine: cards.line }));
    if (!sources.some(({ text }) => text.trim()))
      throw new Trouble("This job has no program. Put its source cards after $COBOL.");
    const compilation = await compileDecks(sources, options, profile);
    const { object: program, diagnostics } = compilation;
    const errorCount = diagnostics.filter(({ severity }) => severity === "error").length;
    return {
      job,
      listing: await listingOf(compilation),
      messages: describeDiagnostics(compilation, paintFor(STANDARD_ERROR)),
      filesRead: filesRead([file], options, compilation),
      loadable: program ? { profile, program, loadings } : `not run: ${counted(errorCount, "error")}`,
    };
  } catch (error) {
    return refused(file, job, [...errors, { line, text: messageOf(error) }]);
  }
}
