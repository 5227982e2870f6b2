/** Gives each machine the user's reels in its own code and with its own labels, so that only the deck is on trial. */
import { viewOf } from "../../emulator/peripherals/transfer.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import { labelWriters, likelyWriters } from "../../emulator/tape/foreign-codes.ts";
import { codesOf } from "../../emulator/tape/frames.ts";
import { TapeDamage, TapeImage } from "../../emulator/tape/image.ts";
import { ImageWriter } from "../../emulator/tape/image-writer.ts";
import { headerBlocks, TAPE_MARK, trailerBlock } from "../../emulator/tape/labels.ts";
import { MemoryReel } from "../../emulator/tape/memory-reel.ts";
import type { Reel } from "../../emulator/tape/reel.ts";
import { survey } from "../../emulator/tape/survey.ts";

/** Makes the function that swaps a reel for its copy. One that cannot be copied is left for the run to report. */
export function reelsFor(reader: Profile, machines: readonly Profile[]): (reel: Reel) => Reel {
  const copies = new Map<string, MemoryReel | undefined>();
  return (reel) => {
    if (!copies.has(reel.identity)) copies.set(reel.identity, copyOf(reel, reader, machines));
    const copy = copies.get(reel.identity);
    if (copy) copy.ring = reel.ring;
    return copy ?? reel;
  };
}

function copyOf(reel: Reel, reader: Profile, machines: readonly Profile[]): MemoryReel | undefined {
  const image = new TapeImage(reel);
  const writers = writersOf(image, machines);
  const [writer] = writers;
  if (!writer || writers.some(({ id }) => id === reader.id)) return undefined;
  const copy = new MemoryReel(reel.name);
  const output = new ImageWriter(copy, 0);
  let offset = 0;
  try {
    for (const block of blocksOf(image, writer, reader)) {
      if (!block) return undefined;
      offset = output.write(offset, viewOf(block), 0, block.length);
    }
  } catch (error) {
    if (error instanceof TapeDamage) return undefined;
    throw error;
  }
  output.flush(offset);
  copy.commit();
  return copy;
}

function writersOf(image: TapeImage, machines: readonly Profile[]): Profile[] {
  const { writers } = labelWriters(image, 0, machines);
  return writers.length > 0 || image.scanSound(0) !== "block"
    ? writers
    : likelyWriters(image.bytes(), machines);
}

/** Undefined stands for a block that has a read error, or a character that the reader lacks. */
function* blocksOf(image: TapeImage, writer: Profile, reader: Profile): Generator<Uint8Array | undefined> {
  const table = Array.from({ length: writer.code.size }, (_, code) =>
    reader.code.codeOf(writer.code.graphicOf(code) ?? ""),
  );
  let atLoadPoint = true;
  for (const each of survey(image, writer)) {
    if (each.kind === "mark") {
      atLoadPoint = false;
      yield TAPE_MARK;
    }
    if (each.kind !== "block") continue;
    const { label, part, frames, flagged } = each;
    const codes = flagged ? undefined : codesOf(frames, writer.code.bits);
    if (!codes?.every((code) => part !== "data" || table[code] !== undefined)) yield undefined;
    else if (part === "data") yield codes.map((code) => table[code] ?? 0);
    else if (label?.kind === "header") yield* headerBlocks(label, reader, atLoadPoint);
    else if (label && label.kind !== "volume") yield trailerBlock(label, reader);
  }
}
