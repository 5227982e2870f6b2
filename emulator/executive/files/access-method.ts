/** What the executive needs of an open file, whatever device it is on. */
import type { Advancing, CloseOption } from "../../order-code/extracodes.ts";
import type { Undo } from "../../room.ts";

/** COBOL's two-digit I-O status, as a number: 0 is success, 10 end of file, 23 no such record. */
export type FileStatus = number;

/** An error with a status of 30 or more. The executive makes it a failure unless the program recovers. */
export class FileError extends Error {
  readonly status: FileStatus;

  constructor(status: FileStatus, message: string) {
    super(message);
    this.status = status;
  }
}

/**
 * The executive has already checked the open mode, the record's length and the order of statements
 * (statuses 38, 41 to 43, 46 to 49, and 44 for a record outside the file's limits). Records are read into
 * the file's record area, and written from `length` characters at the start of it.
 */
export interface AccessMethod {
  /** Of the record last read. */
  readonly length: number;
  /** Of the record last read or written, in a relative file. */
  readonly relativeKey?: number;
  read(): FileStatus;
  write(length: number, relativeKey?: number): FileStatus;
  /** Without it, the executive writes the record with no movement of paper. */
  print?(length: number, advancing: Advancing, lines: number): FileStatus;
  /** `key` is a relative key's value, or the number of a record key whose value is in the record area. */
  fetch?(key: number): FileStatus;
  start?(relation: number, key: number, length: number): FileStatus;
  rewrite?(length: number, relativeKey?: number): FileStatus;
  delete?(relativeKey?: number): FileStatus;
  /** After `reel` and `reel-for-removal` the file is still open. */
  close(option: CloseOption): FileStatus;
  /** The run has failed: let go of the file, and leave it as it was at its last CLOSE. */
  abandon(): void;
  /** Before `abandon`: sets aside what has been written, and gives the name that it is under. */
  salvage?(): string | undefined;
  mark(): Undo;
}

export interface Opened {
  readonly method: AccessMethod;
  readonly status: FileStatus;
}
