/** Files on the card reader, the punch and the line printer. */
import type { FileDescription } from "../../object/program.ts";
import type { OpenMode } from "../../order-code/extracodes.ts";
import { CARD_COLUMNS } from "../../peripherals/card-reader.ts";
import type { Site } from "../site.ts";
import { type AccessMethod, FileError, type Opened } from "./access-method.ts";
import { STATUS } from "./statuses.ts";

/** A file with nothing in it, which forgets what it is given. The devices keep their own state and marks. */
const EMPTY: AccessMethod = {
  length: 0,
  read: () => STATUS.atEnd,
  write: () => STATUS.success,
  close: () => STATUS.success,
  abandon() {},
  mark: () => () => {},
};

/** An OPTIONAL input file that is not there. */
export const ABSENT: Opened = { method: EMPTY, status: STATUS.optionalAbsent };

export function openCardFile(file: FileDescription, mode: OpenMode, { reader }: Site): Opened {
  if (mode !== "input") {
    throw new FileError(
      STATUS.wrongDevice,
      `${file.name} is on the card reader, so it can only be opened INPUT.`,
    );
  }
  if (file.optional && !reader.loaded) return ABSENT;
  const { address, length } = file.record;
  const lines = file.organization === "line-sequential";
  const columns = lines ? Math.max(CARD_COLUMNS, length) : CARD_COLUMNS;
  const method = {
    ...EMPTY,
    read() {
      const size = reader.read(address, length, columns);
      if (size < 0) return STATUS.atEnd;
      method.length = file.variable ? Math.min(length, Math.max(size, file.shortestRecord)) : length;
      return STATUS.success;
    },
  };
  return { method, status: STATUS.success };
}

export function openPunchFile(file: FileDescription, mode: OpenMode, { processor, punch }: Site): Opened {
  checkOutput(file, mode, "card punch");
  const method: AccessMethod = {
    ...EMPTY,
    write(length) {
      punch.punch(processor.core.characters, file.record.address, length);
      return STATUS.success;
    },
  };
  return { method, status: STATUS.success };
}

export function openPrintFile(file: FileDescription, mode: OpenMode, { processor, printer }: Site): Opened {
  checkOutput(file, mode, "line printer");
  if (file.linage) printer.carriage.keepBlankPaper();
  const { characters } = processor.core;
  const method: AccessMethod = {
    ...EMPTY,
    write(length) {
      printer.write(characters, file.record.address, length);
      return STATUS.success;
    },
    print(length, advancing, lines) {
      printer.print(characters, file.record.address, length, advancing, lines);
      return STATUS.success;
    },
    close() {
      printer.carriage.endLine();
      return STATUS.success;
    },
  };
  return { method, status: STATUS.success };
}

function checkOutput(file: FileDescription, mode: OpenMode, device: string): void {
  if (mode === "output" || mode === "extend") return;
  throw new FileError(
    STATUS.wrongDevice,
    `${file.name} is on the ${device}, so it can only be opened OUTPUT.`,
  );
}
