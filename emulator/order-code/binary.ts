/** Binary numbers: two's complement, with the high-order character first. */
import type { Coding, NumberShape } from "./numbers.ts";
import { isNative, isSigned } from "./operand.ts";
import { magnitude, negated, over, plus, remainder, tenTo, times, type Whole, whole } from "./whole.ts";

/** The least magnitude that is too large for the bits of a field. A negative number may reach it. */
export function binaryLimit({ form, length }: NumberShape, bits: number): Whole {
  const power = length * bits - (isSigned(form) ? 1 : 0);
  return power < 53 ? 2 ** power : whole(1n << BigInt(power));
}

export const BINARY: Coding = {
  read(characters, address, { form, length }, { size }) {
    const first = characters[address] ?? 0;
    let value: Whole = isSigned(form) && first >= size / 2 ? first - size : first;
    for (let at = address + 1; at < address + length; at++) {
      value = plus(times(value, size), characters[at] ?? 0);
    }
    return value;
  },

  write(characters, address, { form, digits, length }, units, { size }) {
    const kept = isNative(form) ? units : remainder(units, tenTo(digits));
    // The characters of a negative number are the complements of those of one less than its magnitude.
    const complement = kept < 0 && isSigned(form) ? size - 1 : 0;
    let rest = complement ? negated(plus(kept, 1)) : magnitude(kept);
    for (let at = address + length - 1; at >= address; at--) {
      characters[at] = Number(remainder(rest, size)) ^ complement;
      rest = over(rest, size);
    }
  },
};
