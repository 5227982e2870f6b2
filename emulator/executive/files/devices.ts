/** Opens a file on the device that it is assigned to. */
import { openDiscFile } from "../../disc/open.ts";
import type { FileDescription } from "../../object/program.ts";
import type { OpenMode, OpenOption } from "../../order-code/extracodes.ts";
import { openTapeFile } from "../../tape/files/open.ts";
import type { Site } from "../site.ts";
import { FileError, type Opened } from "./access-method.ts";
import { STATUS } from "./statuses.ts";
import { openCardFile, openPrintFile, openPunchFile } from "./unit-record.ts";

const OPENERS = { reader: openCardFile, printer: openPrintFile, punch: openPunchFile, disc: openOnDisc };

export function openOnDevice(file: FileDescription, mode: OpenMode, option: OpenOption, site: Site): Opened {
  const { assignment, name } = file;
  const drive = assignment.device === "tape" ? site.drives[assignment.drive - 1] : undefined;
  if (drive) return openTapeFile({ file, drive, site }, mode, option);
  if (assignment.device === "tape" || assignment.device === "sort") {
    throw new FileError(STATUS.wrongDevice, `${name} is not on a device that a program can open.`);
  }
  if (option === "reversed") {
    throw new FileError(STATUS.wrongDevice, `${name} is not on tape, so it cannot be read REVERSED.`);
  }
  const { method, status } = OPENERS[assignment.device](file, mode, site);
  return { method, status: option === "no-rewind" && status === STATUS.success ? STATUS.notOnReels : status };
}

function openOnDisc(file: FileDescription, mode: OpenMode, { room, processor, journal }: Site): Opened {
  if (!room.disc)
    throw new FileError(STATUS.permanentError, `${file.name} is on the disc, but this run has no disc.`);
  journal.cannotUndo(`${file.name} was opened on the disc`);
  return openDiscFile(file, mode, room.disc, processor, (message) =>
    journal.warn({ rule: "disc-file", message }),
  );
}
