/** OPEN for a file on tape. */
import { type AccessMethod, FileError, type Opened } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { ABSENT } from "../../executive/files/unit-record.ts";
import type { OpenMode, OpenOption } from "../../order-code/extracodes.ts";
import { headerAt } from "../labels.ts";
import { warnOfForeignCode } from "./deblocker.ts";
import { TapeInput } from "./input.ts";
import { checkHeader, passTapeMark, reelToRead, reelToWrite, type TapeUse } from "./mounting.ts";
import { TapeOutput } from "./output.ts";
import { ReelSequence } from "./reel-sequence.ts";
import { reversedInput } from "./reversed.ts";

export function openTapeFile(use: TapeUse, mode: OpenMode, option: OpenOption): Opened {
  const { file, drive } = use;
  refuseMisuse(use, mode);
  const position = file.assignment.device === "tape" ? file.assignment.position : undefined;
  if (option !== "no-rewind" || position !== undefined) drive.rewind();
  for (let passed = 1; passed < (position ?? 1); passed++) passFile(use);
  if (mode === "output") return { method: new TapeOutput(use), status: STATUS.success };
  if (file.optional && !drive.reel?.size) {
    return mode === "input" ? ABSENT : { method: new TapeOutput(use), status: STATUS.optionalAbsent };
  }
  if (file.recovers && drive.reel?.size === 0) {
    throw new FileError(
      STATUS.notFound,
      `${drive.name}: ${drive.reel.name} is a blank reel, so ${file.name} is not on it.`,
    );
  }
  const method = mode === "extend" ? openAtEnd(use) : openAtStart(use, option === "reversed");
  drive.engage(file.name);
  return { method, status: STATUS.success };
}

function refuseMisuse({ file, drive }: TapeUse, mode: OpenMode): void {
  if (drive.user !== undefined) {
    const fault = `${file.name} is assigned to ${drive.name}, where ${drive.user} is open.`;
    throw new FileError(
      STATUS.wrongDevice,
      `${fault} CLOSE that first, or assign one of them to another drive.`,
    );
  }
  if (mode === "i-o" || file.organization === "relative" || file.organization === "indexed") {
    const fault = `${file.name} is on tape, which can only be read or written from end to end.`;
    throw new FileError(
      STATUS.wrongDevice,
      `${fault} Copy it to a new reel to update it, or put it on the disc.`,
    );
  }
}

/** On a MULTIPLE FILE TAPE. A labelled file has a tape mark after each of its three parts. */
function passFile(use: TapeUse): void {
  const { file, drive, site } = use;
  reelToRead(use, 1);
  const labelled = drive.peek((_, image) => headerAt(image, image.offset, site.processor.profile));
  for (let part = 0; part < (labelled ? 3 : 1); part++)
    passTapeMark(drive, `a file that comes before ${file.name}`);
}

function openAtStart(use: TapeUse, reversed: boolean): AccessMethod {
  const header = checkHeader(use, reelToRead(use, 1), 1);
  if (!header) warnOfForeignCode(use);
  const reels = new ReelSequence(use, header !== undefined);
  return reversed ? reversedInput(use, reels) : new TapeInput(use, reels);
}

function openAtEnd(use: TapeUse): AccessMethod {
  const { file, drive, site } = use;
  const reel = reelToRead(use, 1);
  const header = checkHeader(use, reel, undefined);
  const reels = new ReelSequence(use, header !== undefined);
  const end = reels.skipReel();
  if (reels.continues) {
    const text = `${file.name} goes on beyond ${reel.name}. Mount its last reel, with a ring, to extend it.`;
    site.operator.query(drive, "end-of-reel", text, '--reply "MOUNT file,ring"');
  }
  reels.checkCount();
  if (drive.peek((found) => found) === "block") {
    const fault = `${file.name} cannot be extended, since another file follows it on ${reel.name} and would be lost.`;
    throw new FileError(STATUS.wrongDevice, `${drive.name}: ${fault}`);
  }
  drive.moveTo(end, 0);
  drive.startWriting(reelToWrite(use, 1), undefined);
  return new TapeOutput(use, { reelNumber: header?.reelNumber ?? 1, blocks: reels.blocks });
}
