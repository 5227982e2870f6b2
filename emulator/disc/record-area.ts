/** A file's record area in core, and the machine time that it takes to move records in and out of it. */
import { FileError, type FileStatus } from "../executive/files/access-method.ts";
import { STATUS } from "../executive/files/statuses.ts";
import type { FileDescription } from "../object/program.ts";
import { copy, viewOf } from "../peripherals/transfer.ts";
import type { Processor } from "../processor/processor.ts";
import type { CharacterCode } from "../profile/character-code.ts";
import type { Undo } from "../room.ts";

/** Assumed: records in sequence come off the disc a track at a time, for one access. */
const TRACK_CHARACTERS = 8192;

export class RecordArea {
  readonly file: FileDescription;
  readonly code: CharacterCode;
  /** All of core, seen in two ways. */
  readonly characters: Uint8Array;
  readonly core: DataView;
  readonly address: number;
  readonly size: number;
  /** Of the record last loaded. */
  length = 0;
  readonly #processor: Processor;
  readonly #accessSeconds: number;
  readonly #characterSeconds: number;

  constructor(file: FileDescription, processor: Processor) {
    const { speeds, code } = processor.profile;
    this.file = file;
    this.code = code;
    this.characters = processor.core.characters;
    this.core = viewOf(this.characters);
    this.address = file.record.address;
    this.size = file.record.length;
    this.#processor = processor;
    this.#accessSeconds = speeds.discAccessMilliseconds / 1e3;
    this.#characterSeconds = speeds.cycleMicroseconds / 1e6 + this.#accessSeconds / TRACK_CHARACTERS;
  }

  /** Puts a record into core, with spaces after it. */
  load(from: DataView, start: number, length: number): FileStatus {
    if (this.code.bits < 8) this.#checkCodes(from, start, length);
    this.#processor.core.storing(this.address, this.size);
    copy(from, start, this.core, this.address, length);
    if (length < this.size)
      this.characters.fill(this.code.space, this.address + length, this.address + this.size);
    this.length = length;
    this.transfer(length);
    return length < this.storedLength(this.file.shortestRecord) ? STATUS.wrongLength : STATUS.success;
  }

  /** The room that a record of `length` characters takes in the file. */
  storedLength(length: number): number {
    return this.file.variable ? length : this.size;
  }

  /** Takes a record out of core, padded to its stored length. */
  save(length: number, to: DataView, place: number): void {
    const stored = this.storedLength(length);
    copy(this.core, this.address, to, place, length);
    for (let at = length; at < stored; at++) to.setUint8(place + at, this.code.space);
    this.transfer(stored);
  }

  transfer(characters: number): void {
    this.#processor.spend(characters * this.#characterSeconds);
  }

  /** The heads move to another track. */
  seek(): void {
    this.#processor.spend(this.#accessSeconds);
  }

  mark(): Undo {
    const { length } = this;
    return () => {
      this.length = length;
    };
  }

  #checkCodes(from: DataView, start: number, length: number): void {
    for (let at = start; at < start + length; at++) {
      if (from.getUint8(at) < this.code.size) continue;
      throw new FileError(
        STATUS.permanentError,
        `The record is not in this machine's ${this.code.bits}-bit code. ` +
          "If the file is text, give it ORGANIZATION IS LINE SEQUENTIAL.",
      );
    }
  }
}
