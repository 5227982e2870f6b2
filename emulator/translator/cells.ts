/**
 * Cells hold the values of numeric fields as doubles while translated code runs, and core is brought up to
 * date only when something else may look. A field has a cell as long as translated code reaches its
 * characters in no other way, and they are exactly what storing its value would write.
 */
import { CODINGS } from "../order-code/numbers.ts";
import type { NumberField } from "../order-code/operand.ts";
import type { Processor } from "../processor/processor.ts";

export interface Cell {
  readonly field: NumberField;
  /** Its place in `values`. */
  readonly slot: number;
  /** The value that core holds. */
  saved: number;
  retired: boolean;
}

/** A stretch of data that was last seen to have no cell in it. */
export interface Gap {
  start: number;
  end: number;
}

const CAPACITY = 4096;

export class Cells {
  readonly values = new Float64Array(CAPACITY);
  /** Translated code takes all that is below this address for data. */
  ceiling = 0;
  readonly #processor: Processor;
  readonly #retiring: (cell: Cell) => void;
  /** In order of address. No two overlap. */
  readonly #cells: Cell[] = [];
  /** Marks the characters that translated code reaches in core itself. */
  readonly #exposed: Uint8Array;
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
    const cell = { field, slot: this.#slots, saved: 0, retired: false };
    if (!this.#read(cell)) return undefined;
    this.#slots++;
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
    if (!cell.retired && !this.#read(cell)) this.#retire(cell);
  }

  save(cell: Cell): void {
    const { core, code } = this.#processor;
    const value = this.values[cell.slot] ?? 0;
    if (value === cell.saved) return;
    CODINGS[cell.field.form].write(core.characters, cell.field.address, cell.field, value, code);
    cell.saved = value;
  }

  #read(cell: Cell): boolean {
    const { core, code } = this.#processor;
    const { field } = cell;
    const value = CODINGS[field.form].read(core.characters, field.address, field, code, false);
    if (typeof value !== "number") return false;
    CODINGS[field.form].write(this.#rewritten, 0, field, value, code);
    for (let place = 0; place < field.length; place++) {
      if (this.#rewritten[place] !== core.characters[field.address + place]) return false;
    }
    cell.saved = value;
    this.values[cell.slot] = value;
    return true;
  }

  #retire(cell: Cell): void {
    const { address, length } = cell.field;
    cell.retired = true;
    this.#cells.splice(this.#firstAfter(address), 1);
    this.#exposed.fill(1, address, address + length);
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
