/** A tape file that is open for input. */
import type { AccessMethod, FileStatus } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import type { CloseOption } from "../../order-code/extracodes.ts";
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import { Deblocker } from "./deblocker.ts";
import type { TapeUse } from "./mounting.ts";
import type { ReelSequence } from "./reel-sequence.ts";

export class TapeInput implements AccessMethod {
  readonly #use: TapeUse;
  readonly #reels: ReelSequence;
  readonly #records: Deblocker;
  readonly #state = { atEnd: false };

  constructor(use: TapeUse, reels: ReelSequence) {
    this.#use = use;
    this.#reels = reels;
    this.#records = new Deblocker(use);
  }

  get length(): number {
    return this.#records.length;
  }

  read(): FileStatus {
    if (this.#records.empty) {
      this.#state.atEnd = !this.#reels.next();
      if (this.#state.atEnd) return STATUS.atEnd;
      this.#records.load();
    }
    return this.#records.take();
  }

  write(): FileStatus {
    return STATUS.notForOutput;
  }

  close(option: CloseOption): FileStatus {
    const { drive } = this.#use;
    if (option === "reel" || option === "reel-for-removal") {
      this.#records.discard();
      this.#reels.skipReel();
      this.#reels.changeReel();
      return STATUS.success;
    }
    if (this.#state.atEnd) this.#reels.checkCount();
    if (option === "no-rewind") this.#reels.skipReel();
    else drive.rewind();
    drive.release();
    return STATUS.success;
  }

  abandon(): void {
    this.#use.drive.release();
  }

  mark(): Undo {
    return markState(this.#state, this.#reels.mark(), this.#records.mark());
  }
}
