/**
 * The translator: runs hot regions as JavaScript, and leaves the rest to the interpreter. Nothing that can be
 * seen of the machine tells the two apart. docs/speed.md explains the method.
 */
import { isField } from "../order-code/operand.ts";
import { indicatorOf, operandsOf } from "../order-code/orders.ts";
import type { Fetched } from "../processor/order-cache.ts";
import type { Processor } from "../processor/processor.ts";
import type { Stop } from "../stop.ts";
import { Accessors } from "./accessors/accessors.ts";
import { type Cell, Cells } from "./cells.ts";
import { type Services, type Translation, translate } from "./control.ts";
import type { Exit, Workshop } from "./draft.ts";
import { Policy } from "./policy.ts";
import { findRegion, transfersControl } from "./region.ts";

interface Entry {
  readonly translation: Translation;
  readonly label: number;
}

/**
 * A region returns after about this many orders. The engine then swaps in its optimised code, where for a
 * function that stayed in its loop it would make a second and slower version.
 */
const TURN = 600;
const CYCLES_PER_ORDER = 25;
/** The engine never optimises a function much longer than this. */
const LONGEST_SCRIPT = 45_000;

export class Translator {
  readonly #processor: Processor;
  readonly #workshop: Workshop;
  readonly #services: Services;
  readonly #entries = new Map<number, Entry>();
  readonly #translations = new Set<Translation>();
  readonly #policy = new Policy();

  /** The clock at which the run pauses, and the count of orders at which the region in hand returns. */
  #untilCycles = Number.POSITIVE_INFINITY;
  #untilOrders = Number.POSITIVE_INFINITY;
  #discarded = false;

  constructor(processor: Processor) {
    this.#processor = processor;
    this.#workshop = {
      processor,
      cells: new Cells(processor, (cell) => this.#discard(({ cells }) => cells.has(cell))),
      accessors: new Accessors(processor),
      policy: this.#policy,
    };
    this.#services = {
      report(address, cycles, orders, difference, overflow) {
        processor.address = address;
        processor.cycles += cycles;
        processor.orders += orders;
        processor.indicator = indicatorOf(difference);
        processor.overflow = overflow;
      },
      room: () => (this.#discarded ? -1 : this.#room()),
    };
  }

  /** As the processor's `run`. Between runs, core alone holds the data. */
  run(untilCycles: number): Stop {
    const { cells } = this.#workshop;
    const { breakpoints } = this.#processor;
    if (breakpoints.size > 0)
      this.#discard(({ orders }) => orders.some(({ address }) => breakpoints.has(address)));
    this.#untilCycles = Math.ceil(untilCycles);
    for (const cell of cells.within()) cells.load(cell);
    try {
      return this.#runWithCells();
    } finally {
      for (const cell of cells.within()) cells.save(cell);
    }
  }

