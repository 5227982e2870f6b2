/** Says what is wrong with an image. The other containers that tapes are kept in are named, and not misread. */
import { isBinary, SAMPLE_BYTES } from "../host-text.ts";
import { hasOneParity } from "./frames.ts";
import { LONGEST_BLOCK, type Medium, TapeDamage, TapeImage, WORD } from "./image.ts";
import type { Reel } from "./reel.ts";

type ForeignFormat = "E11" | "AWS" | "TPC" | "P7B";

const PIECE = 1 << 16;
const RECORD_START = 0x80;
/** Enough blocks that their fit is no accident, even if the image is untidy further on. */
const ENOUGH_BLOCKS = 8;

/** What is wrong with a reel that is not good SIMH, if it is in another container. */
export function wrongFormat(reel: Reel): string | undefined {
  const format = foreignFormat(reel);
  const wayOut = "Only SIMH images can be read, so convert it to one first.";
  return format && `${reel.name} is a tape image in the ${format} format. ${wayOut}`;
}

/** Blocks are numbered from 1 at the load point, labels included. */
export function damageReport(reel: Reel, block: number, { offset, message }: TapeDamage): string {
  const head = new Uint8Array(SAMPLE_BYTES);
  const text = reel.size >= WORD && !head.subarray(0, reel.read(0, head)).some(isBinary);
  const hint = text ? " It seems to be text: minicobol tape create makes a reel from that." : "";
  return `${reel.name} is damaged at block ${block}, byte offset ${offset}: ${message}.${hint}`;
}

/** Ask only of an image that is not good SIMH: an E11 image with no odd block is one. */
function foreignFormat(medium: Medium): ForeignFormat | undefined {
  const image = new TapeImage(medium);
  try {
    if (isE11(image)) return "E11";
    if (isAws(image)) return "AWS";
    if (startsAsSimh(image)) return undefined;
    if (isTpc(image)) return "TPC";
    return isP7b(image) ? "P7B" : undefined;
  } catch (error) {
    if (error instanceof TapeDamage) return undefined;
    throw error;
  }
}

const halfWord = (image: TapeImage, offset: number): number => {
  const place = image.place(offset, 2);
  return image.window.getUint16(place, true);
};

function startsAsSimh(image: TapeImage): boolean {
  if (image.size < 2 * WORD) return false;
  const length = image.word(0);
  const trailer = WORD + length + (length & 1);
  return length > 0 && trailer + WORD <= image.size && image.word(trailer) === length;
}

/** As SIMH without the pad byte, so that the first block of odd length settles it. */
function isE11(image: TapeImage): boolean {
  for (let offset = 0; offset + WORD <= image.size; ) {
    const word = image.word(offset);
    const length = word & LONGEST_BLOCK;
    offset += WORD;
    if (word === 0) continue;
    if (offset + length + WORD > image.size || image.word(offset + length) !== word) return false;
    if (length & 1) return true;
    offset += length + WORD;
  }
  return false;
}

/** Each header of six bytes gives this length, the previous length and flags. */
function isAws(image: TapeImage): boolean {
  let [offset, previous, blocks] = [0, 0, 0];
  for (; offset + 6 <= image.size && blocks < ENOUGH_BLOCKS; blocks++) {
    const [length, flags] = [halfWord(image, offset), halfWord(image, offset + 4)];
    const known = flags === 0x40 ? length === 0 : length > 0 && (flags & ~0xa0) === 0;
    if (halfWord(image, offset + 2) !== previous || !known || (offset === 0 && flags < 0x40)) return false;
    [offset, previous] = [offset + 6 + length, length];
  }
  return blocks === ENOUGH_BLOCKS || (blocks > 0 && offset === image.size);
}

/** A chain of two-byte lengths that ends exactly at the end of the file. */
function isTpc(image: TapeImage): boolean {
  let [offset, blocks] = [0, 0];
  while (offset + 2 <= image.size) {
    const length = halfWord(image, offset);
    offset += 2;
    if (length === 0xffff && offset === image.size) break;
    offset += length + (length & 1);
    if (length > 0) blocks++;
  }
  // A SIMH image that is cut short can pass for one block that begins with two zero bytes.
  return offset === image.size && (blocks > 1 || (blocks === 1 && halfWord(image, 2) !== 0));
}

/** The top bit marks the first frame of each block, and the frames of a block have one parity. */
function isP7b(image: TapeImage): boolean {
  const frames = image.bytesAt(0, Math.min(image.size, PIECE));
  if ((frames[0] ?? 0) < RECORD_START || frames.length < 2 * WORD) return false;
  let [start, long] = [0, false];
  for (let end = 1; end <= frames.length; end++) {
    if ((frames[end] ?? RECORD_START) < RECORD_START) continue;
    if (!hasOneParity(frames.subarray(start, end))) return false;
    long ||= end - start >= WORD;
    start = end;
  }
  return long;
}
