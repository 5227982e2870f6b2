/** Reference modification, and other fields whose length is not known until they are used. */
import { INSPECTIONS } from "../../../../emulator/order-code/extracodes.ts";
import { isField, type Operand, STACK, type TextField } from "../../../../emulator/order-code/operand.ts";
import { NATIONAL_WIDTH } from "../../../analysis/national.ts";
import type { Expression, Slice } from "../../../syntax/tree/expressions.ts";
import type { Coder } from "../../coder.ts";
import { type Datum, rawText } from "../../operands/datum.ts";
import { constantOf, integerOf } from "../../operands/numbers.ts";
import { refuse } from "../../refusal.ts";

type Count = Operand | number;

export const widthOf = ({ category }: Datum): number => (category === "national" ? NATIONAL_WIDTH : 1);

/** The first `length` characters of a field. */
export function stretched(field: TextField, length: Operand, most: number, coder: Coder): TextField {
  return { ...field, length: 0, stretch: coder.index({ value: length, high: most }) };
}

/** How many characters a datum has at this moment. */
export function lengthOf(datum: Datum, coder: Coder): Count {
  const field = rawText(datum);
  if (field.stretch === 0) return field.length / widthOf(datum);
  const length = coder.working.number();
  coder.set(length, 0);
  coder.extracode(
    "TALLY",
    widthOf(datum),
    field,
    INSPECTIONS.indexOf("characters"),
    length,
    undefined,
    undefined,
    undefined,
  );
  return length;
}

export function slice(whole: Datum, { start, length }: Slice, coder: Coder): Datum {
  const width = widthOf(whole);
  const size = whole.size / width;
  const first = countOf(start, "The start of a reference modification", coder);
  const count = length
    ? countOf(length, "The length of a reference modification", coder)
    : rest(lengthOf(whole, coder), first, coder);
  const least = typeof first === "number" ? first : 1;
  const fewest = typeof count === "number" ? count : 1;
  if (least < 1 || fewest < 1 || least + fewest - 1 > size) {
    refuse(
      "reference-modification",
      whole.at,
      `${whole.name} has ${size} characters, and this part does not lie within them. Start at 1 or later, and end by ${size}.`,
    );
  }

  let field = { ...rawText(whole), length: fewest * width, stretch: 0 };
  const index = (value: Operand, base: number, high: number) =>
    coder.index({ base, value, low: 1, high, stride: width });
  if (typeof first === "number") field.address += (first - 1) * width;
  else field = { ...field, index: index(first, field.index, size - fewest + 1) };
  if (typeof count !== "number") field = { ...field, stretch: index(count, 0, size - least + 1) };
  if (length && typeof first !== "number" && typeof count !== "number") {
    // Each may be in range while the two together run off the end.
    coder.calculate(first, "ADD", count, STACK);
    coder.calculate(STACK, "SUBTRACT", 1, STACK);
    coder.briefly(() => index(STACK, 0, size));
  }
  const most = (typeof count === "number" ? count : size - least + 1) * width;
  return {
    name: whole.name,
    at: whole.at,
    category: width === 1 ? "alphanumeric" : "national",
    operand: field,
    size: most,
  };
}

function countOf(expression: Expression, role: string, coder: Coder): Count {
  const constant = constantOf(expression);
  if (constant !== undefined && Number.isInteger(constant)) return constant;
  const value = integerOf(expression, role, coder);
  if (isField(value)) return value;
  const kept = coder.working.number();
  coder.set(kept, value);
  return kept;
}

function rest(size: Count, first: Count, coder: Coder): Count {
  if (typeof size === "number" && typeof first === "number") return size - first + 1;
  const length = coder.working.number();
  coder.calculate(size, "SUBTRACT", first, STACK);
  coder.calculate(STACK, "ADD", 1, length);
  return length;
}
