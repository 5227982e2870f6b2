/** How numbers lie in core. A number's units are its digits with their sign, and without a point. */
import type { CharacterCode } from "../profile/character-code.ts";
import { BINARY } from "./binary.ts";
import { isBinary, type NumberField, type NumberForm } from "./operand.ts";
import { PACKED } from "./packed.ts";
import { type Whole, whole } from "./whole.ts";
import { ZONED } from "./zoned.ts";

export type NumberShape = Pick<NumberField, "form" | "digits" | "length">;

export interface Coding {
  /** Undefined if the characters are not a number. When `lenient`, what is not a digit is a zero. */
  read(
    characters: Uint8Array,
    address: number,
    shape: NumberShape,
    code: CharacterCode,
    lenient: boolean,
  ): Whole | undefined;
  /** Drops whatever does not fit: high-order digits, and the sign of an unsigned form. */
  write(characters: Uint8Array, address: number, shape: NumberShape, units: Whole, code: CharacterCode): void;
}

export function codingOf(form: NumberForm): Coding {
  if (form === "unsigned" || form === "signed") return ZONED;
  return isBinary(form) ? BINARY : form === "packed" || form === "packed-unsigned" ? PACKED : ZONED;
}

/** The units of a number, or undefined if the characters are not one. */
export function readNumber(
  characters: Uint8Array,
  address: number,
  shape: NumberShape,
  code: CharacterCode,
): bigint | undefined {
  const units = codingOf(shape.form).read(characters, address, shape, code, false);
  return units === undefined ? undefined : BigInt(units);
}

export function writeNumber(
  characters: Uint8Array,
  address: number,
  shape: NumberShape,
  units: bigint,
  code: CharacterCode,
): void {
  codingOf(shape.form).write(characters, address, shape, whole(units), code);
}
