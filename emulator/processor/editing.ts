/** Editing: a number's digits are laid out through a mask, as an edited PICTURE lays them out. */
import { BLANK_WHEN_ZERO, type EditStep, type Order } from "../order-code/orders.ts";
import { magnitude, type Whole } from "../order-code/whole.ts";
import { writeDigits } from "../order-code/zoned.ts";
import type { CharacterCode } from "../profile/character-code.ts";

export type EditOrder = Extract<Order, { op: "EDIT" }>;

const floats = ({ action }: EditStep) => action.startsWith("float");

/** The places in a mask that hold a digit. */
export function digitPlaces(mask: readonly EditStep[]): number[] {
  const firstFloat = mask.findIndex(floats);
  return mask.flatMap((step, place) =>
    step.action === "digit" || step.action === "suppress" || (floats(step) && place > firstFloat)
      ? [place]
      : [],
  );
}

/** The characters of the result. High-order digits that have no place are dropped. */
export function edit({ mask, scale, variant }: EditOrder, units: Whole, code: CharacterCode): Uint8Array {
  const places = digitPlaces(mask);
  const digits = new Uint8Array(places.length);
  const zero = !writeDigits(digits, 0, digits.length, magnitude(units), code);
  if (zero && variant & BLANK_WHEN_ZERO) return new Uint8Array(mask.length).fill(code.space);
  const string = mask.find((step) => step.action === "suppress" || floats(step));
  const fill = string?.action === "suppress" ? string.character : code.space;
  if (zero && string && !mask.some(({ action }) => action === "digit")) {
    const keepsPoint = fill !== code.space;
    return Uint8Array.from(mask, (step) => (keepsPoint && step.action === "point" ? step.character : fill));
  }
  const negative = units < 0 && !zero;
  const result = Uint8Array.from(mask, (step) => symbolOf(step, negative, code));
  places.forEach((place, digit) => {
    result[place] = digits[digit] ?? 0;
  });
  if (!string) return result;

  const firstDecimal = scale > 0 ? places[Math.max(0, places.length - scale)] : undefined;
  const isSignificant = ({ action }: EditStep, place: number) =>
    action === "digit" ||
    action === "point" ||
    place === firstDecimal ||
    (places.includes(place) && result[place] !== code.digits[0]);
  const start = mask.indexOf(string);
  const end = Math.max(start, mask.findIndex(isSignificant));
  result.fill(fill, start, end);
  if (floats(string) && end > start) result[end - 1] = symbolOf(string, negative, code);
  return result;
}

function symbolOf({ action, character }: EditStep, negative: boolean, code: CharacterCode): number {
  if (action === "sign" || action === "float-sign") return code.codeOf(negative ? "-" : "+") ?? code.space;
  return (action === "minus" || action === "float-minus") && !negative ? code.space : character;
}
