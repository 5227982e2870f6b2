/**
 * Stepping back. A statement that is obeyed order by order leaves a journal of what it overwrote. Flat out, the
 * translator runs unwatched from a checkpoint, and a journal is made by running it again only if one is wanted.
 */
import type { Machine } from "../../../emulator/machine.ts";
import type { Area } from "../../../emulator/object/program.ts";
import type { Undo } from "../../../emulator/room.ts";
import type { Stop } from "../../../emulator/stop.ts";
import { now } from "../../calendar.ts";

const MOST_ENTRIES = 20_000;
const MOST_BYTES = 128 << 20;
/** A loop with no statement in it is cut into steps of this many orders. */
const LONGEST_STEP = 1000;
/** A stretch that ran flat out is halved until it is this short, and then journalled. */
const ORDERS_TO_JOURNAL = 250;
const PAGE = 256;

interface Overwritten {
  readonly address: number;
  readonly before: Uint8Array;
}

interface Entry {
  /** Puts back all but core. */
  readonly undo: Undo;
  readonly address: number;
  readonly orders: number;
  /** The time of day stands still within an entry, so that running it again gives the same result. */
  readonly time: ReturnType<typeof now>;
  readonly overwritten: Overwritten[];
  /** A step back ends at a `statement` or a `deposit`, and passes through the `rest` of a statement. */
  readonly kind: "statement" | "deposit" | "rest" | "checkpoint";
  /** Of a checkpoint: the same ones make the replay stop where the run did. */
  readonly breakpoints?: readonly number[];
  /** Of a checkpoint: the run ended in an order that was tried and not obeyed. */
  interrupted?: boolean;
}

export class History {
  /** The time of day that the program sees. */
  time = now();
  /** Completes "this is the point where...", of the oldest state that it can go back to. */
  beginning = "the program starts";
  readonly #machine: Machine;
  readonly #extent: number;
  readonly #atStatement: () => boolean;
  readonly #entries: Entry[] = [];
  #bytes = 0;
  #limit: Machine["limit"];
  #replaying = false;

  /** `extent` is how much of core a checkpoint must keep. */
  constructor(machine: Machine, extent: number, atStatement: () => boolean) {
    this.#machine = machine;
    this.#extent = extent;
    this.#atStatement = atStatement;
  }

  /** Obeys one order. */
  step(): Stop {
    const newest = this.#entries.at(-1);
    const obeyed = this.#machine.processor.orders - (newest?.orders ?? 0);
    const continues = newest?.kind === "statement" || newest?.kind === "rest";
    if (this.#atStatement() ? !continues || obeyed > 0 : continues && obeyed >= LONGEST_STEP) {
      this.#begin("statement");
    } else if (newest && !continues) this.#begin("rest");
    return this.#heedingLimit(this.#journalled(() => this.#machine.step()));
  }

  /** `run` must stop only where the machine's own `run` does. */
  flatOut(run: () => Stop): Stop {
    const { core, breakpoints } = this.#machine.processor;
    this.#begin("checkpoint", [...breakpoints]);
    this.#keep(0, core.characters.slice(0, this.#extent));
    const stop = run();
    const checkpoint = this.#entries.at(-1);
    if (checkpoint) checkpoint.interrupted = stop.kind === "waiting" || stop.kind === "failed";
    return this.#heedingLimit(stop);
  }

  /** Makes a change by hand, which one step back will undo. */
  deposit(change: () => void): void {
    this.#begin("deposit");
    this.#journalled(change);
  }

  /** Goes back to the start of the last statement. False if there is nothing to undo. */
  back(): boolean {
    let moved = false;
    for (let entry = this.#entries.at(-1); entry; entry = this.#entries.at(-1)) {
      const { orders, cycles } = this.#machine.processor;
      this.#undo(entry);
      moved ||= entry.kind !== "checkpoint";
      if (entry.kind === "checkpoint") this.#replay(entry, orders, cycles);
      else if (entry.kind !== "rest") break;
    }
    return moved;
  }

  /** The address at which the newest statement began. */
  get lastAddress(): number | undefined {
    return this.#entries.at(-1)?.address;
  }

