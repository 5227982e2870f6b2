/** Literals as operands, which lie inside the orders that use them. */
import { writeNumber } from "../../../emulator/order-code/numbers.ts";
import type { NumberField, TextField } from "../../../emulator/order-code/operand.ts";
import type { CharacterCode } from "../../../emulator/profile/character-code.ts";
import type { Decimal } from "../../analysis/literals.ts";

export function textLiteral(literal: Uint8Array): TextField {
  return { form: "text", address: 0, index: 0, stretch: 0, length: literal.length, literal };
}

export function numberLiteral({ value, digits, scale }: Decimal, code: CharacterCode): NumberField {
  const form = value < 0n ? "signed" : "unsigned";
  const literal = new Uint8Array(digits);
  const field = { form, address: 0, index: 0, length: digits, digits, scale, literal } as const;
  writeNumber(literal, 0, field, value, code);
  return field;
}
