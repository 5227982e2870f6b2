/** Sequential files of any format. REWRITE copies the file into a draft, with the new records in their places. */
import { type AccessMethod, FileError, type FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import type { DiscFile } from "../disc.ts";
import type { RecordArea } from "../record-area.ts";
import { Spool } from "../spool.ts";
import type { Reader, Writer } from "./format.ts";

function wrongMode(): never {
  throw new FileError(STATUS.permanentError, "The file is not open in a mode that allows this statement.");
}

/** For a file that is open INPUT or I-O. */
export class SequentialReading implements AccessMethod {
  readonly write = wrongMode;
  readonly #reader: Reader;
  readonly #area: RecordArea;
  readonly #file: DiscFile;
  /** The draft has caught up with the file as far as `copied`. */
  readonly #state = { copied: 0 };
  readonly #spool: Spool | undefined;

  constructor(reader: Reader, area: RecordArea, updating: boolean) {
    this.#reader = reader;
    this.#area = area;
    this.#file = reader.window.file;
    this.#spool = updating ? new Spool(this.#file) : undefined;
  }

  get length(): number {
    return this.#area.length;
  }

  read(): FileStatus {
    return this.#reader.read();
  }

  rewrite(length: number): FileStatus {
    const { file } = this.#area;
    const spool = this.#spool ?? wrongMode();
    if (file.organization === "sequential" && file.variable && length !== this.length) {
      throw new FileError(
        STATUS.badLength,
        `The new record has ${length} characters and the old one has ${this.length}. ` +
          "In a sequential file, REWRITE cannot change a record's length.",
      );
    }
    const { position } = this.#reader.window;
    spool.carryOver(this.#state.copied, position - this.#reader.extent());
    this.#reader.replace(length, spool);
    this.#state.copied = position;
    this.#area.seek();
    return STATUS.success;
  }

  close(): FileStatus {
    try {
      if (this.#state.copied > 0) {
        this.#spool?.carryOver(this.#state.copied, this.#file.size);
        this.#spool?.commit();
      }
      return STATUS.success;
    } finally {
      this.abandon();
    }
  }

  abandon(): void {
    this.#file.release();
  }

  mark(): Undo {
    const { window } = this.#reader;
    const { position } = window;
    const parts = [this.#reader.mark?.(), this.#spool?.mark(), this.#area.mark()];
    return markState(this.#state, ...parts, () => window.seek(position));
  }
}

/** For a file that is open OUTPUT or EXTEND, or that OPEN I-O has created and so has nothing to read. */
export function sequentialWriting(writer: Writer, disc: DiscFile): AccessMethod {
  const { spool } = writer;
  return {
    length: 0,
    read: () => STATUS.atEnd,
    write: writer.write,
    print: writer.print,
    close() {
      try {
        writer.finish?.();
        writer.flush?.();
        spool.commit();
        return STATUS.success;
      } finally {
        disc.release();
      }
    },
    salvage() {
      try {
        writer.flush?.();
        spool.flush();
        return disc.salvage?.();
      } catch (error) {
        if (error instanceof FileError) return undefined;
        throw error;
      }
    },
    abandon: () => disc.release(),
    mark: () => writer.mark?.() ?? spool.mark(),
  };
}
