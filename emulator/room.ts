/** What the host hands to the machine: cards, paper, reels, a disc and the date. */
import type { Disc } from "./disc/disc.ts";
import type { Profile } from "./profile/profile.ts";
import type { Reel, ReelRack } from "./tape/reel.ts";

/** Puts a thing back as it was when `mark` was called. */
export type Undo = () => void;

export interface Reversible {
  /** Absent where the thing cannot go back, as a pipe cannot. Marks are undone newest first. */
  mark?(): Undo;
}

/** One line of a file of cards, in UTF-8 and without its line end. It is valid until the next is taken. */
export interface CardLine {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  /** Its line in the file. */
  readonly line: number;
}

export interface Hopper extends Reversible {
  /** The file, for messages. */
  readonly name: string;
  next(): CardLine | undefined;
}

/** Takes the printer's or the punch's output as UTF-8. It must copy what it wants to keep. */
export interface Stacker extends Reversible {
  write(bytes: Uint8Array): void;
}

export interface TypedLine {
  /** Machine time. */
  readonly seconds: number;
  readonly from: "program" | "executive" | "operator";
  readonly text: string;
}

export interface Typewriter extends Reversible {
  type(line: TypedLine): void;
}

export interface MachineRoom {
  /** Without one, reading a card is a failure that says how to load some. */
  readonly hopper?: Hopper;
  readonly paper: Stacker;
  readonly punch?: Stacker;
  readonly typewriter: Typewriter;
  /** The reels on the drives at the start, by drive number. */
  readonly reels: ReadonlyMap<number, Reel>;
  /** Where the operator finds a reel to MOUNT. */
  readonly rack?: ReelRack;
  /** The machines that a reel may have come from, so that one in a foreign code can be reported as such. */
  otherMachines?(): readonly Profile[];
  readonly disc?: Disc;
  /** The sense switches that are on. Switch 0 is the debugging switch. */
  readonly switches: ReadonlySet<number>;
  /** The time of day, and how far the local clock is ahead of Greenwich. */
  now(): { readonly epochMilliseconds: number; readonly offsetMinutes: number };
}
