/** Orders as the characters that core holds. Every part but a literal or a mask holds 6-bit values. */
import { Failure } from "../stop.ts";
import { EXTRACODES } from "./extracodes.ts";
import {
  type Field,
  isField,
  isNumberField,
  NONE,
  NUMBER_FORMS,
  type NumberField,
  numberLength,
  type Operand,
  STACK,
  type TextField,
  TOP,
} from "./operand.ts";
import { EDIT_ACTIONS, type EditStep, OPERATIONS, type Order, operandsOf } from "./orders.ts";

const RADIX = 64;
/** A length that takes an address's room follows this one. */
const LONG = RADIX - 1;
const SCALE_BIAS = 32;

/** An operand's first character is its form times four plus its mode, or follows those if it is no field. */
const FORMS = ["text", ...NUMBER_FORMS] as const;
const MODES = ["direct", "indexed", "literal", "stretched"] as const;
const PLACELESS = [STACK, TOP, NONE];
const FIRST_PLACELESS = FORMS.length * MODES.length;

/** An order's length never depends on an address in it. Throws a RangeError if a part is too large. */
export function encodeOrder(order: Order, addressWidth: number): Uint8Array {
  const writer = new OrderWriter(addressWidth);
  writer.order(order);
  return writer.characters.slice(0, writer.length);
}

/** Throws a machine check if the characters are not an order. */
export function decodeOrder(
  characters: Uint8Array,
  address: number,
  addressWidth: number,
  bits: number,
): { order: Order; length: number } {
  const reader = new OrderReader(characters, address, addressWidth, bits);
  const order = reader.order();
  return { order, length: reader.next - address };
}

function modeOf(field: Field): (typeof MODES)[number] {
  if (field.literal) return "literal";
  if (field.form === "text" && field.stretch !== 0) return "stretched";
  return field.index === 0 ? "direct" : "indexed";
}

/** Writes orders one after another. */
export class OrderWriter {
  /** The first `length` are written, and the rest are room for more. */
  characters = new Uint8Array(64);
  length = 0;
  readonly #addressWidth: number;

  constructor(addressWidth: number) {
    this.#addressWidth = addressWidth;
  }

  order(order: Order): void {
    this.#value(OPERATIONS.indexOf(order.op) + 1);
    if ("variant" in order) this.#value(order.variant);
    if (order.op === "EXTRACODE") {
      this.#value(EXTRACODES.indexOf(order.name));
      this.#value(order.operands.length, 2);
    }
    for (const operand of operandsOf(order)) this.#operand(operand);
    if (order.op === "EDIT") this.#mask(order.scale, order.mask, order.to.length);
    if (order.op === "INDEX") {
      this.#value(order.register);
      this.#value(order.base);
      this.#signed([order.low, order.high, order.stride]);
    }
    if (order.op === "BRANCH") this.#value(order.condition);
    if ("target" in order) this.#address(order.target);
    if (order.op === "LINK") this.#address(order.exit);
  }

  #operand(operand: Operand): void {
    if (!isField(operand)) {
      this.#value(FIRST_PLACELESS + PLACELESS.findIndex(({ form }) => form === operand.form));
      return;
    }
    const mode = modeOf(operand);
    this.#value(FORMS.indexOf(operand.form) * MODES.length + MODES.indexOf(mode));
    if (isNumberField(operand)) {
      this.#value(operand.digits);
      this.#value(operand.scale + SCALE_BIAS);
    } else {
      this.#value(Math.min(operand.length, LONG));
      if (operand.length >= LONG) this.#address(operand.length);
    }
    if (operand.literal) for (const character of operand.literal) this.#put(character);
    else this.#address(operand.address);
    if (mode === "indexed" || mode === "stretched") this.#value(operand.index);
    if (mode === "stretched" && operand.form === "text") this.#value(operand.stretch);
  }

  #mask(scale: number, mask: readonly EditStep[], length: number): void {
    if (mask.length !== length) throw new RangeError("A mask needs one step for each character.");
    this.#value(scale + SCALE_BIAS);
    for (const { action, character } of mask) {
      this.#put(EDIT_ACTIONS.indexOf(action));
      this.#put(character);
    }
  }

  /** A character of sign bits, then the magnitudes. */
  #signed(values: readonly number[]): void {
    this.#value(values.reduce((signs, value, place) => (value < 0 ? signs | (1 << place) : signs), 0));
    for (const value of values) this.#address(Math.abs(value));
  }

  #address(address: number): void {
    this.#value(address, this.#addressWidth);
  }

  #value(value: number, width = 1): void {
    if (!Number.isInteger(value) || value < 0 || value >= 1 << (6 * width)) {
      throw new RangeError(`${value} does not fit ${width} characters of an order.`);
    }
    for (let place = width - 1; place >= 0; place--) this.#put((value >> (6 * place)) % RADIX);
  }

  #put(character: number): void {
    if (this.length === this.characters.length) {
      const written = this.characters;
      this.characters = new Uint8Array(2 * this.length);
      this.characters.set(written);
    }
    this.characters[this.length++] = character;
  }
}

class OrderReader {
  next: number;
  readonly #characters: Uint8Array;
  readonly #start: number;
  readonly #addressWidth: number;
  readonly #bits: number;

  constructor(characters: Uint8Array, address: number, addressWidth: number, bits: number) {
    this.next = address;
    this.#characters = characters;
    this.#start = address;
    this.#addressWidth = addressWidth;
    this.#bits = bits;
  }

