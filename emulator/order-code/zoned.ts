/** Numbers with one digit to a character, whose sign is overpunched or has a character of its own. */
import { BLANK, MINUS_ZONE, NOT_DIGIT, PLUS_ZONE } from "../profile/character-code.ts";
import type { Coding, NumberShape } from "./numbers.ts";
import { appended, magnitude, negated, remainder, spell, tenTo, type Whole } from "./whole.ts";

/** Text of any length can be read as a number. Past this size only its low-order digits count. */
const MOST_DIGITS = 100;

/** The place in the field of the character that carries the sign, or -1. */
function signPlace({ form, length }: NumberShape): number {
  if (form === "unsigned") return -1;
  return form === "signed" || form === "separate-trailing" ? length - 1 : 0;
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
      value = appended(value, digit > 9 ? 0 : digit, 10);
      if (place >= MOST_DIGITS) value = remainder(value, tenTo(MOST_DIGITS));
    }
    return negative ? negated(value) : value;
  },

  write(characters, address, shape, units, code) {
    const first = shape.form === "separate-leading" ? address + 1 : address;
    const negative = spell(magnitude(units), 10, characters, first, shape.digits) && units < 0;
    for (let at = first; at < first + shape.digits; at++)
      characters[at] = code.digits[characters[at] ?? 0] ?? 0;
    if (shape.form === "unsigned") return;
    const at = address + signPlace(shape);
    const digit = code.digitValue[characters[at] ?? 0] ?? 0;
    const punches = negative ? code.minusDigits : code.plusDigits;
    characters[at] = (shape.length > shape.digits ? code.codeOf(negative ? "-" : "+") : punches[digit]) ?? 0;
  },
};
