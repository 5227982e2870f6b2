/** The layout of a packed decimal number. */
import type { NumberShape } from "../../order-code/numbers.ts";
import { PACKED_MINUS, PACKED_PLUS, PACKED_UNSIGNED } from "../../order-code/packed.ts";
import { group, type Layout, NEGATIVE } from "./decimal.ts";

export function packedLayouts(): (shape: NumberShape) => Layout {
  const digits = Array.from({ length: 10 }, (_, digit) => digit);
  const single = group(1, 1, digits);
  const pair = group(
    1,
    2,
    digits.flatMap((tens) => digits.map((units) => (tens << 4) | units)),
  );
  const unsigned = group(
    1,
    1,
    digits.map((digit) => (digit << 4) | PACKED_UNSIGNED),
  );
  const signs = digits.map((digit) => (digit << 4) | PACKED_PLUS);
  for (const digit of digits) signs[NEGATIVE + digit] = (digit << 4) | PACKED_MINUS;
  const withSign = group(1, 1, signs);

  return (shape) => {
    const signed = shape.form === "packed";
    const pairs = Array.from({ length: (shape.digits - 1) >> 1 }, () => pair);
    return {
      groups: [signed ? withSign : unsigned, ...pairs, ...(shape.digits % 2 ? [] : [single])],
      signed,
    };
  };
}
