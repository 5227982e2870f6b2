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
/** The engine takes long to optimise a large function. This doubles if passing between regions costs more. */
const REGION_ORDERS = 160;
/** The engine never optimises a function much longer than this. */
const LONGEST_SCRIPT = 45_000;
/** So many misses of one order, with fewer than MISS_SPACING orders to each, change its treatment. */
const MISSES = 16;
const MISS_SPACING = 10_000;
/** The passages between regions that cost about as much as it does to optimise one order. */
const PASSAGES_PER_ORDER = 2000;

export class Translator {
  readonly #processor: Processor;
  readonly #workshop: Workshop;
  readonly #services: Services;
  readonly #entries = new Map<number, Entry>();
  readonly #translations = new Set<Translation>();
  readonly #misses = new WeakMap<Fetched, { count: number; since: number }>();

  /** Regions are regrouped when this has run out. Each order that is translated adds to it. */
  #passagesAllowed = 0;
  #regroupings = 0;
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
      treatments: new WeakMap(),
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

  /** As the processor's `run`, with no breakpoints. Between runs, core alone holds the data. */
  run(untilCycles: number): Stop {
    const { cells } = this.#workshop;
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
    if (changed.length > 0) this.#discard(({ orders }) => orders.some((order) => changed.includes(order)));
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
    let arrived = true;
    for (;;) {
      const entry: Entry | undefined =
        this.#entries.get(processor.address) ?? (arrived ? this.#translateIfHot() : undefined);
      const exit: Exit | undefined = entry && this.#enter(entry);
      const last: Fetched = exit?.order ?? processor.fetch();
      const interpreted: boolean = !exit || exit.reason === "miss";
      if (interpreted) {
        if (exit) this.#countMiss(last);
        const stop = this.#interpretBesideCells(last);
        if (stop) return stop;
      }
      arrived = !interpreted || transfersControl(last.order);
      if (processor.address <= last.address && processor.cycles >= this.#untilCycles)
        return { kind: "paused" };
    }
  }

  #enter({ translation, label }: Entry): Exit {
    const processor = this.#processor;
    this.#untilOrders = processor.orders + TURN;
    this.#discarded = false;
    const exit = translation.run(label, this.#room());
    if (exit.reason === "passage" && this.#passagesAllowed-- === 0) this.#regroup();
    processor.address = exit.address ?? processor.address;
    processor.cycles += exit.cycles;
    processor.orders += exit.orders;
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
    if (first.obeyed < processor.hot || first.order.op === "HALT") return undefined;
    const usable = (address: number) => {
      const order = processor.decoded.at(address);
      const inUse = order && order.obeyed >= Math.min(2, processor.hot) && order.order.op !== "HALT";
      return inUse && !this.#entries.has(address) ? order : undefined;
    };
    const within = (limit: number): Translation => {
      const whole = translate(this.#workshop, this.#services, findRegion(processor, limit, usable), first);
      return whole.length > LONGEST_SCRIPT && limit > 1 ? within(limit >> 1) : whole;
    };
    const translation = within(this.#regionOrders);
    this.#translations.add(translation);
    this.#passagesAllowed += translation.orders.length * PASSAGES_PER_ORDER * 4 ** this.#regroupings;
    translation.labels.forEach((address, label) => {
      this.#entries.set(address, { translation, label });
    });
    return this.#entries.get(first.address);
  }

  get #regionOrders(): number {
    return this.#regroupings < 2 ? REGION_ORDERS : 2 * REGION_ORDERS;
  }

  /** A region is found before the code around it has run. Found again now, the small ones will join up. */
  #regroup(): void {
    this.#regroupings++;
    this.#discard(({ orders }) => orders.length < this.#regionOrders * 0.6);
  }

  #countMiss(order: Fetched): void {
    const { treatments, processor } = this.#workshop;
    const misses = this.#misses.get(order) ?? { count: 0, since: processor.orders };
    this.#misses.set(order, misses);
    if (++misses.count < MISSES) return;
    this.#misses.delete(order);
    if (processor.orders - misses.since > MISSES * MISS_SPACING || treatments.get(order) === "interpreted")
      return;
    treatments.set(order, treatments.has(order) ? "interpreted" : "longs");
    this.#discard(({ orders }) => orders.includes(order));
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
