/** Moving, filling and comparing characters. */
import { EQUAL, HIGH, LOW } from "../order-code/orders.ts";

/** Pads with spaces or cuts, on the right or, when justified, on the left. The two may overlap. */
export function moveCharacters(from: Uint8Array, to: Uint8Array, space: number, justified = false): void {
  const spare = to.length - from.length;
  if (spare < 0) {
    to.set(justified ? from.subarray(-spare) : from.subarray(0, to.length));
  } else if (justified) {
    to.set(from, spare);
    to.fill(space, 0, spare);
  } else {
    to.set(from);
    to.fill(space, from.length);
  }
}

/** An empty pattern fills with spaces. */
export function fillCharacters(pattern: Uint8Array, to: Uint8Array, space: number): void {
  if (pattern.length <= 1) {
    to.fill(pattern[0] ?? space);
    return;
  }
  to.set(pattern.subarray(0, to.length));
  for (let filled = pattern.length; filled < to.length; filled *= 2) to.copyWithin(filled, 0, filled);
}

/** The state of the comparison indicator. The shorter is padded with spaces, unless `right` is repeated. */
export function compareCharacters(
  left: Uint8Array,
  right: Uint8Array,
  space: number,
  repeated = false,
): number {
  const length = repeated ? left.length : Math.max(left.length, right.length);
  for (let place = 0; place < length; place++) {
    const difference = (left[place] ?? space) - (right[repeated ? place % right.length : place] ?? space);
    if (difference !== 0) return difference < 0 ? LOW : HIGH;
  }
  return EQUAL;
}
