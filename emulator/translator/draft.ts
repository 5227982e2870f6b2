/**
 * A region while it is being written, with what is known at the order in hand. The generated function keeps
 * `cycles` and `orders` (not yet added to the processor's), `difference` (whose sign is the comparison
 * indicator) and `overflow` in locals, and leaves by returning an Exit.
 */
import { bigOf, times, type Whole } from "../order-code/whole.ts";
import { decimal } from "../processor/fraction.ts";
import type { Fetched } from "../processor/order-cache.ts";
import type { Processor } from "../processor/processor.ts";
import type { Accessors } from "./accessors/accessors.ts";
import type { Cell, Cells } from "./cells.ts";
import { type Term, wholeCode } from "./numbers/terms.ts";
import type { Value } from "./numbers/values.ts";
import type { Policy, Treatment } from "./policy.ts";
import { Script } from "./script.ts";

/** What all regions share. */
export interface Workshop {
  readonly processor: Processor;
  readonly cells: Cells;
  readonly accessors: Accessors;
  readonly policy: Policy;
}

export interface Exit {
  /** The order that was last obeyed or, after a miss, the one that the interpreter is to obey. */
  readonly order: Fetched;
  /** A passage is to an address outside the region. */
  readonly reason: "passage" | "miss" | "no-room";
  /** Where control goes, if that is known beforehand. */
  readonly address: number | undefined;
  /** Spent on the way, and not yet counted by the locals. */
  readonly cycles: number;
  readonly orders: number;
}

export class Draft {
  readonly workshop: Workshop;
  readonly script = new Script();

  readonly cellsUsed = new Set<Cell>();
  /** An order proved too much to translate, and the region must be written again without it. */
  spoilt = false;

  order: Fetched;
  /** Spent since the locals were last brought up to date. */
  cycles = 0;
  orders = 0;
  /** Values that belong on top of the processor's stack, but so far are only in locals. */
  stack: readonly Value[] = [];
  readonly registers = new Map<number, Term>();
  readonly cellValues = new Map<Cell, Term>();
  readonly #push: (numerator: Whole, factor: Whole, divisor: Whole, scale: number) => void;

  constructor(workshop: Workshop, first: Fetched) {
    this.workshop = workshop;
    this.order = first;
    const { stack } = workshop.processor;
    this.#push = (numerator, factor, divisor, scale) => {
      const value = decimal(times(numerator, factor), scale);
      stack.push(divisor === 1 ? value : { ...value, denominator: value.denominator * bigOf(divisor) });
    };
  }

  get treatment(): Treatment {
    return this.workshop.policy.treatmentOf(this.order);
  }

  giveUp(): void {
    this.workshop.policy.leaveToInterpreter(this.order);
    this.spoilt = true;
  }

  /** If `condition` holds, the order is left to the interpreter. It must not have changed anything yet. */
  missIf(condition: string): void {
    this.script.line(`if (${condition}) { ${this.leaving("miss", this.order.address)} }`);
  }

  /** Writes code that runs only if a condition holds. What it learns is of no use afterwards. */
  provided(condition: string, write: () => void): void {
    this.script.line(`if (${condition}) {`);
    write();
    this.script.line("}");
    this.forget();
  }

  /** Call this where control can come by more than one way. */
  forget(): void {
    this.registers.clear();
    this.cellValues.clear();
  }

  /** Code that leaves the region. With no address, control goes to the one that `label` holds. */
  leaving(reason: Exit["reason"], address: number | undefined): string {
    const { order, cycles, orders } = this;
    const exit: Exit = { order, reason, address, cycles, orders };
    return `${this.#spilling()}exit = ${this.script.bind(exit)}; break region;`;
  }

  /** Code that brings the locals and the processor's stack up to date, as they must be at a label. */
  settling(): string {
    return `${this.#spilling()}${this.orders > 0 ? `cycles += ${this.cycles}; orders += ${this.orders}; ` : ""}`;
  }

  /** Call this once control has gone through `settling`. */
  settled(): void {
    this.cycles = 0;
    this.orders = 0;
    this.stack = [];
  }

  #spilling(): string {
    const pushes = this.stack.map(({ numerator, factor, divisor, scale }) => {
      const parts = [numerator, factor, divisor].map((term) => wholeCode(this, term));
      return `${this.script.bind(this.#push)}(${parts}, ${scale}); `;
    });
    return pushes.join("");
  }
}
