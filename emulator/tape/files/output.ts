/** A tape file that is open for output: records are gathered into blocks, and blocks fill reel after reel. */
import { type AccessMethod, FileError, type FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import type { CloseOption } from "../../order-code/extracodes.ts";
import { copy, viewOf } from "../../peripherals/transfer.ts";
import type { Profile } from "../../profile/profile.ts";
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import {
  fittedIdentification,
  headerBlocks,
  labelDate,
  TAPE_MARK,
  type Trailer,
  trailerBlock,
} from "../labels.ts";
import { reelToWrite, type TapeUse } from "./mounting.ts";

/** How far a file has got. A reel number of 0 is a file that has no reel yet. */
interface Progress {
  reelNumber: number;
  /** On this reel. */
  blocks: number;
}

/** Stores a record's length in its first word, as decimal digits. */
export function storeCountWord(codes: Uint8Array, address: number, length: number, profile: Profile): void {
  let rest = length;
  for (let place = Math.min(profile.charactersPerWord, length) - 1; place >= 0; place--) {
    codes[address + place] = profile.code.digits[rest % 10] ?? 0;
    rest = Math.floor(rest / 10);
  }
}

export class TapeOutput implements AccessMethod {
  readonly length = 0;
  readonly #use: TapeUse;
  readonly #core: DataView;
  /** A record that is not blocked is padded here, since the record area must stay as it is. */
  readonly #padded: Uint8Array;
  readonly #state: Progress & { needsReel: boolean; buffered: number };

  /** With `progress`, the drive is already writing at the end of the file's blocks. */
  constructor(use: TapeUse, progress?: Progress) {
    this.#use = use;
    this.#core = viewOf(use.site.processor.core.characters);
    this.#padded = new Uint8Array(use.file.record.length);
    this.#state = { reelNumber: 0, blocks: 0, ...progress, needsReel: !progress, buffered: 0 };
    if (!progress) this.#beginReel();
  }

  read(): FileStatus {
    return STATUS.notForInput;
  }

  write(length: number): FileStatus {
    const state = this.#state;
    const { file, drive, site } = this.#use;
    const { core, code, profile } = site.processor;
    const { address, length: room } = file.record;
    if (length === 0)
      throw new FileError(STATUS.badLength, `A record of ${file.name} is empty, which no tape can hold.`);
    if (state.buffered === 0 && state.blocks > 0 && drive.wound >= 1) this.#dismissReel();
    if (state.needsReel) this.#beginReel();
    if (profile.quirks.countWord) {
      core.storing(address, Math.min(profile.charactersPerWord, length));
      storeCountWord(core.characters, address, length, profile);
    }
    if (file.buffer && !file.variable) {
      const place = file.buffer.address + state.buffered;
      core.storing(place, room);
      copy(this.#core, address, this.#core, place, length);
      if (length < room) core.characters.fill(code.space, place + length, place + room);
      state.buffered += room;
      if (state.buffered + room > file.buffer.length) this.#emptyBuffer();
    } else if (length === room || file.variable) {
      this.#writeBlock(this.#core, address, length);
    } else {
      this.#padded.fill(code.space).set(core.characters.subarray(address, address + length));
      this.#writeBlock(viewOf(this.#padded), 0, room);
    }
    return STATUS.success;
  }

  close(option: CloseOption): FileStatus {
    const { drive, site } = this.#use;
    if (option === "reel" || option === "reel-for-removal") {
      if (!this.#state.needsReel) this.#dismissReel();
      this.#beginReel();
      return STATUS.success;
    }
    if (this.#state.needsReel) this.#beginReel();
    this.#endReel("endOfFile");
    // A further file would take the place of the last tape mark.
    const { position } = drive;
    this.#writeLabels([TAPE_MARK]);
    site.journal.cannotUndo(`${drive.reel?.name} was closed to its file`);
    drive.commit();
    if (option === "no-rewind") drive.moveTo(position, 0);
    else drive.rewind();
    drive.release();
    return STATUS.success;
  }

  abandon(): void {
    const { file, drive, site } = this.#use;
    site.journal.cannotUndo(`${file.name} was abandoned`);
    drive.discardDrafts();
    drive.release();
  }

  mark(): Undo {
    return markState(this.#state);
  }

  #beginReel(): void {
    const { file, drive, site } = this.#use;
    const { profile } = site.processor;
    const reelNumber = this.#state.reelNumber + 1;
    const identification = fittedIdentification(file.identification ?? file.name, profile);
    const recordLength = file.variable ? undefined : file.record.length;
    const header = {
      kind: "header",
      identification,
      reelNumber,
      date: labelDate(site.room.now()),
      recordLength,
    } as const;
    drive.startWriting(reelToWrite(this.#use, reelNumber), file.labelled ? identification : undefined);
    if (file.labelled)
      this.#writeLabels([...headerBlocks(header, profile, drive.position.offset === 0), TAPE_MARK]);
    drive.engage(file.name);
    Object.assign(this.#state, { reelNumber, blocks: 0, needsReel: false });
  }

  #dismissReel(): void {
    this.#endReel("endOfReel");
    this.#writeLabels([TAPE_MARK]);
    this.#use.drive.dismiss();
    Object.assign(this.#state, { blocks: 0, needsReel: true });
  }

  /** Even an unlabelled file gets a trailer where it goes on, or its first reel would pass for the whole. */
  #endReel(kind: Trailer["kind"]): void {
    const { file, site } = this.#use;
    this.#emptyBuffer();
    this.#writeLabels([TAPE_MARK]);
    if (!file.labelled && kind === "endOfFile") return;
    this.#writeLabels([
      trailerBlock({ kind, blockCount: this.#state.blocks }, site.processor.profile),
      TAPE_MARK,
    ]);
  }

  #emptyBuffer(): void {
    const { buffered } = this.#state;
    const { buffer } = this.#use.file;
    this.#state.buffered = 0;
    if (buffer && buffered > 0) this.#writeBlock(this.#core, buffer.address, buffered);
  }

  #writeBlock(from: DataView, start: number, length: number): void {
    this.#use.drive.write(from, start, length);
    this.#state.blocks++;
  }

  #writeLabels(blocks: readonly Uint8Array[]): void {
    for (const block of blocks) this.#use.drive.write(viewOf(block), 0, block.length);
  }
}
