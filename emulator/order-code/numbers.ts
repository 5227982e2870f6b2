/** How numbers lie in core. A number's units are its digits with their sign, and without a point. */
import type { CharacterCode } from "../profile/character-code.ts";
import { BINARY } from "./binary.ts";
import type { NumberField, NumberForm } from "./operand.ts";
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

export const CODINGS: Readonly<Record<NumberForm, Coding>> = {
  unsigned: ZONED,
  signed: ZONED,
  "signed-leading": ZONED,
  "separate-trailing": ZONED,
  "separate-leading": ZONED,
  "packed-unsigned": PACKED,
  packed: PACKED,
  "binary-unsigned": BINARY,
  binary: BINARY,
  "native-unsigned": BINARY,
  native: BINARY,
};

/** The units of a number, or undefined if the characters are not one. */
export function readNumber(
  characters: Uint8Array,
  address: number,
  shape: NumberShape,
  code: CharacterCode,
): bigint | undefined {
  const units = CODINGS[shape.form].read(characters, address, shape, code, false);
  return units === undefined ? undefined : BigInt(units);
}

export function writeNumber(
  characters: Uint8Array,
  address: number,
  shape: NumberShape,
  units: bigint,
  code: CharacterCode,
): void {
  CODINGS[shape.form].write(characters, address, shape, whole(units), code);
}
