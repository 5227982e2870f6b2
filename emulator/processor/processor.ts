/** The processor: its registers and clock, the fetch cycle, and the ways that orders reach their operands. */
import type { Area } from "../object/program.ts";
import { decodeOrder } from "../order-code/encoding.ts";
import { type Field, INDEX_REGISTERS, isField, type Operand } from "../order-code/operand.ts";
import { EQUAL, QUIET } from "../order-code/orders.ts";
import type { CharacterCode } from "../profile/character-code.ts";
import type { Profile } from "../profile/profile.ts";
import { Failure, OperatorWanted, type Stop } from "../stop.ts";
import { canGenerateCode } from "../translator/script.ts";
import { Translator } from "../translator/translator.ts";
import { orZero, readUnits, scaleOf, storedUnits, storeUnits } from "./arithmetic.ts";
import { type CharacterUnit, characterUnit, moveCharacters } from "./character-unit.ts";
import { Core } from "./core.ts";
import { decimal, type Fraction, STACK_CAPACITY, unitsOf } from "./fraction.ts";
import { halt, obey } from "./interpreter.ts";
import { type Link, LinkStack } from "./links.ts";
import { type Fetched, fetched, OrderCache } from "./order-cache.ts";
import type { ExtracodeOrder, Routine, Undo } from "./routine.ts";

type Warning = "overflow" | "zero-divide";

const HOT = 100;

export class Processor {
  readonly profile: Profile;
  readonly code: CharacterCode;
  readonly core: Core;
  readonly characterUnit: CharacterUnit;
  readonly addressWidth: number;
  readonly prepare: (order: ExtracodeOrder) => Routine;

  /** Of the next order, or of the one that failed or is waiting. */
  address = 0;
  indicator = EQUAL;
  overflow = false;
  readonly registers = new Int32Array(INDEX_REGISTERS);
  readonly stack: Fraction[] = [];
  readonly linkStack = new LinkStack();

  /** A run stops when it arrives at one of these addresses. */
  readonly breakpoints = new Set<number>();
  /** By the address of the order. */
  readonly warnings = new Map<number, Warning>();

  readonly decoded = new OrderCache();
  /** How often an order is interpreted before it is translated. */
  hot: number;
  /** Plain fields would change their kind on passing 2^31, which undoes all the engine's optimised code. */
  readonly #counts = new Float64Array(2);
  /** Made when an order first grows hot. */
  #translator: Translator | undefined;

  constructor(
    profile: Profile,
    addressWidth: number,
    prepare: (order: ExtracodeOrder) => Routine,
    { interpret = false } = {},
  ) {
    this.profile = profile;
    this.code = profile.code;
    this.addressWidth = addressWidth;
    this.prepare = prepare;
    this.hot = interpret ? Number.POSITIVE_INFINITY : HOT;
    this.core = new Core(profile.core, (address, length) => {
      const changed = this.decoded.discard(address, address + length);
      this.#translator?.overwritten(changed);
    });
    this.characterUnit = characterUnit(this.core.characters, this.code.space);
  }

  /** The clock. */
  get cycles(): number {
    return this.#counts[0] ?? 0;
  }

  set cycles(cycles: number) {
    this.#counts[0] = cycles;
  }

  /** How many have been obeyed. */
  get orders(): number {
    return this.#counts[1] ?? 0;
  }

  set orders(orders: number) {
    this.#counts[1] = orders;
  }

  /** The active PERFORMs and CALLs, oldest first. */
  get links(): readonly Link[] {
    return this.linkStack.links;
  }

  get seconds(): number {
    return (this.cycles * this.profile.speeds.cycleMicroseconds) / 1e6;
  }

  /** The characters of a LINK order, after which its RETURN resumes. */
  get linkLength(): number {
    return 1 + 2 * this.addressWidth;
  }

  /** Obeys at least one order. It pauses at the first backward transfer of control at or after that time. */
  run(untilCycles: number): Stop {
    const watched = this.core.onStore !== undefined;
    try {
      while (watched || !this.#translator) {
        const fetched = this.fetch();
        const stop = this.perform(fetched);
        if (stop) return stop;
        if (this.breakpoints.size > 0 && this.breakpoints.has(this.address)) return { kind: "breakpoint" };
        if (this.address > fetched.address) continue;
        if (this.cycles >= untilCycles) return { kind: "paused" };
        if (!watched && fetched.obeyed >= this.hot) this.#startTranslator();
      }
      return this.#translator.run(untilCycles);
    } catch (error) {
      return stopFor(error);
    }
  }

  step(): Stop {
    try {
      return this.perform(this.fetch()) ?? { kind: "paused" };
    } catch (error) {
      return stopFor(error);
    }
  }

