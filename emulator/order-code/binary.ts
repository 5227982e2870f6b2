/** Binary numbers: two's complement, with the high-order character first. */
import type { Coding, NumberShape } from "./numbers.ts";
import { isNative, isSigned } from "./operand.ts";
import { appended, magnitude, negated, plus, remainder, spell, tenTo, type Whole, whole } from "./whole.ts";

const SHORT_LIMITS = Array.from({ length: 53 }, (_, power) => 2 ** power);

/** The least magnitude that is too large for the bits of a field. A negative number may reach it. */
export function binaryLimit({ form, length }: NumberShape, bits: number): Whole {
  const power = length * bits - (isSigned(form) ? 1 : 0);
  return SHORT_LIMITS[power] ?? whole(1n << BigInt(power));
}

export const BINARY: Coding = {
  read(characters, address, { form, length }, { size }) {
    const first = characters[address] ?? 0;
    let value: Whole = isSigned(form) && first >= size / 2 ? first - size : first;
    for (let at = address + 1; at < address + length; at++) {
      value = appended(value, characters[at] ?? 0, size);
    }
    return value;
  },

  write(characters, address, { form, digits, length }, units, { size }) {
    const kept = isNative(form) ? units : remainder(units, tenTo(digits));
    // The characters of a negative number are the complements of those of one less than its magnitude.
    const negative = kept < 0 && isSigned(form);
    spell(negative ? negated(plus(kept, 1)) : magnitude(kept), size, characters, address, length);
    for (let at = address; negative && at < address + length; at++)
      characters[at] = size - 1 - (characters[at] ?? 0);
  },
};
