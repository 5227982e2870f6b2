/** Remembers how to undo changes, but only for as long as someone holds a mark from before them. */
import type { Undo } from "../../room.ts";

/** Changes point forwards, so the garbage collector takes those that are older than every mark. */
interface Change {
  undo?: Undo;
  next?: Change;
}

export class Changes {
  #newest: Change | undefined;

  /** Until the first mark, there is no need to record anything. */
  get wanted(): boolean {
    return this.#newest !== undefined;
  }

  record(undo: Undo): void {
    if (!this.#newest) return;
    this.#newest.next = { undo };
    this.#newest = this.#newest.next;
  }

  mark(): Undo {
    this.#newest ??= {};
    const marked = this.#newest;
    return () => {
      const since: Change[] = [];
      for (let change = marked.next; change; change = change.next) since.push(change);
      for (const change of since.reverse()) change.undo?.();
      marked.next = undefined;
      this.#newest = marked;
    };
  }
}