  /** Marks all but core. */
  mark(): Undo {
    const { address, indicator, overflow, cycles, orders } = this;
    const [registers, stack, links] = [this.registers.slice(), [...this.stack], this.links];
    const warnings = [...this.warnings];
    return () => {
      Object.assign(this, { address, indicator, overflow, cycles, orders });
      this.registers.set(registers);
      this.stack.splice(0, this.stack.length, ...stack);
      this.linkStack.links = links;
      this.warnings.clear();
      for (const [order, warning] of warnings) this.warnings.set(order, warning);
    };
  }

  /** Adds a peripheral's time to the clock. */
  spend(seconds: number): void {
    this.cycles += Math.round((seconds * 1e6) / this.profile.speeds.cycleMicroseconds);
  }

  warn(warning: Warning, address = this.address): void {
    if (!this.warnings.has(address)) this.warnings.set(address, warning);
  }

  /** Checks that all of the field is in core. */
  addressOf(field: Field): number {
    const address = field.address + (this.registers[field.index] ?? 0);
    const length = this.lengthOf(field);
    if (address >= 0 && length >= 0 && address + length <= this.core.characters.length) return address;
    const extent = `${length} characters at address ${address}`;
    throw new Failure("machine-check", `The order refers to ${extent}, which is outside core.`);
  }

  lengthOf(field: Field): number {
    return field.form === "text" ? field.length + (this.registers[field.stretch] ?? 0) : field.length;
  }

  /** Where an operand is in the program's data, for a failure to point at. */
  areaOf(operand: Operand): Area | undefined {
    if (!isField(operand) || operand.literal) return undefined;
    return { address: this.addressOf(operand), length: this.lengthOf(operand) };
  }

  /** A view of a field's characters. */
  text(field: Field): Uint8Array {
    const address = this.addressOf(field);
    return this.core.characters.subarray(address, address + this.lengthOf(field));
  }

  /** A view of a field's characters, which core has been told to expect a store into. */
  textToStore(field: Field): Uint8Array {
    this.core.storing(this.addressOf(field), this.lengthOf(field));
    return this.text(field);
  }

  /** As MOVE does. */
  storeText(field: Field, codes: Uint8Array): void {
    moveCharacters(codes, this.textToStore(field), this.code.space);
  }

  /** The whole part of a value. */
  integer(operand: Operand): number {
    if (isField(operand) && scaleOf(operand) === 0) return Number(readUnits(this, operand));
    return Number(unitsOf(orZero(this, this.fraction(operand)), 0));
  }

  /** Pops the stack, if that is the operand. */
  fraction(operand: Operand, variant = 0): Fraction {
    if (isField(operand)) return decimal(readUnits(this, operand, variant), scaleOf(operand));
    if (operand.form === "none") throw new Failure("machine-check", "The order lacks an operand.");
    const value = operand.form === "top" ? this.stack.at(-1) : this.stack.pop();
    if (!value) throw new Failure("machine-check", "The order takes a value from the stack, which is empty.");
    return value;
  }

  /** Pushes, if the operand is the stack. */
  store(operand: Operand, value: Fraction, variant = QUIET): void {
    if (isField(operand)) storeUnits(this, operand, storedUnits(value, scaleOf(operand), variant), variant);
    else if (operand.form !== "stack") throw new Failure("machine-check", "The result has nowhere to go.");
    else if (this.stack.length >= STACK_CAPACITY) throw new Failure("machine-check", "The stack is full.");
    else this.stack.push(value);
  }

  storeInteger(operand: Operand, value: number): void {
    if (isField(operand) && scaleOf(operand) === 0) storeUnits(this, operand, value, QUIET);
    else this.store(operand, decimal(value));
  }

  /** The order at the order address. */
  fetch(): Fetched {
    return this.decoded.at(this.address) ?? this.#decode();
  }

  /** Obeys the order at the order address, and charges for it. Only HALT gives a stop. */
  perform(fetched: Fetched): Stop | undefined {
    const status = fetched.order.op === "HALT" ? halt(this, fetched.order) : undefined;
    if (status === undefined) this.address = obey(this, fetched);
    this.cycles += fetched.cost;
    for (const register of fetched.stretches) this.cycles += this.registers[register] ?? 0;
    this.orders++;
    fetched.obeyed++;
    return status === undefined ? undefined : { kind: "finished", status };
  }

  #startTranslator(): void {
    if (canGenerateCode()) this.#translator = new Translator(this);
    else this.hot = Number.POSITIVE_INFINITY;
  }

  #decode(): Fetched {
    const { address, core } = this;
    if (address < core.firstOrder) this.#translator?.fetchingFrom(address);
    const { order, length } = decodeOrder(core.characters, address, this.addressWidth, this.code.bits);
    const decoded = fetched(order, address, length);
    this.decoded.keep(decoded);
    core.firstOrder = Math.min(core.firstOrder, address);
    return decoded;
  }
}

function stopFor(error: unknown): Stop {
  if (error instanceof Failure) return { kind: "failed", failure: error };
  if (error instanceof OperatorWanted) return { kind: "waiting", question: error.question };
  throw error;
}
