/** What differs between the three kinds of sequential file: fixed-length, variable-length and text. */
import type { AccessMethod, FileStatus } from "../../executive/files/access-method.ts";
import type { Reversible } from "../../room.ts";
import type { DiscFile } from "../disc.ts";
import type { RecordArea } from "../record-area.ts";
import type { Spool } from "../spool.ts";
import type { Window } from "../window.ts";

/** Each throws a FileError if the file is not of its kind. */
export interface Format {
  reader(disc: DiscFile, area: RecordArea, warn: (text: string) => void): Reader;
  writer(disc: DiscFile, area: RecordArea, extending: boolean): Writer;
}

export interface Reader extends Reversible {
  readonly window: Window;
  /** Loads the next record. */
  read(): FileStatus;
  /** The bytes that the record last read took up in the file. */
  extent(): number;
  /** Writes the record area as the replacement for that record. */
  replace(length: number, spool: Spool): void;
}

export interface Writer extends Pick<AccessMethod, "write" | "print">, Reversible {
  readonly spool: Spool;
  /** Hands the spool whatever it is holding back. */
  flush?(): void;
  /** Writes whatever ends the file. */
  finish?(): void;
}
