/** Follows an input file block by block, through its trailers and from reel to reel. */
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import type { Position } from "../drive.ts";
import { fitted, readLabel, type Trailer } from "../labels.ts";
import { checkHeader, passTapeMark, reelToRead, type TapeUse } from "./mounting.ts";

interface State {
  /** `reel-done` still has its count to check, and `unloaded` waits for the next reel. */
  phase: "data" | "reel-done" | "unloaded" | "ended";
  reelNumber: number;
  labelled: boolean;
  /** Read from this reel. */
  blocks: number;
  trailer: Trailer | undefined;
}

export class ReelSequence {
  readonly #use: TapeUse;
  readonly #state: State;

  /** The drive is at the first block of the file. */
  constructor(use: TapeUse, labelled: boolean) {
    this.#use = use;
    this.#state = { phase: "data", reelNumber: 1, labelled, blocks: 0, trailer: undefined };
  }

  get blocks(): number {
    return this.#state.blocks;
  }

  /** Whether the reel that has been read to its end has another after it. */
  get continues(): boolean {
    return this.#state.phase === "reel-done";
  }

  /** Reads a block, which the drive's image then describes. False is the end of the file. */
  next(): boolean {
    while (!this.nextOnReel()) {
      if (this.#state.phase === "ended") return false;
      this.changeReel();
    }
    return true;
  }

  nextOnReel(): boolean {
    const state = this.#state;
    if (state.phase !== "data") return false;
    if (this.#use.drive.read("a block or a tape mark") === "block") {
      state.blocks++;
      return true;
    }
    state.trailer = this.#readTrailer();
    state.phase = state.trailer?.kind === "endOfReel" ? "reel-done" : "ended";
    return false;
  }

  /** Passes the rest of this reel's blocks, and gives the place where they end. */
  skipReel(visit?: (block: Position) => void): Position {
    for (;;) {
      const { position } = this.#use.drive;
      if (!this.nextOnReel()) return position;
      visit?.(position);
    }
  }

  /** At the end of a reel. It does nothing if that was the last. */
  changeReel(): void {
    const [state, use] = [this.#state, this.#use];
    if (state.phase === "reel-done") {
      this.checkCount();
      use.drive.dismiss();
      state.phase = "unloaded";
    }
    if (state.phase !== "unloaded") return;
    const reelNumber = state.reelNumber + 1;
    const labelled = checkHeader(use, reelToRead(use, reelNumber), reelNumber) !== undefined;
    use.drive.engage(use.file.name);
    Object.assign(state, { phase: "data", reelNumber, labelled, blocks: 0, trailer: undefined });
  }

  /** Once the trailer has been read. */
  checkCount(): void {
    const { drive, site } = this.#use;
    const { trailer, labelled, blocks } = this.#state;
    const agrees = trailer
      ? trailer.blockCount === fitted(blocks, site.processor.profile.tape.labels.blockCount)
      : !labelled;
    if (agrees || drive.waives("block-count")) return;
    const claim = trailer ? `its trailer says ${trailer.blockCount}` : "it has no trailer label";
    const text = `wrong block count on ${drive.reel?.name}. The blocks read were ${blocks}, but ${claim}.`;
    site.operator.query(drive, "block-count", text, "--reply IGNORE");
  }

  mark(): Undo {
    return markState(this.#state);
  }

  /** An unlabelled file has a trailer only where it goes on to another reel. */
  #readTrailer(): Trailer | undefined {
    const { drive, site } = this.#use;
    const { labelled } = this.#state;
    const found = drive.peek((found) => found);
    const label = found === "block" ? readLabel(drive.image.bytes(), site.processor.profile) : undefined;
    const trailer =
      label?.kind === "endOfReel" || (labelled && label?.kind === "endOfFile") ? label : undefined;
    if (trailer || (labelled && found === "end")) passTapeMark(drive, "the trailer label and its tape mark");
    else if (found === "end" && drive.image.offset === drive.image.size) {
      const message =
        `${drive.reel?.name} stops at byte offset ${drive.image.size}, after block ${drive.position.blocks} and one tape mark. ` +
        "A whole reel ends with two, so this one may have been cut short.";
      site.journal.warn({ rule: "single-tape-mark", message });
    }
    return trailer;
  }
}
