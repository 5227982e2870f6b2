/** Generates a function to read or write each shape of number in core, with its loop unrolled. */
import { editorOf } from "../../order-code/editing.ts";
import { codingOf, type NumberShape } from "../../order-code/numbers.ts";
import { isBinary } from "../../order-code/operand.ts";
import { BLANK_WHEN_ZERO, type OrderOf } from "../../order-code/orders.ts";
import type { Processor } from "../../processor/processor.ts";
import type { CharacterCode } from "../../profile/character-code.ts";
import type { Long } from "../numbers/long.ts";
import { Script } from "../script.ts";
import { readBinary, writeBinary } from "./binary.ts";
import { type Layout, readDecimal, writeDecimal } from "./decimal.ts";
import { writeEdited } from "./edited.ts";
import { packedLayouts } from "./packed.ts";
import { zonedLayouts } from "./zoned.ts";

/** Gives NaN for what is not a number, or is too large for a double. A long reader fills `into` and gives that. */
type Reader = (address: number, into: Long) => number | Long;
/** The units must fit. */
type Writer = (address: number, units: number | Long) => void;

const MOST_UNROLLED_DIGITS = 22;

export class Accessors {
  readonly #characters: Uint8Array;
  readonly #words: DataView;
  readonly #code: CharacterCode;
  readonly #readers = new Map<string, Reader>();
  readonly #writers = new Map<string, Writer>();
  readonly #zoned: (shape: NumberShape) => Layout;
  readonly #packed = packedLayouts();

  constructor({ core, characterUnit, code }: Processor) {
    this.#characters = core.characters;
    this.#words = characterUnit.words;
    this.#code = code;
    this.#zoned = zonedLayouts(code);
  }

  reader(shape: NumberShape, long: boolean, lenient: boolean): Reader {
    const key = `${shape.form} ${shape.digits} ${long} ${lenient}`;
    const reader = this.#readers.get(key) ?? this.#newReader(shape, long, lenient);
    this.#readers.set(key, reader);
    return reader;
  }

  writer(shape: NumberShape, long: boolean): Writer {
    const key = `${shape.form} ${shape.digits} ${long}`;
    const writer = this.#writers.get(key) ?? this.#newWriter(shape, long);
    this.#writers.set(key, writer);
    return writer;
  }

  /** A writer of doubles. Orders with the same mask share one, so that it is optimised once. */
  editedWriter(order: OrderOf<"EDIT">): Writer {
    const key = JSON.stringify([order.mask, order.scale, order.variant & BLANK_WHEN_ZERO]);
    const writer = this.#writers.get(key) ?? this.#newEditedWriter(order);
    this.#writers.set(key, writer);
    return writer;
  }

  #newEditedWriter(order: OrderOf<"EDIT">): Writer {
    const script = new Script();
    writeEdited(script, this.#words, editorOf(order, this.#code), this.#code.digits);
    return script.compile("address, units");
  }

  #newReader(shape: NumberShape, long: boolean, lenient: boolean): Reader {
    const [characters, words] = [this.#characters, this.#words];
    const general: Reader = (address, into) => {
      const units = codingOf(shape.form).read(characters, address, shape, this.#code, lenient) ?? Number.NaN;
      if (long) return into.setWhole(units);
      return typeof units === "number" ? units : Number.NaN;
    };
    const script = new Script();
    const layout = this.#layoutOf(shape);
    if (layout) readDecimal(script, words, layout, long, general);
    else if (!isBinary(shape.form) || !readBinary(script, words, shape, this.#code.bits, long))
      return general;
    return script.compile("address, into");
  }

  #newWriter(shape: NumberShape, long: boolean): Writer {
    const [characters, words] = [this.#characters, this.#words];
    const script = new Script();
    const layout = this.#layoutOf(shape);
    if (layout) writeDecimal(script, words, layout, long);
    else if (!isBinary(shape.form) || !writeBinary(script, words, shape, this.#code.bits, long)) {
      return (address, units) => {
        const whole = typeof units === "number" ? units : units.whole;
        codingOf(shape.form).write(characters, address, shape, whole, this.#code);
      };
    }
    return script.compile("address, units");
  }

  #layoutOf(shape: NumberShape): Layout | undefined {
    if (shape.digits > MOST_UNROLLED_DIGITS) return undefined;
    if (shape.form === "unsigned" || shape.form === "signed") return this.#zoned(shape);
    return shape.form.startsWith("packed") ? this.#packed(shape) : undefined;
  }
}
