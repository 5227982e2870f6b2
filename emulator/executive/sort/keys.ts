/** Turns a record's sort keys into one string of bytes, which sorts as the keys do. */
import { type Field, isNumberField, type NumberField } from "../../order-code/operand.ts";
import { readUnits } from "../../processor/arithmetic.ts";
import type { Processor } from "../../processor/processor.ts";

export interface SortKey {
  readonly field: Field;
  readonly descending: boolean;
}

/** A number of up to nine digits is held in one word. Three hold the largest that there is. */
const wordsOf = ({ digits, form }: NumberField) =>
  (digits <= 9 ? 1 : 2) + (form.startsWith("native") ? 1 : 0);
const lengthOf = ({ field }: SortKey) => (isNumberField(field) ? 4 * wordsOf(field) : field.length);

export class KeyWriter {
  /** In words of four bytes. */
  readonly words: number;
  readonly #processor: Processor;
  readonly #keys: readonly SortKey[];
  readonly #ranks: Uint8Array;

  /** `ranks` gives each code's place in the collating sequence. */
  constructor(processor: Processor, keys: readonly SortKey[], ranks: Uint8Array | undefined) {
    this.#processor = processor;
    this.#keys = keys;
    this.#ranks = Uint8Array.from({ length: 256 }, (_, code) => ranks?.[code] ?? code);
    this.words = Math.ceil(keys.reduce((sum, key) => sum + lengthOf(key), 0) / 4);
  }

  /** Writes the keys of the record that is in core. */
  write(to: DataView, place: number): void {
    const end = place + 4 * this.words;
    let at = place;
    for (const { field, descending } of this.#keys) {
      const flip = descending ? -1 : 0;
      at = isNumberField(field) ? this.#number(field, flip, to, at) : this.#text(field, flip, to, at);
    }
    while (at < end) to.setUint8(at++, 0);
  }

  #text(field: Field, flip: number, to: DataView, place: number): number {
    const { characters } = this.#processor.core;
    const ranks = this.#ranks;
    const address = this.#processor.addressOf(field);
    for (let at = 0; at < field.length; at++) {
      to.setUint8(place + at, (ranks[characters[address + at] ?? 0] ?? 0) ^ flip);
    }
    return place + field.length;
  }

  /** Two's complement, with the sign bit turned over so that negative numbers come first. */
  #number(field: NumberField, flip: number, to: DataView, place: number): number {
    const end = place + 4 * wordsOf(field);
    let rest = readUnits(this.#processor, field);
    for (let at = end - 4; at >= place; at -= 4) {
      const word = typeof rest === "bigint" ? Number(BigInt.asIntN(32, rest)) : rest | 0;
      to.setInt32(at, word ^ flip ^ (at === place ? 1 << 31 : 0));
      rest = typeof rest === "bigint" ? rest >> 32n : Math.floor(rest / 2 ** 32);
    }
    return end;
  }
}
