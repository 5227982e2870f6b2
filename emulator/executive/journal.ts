/** What the executive notes as a run goes on: warnings for its end, work done, and how far back it can be stepped. */
import type { Undo } from "../room.ts";
import { markState } from "../undo.ts";

export interface Notice {
  readonly rule: string;
  readonly message: string;
  readonly card?: { readonly file: string; readonly line: number };
}

/** Something that cannot be undone. */
export interface Limit {
  /** Completes "cannot step back past the point where...". */
  readonly reason: string;
}

/** A deck of blank cards should not bury the run's other messages. */
const NOTICES_PER_RULE = 5;

export class Journal {
  limit: Limit | undefined;
  /** Written to disc files and sorts, counting each record as its whole area. It does not go back. */
  charactersToDisc = 0;
  readonly #state: { notices: readonly Notice[] } = { notices: [] };

  get notices(): readonly Notice[] {
    return this.#state.notices;
  }

  warn(notice: Notice): void {
    const { rule, message } = notice;
    const alike = this.notices.filter((each) => each.rule === rule);
    if (alike.length >= NOTICES_PER_RULE || alike.some((each) => each.message === message)) return;
    const last = alike.length === NOTICES_PER_RULE - 1;
    const added = last ? { ...notice, message: `${message} Any more like this are not reported.` } : notice;
    this.#state.notices = [...this.notices, added];
  }

  cannotUndo(reason: string): void {
    this.limit = { reason };
  }

  mark(): Undo {
    return markState(this.#state);
  }
}
