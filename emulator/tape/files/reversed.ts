/** OPEN INPUT REVERSED: a file on one reel, read from its last record to its first. */
import { type AccessMethod, FileError } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { markState } from "../../undo.ts";
import type { Position } from "../drive.ts";
import { Deblocker } from "./deblocker.ts";
import type { TapeUse } from "./mounting.ts";
import type { ReelSequence } from "./reel-sequence.ts";

export function reversedInput(use: TapeUse, reels: ReelSequence): AccessMethod {
  const { file, drive } = use;
  const blocks: Position[] = [];
  reels.skipReel((block) => blocks.push(block));
  if (reels.continues) {
    const fault = `${file.name} goes on beyond ${drive.reel?.name}, and only a file on one reel can be read REVERSED.`;
    throw new FileError(STATUS.wrongDevice, `${drive.name}: ${fault}`);
  }
  reels.checkCount();
  const records = new Deblocker(use, { backwards: true });
  const state = { blocksLeft: blocks.length };
  return {
    get length() {
      return records.length;
    },
    read() {
      if (!records.empty) return records.take();
      const block = blocks[state.blocksLeft - 1];
      if (!block) return STATUS.atEnd;
      // The image is read forwards, which takes the same time as passing the block backwards.
      drive.moveTo(block, 0);
      drive.read("a block");
      records.load();
      drive.moveTo(block, 0);
      state.blocksLeft--;
      return records.take();
    },
    write: () => STATUS.notForOutput,
    close(option) {
      if (option === "reel" || option === "reel-for-removal") return STATUS.success;
      if (option !== "no-rewind") drive.rewind();
      drive.release();
      return STATUS.success;
    },
    abandon: () => drive.release(),
    mark: () => markState(state, records.mark()),
  };
}
