/** Editing: a number's digits are laid out through a mask, as an edited PICTURE lays them out. */

import type { CharacterCode } from "../profile/character-code.ts";
import { BLANK_WHEN_ZERO, type EditStep, type OrderOf } from "./orders.ts";
import { magnitude, remainder, spell, tenTo, type Whole } from "./whole.ts";

/** A mask may be far longer than any number. */
const MOST_DIGITS = 1100;

const editors = new WeakMap<OrderOf<"EDIT">, Editor>();

export function editorOf(order: OrderOf<"EDIT">, code: CharacterCode): Editor {
  const editor = editors.get(order) ?? new Editor(order, code);
  editors.set(order, editor);
  return editor;
}

/** The characters of the result. */
export function edit(order: OrderOf<"EDIT">, units: Whole, code: CharacterCode): Uint8Array {
  const result = new Uint8Array(order.mask.length);
  editorOf(order, code).write(result, 0, units);
  return result;
}

const floats = ({ action }: EditStep) => action.startsWith("float");

/** A mask, with all that can be worked out before the value is known. */
export class Editor {
  /** The least magnitude that has too many digits. */
  readonly limit: Whole;
  readonly #digits: Uint8Array;
  /** The places that hold a digit, and room for those digits. */
  readonly places: Int32Array;
  readonly #spelt: Uint8Array;
  /** The result with each sign, before the digits go in: leading zeros are suppressed as far as they can be. */
  readonly positive: Uint8Array;
  readonly negative: Uint8Array;
  /** The result with each sign, when no zero is suppressed. */
  readonly unsuppressed: readonly [Uint8Array, Uint8Array];
  readonly zero: Uint8Array;
  /** The place of the first floating symbol, or -1. */
  readonly float: number;
  /** Suppression ends here at the latest. */
  readonly significant: number;

  constructor({ mask, scale, variant }: OrderOf<"EDIT">, code: CharacterCode) {
    const start = mask.findIndex((step) => step.action === "suppress" || floats(step));
    const first = mask[start];
    const fill = first?.action === "suppress" ? first.character : code.space;
    this.float = first && floats(first) ? start : -1;
    const holdsDigit = (step: EditStep, place: number) =>
      step.action === "digit" || step.action === "suppress" || (floats(step) && place !== this.float);
    const places = mask.flatMap((step, place) => (holdsDigit(step, place) ? [place] : []));
    const firstDecimal = places[Math.max(0, places.length - scale)];
    const forced = mask.findIndex(
      ({ action }, place) => action === "digit" || action === "point" || place === firstDecimal,
    );
    this.significant = first ? Math.max(start, forced < 0 ? (places.at(-1) ?? start) : forced) : 0;
    this.places = Int32Array.from(places);
    this.#spelt = new Uint8Array(places.length);
    this.#digits = code.digits;
    this.limit = tenTo(Math.min(places.length, MOST_DIGITS));

    const zeros = (negative: boolean) =>
      Uint8Array.from(mask, (step, place) =>
        holdsDigit(step, place) ? (code.digits[0] ?? 0) : symbolOf(step, negative, code),
      );
    this.unsuppressed = [zeros(false), zeros(true)];
    this.positive = zeros(false).fill(fill, Math.max(0, start), this.significant);
    this.negative = zeros(true).fill(fill, Math.max(0, start), this.significant);
    this.zero = this.positive.slice();
    this.#placeFloat(this.zero, 0, this.significant, this.unsuppressed[0]);
    if (variant & BLANK_WHEN_ZERO) this.zero.fill(code.space);
    else if (first && !mask.some(({ action }) => action === "digit")) {
      this.zero = Uint8Array.from(mask, (step) =>
        step.action === "point" && fill !== code.space ? step.character : fill,
      );
    }
  }

  /** High-order digits that have no place are dropped. */
  write(characters: Uint8Array, address: number, units: Whole): void {
    let rest = magnitude(units);
    if (rest >= this.limit) rest = remainder(rest, this.limit);
    const negative = units < 0;
    const blank = rest > 0 ? (negative ? this.negative : this.positive) : this.zero;
    for (let place = 0; place < blank.length; place++) characters[address + place] = blank[place] ?? 0;
    if (!(rest > 0)) return;

    const unsuppressed = this.unsuppressed[negative ? 1 : 0];

    const places = this.places;
    const spelt = this.#spelt;
    spell(rest, 10, spelt, 0, spelt.length);
    let digit = 0;
    while (spelt[digit] === 0) digit++;
    const significant = Math.min(this.significant, places[digit] ?? 0);
    for (let place = significant; place < this.significant; place++)
      characters[address + place] = unsuppressed[place] ?? 0;
    for (; digit < spelt.length; digit++)
      characters[address + (places[digit] ?? 0)] = this.#digits[spelt[digit] ?? 0] ?? 0;
    this.#placeFloat(characters, address, significant, unsuppressed);
  }

  /** The floating symbol goes just before the first significant character. */
  #placeFloat(characters: Uint8Array, address: number, significant: number, unsuppressed: Uint8Array): void {
    if (this.float >= 0 && significant > this.float)
      characters[address + significant - 1] = unsuppressed[this.float] ?? 0;
  }
}

function symbolOf({ action, character }: EditStep, negative: boolean, code: CharacterCode): number {
  if (action === "sign" || action === "float-sign") return code.codeOf(negative ? "-" : "+") ?? code.space;
  return (action === "minus" || action === "float-minus") && !negative ? code.space : character;
}