  order(): Order {
    const op = OPERATIONS[this.#value() - 1] ?? this.#refuse("there is no such operation");
    switch (op) {
      case "HALT":
        return { op, variant: this.#value(), status: this.#operand() };
      case "MOVE":
        return { op, variant: this.#value(), from: this.#text(), to: this.#stored(this.#text()) };
      case "FILL":
        return { op, from: this.#text(), to: this.#stored(this.#text()) };
      case "COMPARE":
        return { op, variant: this.#value(), left: this.#source(), right: this.#source() };
      case "TRANSFER":
        return { op, variant: this.#value(), from: this.#source(), to: this.#result() };
      case "EDIT":
        return this.#edit();
      case "INDEX":
        return this.#index();
      case "LOCATE":
        return { op, from: this.#field(), to: this.#stored(this.#number()) };
      case "BRANCH":
        return { op, condition: this.#value(), target: this.#address() };
      case "LINK":
        return { op, target: this.#address(), exit: this.#address() };
      case "RETURN":
        return { op };
      case "EXTRACODE": {
        const name = this.#choice(EXTRACODES, "extracode");
        return { op, name, operands: Array.from({ length: this.#value(2) }, () => this.#operand()) };
      }
      default:
        return {
          op,
          variant: this.#value(),
          left: this.#source(),
          right: this.#source(),
          to: this.#result(),
        };
    }
  }

  #edit(): Order {
    const [variant, from, to] = [this.#value(), this.#source(), this.#stored(this.#text())];
    if (to.stretch !== 0) this.#refuse("an edited field cannot stretch");
    const scale = this.#value() - SCALE_BIAS;
    const mask: EditStep[] = [];
    while (mask.length < to.length) {
      mask.push({ action: this.#choice(EDIT_ACTIONS, "editing action"), character: this.#character() });
    }
    return { op: "EDIT", variant, from, to, scale, mask };
  }

  #index(): Order {
    const [value, register, base, signs] = [this.#source(), this.#value(), this.#value(), this.#value()];
    if (register === 0) this.#refuse("index register 0 cannot be set");
    const signed = (bit: number) => (signs & bit ? 0 - this.#address() : this.#address());
    return { op: "INDEX", register, base, value, low: signed(1), high: signed(2), stride: signed(4) };
  }

  #operand(): Operand {
    const head = this.#value();
    const form = FORMS[Math.floor(head / MODES.length)];
    const mode = MODES[head % MODES.length];
    if (!form || !mode) return PLACELESS[head - FIRST_PLACELESS] ?? this.#refuse("there is no such operand");
    if (form === "text") {
      const short = this.#value();
      const length = short === LONG ? this.#address() : short;
      const { address, index, literal } = this.#place(mode, length);
      return { form, address, index, length, literal, stretch: mode === "stretched" ? this.#value() : 0 };
    }
    const [digits, scale] = [this.#value(), this.#value() - SCALE_BIAS];
    if (digits === 0 || mode === "stretched") this.#refuse("a number must have a fixed count of digits");
    if (form.startsWith("packed") && this.#bits < 8) this.#refuse("this machine has no packed numbers");
    const length = numberLength(form, digits, this.#bits);
    const { address, index, literal } = this.#place(mode, length);
    return { form, address, index, length, literal, digits, scale };
  }

  #place(mode: (typeof MODES)[number], length: number) {
    if (mode !== "literal") {
      return { address: this.#address(), index: mode === "direct" ? 0 : this.#value(), literal: undefined };
    }
    const address = this.next;
    this.next += length;
    if (this.next > this.#characters.length) this.#refuse("it runs past the end of core");
    return { address, index: 0, literal: this.#characters.slice(address, this.next) };
  }

  #source(): Operand {
    const operand = this.#operand();
    return operand.form === "none" ? this.#refuse("an operand is missing") : operand;
  }

  #result(): Operand {
    const operand = this.#source();
    if (operand.form === "top") this.#refuse("the top of the stack can only be read");
    return isField(operand) ? this.#stored(operand) : operand;
  }

  #field(): Field {
    const operand = this.#operand();
    return isField(operand) ? operand : this.#refuse("an operand should be a field");
  }

  #text(): TextField {
    const operand = this.#operand();
    return operand.form === "text" ? operand : this.#refuse("an operand should be text");
  }

  #number(): NumberField {
    const operand = this.#operand();
    return isNumberField(operand) ? operand : this.#refuse("an operand should be a number");
  }

  #stored<Kind extends Field>(field: Kind): Kind {
    return field.literal ? this.#refuse("it would store into a literal") : field;
  }

  #choice<Choice>(choices: readonly Choice[], what: string): Choice {
    return choices[this.#value()] ?? this.#refuse(`there is no such ${what}`);
  }

  #address(): number {
    return this.#value(this.#addressWidth);
  }

  #value(width = 1): number {
    let value = 0;
    for (let place = 0; place < width; place++) {
      const character = this.#character();
      if (character >= RADIX) this.#refuse("a character has more than six bits");
      value = value * RADIX + character;
    }
    return value;
  }

  #character(): number {
    return this.#characters[this.next++] ?? this.#refuse("it runs past the end of core");
  }

  #refuse(reason: string): never {
    throw new Failure(
      "machine-check",
      `The characters at address ${this.#start} are not an order: ${reason}.`,
    );
  }
}
