/** Getting the right reel on to a drive: the checks of ring and header, and the questions for the operator. */
import { FileError } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import type { Site } from "../../executive/site.ts";
import type { FileDescription } from "../../object/program.ts";
import type { TapeDrive } from "../drive.ts";
import { codeOfMachines, labelWriters } from "../foreign-codes.ts";
import { fitted, fittedIdentification, type Header, headerAt } from "../labels.ts";
import type { Reel } from "../reel.ts";

/** A file, and the drive that it is assigned to. */
export interface TapeUse {
  readonly file: FileDescription;
  readonly drive: TapeDrive;
  readonly site: Site;
}

const MOUNT_OPTION = '--reply "MOUNT file"';

function nameOf({ name, identification }: FileDescription): string {
  return identification === undefined ? name : `${name} (${identification.trimEnd()})`;
}

/** The first reel is 1. */
export function reelToRead({ file, drive, site }: TapeUse, reelNumber: number): Reel {
  const { reel } = drive;
  if (reel && reel.size > 0) return reel;
  if (!reel && reelNumber > 1) {
    site.operator.query(
      drive,
      "end-of-reel",
      `end of reel. Mount reel ${reelNumber} of ${nameOf(file)}.`,
      MOUNT_OPTION,
    );
  }
  const fault = reel
    ? `${reel.name} is a blank reel: there is no such file, or it is empty`
    : "no reel is mounted";
  const remedy = reelNumber > 1 ? MOUNT_OPTION : `--tape ${drive.name}=file or ${MOUNT_OPTION}`;
  return site.operator.query(drive, "no-reel", `${fault}. Mount ${nameOf(file)} for input.`, remedy);
}

export function reelToWrite({ file, drive, site }: TapeUse, reelNumber: number): Reel {
  const { reel } = drive;
  const { operator } = site;
  if (!reel && reelNumber > 1) {
    return operator.query(
      drive,
      "end-of-reel",
      `end of reel. Mount a scratch reel for reel ${reelNumber} of ${nameOf(file)}.`,
      MOUNT_OPTION,
    );
  }
  if (!reel) {
    const remedy = `--tape ${drive.name}=file or ${MOUNT_OPTION}`;
    return operator.query(
      drive,
      "no-reel",
      `no reel is mounted. Mount a scratch reel for ${nameOf(file)}.`,
      remedy,
    );
  }
  if (reel.ring) return reel;
  const mountRinged = `--reply "MOUNT ${reel.name},ring"`;
  const remedy = reelNumber > 1 ? mountRinged : `--tape ${drive.name}=${reel.name},ring or ${mountRinged}`;
  const held = drive.label === undefined ? "" : ` It holds ${drive.label}.`;
  return operator.query(
    drive,
    "no-ring",
    `${reel.name} has no write ring, and ${nameOf(file)} is to be written.${held}`,
    remedy,
  );
}

/**
 * Checks the header under the heads, and moves past it. It gives the header, unless the reel is to be read as
 * unlabelled. With no `reelNumber`, any reel of the file will do.
 */
export function checkHeader(use: TapeUse, reel: Reel, reelNumber: number | undefined): Header | undefined {
  const { file, drive, site } = use;
  const header = drive.peek((_, image) => headerAt(image, image.offset, site.processor.profile));
  const foreign = header ? undefined : foreignLabel(use);
  const fault = foreign ?? mismatch(use, header, reelNumber);
  if (fault !== undefined && !drive.waives("wrong-label")) {
    const text = `wrong label on ${reel.name}. Wanted ${wanted(use, reelNumber)}, found ${fault}.`;
    site.operator.query(drive, "wrong-label", text, `${MOUNT_OPTION} or --reply IGNORE`);
  }
  const length = header?.recordLength;
  if (length !== undefined && (length > file.record.length || length < shortestOnTape(file))) {
    const lengths = `The records on ${reel.name} have ${length} characters, but those of ${file.name} have ${file.record.length}.`;
    throw new FileError(
      STATUS.wrongDescription,
      `${drive.name}: ${lengths} Describe them as the program that wrote them did.`,
    );
  }
  if (header || foreign) passTapeMark(drive, "the tape mark after the header");
  return header;
}

/** Records of one length are padded to the record area, however short the shortest description is. */
const shortestOnTape = (file: FileDescription): number =>
  file.variable ? file.shortestRecord : file.record.length;

export function passTapeMark(drive: TapeDrive, expected: string): void {
  while (drive.read(expected) === "block");
}

function wanted({ file, site }: TapeUse, reelNumber = 1): string {
  if (!file.labelled) return "an unlabelled reel";
  const name =
    file.identification === undefined
      ? "any label"
      : fittedIdentification(file.identification, site.processor.profile);
  return reelNumber > 1 ? `${name} reel ${reelNumber}` : name;
}

function mismatch(
  { file, site }: TapeUse,
  header: Header | undefined,
  reelNumber: number | undefined,
): string | undefined {
  const { profile } = site.processor;
  if (!header) return file.labelled ? "no label" : undefined;
  const { identification = header.identification } = file;
  // Some systems leave the number of a file's only reel at zero.
  const sameReel =
    reelNumber === undefined ||
    header.reelNumber === fitted(reelNumber, profile.tape.labels.reelNumber) ||
    (reelNumber === 1 && header.reelNumber === 0);
  if (file.labelled && sameReel && header.identification === fittedIdentification(identification, profile))
    return undefined;
  return sameReel && header.reelNumber <= 1
    ? header.identification
    : `${header.identification} reel ${header.reelNumber}`;
}

function foreignLabel({ drive, site }: TapeUse): string | undefined {
  const { writers, header } = drive.peek((_, image) =>
    labelWriters(image, image.offset, site.room.otherMachines?.() ?? []),
  );
  if (!header) return undefined;
  return `${header.identification} in ${codeOfMachines(writers)}, which is not the character code and label of ${site.processor.profile.id}`;
}
