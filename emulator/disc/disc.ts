/** The disc, as the host presents it: named strings of bytes, each of which changes all at once or not at all. */

/** Whatever goes wrong with a disc or its files is thrown as a FileError. */
export interface Disc {
  /** A file that is opened to be written is shut to other writers until it is let go. */
  open(name: string, purpose: "read" | "write"): DiscFile;
}

/** A file as it was when it was opened, and a draft of its next contents, which nobody else sees. */
export interface DiscFile {
  readonly name: string;
  /** A file that is not on the disc opens as an empty one. */
  readonly present: boolean;
  readonly size: number;
  /** `bytes` must not reach past the end of the file. */
  read(bytes: Uint8Array, position: number): void;
  /** Begins the draft with the first `size` bytes of the file. Otherwise it begins empty. */
  keep(size: number): void;
  append(bytes: Uint8Array): void;
  /** Cuts the draft back. */
  truncate(size: number): void;
  /** Appends `last`, and puts the draft in the file's place. */
  commit(last: Uint8Array): void;
  /** Sets the draft aside where a person can look at it, if the disc has such a place. */
  salvage?(): void;
  /** Lets go of the file. It never fails, and does nothing the second time. */
  release(): void;
}

/** The I-O statuses of disc files. The executive has those that do not depend on the device. */
export const STATUS = {
  success: 0,
  duplicateAlternate: 2,
  wrongLength: 4,
  optionalAbsent: 5,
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
