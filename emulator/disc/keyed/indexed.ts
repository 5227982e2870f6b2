/** Indexed files: a prime key and alternates, with duplicates read in the order in which they were written. */
import type { AccessMethod, FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import type { RecordKey } from "../../object/program.ts";
import { copy } from "../../peripherals/transfer.ts";
import { Failure } from "../../stop.ts";
import type { DiscFile } from "../disc.ts";
import type { RecordArea } from "../record-area.ts";
import { type EntryLayout, WORD } from "./entries.ts";
import type { Index } from "./key-index.ts";
import { KeyedFile, type KeyedUse } from "./keyed-file.ts";

function noSuchKey(): never {
  throw new Failure("machine-check", "The extracode names a record key that the file does not have.");
}

/** Serial numbers are in the order of their keys in the record, however the keys were declared. */
function layoutOf(keys: readonly RecordKey[]): EntryLayout {
  const numbered = keys.slice(1).filter((key) => key.duplicates);
  numbered.sort((a, b) => a.offset - b.offset || a.length - b.length);
  const record = WORD * (1 + numbered.length);
  const [prime = noSuchKey(), ...alternates] = keys.map((key) => ({
    offset: record + key.offset,
    length: key.length,
    serial: numbered.includes(key) ? WORD * (1 + numbered.indexOf(key)) : undefined,
  }));
  return { record, prime, alternates };
}

export class IndexedFile extends KeyedFile implements AccessMethod {
  readonly #sequential: boolean;

  constructor(disc: DiscFile, area: RecordArea, use: KeyedUse) {
    super(disc, area, use, layoutOf(area.file.keys));
    this.#sequential = area.file.access === "sequential";
  }

  fetch(key: number): FileStatus {
    const index = this.#aimAt(key);
    return this.deliver(this.#holder(index), index);
  }

  start(relation: number, key: number, length: number): FileStatus {
    const index = this.#aimAt(key);
    return this.startAt(index, relation, length > 0 ? Math.min(length, index.length) : index.length);
  }

  write(length: number): FileStatus {
    const { prime } = this.entries;
    this.stage(length);
    const last = this.#sequential ? prime.last() : undefined;
    if (last !== undefined && prime.compare(this.probe, last) <= 0) return STATUS.outOfSequence;
    const status = this.#admit(undefined);
    if (status !== STATUS.duplicateKey) this.entries.insert(this.probe);
    return status;
  }

  rewrite(length: number): FileStatus {
    const { prime } = this.entries;
    this.stage(length);
    if (this.#sequential && prime.compare(this.probe, this.cursor) !== 0) return STATUS.outOfSequence;
    const entry = prime.find(this.probe);
    if (entry === undefined) return STATUS.noRecord;
    const status = this.#admit(entry);
    if (status !== STATUS.duplicateKey) this.entries.replace(entry, this.probe);
    return status;
  }

  delete(): FileStatus {
    return this.erase(this.#aimAt(0).find(this.#sequential ? this.cursor : this.probe));
  }

  /** Copies the value of a key from the record area to the probe. */
  #aimAt(key: number): Index {
    const { area, entries } = this;
    const index = entries.indexes[key] ?? noSuchKey();
    const source = area.address + index.offset - this.record;
    copy(area.core, source, entries.arena.view, this.probe + index.offset, index.length);
    area.seek();
    return index;
  }

  /** The first entry that has the probe's value of a key. */
  #holder(index: Index): number | undefined {
    this.#number(index, 0);
    return index.find(this.probe);
  }

  /** Checks the probe's keys, and puts it last among its duplicates, except in a key that `old` had already. */
  #admit(old: number | undefined): FileStatus {
    const { arena, indexes, serial } = this.entries;
    let status: FileStatus = STATUS.success;
    for (const index of indexes) {
      if (old !== undefined && index.compare(old, this.probe) === 0) {
        if (index.serial !== undefined) this.#number(index, arena.view.getUint32(old + index.serial));
        continue;
      }
      if (this.#holder(index) !== undefined) {
        if (index.serial === undefined) return STATUS.duplicateKey;
        status = STATUS.duplicateAlternate;
      }
      this.#number(index, serial + 1);
    }
    return status;
  }

  #number(index: Index, serial: number): void {
    if (index.serial !== undefined) this.entries.arena.view.setUint32(this.probe + index.serial, serial);
  }
}
