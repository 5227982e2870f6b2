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
  /** Sets the draft aside where a person can look at it, if the disc has such a place, and gives its name. */
  salvage?(): string | undefined;
  /** Lets go of the file. It never fails, and does nothing the second time. */
  release(): void;
}
