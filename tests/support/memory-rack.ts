/** The reels that a test's operator can MOUNT. */
import { MemoryReel } from "../../emulator/tape/memory-reel.ts";
import type { ReelRack } from "../../emulator/tape/reel.ts";

export class MemoryRack implements ReelRack {
  readonly #reels: Map<string, MemoryReel>;

  constructor(reels: readonly MemoryReel[] = []) {
    this.#reels = new Map(reels.map((reel) => [reel.name, reel]));
  }

  fetch(name: string, ring = false): MemoryReel {
    const reel = this.#reels.get(name) ?? new MemoryReel(name);
    reel.ring = ring || reel.size === 0;
    this.#reels.set(name, reel);
    return reel;
  }
}
