/**
 * Writes a region as one function. A forward branch is a `break` out of a labelled block. A backward one looks
 * at the clock, and goes round the loop whose `switch` also lets control in.
 */
import { isField } from "../order-code/operand.ts";
import { ALWAYS, EQUAL, NO_OVERFLOW, type OrderOf, OVERFLOW, operandsOf } from "../order-code/orders.ts";
import { obey } from "../processor/interpreter.ts";
import type { Fetched } from "../processor/order-cache.ts";
import type { Cell } from "./cells.ts";
import { Draft, type Exit, type Workshop } from "./draft.ts";
import { translateOrder } from "./orders/orders.ts";
import { placeOf, registerTerm } from "./places.ts";
import { goesOn, type Region, transfersControl } from "./region.ts";

export interface Translation extends Region {
  /** Starts at one of the labels, and leaves soon after `room` cycles. */
  readonly run: (label: number, room: number) => Exit;
  readonly cells: ReadonlySet<Cell>;
  /** Of its script. */
  readonly length: number;
}

/** What translated code asks of the translator. */
export interface Services {
  /** Brings the processor up to date from the locals. */
  report(address: number, cycles: number, orders: number, difference: number, overflow: boolean): void;
  /** The room now left, or -1 if the region must be left. */
  room(): number;
}

/** The test for each set of the indicator's states. */
const TESTS = [
  "false",
  "difference < 0",
  "difference === 0",
  "difference <= 0",
  "difference > 0",
  "difference !== 0",
  "difference >= 0",
  "true",
];

export function translate(
  workshop: Workshop,
  services: Services,
  region: Region,
  first: Fetched,
): Translation {
  for (;;) {
    const draft = new Draft(workshop, first);
    new RegionWriter(draft, services, region).write();
    // A later order may have taken away a cell that an earlier one had used.
    if (draft.spoilt || [...draft.cellsUsed].some(({ retired }) => retired)) continue;
    return {
      ...region,
      run: draft.script.compile("label, room"),
      cells: draft.cellsUsed,
      length: draft.script.length,
    };
  }
}

class RegionWriter {
  readonly #draft: Draft;
  readonly #services: Services;
  readonly #region: Region;
  readonly #processor: string;

  constructor(draft: Draft, services: Services, region: Region) {
    this.#draft = draft;
    this.#services = services;
    this.#region = region;
    this.#processor = draft.script.bind(draft.workshop.processor);
  }

  write(): void {
    const draft = this.#draft;
    const { script } = draft;
    const { orders, labels } = this.#region;
    script.line(`let exit, cycles, orders, difference, overflow; ${this.#resuming()}`);
    script.line(
      `region: for (;;) { ${labels.map((_, label) => `l${labels.length - 1 - label}: {`).join(" ")}`,
    );
    script.line(
      `{ switch (label) { ${labels.map((_, label) => `case ${label}: break l${label};`).join(" ")} }`,
    );
    orders.forEach((order, place) => {
      if (labels.includes(order.address)) this.#label();
      draft.order = order;
      this.#order();
      if (!goesOn(order.order)) draft.settled();
      else if (orders[place + 1]?.address !== order.next) {
        script.line(this.#going(order.next));
        draft.settled();
      }
    });
    script.line(`} } ${this.#reporting("label")} return exit;`);
  }

  #label(): void {
    const draft = this.#draft;
    draft.script.line(`${draft.settling()}} } {`);
    draft.settled();
    draft.forget();
  }

  #order(): void {
    const draft = this.#draft;
    const { order, cost, stretches, next } = draft.order;
    if (order.op === "LINK") this.#link(order);
    const interpreted = !transfersControl(order) && !translateOrder(draft);
    if (interpreted) this.#interpret();
    for (const register of stretches) draft.script.line(`cycles += ${registerTerm(draft, register).code};`);
    draft.cycles += cost;
    draft.orders++;
    if (interpreted) draft.script.line(`if (room < 0) { ${draft.leaving("no-room", next)} }`);
    if (order.op === "BRANCH") this.#branch(order);
    if (order.op === "LINK") draft.script.line(this.#going(order.target));
    if (order.op === "RETURN") this.#return();
  }

  /** Calls the executive's routine or the interpreter's, with the processor and core as they expect. */
  #interpret(): void {
    const draft = this.#draft;
    const { script, order, workshop } = draft;
    for (const field of operandsOf(order.order).filter(isField)) placeOf(draft, field);
    for (const { address, length } of order.routine?.areas ?? [])
      workshop.cells.expose(address, address + length);
    script.line(`${draft.settling()}${this.#reporting(order.address)}`);
    draft.settled();
    if (order.routine) script.line(`${script.bind(order.routine)}.run();`);
    else script.line(`${script.bind(obey)}(${this.#processor}, ${script.bind(order)});`);
    script.line(`room = ${script.bind(this.#services.room)}(); ${this.#resuming()}`);
    if (order.order.op === "INDEX") draft.registers.delete(order.order.register);
  }

  #branch({ condition, target }: OrderOf<"BRANCH">): void {
    const { script } = this.#draft;
    const tests = condition & ALWAYS ? [TESTS[condition & ALWAYS]] : [];
    if (condition & (OVERFLOW | NO_OVERFLOW)) {
      const overflowed = script.local("overflow");
      script.line("overflow = false;");
      if (condition & OVERFLOW) tests.push(overflowed);
      if (condition & NO_OVERFLOW) tests.push(`!${overflowed}`);
    }
    if (tests.length > 0) script.line(`if (${tests.join(" || ")}) { ${this.#going(target)} }`);
  }

  #link({ exit }: OrderOf<"LINK">): void {
    const { script, workshop, order } = this.#draft;
    this.#draft.missIf(`!${script.bind(workshop.processor.linkStack)}.push(${order.address}, ${exit})`);
  }

  #return(): void {
    const draft = this.#draft;
    const { script, workshop, order } = draft;
    const { linkStack, linkLength } = workshop.processor;
    const from = script.local(`${script.bind(linkStack)}.follow(${order.address})`);
    script.line(`if (${from} >= 0) { label = ${from} + ${linkLength};`);
    for (const address of this.#region.resumptions.get(order.address) ?? []) {
      if (this.#region.labels.includes(address))
        script.line(`if (label === ${address}) { ${this.#going(address)} }`);
    }
    script.line(`${draft.leaving("passage", undefined)} }`);
  }

  /** Code that passes control from the order in hand to an address. */
  #going(address: number): string {
    const draft = this.#draft;
    const label = this.#region.labels.indexOf(address);
    if (label < 0) return draft.leaving("passage", address);
    if (address > draft.order.address) return `${draft.settling()}break l${label};`;
    const outOfRoom = `if (cycles + ${draft.cycles} >= room) { ${draft.leaving("no-room", address)} }`;
    return `${outOfRoom} ${draft.settling()}label = ${label}; continue region;`;
  }

  #reporting(address: string | number): string {
    return `${this.#draft.script.bind(this.#services.report)}(${address}, cycles, orders, difference, overflow);`;
  }

  #resuming(): string {
    const processor = this.#processor;
    return `cycles = orders = 0; difference = ${processor}.indicator - ${EQUAL}; overflow = ${processor}.overflow;`;
  }
}
