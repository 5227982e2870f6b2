/** `minicobol tape create`: a reel with a record for each line of a text file, as a program would write it. */
import { textOf } from "../../../emulator/host-text.ts";
import { columnsOf, spell } from "../../../emulator/peripherals/card-reader.ts";
import { viewOf } from "../../../emulator/peripherals/transfer.ts";
import type { Profile } from "../../../emulator/profile/profile.ts";
import { Failure } from "../../../emulator/stop.ts";
import { storeCountWord } from "../../../emulator/tape/files/output.ts";
import { LONGEST_BLOCK } from "../../../emulator/tape/image.ts";
import { ImageWriter } from "../../../emulator/tape/image-writer.ts";
import {
  fittedIdentification,
  headerBlocks,
  labelDate,
  TAPE_MARK,
  trailerBlock,
} from "../../../emulator/tape/labels.ts";
import { type Reel, reelRequest } from "../../../emulator/tape/reel.ts";
import { now } from "../../calendar.ts";
import { profileOf } from "../../compiling.ts";
import { cardFile } from "../../media/card-file.ts";
import { print } from "../../media/output.ts";
import { reelFiles, troubled } from "../../media/reel-files.ts";
import { log } from "../../terminal/log.ts";
import { counted, harmless } from "../../terminal/text.ts";
import { EXIT, Trouble } from "../../trouble.ts";
import { wholeNumber } from "./inspection.ts";

interface CreateOptions {
  readonly machine?: string;
  readonly label?: string;
  readonly block?: string;
  readonly recordLength?: string;
  readonly ring?: boolean;
}

interface Layout {
  readonly profile: Profile;
  readonly identification: string | undefined;
  readonly recordLength: number;
  readonly recordsPerBlock: number;
}

export function tapeCreate(textPath: string, request: string, options: CreateOptions): number {
  const profile = profileOf(options);
  const { name, ring } = reelRequest(request);
  const rack = reelFiles({ otherFiles: [textPath] });
  try {
    const reel = troubled(() => rack.fetch(name, ring || options.ring === true));
    if (!reel.ring)
      throw new Trouble(`${name} is there already, and has no write ring. Give --ring to overwrite it.`);
    const { lines, widest } = readLines(textPath, profile);
    const layout = layoutOf(options, profile, widest);
    const blocks = troubled(() => writeReel(reel, blocksOf(lines, layout, textPath), layout));
    const label = layout.identification === undefined ? "unlabelled" : `labelled ${layout.identification}`;
    const records = `${counted(lines.length, "record")} of ${counted(layout.recordLength, "character")}`;
    const contents = blocks === 0 ? "an empty file" : `${records} in ${counted(blocks, "block")}`;
    print(harmless(`${name}: ${contents}, ${label}\n`));
    return EXIT.done;
  } finally {
    rack.close();
  }
}

/** The lines follow the rules of data cards, but may have any length. */
function readLines(path: string, { code, name }: Profile): { lines: string[]; widest: number } {
  const lines: string[] = [];
  let warned = false;
  let widest = 0;
  try {
    const hopper = cardFile(path);
    for (let card = hopper.next(); card; card = hopper.next()) {
      const place = `${hopper.name}:${card.line}`;
      const text = textOf(card.bytes.subarray(card.start, card.end), (message) => {
        if (!warned) log(`${place}: warning: ${message} [encoding]`);
        warned = true;
      });
      const columns = columnsOf(text);
      while (columns.at(-1) === " ") columns.pop();
      const lacking = columns.findIndex((character) => code.lacks(character) !== undefined);
      if (lacking >= 0) {
        throw new Trouble(
          `${place}:${lacking + 1}: the ${name} has no ${spell(columns[lacking] ?? "")}. Use another character.`,
        );
      }
      const line = columns.join("");
      widest = Math.max(widest, code.utf8 ? Buffer.byteLength(line) : columns.length);
      lines.push(line);
    }
  } catch (error) {
    throw error instanceof Failure ? new Trouble(error.message) : error;
  }
  return { lines, widest };
}

const countWordOf = ({ quirks, charactersPerWord }: Profile): number =>
  quirks.countWord ? charactersPerWord : 0;

function layoutOf(
  { label, block = "1", recordLength }: CreateOptions,
  profile: Profile,
  widest: number,
): Layout {
  const length =
    recordLength === undefined
      ? countWordOf(profile) + widest
      : wholeNumber("--record-length", recordLength, LONGEST_BLOCK);
  const recordsPerBlock = wholeNumber("--block", block, Math.floor(LONGEST_BLOCK / Math.max(1, length)));
  const lacking = label === undefined ? undefined : profile.code.lacks(label);
  if (lacking !== undefined)
    throw new Trouble(`--label ${label}: the ${profile.name} has no ${spell(lacking)}.`);
  const identification = label === undefined ? undefined : fittedIdentification(label, profile);
  if (label !== undefined && identification?.length !== label.trimEnd().length) {
    throw new Trouble(
      `--label ${label} is too long. The ${profile.name}'s labels have room only for ${identification}.`,
    );
  }
  return { profile, identification, recordLength: length, recordsPerBlock };
}

function* blocksOf(
  lines: readonly string[],
  { profile, recordLength, recordsPerBlock }: Layout,
  path: string,
) {
  const countWord = countWordOf(profile);
  for (let first = 0; first < lines.length; first += recordsPerBlock) {
    const group = lines.slice(first, first + recordsPerBlock);
    const block = new Uint8Array(group.length * recordLength).fill(profile.code.space);
    group.forEach((line, n) => {
      const codes = profile.code.encode(line);
      if (countWord + codes.length > recordLength) {
        const need = `this line needs a record of ${countWord + codes.length} characters`;
        throw new Trouble(`${path}:${first + n + 1}: ${need}, but --record-length is ${recordLength}.`);
      }
      block.set(codes, n * recordLength + countWord);
      if (countWord > 0) storeCountWord(block, n * recordLength, recordLength, profile);
    });
    yield block;
  }
}

/** Gives the number of data blocks. */
function writeReel(
  reel: Reel,
  data: Iterable<Uint8Array>,
  { profile, identification, recordLength }: Layout,
): number {
  const writer = new ImageWriter(reel, 0);
  let [offset, blockCount] = [0, 0];
  const write = (...blocks: Uint8Array[]) => {
    for (const block of blocks) offset = writer.write(offset, viewOf(block), 0, block.length);
  };
  if (identification !== undefined) {
    const header = {
      kind: "header",
      identification,
      reelNumber: 1,
      date: labelDate(now()),
      recordLength,
    } as const;
    write(...headerBlocks(header, profile), TAPE_MARK);
  }
  for (const block of data) {
    write(block);
    blockCount++;
  }
  if (identification !== undefined)
    write(TAPE_MARK, trailerBlock({ kind: "endOfFile", blockCount }, profile));
  write(TAPE_MARK, TAPE_MARK);
  writer.flush(offset);
  reel.commit();
  return blockCount;
}
