/** A sort in progress. Its records wait in the host's memory, each as its keys, its length and its characters. */
import { Arena } from "../../disc/arena.ts";
import type { RecordArea } from "../../disc/record-area.ts";
import type { Undo } from "../../room.ts";
import { Failure } from "../../stop.ts";
import { markState } from "../../undo.ts";
import type { KeyWriter } from "./keys.ts";
import { order } from "./order.ts";

/** Assumed: each pass over the work area on the disc merges this many strings of records. */
const MERGE_ORDER = 8;

interface State {
  released: number;
  /** The places of the records, once they are in order. */
  ordered: Uint32Array | undefined;
  returned: number;
}

export class SortFile {
  readonly #area: RecordArea;
  readonly #keys: KeyWriter;
  readonly #arena = new Arena();
  /** The bytes before a record's characters. */
  readonly #head: number;
  readonly #state: State = { released: 0, ordered: undefined, returned: 0 };

  constructor(area: RecordArea, keys: KeyWriter) {
    this.#area = area;
    this.#keys = keys;
    this.#head = 4 * keys.words + 4;
  }

  get isOrdered(): boolean {
    return this.#state.ordered !== undefined;
  }

  release(length: number): void {
    const stored = this.#area.storedLength(length);
    const place = this.#arena.allocate(this.#head + stored) ?? this.#full();
    const { view } = this.#arena;
    this.#keys.write(view, place);
    view.setInt32(place + this.#head - 4, stored);
    this.#area.save(length, view, place + this.#head);
    this.#state.released++;
  }

  order(): void {
    const places = new Uint32Array(this.#state.released);
    for (let at = 0, place = 0; at < places.length; at++, place += this.#head + this.#lengthAt(place)) {
      places[at] = place;
    }
    order(places, this.#arena.view, this.#keys.words);
    this.#state.ordered = places;
    const passes = Math.ceil(Math.log2(places.length + 1) / Math.log2(MERGE_ORDER));
    this.#area.transfer(2 * passes * (this.#arena.size - places.length * this.#head));
  }

  /** Loads the next record, unless they have all been returned. */
  next(): boolean {
    const place = this.#state.ordered?.[this.#state.returned];
    if (place === undefined) return false;
    this.#state.returned++;
    this.#area.load(this.#arena.view, place + this.#head, this.#lengthAt(place));
    return true;
  }

  mark(): Undo {
    const { size } = this.#arena;
    return markState(this.#state, this.#area.mark(), () => {
      this.#arena.size = size;
    });
  }

  #lengthAt(place: number): number {
    return this.#arena.view.getInt32(place + this.#head - 4);
  }

  #full(): never {
    throw new Failure(
      "file",
      `${this.#area.file.name} is full after ${this.#state.released} records: a sort must fit in the ` +
        "host's memory, and in 2 GB. Sort fewer records at a time, or shorter ones.",
    );
  }
}
