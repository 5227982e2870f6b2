/** UNSTRING: deals the pieces of a text out to several fields. */
import type { Field, Operand } from "../../order-code/operand.ts";
import { EQUAL, LOW } from "../../order-code/orders.ts";
import type { Processor } from "../../processor/processor.ts";
import { choiceAt, fieldAt, type Routine } from "../../processor/routine.ts";
import { numberWritten } from "../functions/numval.ts";
import { addToCounter, SAFE_DIGITS } from "./counter.ts";
import { NATIONAL_SPACE } from "./national.ts";
import { groupsOf, optionalFieldAt, Stretch, type Width, widthAt } from "./stretch.ts";

interface Delimiter {
  /** A run of them counts as one. */
  readonly all: boolean;
  readonly text: Stretch;
}

interface Receiver {
  readonly justified: boolean;
  readonly piece: Field;
  readonly delimiter: Field | undefined;
  readonly count: Field | undefined;
}

export class Unstring implements Routine {
  readonly #processor: Processor;
  readonly #width: Width;
  readonly #source: Stretch;
  readonly #pointer: Field | undefined;
  readonly #tally: Field | undefined;
  readonly #delimiters: readonly Delimiter[];
  readonly #receivers: readonly Receiver[];
  /** The address of the next character to examine. */
  #position = 0;

  constructor(processor: Processor, operands: readonly Operand[]) {
    const flag = (group: readonly Operand[]) => choiceAt(processor, group, 0, [false, true]);
    const firstReceiver = 5 + 2 * processor.integer(fieldAt(operands, 4));
    this.#processor = processor;
    this.#width = widthAt(processor, operands);
    this.#source = new Stretch(processor, fieldAt(operands, 1));
    this.#pointer = optionalFieldAt(operands, 2);
    this.#tally = optionalFieldAt(operands, 3);
    this.#delimiters = groupsOf(operands.slice(5, firstReceiver), 2).map((group) => ({
      all: flag(group),
      text: new Stretch(processor, fieldAt(group, 1)),
    }));
    this.#receivers = groupsOf(operands.slice(firstReceiver), 4).map((group) => ({
      justified: flag(group),
      piece: fieldAt(group, 1),
      delimiter: optionalFieldAt(group, 2),
      count: optionalFieldAt(group, 3),
    }));
  }

  run(): void {
    const processor = this.#processor;
    const { start, end } = this.#source.locate();
    this.#position = this.#pointer ? start + (processor.integer(this.#pointer) - 1) * this.#width : start;
    processor.indicator = LOW;
    if (this.#position < start || this.#position >= end) return;
    for (const { text } of this.#delimiters) text.locate();
    let filled = 0;
    for (const receiver of this.#receivers) {
      this.#deal(receiver);
      filled++;
      if (this.#position >= end) break;
    }
    if (this.#pointer) processor.storeInteger(this.#pointer, (this.#position - start) / this.#width + 1);
    if (this.#tally) addToCounter(processor, this.#tally, filled);
    if (this.#position >= end) processor.indicator = EQUAL;
  }

  #deal(receiver: Receiver): void {
    const source = this.#source;
    const start = this.#position;
    const found = this.#passPiece(receiver.piece);
    const length = this.#position - start;
    this.#move(start, length, receiver.piece, receiver.justified);
    if (receiver.delimiter) this.#move(this.#position, found?.text.length ?? 0, receiver.delimiter, false);
    if (receiver.count) this.#processor.storeInteger(receiver.count, length / this.#width);
    if (!found) return;
    do this.#position += found.text.length;
    while (found.all && source.holds(found.text, this.#position, source.end));
  }

  /** Moves on to the end of the next piece, and gives the delimiter that lies there. */
  #passPiece(to: Field): Delimiter | undefined {
    const source = this.#source;
    const { codes, end } = source;
    if (this.#delimiters.length === 0) {
      const size = to.form === "text" ? this.#processor.lengthOf(to) : to.digits;
      this.#position = Math.min(this.#position + size, end);
      return undefined;
    }
    let firsts = 0;
    for (const { text } of this.#delimiters) firsts |= text.firstBit;
    for (let position = this.#position; position < end; position += this.#width) {
      if (!(firsts & (1 << (codes[position] ?? 0)))) continue;
      for (const delimiter of this.#delimiters) {
        if (!source.holds(delimiter.text, position, end)) continue;
        this.#position = position;
        return delimiter;
      }
    }
    this.#position = end;
    return undefined;
  }

  #move(from: number, length: number, to: Field, justified: boolean): void {
    const processor = this.#processor;
    if (to.form !== "text") {
      this.#moveNumber(from, length, to);
      return;
    }
    const address = processor.addressOf(to);
    const size = processor.lengthOf(to);
    processor.core.storing(address, size);
    processor.characterUnit.move(from, length, address, size, justified);
    if (this.#width === 2 && length < size)
      this.#padNational(justified ? address : address + length, size - length);
  }

  #padNational(address: number, length: number): void {
    const { codes } = this.#source;
    for (let at = 0; at < length; at++)
      codes[address + at] = at & 1 ? NATIONAL_SPACE & 0xff : NATIONAL_SPACE >> 8;
  }

  /** The standard defines only a piece that is all digits. Any other is read as a person would read it. */
  #moveNumber(from: number, length: number, to: Field): void {
    const processor = this.#processor;
    const { codes } = this.#source;
    let value = 0;
    let plain = length <= SAFE_DIGITS;
    for (let at = from; plain && at < from + length; at++) {
      const digit = processor.code.digitValue[codes[at] ?? 0] ?? 0;
      plain = digit < 10;
      value = value * 10 + digit;
    }
    if (plain) processor.storeInteger(to, value);
    else
      processor.store(
        to,
        numberWritten(processor.code.decode(codes.subarray(from, from + length)), ".", "$"),
      );
  }
}
