/** The arithmetic unit: reads numbers from fields, works on them exactly, and stores the results. */
import { binaryLimit } from "../order-code/binary.ts";
import { printable } from "../order-code/disassembly.ts";
import { editorOf } from "../order-code/editing.ts";
import { codingOf } from "../order-code/numbers.ts";
import { type Field, isField, isNative, type NumberField, type Operand } from "../order-code/operand.ts";
import { type Arithmetic, GUARDED, type OrderOf, QUIET, ROUNDED, UNCHECKED } from "../order-code/orders.ts";
import { magnitude, negated, plus, quotient, tenTo, times, type Whole } from "../order-code/whole.ts";
import { Failure } from "../stop.ts";
import {
  add,
  compare,
  divide,
  type Fraction,
  isDefined,
  multiply,
  subtract,
  unitsOf,
  ZERO,
} from "./fraction.ts";
import type { Processor } from "./processor.ts";

const FRACTION_ARITHMETIC = { ADD: add, SUBTRACT: subtract, MULTIPLY: multiply, DIVIDE: divide };
/** Text may be far longer than any number. */
const MOST_DIGITS = 1100;
const MOST_SHOWN = 40;

export const scaleOf = (field: Field): number => (field.form === "text" ? 0 : field.scale);

/** Text of a known length is an unsigned integer. */
export function asNumber(field: Field, length: number): NumberField {
  if (field.form !== "text") return field;
  return { form: "unsigned", address: field.address, index: field.index, length, digits: length, scale: 0 };
}

export function readUnits(processor: Processor, field: Field, variant = 0): Whole {
  const { core, code, profile } = processor;
  const address = processor.addressOf(field);
  const number = asNumber(field, processor.lengthOf(field));
  const lenient = !profile.dataChecks || (variant & UNCHECKED) !== 0;
  const units = codingOf(number.form).read(core.characters, address, number, code, lenient);
  if (units !== undefined) return units;
  const held = processor.text(field).subarray(0, MOST_SHOWN);
  const shown = number.form.startsWith("packed") ? "The packed field" : `"${printable(held, code)}"`;
  const message = `${shown} is not a number. Check the data, and that the item was given a value.`;
  throw new Failure("not-numeric", message, { address, length: number.length });
}

export function calculate(processor: Processor, { op, variant, left, right, to }: OrderOf<Arithmetic>): void {
  if (isField(left) && isField(right) && isField(to)) {
    const [first, second] = [readUnits(processor, left, variant), readUnits(processor, right, variant)];
    if (op === "DIVIDE" && second === 0) checkZeroDivide(processor, right);
    const scales = [scaleOf(left), scaleOf(right), scaleOf(to)] as const;
    storeUnits(processor, to, resultUnits(op, first, second, scales, (variant & ROUNDED) !== 0), variant);
    return;
  }
  const second = processor.fraction(right, variant);
  const first = processor.fraction(left, variant);
  if (op === "DIVIDE" && second.numerator === 0n && isDefined(second)) checkZeroDivide(processor, right);
  processor.store(to, FRACTION_ARITHMETIC[op](first, second), variant);
}

/** The result in the units of the field that takes it. Undefined after division by zero. */
function resultUnits(
  op: Arithmetic,
  left: Whole,
  right: Whole,
  [leftScale, rightScale, scale]: readonly [number, number, number],
  rounded: boolean,
): Whole | undefined {
  if (op === "MULTIPLY") return quotient(times(left, right), 1, scale - leftScale - rightScale, rounded);
  if (op === "DIVIDE") {
    return right === 0 ? undefined : quotient(left, right, scale - leftScale + rightScale, rounded);
  }
  const finer = Math.max(leftScale, rightScale);
  const addend = times(op === "ADD" ? right : negated(right), tenTo(finer - rightScale));
  return quotient(plus(times(left, tenTo(finer - leftScale)), addend), 1, scale - finer, rounded);
}

function checkZeroDivide(processor: Processor, divisor: Operand): void {
  if (!processor.profile.quirks.zeroDivideFatal) return;
  const message = "Division by zero stops this machine, even with SIZE ERROR. Test the divisor first.";
  throw new Failure("zero-divide", message, processor.areaOf(divisor));
}

export function transfer(processor: Processor, from: Operand, to: Operand, variant: number): void {
  if (isField(from) && isField(to)) {
    const units = readUnits(processor, from, variant);
    storeUnits(
      processor,
      to,
      quotient(units, 1, scaleOf(to) - scaleOf(from), (variant & ROUNDED) !== 0),
      variant,
    );
  } else {
    processor.store(to, processor.fraction(from, variant), variant);
  }
}

/** -1, 0 or 1. */
export function compareNumbers(processor: Processor, left: Operand, right: Operand, variant: number): number {
  if (isField(left) && isField(right) && scaleOf(left) === scaleOf(right)) {
    const [first, second] = [readUnits(processor, left, variant), readUnits(processor, right, variant)];
    return first < second ? -1 : first > second ? 1 : 0;
  }
  const second = orZero(processor, processor.fraction(right, variant));
  return compare(orZero(processor, processor.fraction(left, variant)), second);
}

/** Where no store can refuse it, an undefined value counts as zero and draws the warning. */
export function orZero(processor: Processor, value: Fraction): Fraction {
  if (isDefined(value)) return value;
  processor.warn("zero-divide");
  return ZERO;
}

/** The units to store, or undefined if the value is. */
export function storedUnits(value: Fraction, scale: number, variant: number): Whole | undefined {
  return isDefined(value) ? unitsOf(value, scale, (variant & ROUNDED) !== 0) : undefined;
}

export function storeUnits(
  processor: Processor,
  field: Field,
  units: Whole | undefined,
  variant: number,
): void {
  const { core, code } = processor;
  const address = processor.addressOf(field);
  const number = asNumber(field, processor.lengthOf(field));
  if (units === undefined) sizeError(processor, "zero-divide", variant);
  else if (fits(number, units, code.bits) || sizeError(processor, "overflow", variant)) {
    core.storing(address, number.length);
    codingOf(number.form).write(core.characters, address, number, units, code);
  }
}

export function storeEdited(processor: Processor, order: OrderOf<"EDIT">): void {
  const { variant, from, to, scale } = order;
  const units = storedUnits(processor.fraction(from, variant), scale, variant);
  const editor = editorOf(order, processor.code);
  if (units === undefined) sizeError(processor, "zero-divide", variant);
  else if (magnitude(units) < editor.limit || sizeError(processor, "overflow", variant)) {
    editor.write(processor.textToStore(to), 0, units);
  }
}

function fits(field: NumberField, units: Whole, bits: number): boolean {
  if (!isNative(field.form)) return magnitude(units) < tenTo(Math.min(field.digits, MOST_DIGITS));
  return magnitude(units < 0 && field.form === "native" ? plus(units, 1) : units) < binaryLimit(field, bits);
}

/** Returns whether the low-order digits are to be stored all the same. */
function sizeError(processor: Processor, cause: "overflow" | "zero-divide", variant: number): boolean {
  if (variant & GUARDED) processor.overflow = true;
  else if (cause === "zero-divide" || !(variant & QUIET)) processor.warn(cause);
  return !(variant & GUARDED);
}
