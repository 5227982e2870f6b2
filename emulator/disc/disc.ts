/** The disc, as the host presents it: named strings of bytes, each of which changes all at once or not at all. */

/** `update` starts from the file's contents, and `replace` from nothing. Both shut out other writers. */
export type DiscAccess = "read" | "update" | "replace";

/** Whatever goes wrong with a disc or its files is thrown as a FileError. */
export interface Disc {
  open(name: string, access: DiscAccess): DiscFile;
}

/** What is written is a draft, which nobody else sees until it is committed. */
export interface DiscFile {
  readonly name: string;
  /** A file that is not on the disc opens as an empty one. */
  readonly present: boolean;
  readonly size: number;
  /** Fills `bytes`, or as much as the file has left, and returns how many it read. */
  read(bytes: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number): void;
  truncate(size: number): void;
  /** Puts the draft in the file's place, and lets go of it. */
  commit(): void;
  /** Lets go of the file and leaves it as it was. It never fails, and does nothing the second time. */
  release(): void;
}

/** The I-O statuses of disc files. The executive has those that do not depend on the device. */
export const STATUS = {
  success: 0,
  duplicateAlternate: 2,
  wrongLength: 4,
  optionalAbsent: 5,
  noReel: 7,
  atEnd: 10,
  outOfSequence: 21,
  duplicateKey: 22,
  noRecord: 23,
  beyondBounds: 24,
  permanentError: 30,
  discFull: 34,
  absent: 35,
  forbidden: 37,
  otherDescription: 39,
  otherLength: 44,
  inUse: 93,
} as const;
