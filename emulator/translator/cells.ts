/**
 * Cells hold the values of numeric fields while translated code runs, and core is brought up to
 * date only when something else may look. A field has a cell as long as translated code reaches its
 * characters in no other way, and they are exactly what storing its value would write.
 */
import { codingOf } from "../order-code/numbers.ts";
import { isNative, type NumberField } from "../order-code/operand.ts";
import type { Whole } from "../order-code/whole.ts";
import type { Processor } from "../processor/processor.ts";
import { Long } from "./numbers/long.ts";

export interface Cell {
  readonly field: NumberField;
  readonly values: Int32Array | Float64Array;
  readonly slot: number;
  /** Holds the value in place of the slot, once the field has outgrown a double. */
  readonly long: Long | undefined;
  /** The value that core holds. */
  saved: Whole;
  retired: boolean;
}

/** A stretch of data that was last seen to have no cell in it. */
export interface Gap {
  start: number;
  end: number;
}

const CAPACITY = 1 << 14;

export class Cells {
  /** Translated code takes all that is below this address for data. */
  ceiling = 0;
  readonly #processor: Processor;
  readonly #retiring: (cell: Cell) => void;
  /** In order of address. No two overlap. */
  readonly #cells: Cell[] = [];
  /** Marks the characters that translated code reaches in core itself. */
  readonly #exposed: Uint8Array;
  readonly #integers = new Int32Array(CAPACITY);
  readonly #doubles = new Float64Array(CAPACITY);
  /** The addresses of the fields that have outgrown a double. */
  readonly #outgrown = new Set<number>();
  readonly #rewritten = new Uint8Array(64);
  readonly #gaps: Gap[] = [];
  #slots = 0;

  constructor(processor: Processor, retiring: (cell: Cell) => void) {
    this.#processor = processor;
    this.#retiring = retiring;
    this.#exposed = new Uint8Array(processor.core.characters.length);
  }

  /** The cell of a field that is not indexed, if it can have one. */
  cellFor(field: NumberField): Cell | undefined {
    const { address, form, digits } = field;
    const end = address + field.length;
    const [other] = this.within(address, end);
    if (other) {
      return other.field.address === address && other.field.form === form && other.field.digits === digits
        ? other
        : undefined;
    }
    if (end > this.#processor.core.firstOrder || this.#slots === CAPACITY) return undefined;
    if (this.#exposed.subarray(address, end).includes(1)) return undefined;
    const value = this.#read(field);
    if (value === undefined) return undefined;
    const long = typeof value === "bigint" || this.#outgrown.has(address) ? new Long() : undefined;
    const short = isNative(form) ? form === "native" && field.length <= 4 : digits <= 9;
    const values = short ? this.#integers : this.#doubles;
    const cell: Cell = { field, values, slot: this.#slots++, long, saved: value, retired: false };
    this.#hold(cell, value);
    this.#cells.splice(this.#firstAfter(address), 0, cell);
    this.ceiling = Math.max(this.ceiling, end);
    this.forgetGaps();
    return cell;
  }

  within(start = 0, end = Number.POSITIVE_INFINITY): Cell[] {
    const first = this.#firstAfter(start);
    let last = first;
    while ((this.#cells[last]?.field.address ?? end) < end) last++;
    return this.#cells.slice(first, last);
  }

  /** Gives these characters back to core for good. */
  expose(start: number, end: number): void {
    for (const cell of this.within(start, end)) {
      this.save(cell);
      this.#retire(cell);
    }
    this.#exposed.fill(1, start, end);
  }

  /** Whether an operand whose place was not known beforehand is plain data. If so, `gap` surrounds it. */
  admits(gap: Gap, start: number, end: number): boolean {
    const { firstOrder } = this.#processor.core;
    if (start < 0 || end < start || end > firstOrder) return false;
    const place = this.#firstAfter(start);
    const above = this.#cells[place]?.field.address ?? firstOrder;
    if (above < end) {
      this.expose(start, end);
      return false;
    }
    const below = place > 0 ? this.#cells[place - 1]?.field : undefined;
    if (gap.end < 0) this.#gaps.push(gap);
    gap.start = below ? below.address + below.length : 0;
    gap.end = above;
    return true;
  }

  forgetGaps(): void {
    for (const gap of this.#gaps.splice(0)) Object.assign(gap, noGap());
  }

  /** Call this once core may have changed under a cell. */
  load(cell: Cell): void {
    if (cell.retired) return;
    const { address, length } = cell.field;
    const value = this.#read(cell.field);
    if (value === undefined) {
      this.#retire(cell);
      this.#exposed.fill(1, address, address + length);
    } else if (typeof value === "bigint" && !cell.long) {
      this.#retire(cell);
      this.#outgrown.add(address);
    } else {
      this.#hold(cell, value);
    }
  }

  save(cell: Cell): void {
    const { core, code } = this.#processor;
    const value = cell.long ? cell.long.whole : (cell.values[cell.slot] ?? 0);
    if (value === cell.saved) return;
    codingOf(cell.field.form).write(core.characters, cell.field.address, cell.field, value, code);
    cell.saved = value;
  }

  #hold(cell: Cell, value: Whole): void {
    if (cell.long) cell.long.setWhole(value);
    else cell.values[cell.slot] = Number(value);
    cell.saved = value;
  }

  /** Undefined unless storing the value would write the very same characters. */
  #read(field: NumberField): Whole | undefined {
    const { core, code } = this.#processor;
    const value = codingOf(field.form).read(core.characters, field.address, field, code, false);
    if (value === undefined) return undefined;
    codingOf(field.form).write(this.#rewritten, 0, field, value, code);
    for (let place = 0; place < field.length; place++) {
      if (this.#rewritten[place] !== core.characters[field.address + place]) return undefined;
    }
    return value;
  }

  #retire(cell: Cell): void {
    cell.retired = true;
    this.#cells.splice(this.#firstAfter(cell.field.address), 1);
    this.#retiring(cell);
  }

  /** The place of the first cell that ends after an address. */
  #firstAfter(address: number): number {
    let low = 0;
    let high = this.#cells.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const field = this.#cells[middle]?.field;
      if (field && field.address + field.length <= address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const noGap = (): Gap => ({ start: 0, end: -1 });
