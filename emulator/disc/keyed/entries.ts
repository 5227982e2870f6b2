/**
 * The records of an open relative or indexed file, held in the host's memory from OPEN to CLOSE. An entry is a
 * length, then the tags (a relative key, or serial numbers for duplicates), then the record.
 */
import { FileError } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { copy } from "../../peripherals/transfer.ts";
import type { Undo } from "../../room.ts";
import { Arena } from "../arena.ts";
import type { DiscFile } from "../disc.ts";
import { damaged, FRAME_HEAD, readFrame, readHeader, seal, writeEndMark, writeHeader } from "../frames.ts";
import type { RecordArea } from "../record-area.ts";
import { Spool } from "../spool.ts";
import { Window } from "../window.ts";
import { Changes } from "./changes.ts";
import { Index, type KeyLayout } from "./key-index.ts";

/** The size of an entry's length, and of each tag. */
export const WORD = 4;

export interface EntryLayout {
  /** Where the record begins. */
  readonly record: number;
  readonly prime: KeyLayout;
  readonly alternates: readonly KeyLayout[];
}

export class Entries {
  readonly arena = new Arena();
  readonly prime: Index;
  /** The prime key's, then the alternates'. */
  readonly indexes: readonly Index[];
  /** No entry has a higher serial number. */
  serial = 0;
  changed = false;
  readonly #disc: DiscFile;
  /** The places of deleted entries, by length. */
  readonly #vacant = new Map<number, number[]>();
  readonly #changes = new Changes();

  constructor(disc: DiscFile, layout: EntryLayout) {
    this.#disc = disc;
    this.prime = new Index(this.arena, layout.prime);
    this.indexes = [this.prime, ...layout.alternates.map((key) => new Index(this.arena, key))];
  }

  /** Of the tags and the record. */
  lengthOf(entry: number): number {
    return this.arena.view.getInt32(entry);
  }

  /** An entry that is in no index. */
  allocate(length: number): number {
    const entry = this.#vacant.get(length)?.pop() ?? this.arena.allocate(WORD + length);
    if (entry === undefined) {
      throw new FileError(
        STATUS.noRoom,
        `"${this.#disc.name}" is too large: a relative or indexed file must fit in the host's memory, ` +
          "and in 2 GB. Divide its records among several files.",
      );
    }
    this.arena.view.setInt32(entry, length);
    return entry;
  }

  /** Adds a copy of `model`, whose keys are known to be free. */
  insert(model: number): void {
    const length = this.lengthOf(model);
    const entry = this.allocate(length);
    this.arena.bytes.copyWithin(entry, model, model + WORD + length);
    this.#enter(entry);
    this.changed = true;
    if (this.#changes.wanted) this.#changes.record(() => this.#strike(entry));
  }

  remove(entry: number): void {
    this.#strike(entry);
    this.changed = true;
    // An entry that may come back keeps its place.
    if (this.#changes.wanted) {
      this.#changes.record(() => this.#enter(entry));
      return;
    }
    const vacant = this.#vacant.get(this.lengthOf(entry));
    if (vacant) vacant.push(entry);
    else this.#vacant.set(this.lengthOf(entry), [entry]);
  }

  /** A record that keeps its length and keys is changed where it lies, unless the old one may be wanted back. */
  replace(entry: number, model: number): void {
    const length = this.lengthOf(model);
    const fits = length === this.lengthOf(entry) && !this.#changes.wanted;
    if (fits && this.indexes.every((index) => index.compare(entry, model) === 0)) {
      this.arena.bytes.copyWithin(entry, model, model + WORD + length);
      this.changed = true;
    } else {
      this.remove(entry);
      this.insert(model);
    }
  }

  mark(): Undo {
    return this.#changes.mark();
  }

  /** Reads the file, whose entries have from `shortest` to `longest` bytes of tags and record. */
  load(area: RecordArea, shortest: number, longest: number): void {
    const window = new Window(this.#disc);
    readHeader(window, area);
    this.arena.makeRoom(window.remaining);
    for (;;) {
      const { position } = window;
      const length = readFrame(window, shortest, longest);
      if (length === undefined) return;
      const entry = this.allocate(length);
      copy(window.view, window.start - length, this.arena.view, entry + WORD, length);
      if (!this.#enter(entry)) throw damaged(this.#disc, position, "two records have the same key");
    }
  }

  save(area: RecordArea): void {
    const spool = new Spool(this.#disc);
    writeHeader(spool, area);
    this.prime.forEach((entry) => {
      const length = this.lengthOf(entry);
      const position = spool.size;
      const place = spool.reserve(FRAME_HEAD + length);
      copy(this.arena.view, entry + WORD, spool.view, place + FRAME_HEAD, length);
      seal(spool.view, place, length, position);
    });
    writeEndMark(spool);
    spool.commit();
  }

  #enter(entry: number): boolean {
    for (const index of this.indexes) {
      if (!index.add(entry)) return false;
      if (index.serial === undefined) continue;
      this.serial = Math.max(this.serial, this.arena.view.getUint32(entry + index.serial));
    }
    return true;
  }

  #strike(entry: number): void {
    for (const index of this.indexes) index.remove(entry);
  }
}
