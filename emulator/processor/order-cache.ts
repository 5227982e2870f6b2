/** The orders that have been decoded, each kept until something stores into its characters. */
import { isField } from "../order-code/operand.ts";
import { type Order, operandsOf } from "../order-code/orders.ts";
import type { Routine } from "./routine.ts";

export interface Fetched {
  readonly order: Order;
  readonly address: number;
  /** The address after its last character. */
  readonly next: number;
  /** Cycles: one for each character fetched and each processed. */
  readonly cost: number;
  /** The registers that stretch its operands, and so add to its cost. */
  readonly stretches: readonly number[];
  /** An extracode's, once it has been obeyed. */
  routine: Routine | undefined;
  /** How often the interpreter has obeyed it. */
  obeyed: number;
}

const PAGE = 256;

export function fetched(order: Order, address: number, length: number): Fetched {
  const fields = operandsOf(order).filter(isField);
  const cost = fields.reduce((sum, field) => sum + field.length, length);
  const stretches = fields.flatMap((field) =>
    field.form === "text" && field.stretch ? [field.stretch] : [],
  );
  return { order, address, next: address + length, cost, stretches, routine: undefined, obeyed: 0 };
}

export class OrderCache {
  readonly #orders = new Map<number, Fetched>();
  /** Orders may overlap, so a store finds them by the pages that they touch. */
  readonly #pages = new Map<number, Set<Fetched>>();

  at(address: number): Fetched | undefined {
    return this.#orders.get(address);
  }

  keep(order: Fetched): void {
    this.#orders.set(order.address, order);
    for (const page of pagesOf(order.address, order.next)) {
      this.#pages.set(page, (this.#pages.get(page) ?? new Set()).add(order));
    }
  }

  /** Forgets the orders that have a character from `start` up to `end`, and returns them. */
  discard(start: number, end: number): Fetched[] {
    const near = new Set(pagesOf(start, end).flatMap((page) => [...(this.#pages.get(page) ?? [])]));
    const hit = [...near].filter(({ address, next }) => address < end && next > start);
    for (const order of hit) {
      this.#orders.delete(order.address);
      for (const page of pagesOf(order.address, order.next)) this.#pages.get(page)?.delete(order);
    }
    return hit;
  }
}

function pagesOf(start: number, end: number): number[] {
  const first = Math.floor(start / PAGE);
  return Array.from({ length: Math.ceil(end / PAGE) - first }, (_, page) => first + page);
}
