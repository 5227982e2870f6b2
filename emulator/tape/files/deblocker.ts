/** Takes the records out of a block, by way of the file's buffer in core. */
import { FileError, type FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { copy, viewOf } from "../../peripherals/transfer.ts";
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import { codeOfMachines, FAIRLY_LEGIBLE, legibility, likelyWriters } from "../foreign-codes.ts";
import { codesOf } from "../frames.ts";
import { WORD } from "../image.ts";
import type { TapeUse } from "./mounting.ts";

interface State {
  /** The place of the next record: in core if the block is `buffered`, and otherwise in the image. */
  cursor: number;
  buffered: boolean;
  recordsLeft: number;
  /** Of each record of the block. */
  length: number;
}

export class Deblocker {
  readonly #use: TapeUse;
  readonly #backwards: boolean;
  readonly #core: DataView;
  readonly #state: State = { cursor: 0, buffered: false, recordsLeft: 0, length: 0 };

  constructor(use: TapeUse, { backwards = false } = {}) {
    this.#use = use;
    this.#backwards = backwards;
    this.#core = viewOf(use.site.processor.core.characters);
  }

  get empty(): boolean {
    return this.#state.recordsLeft === 0;
  }

  /** Of the record last taken. */
  get length(): number {
    return Math.min(this.#state.length, this.#use.file.record.length);
  }

  /** Takes in the block that the drive has just read. */
  load(): void {
    const state = this.#state;
    const { buffer, record } = this.#use.file;
    const { offset, length } = this.#use.drive.image;
    state.length = length % record.length === 0 ? record.length : this.#oddLength(length);
    state.buffered = buffer !== undefined && length <= buffer.length;
    state.cursor = offset + WORD;
    if (buffer && state.buffered) {
      this.#transfer(state.cursor, buffer.address, length);
      state.cursor = buffer.address;
    } else if (length > state.length) this.#warnOfLongBlock(length);
    state.recordsLeft = length / state.length;
    if (this.#backwards) state.cursor += length - state.length;
  }

  /** Moves the next record to the record area. */
  take(): FileStatus {
    const state = this.#state;
    const { file, site } = this.#use;
    const { core, code } = site.processor;
    const { address, length: room } = file.record;
    const length = Math.min(state.length, room);
    if (state.buffered) {
      core.storing(address, length);
      copy(this.#core, state.cursor, this.#core, address, length);
    } else this.#transfer(state.cursor, address, length);
    if (length < room) {
      core.storing(address + length, room - length);
      core.characters.fill(code.space, address + length, address + room);
    }
    state.cursor += this.#backwards ? -state.length : state.length;
    state.recordsLeft--;
    return state.length > room || length < file.shortestRecord ? STATUS.wrongLength : STATUS.success;
  }

  discard(): void {
    this.#state.recordsLeft = 0;
  }

  mark(): Undo {
    return markState(this.#state);
  }

  /** A block that is no multiple of the record area can only be a single record. */
  #oddLength(length: number): number {
    const { file } = this.#use;
    const fits = length >= file.shortestRecord && length < file.record.length;
    if (fits || (file.recovers && file.recordsPerBlock <= 1)) return length;
    const fault = `has ${length} characters, which is not a whole number of ${file.name}'s records of ${file.record.length}`;
    throw this.#error(`${fault}. Describe the records as the program that wrote them did.`);
  }

  #transfer(offset: number, address: number, length: number): void {
    const { drive, site } = this.#use;
    const { core, code, profile } = site.processor;
    const place = drive.image.place(offset, length);
    core.storing(address, length);
    if (copy(drive.image.window, place, this.#core, address, length) === 0 || code.bits === 8) return;
    const frames = drive.image.bytesAt(offset, length);
    const codes = codesOf(frames, code.bits);
    core.characters.set(codes ?? new Uint8Array(length).fill(code.space), address);
    if (codes) return;
    const writers = likelyWriters(frames, site.room.otherMachines?.() ?? []);
    const guess =
      writers.length > 0
        ? `It seems to be in ${codeOfMachines(writers)}.`
        : "It is damaged, or in another machine's code.";
    throw this.#error(`has characters of 8 bits, and those of ${profile.id} have 6. ${guess}`);
  }

  #warnOfLongBlock(length: number): void {
    const { file, drive, site } = this.#use;
    if (site.journal.notices.some((notice) => notice.rule === "long-block")) return;
    const records = length / file.record.length;
    const message =
      `${drive.reel?.name} has a block of ${length} characters, more than the FD of ${file.name} allows. ` +
      `It was read as ${records} records. If that is right, write BLOCK ${records} RECORDS.`;
    site.journal.warn({ rule: "long-block", message });
  }

  #error(fault: string): FileError {
    const { name, reel, position, image } = this.#use.drive;
    const place = `block ${position.blocks} of ${reel?.name}, at byte offset ${image.offset},`;
    return new FileError(STATUS.permanentError, `${name}: ${place} ${fault}`);
  }
}

/** With no label to go by, the first block can only raise a suspicion. */
export function warnOfForeignCode({ drive, site }: TapeUse): void {
  const { profile } = site.processor;
  if (drive.peek((found) => found) !== "block") return;
  const block = drive.image.bytes();
  // COBOL-85's binary and packed numbers are illegible in any code, so there it takes more to raise one.
  const mini = site.program.language === "mini";
  if (!codesOf(block, profile.code.bits) || legibility(block, profile) >= (mini ? FAIRLY_LEGIBLE : 0.5))
    return;
  const hasWords = ({ code }: typeof profile) => /[A-Z]{3} /i.test(code.decode(block.subarray(0, 200)));
  const writers = likelyWriters(block, site.room.otherMachines?.() ?? []).filter(
    (writer) => mini || hasWords(writer),
  );
  if (writers.length === 0) return;
  const message = `${drive.reel?.name} has no label, and seems to be in ${codeOfMachines(writers)}, not that of ${profile.id}.`;
  site.journal.warn({ rule: "foreign-code", message });
}
