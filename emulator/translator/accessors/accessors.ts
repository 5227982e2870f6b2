/** Generates a function to read or write each shape of number in core, with its loop unrolled. */
import { codingOf, type NumberShape } from "../../order-code/numbers.ts";
import { isBinary } from "../../order-code/operand.ts";
import { type Whole, whole } from "../../order-code/whole.ts";
import type { CharacterCode } from "../../profile/character-code.ts";
import type { CharacterUnit } from "../character-unit.ts";
import { Script } from "../script.ts";
import { readBinary, writeBinary } from "./binary.ts";
import { type Layout, readDecimal, writeDecimal } from "./decimal.ts";
import { packedLayouts } from "./packed.ts";
import { zonedLayouts } from "./zoned.ts";

/** Gives NaN for what is not a number, or is too large for the double that was asked for. */
type Reader = (address: number) => Whole;
/** The units must fit. */
type Writer = (address: number, units: Whole) => void;

const MOST_UNROLLED_DIGITS = 22;

export class Accessors {
  readonly #unit: CharacterUnit;
  readonly #code: CharacterCode;
  readonly #readers = new Map<string, Reader>();
  readonly #writers = new Map<string, Writer>();
  readonly #zoned: (shape: NumberShape) => Layout;
  readonly #packed = packedLayouts();

  constructor(unit: CharacterUnit, code: CharacterCode) {
    this.#unit = unit;
    this.#code = code;
    this.#zoned = zonedLayouts(code);
  }

  reader(shape: NumberShape, big: boolean, lenient: boolean): Reader {
    const key = `${shape.form} ${shape.digits} ${big} ${lenient}`;
    const reader = this.#readers.get(key) ?? this.#newReader(shape, big, lenient);
    this.#readers.set(key, reader);
    return reader;
  }

  writer(shape: NumberShape, big: boolean): Writer {
    const key = `${shape.form} ${shape.digits} ${big}`;
    const writer = this.#writers.get(key) ?? this.#newWriter(shape, big);
    this.#writers.set(key, writer);
    return writer;
  }

  #newReader(shape: NumberShape, big: boolean, lenient: boolean): Reader {
    const { characters, words } = this.#unit;
    const general: Reader = (address) => {
      const units = codingOf(shape.form).read(characters, address, shape, this.#code, lenient);
      if (units === undefined) return Number.NaN;
      return big ? BigInt(units) : typeof units === "number" ? units : Number.NaN;
    };
    const script = new Script();
    const layout = this.#layoutOf(shape);
    if (layout) readDecimal(script, words, layout, big, general);
    else if (!isBinary(shape.form) || !readBinary(script, words, shape, this.#code.bits, big)) return general;
    return script.compile("address");
  }

  #newWriter(shape: NumberShape, big: boolean): Writer {
    const { characters, words } = this.#unit;
    const script = new Script();
    const layout = this.#layoutOf(shape);
    if (layout) writeDecimal(script, words, layout, big);
    else if (!isBinary(shape.form) || !writeBinary(script, words, shape, this.#code.bits, big)) {
      return (address, units) =>
        codingOf(shape.form).write(characters, address, shape, whole(BigInt(units)), this.#code);
    }
    return script.compile("address, units");
  }

  #layoutOf(shape: NumberShape): Layout | undefined {
    if (shape.digits > MOST_UNROLLED_DIGITS) return undefined;
    if (shape.form === "unsigned" || shape.form === "signed") return this.#zoned(shape);
    return shape.form.startsWith("packed") ? this.#packed(shape) : undefined;
  }
}
