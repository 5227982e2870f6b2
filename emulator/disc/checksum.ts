/** CRC-32, as in zip and PNG, worked four bytes at a time. */

const POLYNOMIAL = 0xedb88320;

let tables: Int32Array | undefined;

/** Table `n` holds the remainder of each byte followed by `n` zero bytes. */
function makeTables(): Int32Array {
  return Int32Array.from({ length: 4 * 256 }, (_, place) => {
    let remainder = place & 0xff;
    for (let bits = 8 * (1 + (place >> 8)); bits > 0; bits--) {
      remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
    }
    return remainder;
  });
}

/** `seed` is taken as the checksum of whatever came before. */
export function checksum(view: DataView, start: number, end: number, seed: number): number {
  tables ??= makeTables();
  const table = tables;
  let crc = ~seed;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      (table[768 + (crc & 0xff)] ?? 0) ^
      (table[512 + ((crc >>> 8) & 0xff)] ?? 0) ^
      (table[256 + ((crc >>> 16) & 0xff)] ?? 0) ^
      (table[crc >>> 24] ?? 0);
  }
  for (; at < end; at++) crc = (table[(crc ^ view.getUint8(at)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc;
}
