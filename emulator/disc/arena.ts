/** Room for many records, with nothing allocated for each of them. */
import { viewOf } from "../peripherals/transfer.ts";

/** Every place in an arena is a small integer, which the JavaScript engine does not box. */
const LARGEST_ARENA = 2 ** 31 - 1;

/** Bytes that grow at one end. A record is known by its place in them. */
export class Arena {
  bytes = new Uint8Array(1024);
  view = viewOf(this.bytes);
  size = 0;

  /** The place of `length` more bytes, or undefined past 2 GB or when the host has no more memory. */
  allocate(length: number): number | undefined {
    const place = this.size;
    if (!this.makeRoom(length)) return undefined;
    this.size += length;
    return place;
  }

  makeRoom(length: number): boolean {
    const needed = this.size + length;
    if (needed <= this.bytes.length) return true;
    if (needed > LARGEST_ARENA) return false;
    try {
      const larger = new Uint8Array(Math.min(2 * needed, LARGEST_ARENA));
      larger.set(this.bytes.subarray(0, this.size));
      this.bytes = larger;
      this.view = viewOf(larger);
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }
}
