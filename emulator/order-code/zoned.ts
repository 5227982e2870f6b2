/** Numbers with one digit to a character, whose sign is overpunched or has a character of its own. */
import { BLANK, type CharacterCode, MINUS_ZONE, NOT_DIGIT, PLUS_ZONE } from "../profile/character-code.ts";
import type { Coding, NumberShape } from "./numbers.ts";
import { magnitude, negated, over, plus, remainder, tenTo, times, type Whole } from "./whole.ts";

/** Text of any length can be read as a number. Past this size only its low-order digits count. */
const MOST_DIGITS = 100;

/** The place in the field of the character that carries the sign, or -1. */
function signPlace({ form, length }: NumberShape): number {
  if (form === "unsigned") return -1;
  return form === "signed" || form === "separate-trailing" ? length - 1 : 0;
}

/** Writes the low-order digits of a magnitude. Returns whether any of them is not zero. */
function writeDigits(
  characters: Uint8Array,
  address: number,
  count: number,
  value: Whole,
  code: CharacterCode,
): boolean {
  let rest = value;
  let significant = false;
  for (let at = address + count - 1; at >= address; at--) {
    const digit = Number(remainder(rest, 10));
    characters[at] = code.digits[digit] ?? 0;
    significant ||= digit !== 0;
    rest = over(rest, 10);
  }
  return significant;
}

export const ZONED: Coding = {
  read(characters, address, shape, code, lenient) {
    const sign = signPlace(shape);
    const separate = shape.length > shape.digits;
    let value: Whole = 0;
    let negative = false;
    let leading = true;
    for (let place = 0; place < shape.length; place++) {
      const character = characters[address + place] ?? 0;
      let digit = code.digitValue[character] ?? NOT_DIGIT;
      if (place === sign && separate) {
        negative = character === code.codeOf("-");
        if (!negative && character !== code.codeOf("+") && digit !== BLANK && !lenient) return undefined;
        continue;
      }
      if (place === sign) {
        negative = (digit & MINUS_ZONE) !== 0;
        digit &= ~(PLUS_ZONE | MINUS_ZONE);
      }
      leading &&= digit === BLANK;
      if (digit > 9 && !leading && !lenient) return undefined;
      value = plus(times(value, 10), digit > 9 ? 0 : digit);
      if (place >= MOST_DIGITS) value = remainder(value, tenTo(MOST_DIGITS));
    }
    return negative ? negated(value) : value;
  },

  write(characters, address, shape, units, code) {
    const first = shape.form === "separate-leading" ? address + 1 : address;
    const negative = writeDigits(characters, first, shape.digits, magnitude(units), code) && units < 0;
    if (shape.form === "unsigned") return;
    const at = address + signPlace(shape);
    const digit = code.digitValue[characters[at] ?? 0] ?? 0;
    const punches = negative ? code.minusDigits : code.plusDigits;
    characters[at] = (shape.length > shape.digits ? code.codeOf(negative ? "-" : "+") : punches[digit]) ?? 0;
  },
};
