/** The layout of a number with one digit to a character. */
import type { NumberShape } from "../../order-code/numbers.ts";
import type { CharacterCode } from "../../profile/character-code.ts";
import { group, type Layout, NEGATIVE } from "./decimal.ts";

export function zonedLayouts({
  digits,
  plusDigits,
  minusDigits,
}: CharacterCode): (shape: NumberShape) => Layout {
  const single = group(1, 1, [...digits]);
  const pair = group(
    2,
    2,
    [...digits].flatMap((tens) => [...digits].map((units) => tens | (units << 8))),
  );
  const punches = [...plusDigits];
  minusDigits.forEach((code, digit) => {
    punches[NEGATIVE + digit] = code;
  });
  const punched = group(1, 1, punches);
  digits.forEach((code, digit) => {
    punched.values[code] = digit;
  });

  return (shape) => {
    const signed = shape.form === "signed";
    const plain = shape.digits - (signed ? 1 : 0);
    const pairs = Array.from({ length: plain >> 1 }, () => pair);
    return { groups: [...(signed ? [punched] : []), ...pairs, ...(plain % 2 ? [single] : [])], signed };
  };
}
