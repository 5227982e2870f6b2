/** OPEN for a file on the disc: finds it, and chooses the access method for its organization. */
import { type AccessMethod, FileError, type FileStatus } from "../executive/files/access-method.ts";
import { STATUS } from "../executive/files/statuses.ts";
import type { FileDescription } from "../object/program.ts";
import type { OpenMode } from "../order-code/extracodes.ts";
import type { Processor } from "../processor/processor.ts";
import type { Disc, DiscFile } from "./disc.ts";
import { IndexedFile } from "./keyed/indexed.ts";
import { RelativeFile } from "./keyed/relative.ts";
import { RecordArea } from "./record-area.ts";
import { fixedLength } from "./sequential/fixed.ts";
import type { Format } from "./sequential/format.ts";
import { SequentialReading, sequentialWriting } from "./sequential/methods.ts";
import { text } from "./sequential/text.ts";
import { variableLength } from "./sequential/variable.ts";

type Warn = (text: string) => void;

export function openDiscFile(
  file: FileDescription,
  mode: OpenMode,
  disc: Disc,
  processor: Processor,
  warn: Warn,
): { method: AccessMethod; status: FileStatus } {
  const name = file.assignment.device === "disc" ? file.assignment.name : file.name;
  const opened = disc.open(name, mode === "input" ? "read" : "write");
  try {
    const absent = !opened.present && mode !== "output";
    if (absent && !file.optional) {
      throw new FileError(
        STATUS.notFound,
        `There is no file "${name}" on the disc. Give --disc the folder that holds it, ` +
          "or write SELECT OPTIONAL if the program can do without it.",
      );
    }
    const area = new RecordArea(file, processor);
    area.seek();
    return {
      method: methodFor(opened, area, mode, warn),
      status: absent ? STATUS.optionalAbsent : STATUS.success,
    };
  } catch (error) {
    opened.release();
    throw error;
  }
}

function methodFor(disc: DiscFile, area: RecordArea, mode: OpenMode, warn: Warn): AccessMethod {
  const { file } = area;
  const use = mode === "input" ? "read" : mode === "output" ? "create" : "update";
  if (file.organization === "relative") return new RelativeFile(disc, area, use);
  if (file.organization === "indexed") return new IndexedFile(disc, area, use);
  const format = formatOf(file);
  if (mode === "input" || (mode === "i-o" && disc.present)) {
    return new SequentialReading(format.reader(disc, area, warn), area, mode === "i-o");
  }
  return sequentialWriting(format.writer(disc, area, mode === "extend"), disc);
}

function formatOf(file: FileDescription): Format {
  if (file.organization === "line-sequential" || file.printed || file.linage) return text;
  return file.variable ? variableLength : fixedLength;
}
