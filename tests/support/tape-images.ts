/** SIMH images put together and taken apart by the book, with none of the emulator's own code. */

/** A block, or null for a tape mark. */
export type Piece = Uint8Array | null;

export const word = (value: number) => Uint8Array.from([0, 8, 16, 24], (shift) => (value >>> shift) & 0xff);
export const joined = (...parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));

export function framed(block: Uint8Array, flag = 0): Uint8Array {
  const length = word(block.length + flag);
  return joined(length, block, new Uint8Array(block.length % 2), length);
}

export const imageOf = (...pieces: Piece[]) =>
  joined(...pieces.map((piece) => (piece ? framed(piece) : word(0))));

/** Throws unless every length word, pad byte and tape mark is as the format has it. */
export function piecesOf(image: Uint8Array): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < image.length; ) {
    const length = Buffer.from(image).readUInt32LE(at);
    pieces.push(length === 0 ? null : image.slice(at + 4, at + 4 + length));
    at += length === 0 ? 4 : 8 + length + (length % 2);
  }
  if (Buffer.compare(imageOf(...pieces), image) !== 0) throw new Error("This is not a SIMH image.");
  return pieces;
}

/** The code of `mini` is ASCII less 32. */
export const mini = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0) - 32);
export const ascii = (text: string) => new TextEncoder().encode(text);

/** Each block's text without its trailing blanks, and "*" for each tape mark. */
export const transcript = (image: Uint8Array, base = 32) =>
  piecesOf(image).map((piece) =>
    piece ? String.fromCharCode(...piece.map((code) => code + base)).trimEnd() : "*",
  );

/** The labels of `mini` and `spirit`, as written on 1 May 1969. */
export const header = (name: string, recordLength: number, reel = 1) =>
  `HDR ${name.padEnd(30)} ${String(reel).padStart(4, "0")} 69121 ${" ".repeat(10)} ${String(recordLength).padStart(5, "0")}`;
export const trailer = (blocks: number, name = "EOF") =>
  `${name.padEnd(46)}${String(blocks).padStart(10, "0")}`;

/** A labelled reel for `mini`. */
export function labelled(name: string, recordLength: number, blocks: string[], count = blocks.length) {
  const label = (text: string) => mini(text.padEnd(80));
  return imageOf(
    label(header(name, recordLength)),
    null,
    ...blocks.map(mini),
    null,
    label(trailer(count)),
    null,
    null,
  );
}