  /** What the newest statement or deposit has changed. */
  get changes(): Area[] {
    const newest = this.#entries.at(-1);
    const { characters } = this.#machine.processor.core;
    return (newest?.kind === "checkpoint" ? [] : (newest?.overwritten ?? []))
      .filter(({ address, before }) =>
        Buffer.compare(before, characters.subarray(address, address + before.length)),
      )
      .map(({ address, before }) => ({ address, length: before.length }));
  }

  #begin(kind: Entry["kind"], breakpoints?: number[]): void {
    if (!this.#replaying) this.time = now();
    const undo = this.#machine.mark();
    if (!undo) return;

    const { address, orders } = this.#machine.processor;
    this.#entries.push({ kind, undo, address, orders, time: this.time, overwritten: [], breakpoints });
    if (this.#entries.length > MOST_ENTRIES || this.#bytes > MOST_BYTES) {
      this.#forget(this.#entries.length >> 2, "the panel's memory begins");
    }
  }

  #heedingLimit(stop: Stop): Stop {
    const { limit } = this.#machine;
    if (limit && limit !== this.#limit) this.#forget(this.#entries.length, limit.reason);
    this.#limit = limit;
    return stop;
  }

  #forget(count: number, beginning: string): void {
    for (const entry of this.#entries.splice(0, count)) this.#bytes -= bytesOf(entry);
    this.beginning = beginning;
  }

  #keep(address: number, before: Uint8Array): void {
    const newest = this.#entries.at(-1);
    if (!newest) return;
    newest.overwritten.push({ address, before });
    this.#bytes += before.length;
  }

  #journalled<T>(work: () => T): T {
    const { core } = this.#machine.processor;
    core.onStore = (address, length) => this.#keep(address, core.characters.slice(address, address + length));
    try {
      return work();
    } finally {
      core.onStore = undefined;
    }
  }

  #undo(entry: Entry): void {
    this.#entries.pop();
    this.#bytes -= bytesOf(entry);
    for (const { address, before } of entry.overwritten.toReversed()) this.#restore(address, before);
    entry.undo();
    this.time = entry.time;
  }

  /** Only characters that differ are stored into, so that the translations of the orders beside them survive. */
  #restore(address: number, before: Uint8Array): void {
    const { core } = this.#machine.processor;
    for (let offset = 0; offset < before.length; offset += PAGE) {
      const [page, at] = [before.subarray(offset, offset + PAGE), address + offset];
      if (Buffer.compare(page, core.characters.subarray(at, at + page.length)) === 0) continue;
      const differs = (code: number, place: number) => code !== core.characters[at + place];
      const [first, last] = [page.findIndex(differs), page.findLastIndex(differs)];
      core.storing(at + first, last + 1 - first);
      core.characters.set(page, at);
    }
  }

  /** Runs again from a checkpoint to the given count of orders, leaving closer checkpoints and then a journal. */
  #replay(checkpoint: Entry, orders: number, cycles: number): void {
    const machine = this.#machine;
    const { processor } = machine;
    const breakpoints = [...processor.breakpoints];
    setBreakpoints(machine, checkpoint.breakpoints ?? []);
    this.#replaying = true;
    while (orders - processor.orders > ORDERS_TO_JOURNAL) {
      const halfWay = Math.floor((processor.cycles + cycles) / 2);
      const stop = this.flatOut(() => machine.run(halfWay));
      if (stop.kind === "paused" && processor.orders < orders) continue;
      // It could not pause short of the end, so the last half must be journalled however long it is.
      const newest = this.#entries.at(-1);
      if (newest) this.#undo(newest);
      break;
    }
    while (processor.orders < orders && this.step().kind === "paused");
    if (checkpoint.interrupted && this.#atStatement()) this.#begin("statement");
    this.#replaying = false;
    setBreakpoints(machine, breakpoints);
  }
}

const bytesOf = ({ overwritten }: Entry) => overwritten.reduce((sum, { before }) => sum + before.length, 0);

export function setBreakpoints({ processor }: Machine, addresses: Iterable<number>): void {
  processor.breakpoints.clear();
  for (const address of addresses) processor.breakpoints.add(address);
}
