/** What relative and indexed files have in common: entries in order of a key, and a position among them. */
import type { FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { EQUAL, HIGH } from "../../order-code/orders.ts";
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import type { DiscFile } from "../disc.ts";
import type { RecordArea } from "../record-area.ts";
import { Entries, type EntryLayout, WORD } from "./entries.ts";
import type { Index } from "./key-index.ts";

/** `create` starts from no records, whatever is on the disc. */
export type KeyedUse = "read" | "create" | "update";

export class KeyedFile {
  protected readonly area: RecordArea;
  protected readonly entries: Entries;
  /** A spare entry, in which a record or a key is put together. */
  protected readonly probe: number;
  /** Where the record begins in an entry. */
  protected readonly record: number;
  /** The file position indicator: a spare entry with the key that was last found, which may since have gone. */
  protected readonly cursor: number;
  readonly #disc: DiscFile;
  /** The key of reference, and whether a record with the cursor's own key is still to be read. */
  readonly #position: { index: Index; inclusive: boolean };
  /** A record always reaches to the end of its keys. */
  readonly #shortest: number;

  constructor(disc: DiscFile, area: RecordArea, use: KeyedUse, layout: EntryLayout) {
    const tags = layout.record - WORD;
    this.#disc = disc;
    this.area = area;
    this.record = layout.record;
    this.entries = new Entries(disc, layout);
    this.probe = this.entries.allocate(tags + area.size);
    this.cursor = this.entries.allocate(tags + area.size);
    this.#position = { index: this.entries.prime, inclusive: true };
    this.#shortest = Math.max(0, ...area.file.keys.map((key) => key.offset + key.length));
    if (use !== "create" && disc.present) this.entries.load(area, tags + this.#shortest, tags + area.size);
    else this.entries.changed = use !== "read";
  }

  get length(): number {
    return this.area.length;
  }

  read(): FileStatus {
    const entry = this.next();
    return entry === undefined ? STATUS.atEnd : this.deliver(entry, this.#position.index);
  }

  close(): FileStatus {
    try {
      if (this.entries.changed) this.entries.save(this.area);
      return STATUS.success;
    } finally {
      this.abandon();
    }
  }

  abandon(): void {
    this.#disc.release();
  }

  mark(): Undo {
    const { arena } = this.entries;
    const cursor = arena.bytes.slice(this.cursor, this.cursor + this.record + this.#shortest);
    const restore = () => arena.bytes.set(cursor, this.cursor);
    return markState(this.#position, this.entries.mark(), this.area.mark(), restore);
  }

  protected next(): number | undefined {
    const { index, inclusive } = this.#position;
    return inclusive ? index.from(this.cursor) : index.after(this.cursor);
  }

  /** Copies the record area into the probe. */
  protected stage(length: number): void {
    const { view } = this.entries.arena;
    const covered = Math.max(length, this.#shortest);
    view.setInt32(this.probe, this.record - WORD + this.area.storedLength(covered));
    this.area.save(covered, view, this.probe + this.record);
    this.area.seek();
  }

  /** Reads an entry into the record area, if there is one, and moves on from it. */
  protected deliver(entry: number | undefined, index: Index): FileStatus {
    if (entry === undefined) return STATUS.noRecord;
    this.#pointAt(entry, index, false);
    const length = WORD + this.entries.lengthOf(entry) - this.record;
    const status = this.area.load(this.entries.arena.view, entry + this.record, length);
    if (status !== STATUS.success || index.serial === undefined) return status;
    const next = index.after(entry);
    return next !== undefined && index.compare(next, entry) === 0 ? STATUS.duplicateAlternate : status;
  }

  /** START, by the first `length` characters of the probe's key. */
  protected startAt(index: Index, relation: number, length: number): FileStatus {
    const { bytes } = this.entries.arena;
    const { probe } = this;
    const padding = relation === HIGH ? 0xff : 0;
    bytes.fill(padding, probe + index.offset + length, probe + index.offset + index.length);
    if (index.serial !== undefined) bytes.fill(padding, probe + index.serial, probe + index.serial + WORD);
    const entry = relation === HIGH ? index.after(probe) : index.from(probe);
    if (entry === undefined) return STATUS.noRecord;
    if (relation === EQUAL && index.compare(entry, probe, length) !== 0) return STATUS.noRecord;
    this.#pointAt(entry, index, true);
    return STATUS.success;
  }

  protected erase(entry: number | undefined): FileStatus {
    if (entry === undefined) return STATUS.noRecord;
    this.entries.remove(entry);
    return STATUS.success;
  }

  #pointAt(entry: number, index: Index, inclusive: boolean): void {
    this.entries.arena.bytes.copyWithin(this.cursor, entry, entry + this.record + this.#shortest);
    this.#position.index = index;
    this.#position.inclusive = inclusive;
  }
}
