/** Gives out the core that data takes, from address 0 upwards, and builds its first contents. */
import type { Area } from "../../../emulator/object/program.ts";
import { writeNumber } from "../../../emulator/order-code/numbers.ts";
import {
  type Field,
  type NumberField,
  type NumberForm,
  numberLength,
  type TextField,
} from "../../../emulator/order-code/operand.ts";
import type { CharacterCode } from "../../../emulator/profile/character-code.ts";
import { COUNTER_DIGITS } from "../../analysis/description.ts";
import type { Item } from "../../analysis/model.ts";

export interface NumberShape {
  readonly form: NumberForm;
  readonly digits: number;
  readonly scale: number;
}

export const COUNTER: NumberShape = { form: "native", digits: COUNTER_DIGITS, scale: 0 };
/** Wide enough for the value of any item or literal. */
export const ANY_NUMBER: NumberShape = { form: "signed", digits: 36, scale: 18 };
export const POINTER: NumberShape = { form: "native-unsigned", digits: 8, scale: 0 };

export const textField = ({ address, length }: Area): TextField => ({
  form: "text",
  address,
  length,
  index: 0,
  stretch: 0,
});

export class Storage {
  /** The characters given out so far. */
  size = 0;
  readonly #code: CharacterCode;
  readonly #tables = new Map<Uint8Array, TextField>();
  readonly #fillings: ((core: Uint8Array) => void)[] = [];

  constructor(code: CharacterCode) {
    this.#code = code;
  }

  reserve(length: number): Area {
    const address = this.size;
    this.size += length;
    return { address, length };
  }

  number(shape: NumberShape, first = 0n): NumberField {
    const field = {
      ...shape,
      ...this.reserve(numberLength(shape.form, shape.digits, this.#code.bits)),
      index: 0,
    };
    this.fill((core) => writeNumber(core, field.address, field, first, this.#code));
    return field;
  }

  /** A table lies in core once, however often it is asked for. */
  table(codes: Uint8Array): TextField {
    const known = this.#tables.get(codes);
    if (known) return known;
    const field = textField(this.reserve(codes.length));
    this.fill((core) => core.set(codes, field.address));
    this.#tables.set(codes, field);
    return field;
  }

  /** Fillings wait until the program is known to fit, because a table can be far larger than any core. */
  fill(filling: (core: Uint8Array) => void): void {
    this.#fillings.push(filling);
  }

  load(core: Uint8Array): void {
    core.fill(this.#code.space);
    for (const filling of this.#fillings) filling(core);
  }
}

export function fieldOf({ form, size: length, picture }: Item, address: number, index = 0): Field {
  if (!form) return { form: "text", address, index, length, stretch: 0 };
  return {
    form,
    address,
    index,
    length,
    digits: picture?.digits ?? COUNTER_DIGITS,
    scale: picture?.scale ?? 0,
  };
}
