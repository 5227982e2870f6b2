/** Packed decimal: two digits to an 8-bit character, and the sign in the last half. */
import type { Coding } from "./numbers.ts";
import { appended, magnitude, negated, remainder, spell, tenTo, type Whole } from "./whole.ts";

export const PACKED_PLUS = 0xc;
export const PACKED_MINUS = 0xd;
export const PACKED_UNSIGNED = 0xf;
const OTHER_MINUS = 0xb;

export const PACKED: Coding = {
  read(characters, address, { form, digits, length }, _code, lenient) {
    const halves = 2 * length - 1;
    let value: Whole = 0;
    for (let half = halves - digits; half < halves; half++) {
      const pair = characters[address + (half >> 1)] ?? 0;
      const digit = half & 1 ? pair & 0xf : pair >> 4;
      if (digit > 9 && !lenient) return undefined;
      value = appended(value, digit > 9 ? 0 : digit, 10);
    }
    const sign = (characters[address + length - 1] ?? 0) & 0xf;
    if (sign <= 9 && !lenient) return undefined;
    return form === "packed" && (sign === PACKED_MINUS || sign === OTHER_MINUS) ? negated(value) : value;
  },

  write(characters, address, { form, digits, length }, units) {
    const kept = remainder(units, tenTo(digits));
    let low = form !== "packed" ? PACKED_UNSIGNED : kept < 0 ? PACKED_MINUS : PACKED_PLUS;
    spell(magnitude(kept), 100, characters, address, length);
    for (let at = address + length - 1; at >= address; at--) {
      const pair = characters[at] ?? 0;
      characters[at] = ((pair % 10) << 4) | low;
      low = Math.floor(pair / 10);
    }
  },
};
