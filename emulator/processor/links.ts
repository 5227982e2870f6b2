/** The link stack, which LINK pushes and RETURN follows back. */
import { Failure } from "../stop.ts";

export interface Link {
  /** The address of the LINK order. */
  readonly from: number;
  readonly exit: number;
}

const CAPACITY = 2048;
const DEEPEST_NESTING = 1500;

export class LinkStack {
  readonly #froms = new Int32Array(CAPACITY);
  readonly #exits = new Int32Array(CAPACITY);
  #depth = 0;

  /** Oldest first. */
  get links(): Link[] {
    return Array.from(this.#froms.subarray(0, this.#depth), (from, place) => ({
      from,
      exit: this.#exits[place] ?? 0,
    }));
  }

  set links(links: readonly Link[]) {
    this.#depth = 0;
    for (const { from, exit } of links) this.push(from, exit);
  }

  /** False if the stack is full. */
  push(from: number, exit: number): boolean {
    const depth = this.#depth;
    if (depth === CAPACITY) return false;
    this.#froms[depth] = from;
    this.#exits[depth] = exit;
    this.#depth = depth + 1;
    return true;
  }

  /** Takes the newest link to an exit, and drops any newer ones. Gives its LINK order's address, or -1. */
  follow(exit: number): number {
    let place = this.#depth - 1;
    while (place >= 0 && this.#exits[place] !== exit) place--;
    if (place < 0) return -1;
    this.#depth = place;
    return this.#froms[place] ?? 0;
  }

  /** A GO TO out of a PERFORM leaves its link behind. Only the newest from each LINK order can be wanted. */
  dropStale(): void {
    const { links } = this;
    const newest = new Map(links.map(({ from }, place) => [from, place]));
    if (newest.size > DEEPEST_NESTING) {
      const message = `More than ${DEEPEST_NESTING} PERFORMs are active at once. Let each reach the end of its range.`;
      throw new Failure("machine-check", message);
    }
    this.links = links.filter(({ from }, place) => newest.get(from) === place);
  }
}
