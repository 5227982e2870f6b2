/** The link stack, which LINK pushes and RETURN follows back. */
import { Failure } from "../stop.ts";

export interface Link {
  /** The address of the LINK order. */
  readonly from: number;
  readonly exit: number;
}

const CAPACITY = 2048;
const DEEPEST_NESTING = 1500;
/** So many of the newest links are searched one by one. */
const SEARCHED = 16;

export class LinkStack {
  readonly #froms = new Int32Array(CAPACITY);
  readonly #exits = new Int32Array(CAPACITY);
  #depth = 0;
  /** The exits of the oldest links, up to `#indexed`. GO TOs may have left a great many there. */
  readonly #index = new Set<number>();
  #indexed = 0;

  /** Oldest first. */
  get links(): Link[] {
    const linkAt = (from: number, place: number) => ({ from, exit: this.#exits[place] ?? 0 });
    return Array.from(this.#froms.subarray(0, this.#depth), linkAt);
  }

  set links(links: readonly Link[]) {
    this.#cutTo(0);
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
    const top = this.#depth - 1;
    if (top < this.#indexed || this.#exits[top] !== exit) return this.#search(exit);
    this.#depth = top;
    return this.#froms[top] ?? 0;
  }

  /** A GO TO out of a PERFORM leaves its link behind. Only the newest from each LINK order can be wanted. */
  dropStale(): void {
    const newest = new Map<number, number>();
    for (let place = this.#depth - 1; place >= 0; place--) {
      const from = this.#froms[place] ?? 0;
      if (!newest.has(from)) newest.set(from, this.#exits[place] ?? 0);
    }
    if (newest.size > DEEPEST_NESTING) {
      const message = `More than ${DEEPEST_NESTING} PERFORMs are active at once. Let each reach the end of its range.`;
      throw new Failure("machine-check", message);
    }
    this.links = Array.from(newest, ([from, exit]) => ({ from, exit })).reverse();
  }

  #search(exit: number): number {
    while (this.#indexed < this.#depth - SEARCHED) this.#index.add(this.#exits[this.#indexed++] ?? 0);
    const floor = this.#indexed > 0 && this.#index.has(exit) ? 0 : this.#indexed;
    for (let place = this.#depth - 1; place >= floor; place--) {
      if (this.#exits[place] !== exit) continue;
      this.#cutTo(place);
      return this.#froms[place] ?? 0;
    }
    return -1;
  }

  /** The index may then have exits that are gone, which costs only a longer search. */
  #cutTo(depth: number): void {
    this.#depth = depth;
    this.#indexed = Math.min(this.#indexed, depth);
    if (this.#indexed === 0 && this.#index.size > 0) this.#index.clear();
  }
}
