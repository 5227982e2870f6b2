/** A machine room that touches nothing on the host: paper, punched cards and the log are kept in memory. */
import { memoryDisc } from "../../emulator/disc/memory-disc.ts";
import type { MachineRoom, Stacker, TypedLine, Typewriter, Undo } from "../../emulator/room.ts";
import { now } from "../calendar.ts";
import { loadProfile, profileNames } from "../profiles.ts";

export const DEBUGGING_SWITCH = 0;

/** A pile that only grows, so that going back is cutting it short. */
class Pile<T> {
  readonly pieces: T[] = [];

  mark(): Undo {
    const { length } = this.pieces;
    return () => void this.pieces.splice(length);
  }
}

class MemoryStacker extends Pile<Uint8Array> implements Stacker {
  write(bytes: Uint8Array): void {
    this.pieces.push(Uint8Array.from(bytes));
  }

  get text(): string {
    return Buffer.concat(this.pieces).toString();
  }
}

class MemoryTypewriter extends Pile<TypedLine> implements Typewriter {
  type(line: TypedLine): void {
    this.pieces.push(line);
  }
}

export const shippedProfiles = () => profileNames().map((name) => loadProfile(name));

export function memoryRoom() {
  return {
    paper: new MemoryStacker(),
    punch: new MemoryStacker(),
    typewriter: new MemoryTypewriter(),
    reels: new Map(),
    disc: memoryDisc(),
    switches: new Set([DEBUGGING_SWITCH]),
    now,
    otherMachines: shippedProfiles,
  } satisfies MachineRoom;
}
