/** Follows a run order by order, and tells of each statement with the values that it changed. */
import type { Machine } from "../../emulator/machine.ts";
import type { Area, StatementEntry } from "../../emulator/object/program.ts";
import type { Stop } from "../../emulator/stop.ts";
import { type Occurrence, Symbols } from "./symbols.ts";

/** A traced order is slow, so a traced run comes up for air sooner. */
const ORDERS_AT_A_TIME = 500;

interface Store extends Area {
  readonly before: Uint8Array;
}

export class Trace {
  readonly #machine: Machine;
  readonly #symbols: Symbols;
  readonly #tell: (line: string) => void;
  readonly #stores = new Map<string, Store>();
  #statement: StatementEntry | undefined;
  #fromStart = false;
  #waiting = false;

  constructor(machine: Machine, tell: (line: string) => void) {
    this.#machine = machine;
    this.#symbols = new Symbols(machine);
    this.#tell = tell;
    const { core } = machine.processor;
    core.onStore = (address, length) => {
      const key = `${address} ${length}`;
      if (this.#stores.has(key)) return;
      this.#stores.set(key, { address, length, before: core.characters.slice(address, address + length) });
    };
  }

  /** As the machine's own `run`. */
  run(untilCycles: number): Stop {
    const { processor } = this.#machine;
    for (let count = 0; count < ORDERS_AT_A_TIME && processor.cycles < untilCycles; count++) {
      const statement = this.#symbols.statementAt();
      const begins = statement?.address === processor.address && !this.#waiting;
      if (begins || statement !== this.#statement) this.#begin(statement, begins);
      const stop = this.#machine.step();
      this.#waiting = stop.kind === "waiting";
      if (stop.kind !== "paused") return stop;
    }
    return { kind: "paused" };
  }

  /** The rest of a statement, such as the step of a loop, is worth a line only if it changed something. */
  endStatement(): void {
    const statement = this.#statement;
    const changes = new Set(
      this.#changed().map((each) => `${this.#symbols.nameOf(each)} = ${this.#symbols.valueOf(each)}`),
    );
    this.#stores.clear();
    if (!statement || (changes.size === 0 && !this.#fromStart)) return;
    const line = `${this.#symbols.placeOf(statement)}: ${statement.text}`;
    this.#tell(changes.size === 0 ? line : `${line.padEnd(48)}  -> ${[...changes].join(", ")}`);
    this.#machine.flush();
  }

  #begin(statement: StatementEntry | undefined, atItsStart: boolean): void {
    this.endStatement();
    this.#statement = statement;
    this.#fromStart = atItsStart && !statement?.resumed;
  }

  #changed(): Occurrence[] {
    const { characters } = this.#machine.processor.core;
    return [...this.#stores.values()].flatMap((store) => {
      const differs = ({ address, length }: Area) =>
        store.before.some((old, at) => {
          const here = store.address + at;
          return old !== characters[here] && here >= address && here < address + length;
        });
      const whole = differs(store) ? this.#symbols.itemAt(store, this.#statement) : undefined;
      return whole ? this.#symbols.readablePartsOf(whole).filter(differs) : [];
    });
  }
}
