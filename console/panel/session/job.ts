/** One loading of a program into the machine, which can be run a little at a time, stopped and stepped back. */
import { Machine } from "../../../emulator/machine.ts";
import type { ObjectProgram, StatementEntry } from "../../../emulator/object/program.ts";
import type { Profile } from "../../../emulator/profile/profile.ts";
import type { MachineRoom } from "../../../emulator/room.ts";
import type { Stop } from "../../../emulator/stop.ts";
import { Symbols } from "../../reports/symbols.ts";
import { Feed } from "./feed.ts";
import { History, setBreakpoints } from "./history.ts";
import { Log } from "./log.ts";
import { Paper } from "./paper.ts";
import type { Place } from "./places.ts";

/** Short enough for the interpreter too to get through in a few milliseconds. */
const SLICE_CYCLES = 200_000;
const ORDERS_BETWEEN_GLANCES = 64;
const LAMP_SAMPLES = 32;
/** A checkpoint keeps at least this much core, so that on a small machine it keeps all. */
const SMALL_CORE = 1 << 16;

/** How far the machine has been told to go. */
export type Goal = "order" | "statement" | "end";

export type Pause =
  | Exclude<Stop, { kind: "paused" }>
  | { readonly kind: "reached" }
  | { readonly kind: "changed"; readonly place: Place; readonly was: string; readonly by?: StatementEntry };

type Storage = Omit<MachineRoom, "hopper" | "paper" | "punch" | "typewriter" | "now">;

export class Job {
  readonly machine: Machine;
  readonly symbols: Symbols;
  readonly history: History;
  readonly feed = new Feed();
  readonly paper = new Paper();
  readonly punch = new Paper();
  readonly log = new Log();
  /** Some of the addresses that the last advance went through, for the lamps to glow by. */
  trail: number[] = [];
  #breakpoints: readonly StatementEntry[] = [];
  #watches: { readonly place: Place; readonly codes: Uint8Array; readonly was: string }[] = [];
  /** A watched item has changed, and the machine will stop when the statement is complete. */
  #change: Pause | undefined;
  /** Where a run flat out takes a new checkpoint, since the statement before may be past undoing. */
  readonly #afterFileWork: readonly number[];

  constructor(profile: Profile, program: ObjectProgram, storage: Storage, interpret = false) {
    const { feed: hopper, paper, punch, log: typewriter } = this;
    const room = { ...storage, hopper, paper, punch, typewriter, now: () => this.history.time };
    const { statements } = program.map;
    this.machine = new Machine(profile, program, room, { interpret });
    this.symbols = new Symbols(this.machine);
    this.history = new History(
      this.machine,
      Math.max(program.image.length, SMALL_CORE),
      () => this.atStatement,
    );
    this.#afterFileWork = statements
      .filter((_, place) => /^(OPEN|CLOSE|SORT|MERGE)\b/i.test(statements[place - 1]?.text ?? ""))
      .map(({ address }) => address);
    // The orders that begin a program belong to no statement.
    for (let count = 0; count < ORDERS_BETWEEN_GLANCES && !this.atStatement; count++) this.machine.step();
  }

  get atStatement(): boolean {
    const statement = this.symbols.statementAt();
    return statement?.address === this.machine.processor.address && !statement.resumed;
  }

  /** Sets where the machine is to stop. A watched item is compared with what it holds now. */
  guard(breakpoints: readonly StatementEntry[], watched: readonly Place[]): void {
    this.#breakpoints = breakpoints;
    this.#change = undefined;
    setBreakpoints(this.machine, [...this.#afterFileWork, ...breakpoints.map(({ address }) => address)]);
    this.#watches = watched.map((place) => ({
      place,
      codes: this.#codesIn(place).slice(),
      was: this.symbols.valueOf(place),
    }));
  }

  /** Gives nothing if the machine's clock reached `cycles`, or the host's reached `deadline`, before it had to stop. */
  advance(goal: Goal, cycles: number, deadline: number, flatOut: boolean): Pause | undefined {
    this.trail = [];
    const unwatched = flatOut && goal === "end" && this.#watches.length === 0;
    const pause = unwatched ? this.#translated(cycles, deadline) : this.#orderByOrder(goal, cycles, deadline);
    this.machine.flush();
    return pause;
  }

  #orderByOrder(goal: Goal, cycles: number, deadline: number): Pause | undefined {
    const { processor } = this.machine;
    for (let count = 1; processor.cycles < cycles; count++) {
      const from = processor.address;
      this.trail[(count - 1) % LAMP_SAMPLES] = from;
      const stop = this.history.step();
      if (stop.kind !== "paused") return stop;
      this.#change ??= this.#watchedChange(from);
      const pause =
        this.#change && (this.atStatement || goal === "order") ? this.#change : this.#arrival(goal);
      if (pause || (count % ORDERS_BETWEEN_GLANCES === 0 && performance.now() >= deadline)) return pause;
    }
    return undefined;
  }

  #translated(cycles: number, deadline: number): Pause | undefined {
    const { machine } = this;
    const { processor } = machine;
    const more = () => processor.cycles < cycles && performance.now() < deadline;
    const run = (): Stop => {
      for (;;) {
        const stop = machine.run(Math.min(processor.cycles + SLICE_CYCLES, cycles));
        if (this.trail.length < LAMP_SAMPLES) this.trail.push(processor.address);
        if (stop.kind !== "paused" || !more()) return stop;
      }
    };
    do {
      const stop = this.history.flatOut(run);
      if (stop.kind !== "paused" && (stop.kind !== "breakpoint" || this.#atBreakpoint())) return stop;
    } while (more());
    return undefined;
  }

  #arrival(goal: Goal): Pause | undefined {
    if (goal === "order" || (goal === "statement" && this.atStatement)) return { kind: "reached" };
    return this.#atBreakpoint() ? { kind: "breakpoint" } : undefined;
  }

  /** Overlays share addresses, so the address alone is not enough. */
  #atBreakpoint(): boolean {
    const { address, breakpoints } = this.machine.processor;
    if (!breakpoints.has(address)) return false;
    const overlay = this.symbols.statementAt()?.overlay;
    return this.#breakpoints.some((each) => each.address === address && each.overlay === overlay);
  }

  #watchedChange(by: number): Pause | undefined {
    const watch = this.#watches.find(({ place, codes }) => Buffer.compare(codes, this.#codesIn(place)) !== 0);
    return watch && { kind: "changed", place: watch.place, was: watch.was, by: this.symbols.statementAt(by) };
  }

  #codesIn({ address, length }: Place): Uint8Array {
    return this.machine.processor.core.characters.subarray(address, address + length);
  }
}
