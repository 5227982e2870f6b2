/** The characters of a block, on their way between tape and core. Each takes one byte of the image. */

const SIX_BITS = 0x3f;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Copies a word at a time, which beats making a view for `set` at the size of a record. It gives the bits
 * above the sixth that were set in any character.
 */
export function copyFrames(
  from: DataView,
  start: number,
  to: DataView,
  place: number,
  length: number,
): number {
  let seen = 0;
  let done = 0;
  for (; done + 4 <= length; done += 4) {
    const four = from.getInt32(start + done, true);
    to.setInt32(place + done, four, true);
    seen |= four;
  }
  for (; done < length; done++) {
    const one = from.getUint8(start + done);
    to.setUint8(place + done, one);
    seen |= one;
  }
  return seen & 0xc0c0_c0c0;
}

function parityOf(frame: number): number {
  let ones = 0;
  for (let bits = frame; bits > 0; bits >>= 1) ones += bits & 1;
  return ones & 1;
}

/** Whether frames of seven bits all have one parity, as those of a seven-track tape do. */
export function hasOneParity(frames: Uint8Array): boolean {
  const parity = parityOf((frames[0] ?? 0) & 0x7f);
  return frames.every((frame) => parityOf(frame & 0x7f) === parity);
}

/** The codes that a machine reads from a block, or nothing if its characters are too narrow to hold them. */
export function codesOf(frames: Uint8Array, bits: 6 | 8): Uint8Array | undefined {
  if (bits === 8 || frames.every((frame) => frame <= SIX_BITS)) return frames;
  // Some emulators keep the parity track in the seventh bit.
  const sevenTrack = frames.every((frame) => frame < 0x80) && hasOneParity(frames);
  return sevenTrack ? frames.map((frame) => frame & SIX_BITS) : undefined;
}
