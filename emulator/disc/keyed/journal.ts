/** Remembers how to undo changes, but only for as long as someone holds a mark from before them. */
import type { Undo } from "../../room.ts";

/** Entries point forwards, so the garbage collector takes those that are older than every mark. */
interface Entry {
  undo?: Undo;
  next?: Entry;
}

export class Journal {
  #newest: Entry | undefined;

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
      const since: Entry[] = [];
      for (let entry = marked.next; entry; entry = entry.next) since.push(entry);
      for (const entry of since.reverse()) entry.undo?.();
      marked.next = undefined;
      this.#newest = marked;
    };
  }
}