  /** Call this when a store has changed some orders. A program that keeps doing so is translated less and less. */
  overwritten(changed: readonly Fetched[]): void {
    const count = this.#translations.size;
    if (changed.length > 0) this.#discardWith(changed);
    if (this.#translations.size < count) this.#processor.hot *= 1.5;
  }

  /** Call this before fetching an order from below all the others, where translated code may expect data. */
  fetchingFrom(address: number): void {
    const { cells } = this.#workshop;
    cells.forgetGaps();
    if (address >= cells.ceiling) return;
    cells.expose(address, cells.ceiling);
    cells.ceiling = address;
    this.#discard(() => true);
  }

  #runWithCells(): Stop {
    const processor = this.#processor;
    const { breakpoints } = processor;
    // A region starts only where control has arrived by a jump, or from another region.
    let arrived = true;
    for (;;) {
      const entry: Entry | undefined =
        this.#entries.get(processor.address) ?? (arrived ? this.#translateIfHot() : undefined);
      const exit: Exit | undefined = entry && this.#enter(entry);
      const last: Fetched = exit?.order ?? processor.fetch();
      if (exit && exit.reason !== "miss") arrived = true;
      else {
        const stop = this.#interpretBesideCells(last);
        if (stop) return stop;
        arrived = transfersControl(last.order);
      }
      if (breakpoints.size > 0 && breakpoints.has(processor.address)) return { kind: "breakpoint" };
      if (processor.address <= last.address && processor.cycles >= this.#untilCycles)
        return { kind: "paused" };
    }
  }

  #enter({ translation, label }: Entry): Exit {
    const processor = this.#processor;
    const policy = this.#policy;
    this.#untilOrders = processor.orders + TURN;
    this.#discarded = false;
    const exit = translation.run(label, this.#room());
    processor.address = exit.address ?? processor.address;
    processor.cycles += exit.cycles;
    processor.orders += exit.orders;
    if (exit.reason === "passage" && policy.countPassage()) this.#discardSmall();
    if (exit.reason === "miss" && policy.countMiss(exit.order, processor.orders))
      this.#discardWith([exit.order]);
    return exit;
  }

  /** In cycles, which is what translated code counts. */
  #room(): number {
    const { cycles, orders } = this.#processor;
    return (
      Math.max(0, Math.min(this.#untilCycles - cycles, (this.#untilOrders - orders) * CYCLES_PER_ORDER)) | 0
    );
  }

  #interpretBesideCells(order: Fetched): Stop | undefined {
    const { cells } = this.#workshop;
    const touched = this.#cellsTouchedBy(order);
    for (const cell of touched) cells.save(cell);
    try {
      return this.#processor.perform(order);
    } finally {
      for (const cell of touched) cells.load(cell);
    }
  }

  #cellsTouchedBy({ order, routine }: Fetched): Cell[] {
    const { cells, processor } = this.#workshop;
    if (order.op === "EXTRACODE" && !routine) return cells.within();
    const touched: Cell[] = [];
    for (const { address, length } of routine?.areas ?? [])
      touched.push(...cells.within(address, address + length));
    for (const field of operandsOf(order)) {
      if (!isField(field) || field.literal) continue;
      const address = field.address + (processor.registers[field.index] ?? 0);
      touched.push(...cells.within(address, address + processor.lengthOf(field)));
    }
    return touched;
  }

  #translateIfHot(): Entry | undefined {
    const processor = this.#processor;
    const first = processor.fetch();
    // The machine may stop at these, so they are left to the interpreter.
    const stopsAt = ({ order, address }: Fetched) =>
      order.op === "HALT" || processor.breakpoints.has(address);
    if (first.obeyed < processor.hot || stopsAt(first)) return undefined;
    const usable = (address: number) => {
      const order = processor.decoded.at(address);
      const inUse = order && order.obeyed >= Math.min(2, processor.hot) && !stopsAt(order);
      return inUse && !this.#entries.has(address) ? order : undefined;
    };
    const within = (limit: number): Translation => {
      const made = translate(this.#workshop, this.#services, findRegion(processor, limit, usable), first);
      return made.length > LONGEST_SCRIPT && limit > 1 ? within(limit >> 1) : made;
    };
    const translation = within(this.#policy.regionOrders);
    this.#translations.add(translation);
    this.#policy.countTranslated(translation.orders.length);
    translation.labels.forEach((address, label) => {
      this.#entries.set(address, { translation, label });
    });
    return this.#entries.get(first.address);
  }

  #discardSmall(): void {
    this.#discard(({ orders }) => this.#policy.isSmall(orders.length));
  }

  #discardWith(stale: readonly Fetched[]): void {
    this.#discard(({ orders }) => orders.some((order) => stale.includes(order)));
  }

  #discard(isStale: (translation: Translation) => boolean): void {
    for (const translation of this.#translations) {
      if (!isStale(translation)) continue;
      this.#translations.delete(translation);
      for (const address of translation.labels) this.#entries.delete(address);
      this.#discarded = true;
    }
  }
}
