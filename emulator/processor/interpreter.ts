/** The interpreter: what each order does. Translated code must do exactly the same. */
import {
  HALTS,
  indicatorOf,
  JUSTIFIED,
  NO_OVERFLOW,
  type Order,
  type OrderOf,
  OVERFLOW,
  REPEATED,
} from "../order-code/orders.ts";
import { Failure } from "../stop.ts";
import { calculate, compareNumbers, storeEdited, transfer } from "./arithmetic.ts";
import type { Fetched } from "./order-cache.ts";
import type { Processor } from "./processor.ts";

/** Obeys any order but HALT, and returns the address of the next. */
export function obey(processor: Processor, fetched: Fetched): number {
  const { order, address, next } = fetched;
  switch (order.op) {
    case "BRANCH":
      return branches(processor, order.condition) ? order.target : next;
    case "LINK":
      while (!processor.linkStack.push(address, order.exit)) processor.linkStack.dropStale();
      return order.target;
    case "RETURN": {
      const from = processor.linkStack.follow(address);
      return from < 0 ? next : from + processor.linkLength;
    }
    case "EXTRACODE":
      fetched.routine ??= processor.prepare(order);
      fetched.routine.run();
      return next;
    default:
      process(processor, order);
      return next;
  }
}

function process(processor: Processor, order: Order): void {
  switch (order.op) {
    case "MOVE":
    case "FILL":
      storeCharacters(processor, order);
      break;
    case "COMPARE":
      processor.indicator = indicatorOf(comparison(processor, order));
      break;
    case "TRANSFER":
      transfer(processor, order.from, order.to, order.variant);
      break;
    case "ADD":
    case "SUBTRACT":
    case "MULTIPLY":
    case "DIVIDE":
      calculate(processor, order);
      break;
    case "EDIT":
      storeEdited(processor, order);
      break;
    case "INDEX":
      index(processor, order);
      break;
    case "LOCATE":
      processor.storeInteger(order.to, processor.addressOf(order.from));
      break;
  }
}

/** The program's return code. */
export function halt(processor: Processor, { variant, status }: OrderOf<"HALT">): number {
  if (HALTS[variant] === "stop-run") return status.form === "none" ? 0 : processor.integer(status);
  if (HALTS[variant] === undefined) throw new Failure("machine-check", `HALT has no variant ${variant}.`);
  throw new Failure(
    "ran-off-end",
    "The program ran past its last sentence. End it with STOP RUN or a GO TO.",
  );
}

function branches(processor: Processor, condition: number): boolean {
  const state = processor.indicator | (processor.overflow ? OVERFLOW : NO_OVERFLOW);
  if (condition & (OVERFLOW | NO_OVERFLOW)) processor.overflow = false;
  return (condition & state) !== 0;
}

function storeCharacters(processor: Processor, order: OrderOf<"MOVE" | "FILL">): void {
  const { characterUnit, core } = processor;
  const [from, fromLength] = [processor.addressOf(order.from), processor.lengthOf(order.from)];
  const [to, toLength] = [processor.addressOf(order.to), processor.lengthOf(order.to)];
  core.storing(to, toLength);
  if (order.op === "FILL") characterUnit.repeat(from, fromLength, to, toLength);
  else characterUnit.move(from, fromLength, to, toLength, (order.variant & JUSTIFIED) !== 0);
}

function comparison(processor: Processor, { variant, left, right }: OrderOf<"COMPARE">): number {
  if (left.form !== "text" || right.form !== "text") return compareNumbers(processor, left, right, variant);
  const compare = processor.characterUnit[variant & REPEATED ? "compareRepeated" : "compare"];
  return compare(
    processor.addressOf(left),
    processor.lengthOf(left),
    processor.addressOf(right),
    processor.lengthOf(right),
  );
}

function index(processor: Processor, { register, base, value, low, high, stride }: OrderOf<"INDEX">): void {
  const { registers, profile } = processor;
  const subscript = processor.integer(value);
  if (profile.dataChecks && (subscript < low || subscript > high)) {
    const role =
      low === 0 ? "count or length" : profile.language === "mini" ? "subscript" : "subscript or position";
    const fault = `The ${role} ${subscript} is out of range: it must be from ${low} to ${high}.`;
    throw new Failure("out-of-range", `${fault} Test it before it is used.`, processor.areaOf(value));
  }
  registers[register] = (registers[base] ?? 0) + (subscript - low) * stride;
}
