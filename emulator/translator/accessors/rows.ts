/** A short row of characters is handled as a few numbers of up to four characters each, with no loop. */

export const LONGEST_ROW = 40;

/** The last may overlap the one before it. */
function piecesOf(length: number): { offset: number; size: number }[] {
  const size = length >= 4 ? 4 : length >= 2 ? 2 : 1;
  const piece = (_: unknown, count: number) => ({ offset: Math.min(count * size, length - size), size });
  return Array.from({ length: Math.ceil(length / size) }, piece);
}

export function constantRow(codes: Uint8Array): number[] {
  return piecesOf(codes.length).map(({ offset, size }) =>
    codes.subarray(offset, offset + size).reduce((piece, code) => piece * 256 + code, 0),
  );
}

/** `words` names a view of core. */
export function rowAt(words: string, address: string, length: number): string[] {
  return piecesOf(length).map(({ offset, size }) => `${words}.getUint${8 * size}(${address} + ${offset})`);
}

export function storingRow(
  words: string,
  address: string,
  length: number,
  row: readonly (string | number)[],
): string {
  const stores = piecesOf(length).map(
    ({ offset, size }, count) => `${words}.setUint${8 * size}(${address} + ${offset}, ${row[count]});`,
  );
  return stores.join(" ");
}
