/** One key of a relative or indexed file: a B+ tree of the places of its entries, in the order of that key. */
import sortedBtree from "sorted-btree";
import type { Arena } from "../arena.ts";

const BTree = sortedBtree.default;
const NODE_SIZE = 64;

/** Offsets count from the start of an entry. */
export interface KeyLayout {
  readonly offset: number;
  readonly length: number;
  /** Where duplicates are allowed: the offset of the serial number that keeps them in order of arrival. */
  readonly serial?: number;
}

export class Index {
  readonly offset: number;
  readonly length: number;
  readonly serial: number | undefined;
  readonly #arena: Arena;
  readonly #tree = new BTree<number, undefined>(undefined, (a, b) => this.#order(a, b), NODE_SIZE);
  readonly #pair: [number, undefined] = [0, undefined];

  constructor(arena: Arena, { offset, length, serial }: KeyLayout) {
    this.#arena = arena;
    this.offset = offset;
    this.length = length;
    this.serial = serial;
  }

  /** False if the key is there already. */
  add(entry: number): boolean {
    return this.#tree.set(entry, undefined, false);
  }

  remove(entry: number): void {
    this.#tree.delete(entry);
  }

  /** The first entry whose key and serial number are not below those of `probe`. */
  from(probe: number): number | undefined {
    return this.#tree.getPairOrNextHigher(probe, this.#pair)?.[0];
  }

  after(probe: number): number | undefined {
    return this.#tree.nextHigherPair(probe, this.#pair)?.[0];
  }

  last(): number | undefined {
    return this.#tree.maxKey();
  }

  /** The first entry with the key of `probe`, whose serial number must be zero. */
  find(probe: number): number | undefined {
    const entry = this.from(probe);
    return entry !== undefined && this.compare(entry, probe) === 0 ? entry : undefined;
  }

  forEach(visit: (entry: number) => void): void {
    this.#tree.forEachPair((entry) => visit(entry));
  }

  /** Compares the first `length` characters of the keys of two entries. */
  compare(a: number, b: number, length = this.length): number {
    const { view } = this.#arena;
    const end = this.offset + length;
    let at = this.offset;
    while (at + 4 <= end && view.getInt32(a + at, true) === view.getInt32(b + at, true)) at += 4;
    for (; at < end; at++) {
      const difference = view.getUint8(a + at) - view.getUint8(b + at);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  #order(a: number, b: number): number {
    const difference = this.compare(a, b);
    if (difference !== 0 || this.serial === undefined) return difference;
    const { view } = this.#arena;
    return view.getUint32(a + this.serial) - view.getUint32(b + this.serial);
  }
}
