/** Relative files. Each entry is tagged with its record number, so that gaps take no room. */
import type { AccessMethod, FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import type { DiscFile } from "../disc.ts";
import type { RecordArea } from "../record-area.ts";
import { WORD } from "./entries.ts";
import { KeyedFile, type KeyedUse } from "./keyed-file.ts";

const HIGHEST_KEY = 2 ** 31 - 1;
const LAYOUT = { prime: { offset: WORD, length: WORD }, alternates: [], record: 2 * WORD };

export class RelativeFile extends KeyedFile implements AccessMethod {
  relativeKey = 0;
  readonly #sequential: boolean;
  /** The highest record number that the program's RELATIVE KEY item can hold. */
  readonly #highest: number;

  constructor(disc: DiscFile, area: RecordArea, use: KeyedUse) {
    super(disc, area, use, LAYOUT);
    this.#sequential = area.file.access === "sequential";
    this.#highest = Math.min(HIGHEST_KEY, 10 ** (area.file.relativeKeyDigits ?? Infinity) - 1);
  }

  override read(): FileStatus {
    const entry = this.next();
    if (entry === undefined) return STATUS.atEnd;
    if (this.#keyOf(entry) > this.#highest) return STATUS.keyTooLarge;
    this.relativeKey = this.#keyOf(entry);
    return this.deliver(entry, this.entries.prime);
  }

  fetch(key: number): FileStatus {
    this.area.seek();
    this.relativeKey = key;
    return this.deliver(this.#find(key), this.entries.prime);
  }

  start(relation: number, key: number): FileStatus {
    this.area.seek();
    this.#aimAt(key);
    return this.startAt(this.entries.prime, relation, WORD);
  }

  write(length: number, wanted = 0): FileStatus {
    const key = this.#sequential ? this.#keyOf(this.entries.prime.last()) + 1 : wanted;
    if (key < 1 || key > (this.#sequential ? this.#highest : HIGHEST_KEY)) return STATUS.beyondBounds;
    if (this.#find(key) !== undefined) return STATUS.duplicateKey;
    this.stage(length);
    this.entries.insert(this.probe);
    this.relativeKey = key;
    return STATUS.success;
  }

  rewrite(length: number, key = 0): FileStatus {
    const entry = this.#target(key);
    if (entry === undefined) return STATUS.noRecord;
    this.stage(length);
    this.entries.replace(entry, this.probe);
    return STATUS.success;
  }

  delete(key = 0): FileStatus {
    this.area.seek();
    return this.erase(this.#target(key));
  }

  #target(key: number): number | undefined {
    return this.#find(this.#sequential ? this.#keyOf(this.cursor) : key);
  }

  #find(key: number): number | undefined {
    this.#aimAt(key);
    return this.entries.prime.find(this.probe);
  }

  /** A key that is out of range becomes one that no record has. */
  #aimAt(key: number): void {
    this.entries.arena.view.setUint32(this.probe + WORD, Math.min(Math.max(key, 0), HIGHEST_KEY + 1));
  }

  #keyOf(entry: number | undefined): number {
    return entry === undefined ? 0 : this.entries.arena.view.getUint32(entry + WORD);
  }
}
