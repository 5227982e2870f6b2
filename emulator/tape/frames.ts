/** The characters of a block. Each takes one byte of the image, which may hold a parity track too. */

const SIX_BITS = 0x3f;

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
  let tracks = 0;
  for (const frame of frames) tracks |= frame;
  if (bits === 8 || tracks <= SIX_BITS) return frames;
  // Some emulators keep the parity track in the seventh bit.
  const sevenTrack = tracks < 0x80 && hasOneParity(frames);
  return sevenTrack ? frames.map((frame) => frame & SIX_BITS) : undefined;
}
