/** The characters of a text operand, found afresh each time that its order is obeyed. */
import type { Field, Operand } from "../../order-code/operand.ts";
import type { Processor } from "../../processor/processor.ts";
import { fieldAt, operandAt } from "../../processor/routine.ts";
import { Failure } from "../../stop.ts";

/** How many codes make one character: 2 for national characters. */
export type Width = 1 | 2;

export class Stretch {
  readonly processor: Processor;
  readonly field: Field;
  /** Core, unless a subclass has had to take a copy. */
  codes: Uint8Array;
  start = 0;
  end = 0;
  /** It has been found, and cannot move. */
  #settled = false;

  constructor(processor: Processor, field: Field) {
    this.processor = processor;
    this.field = field;
    this.codes = processor.core.characters;
  }

  get length(): number {
    return this.end - this.start;
  }

  get first(): number {
    return this.codes[this.start] ?? 0;
  }

  /** One of 32 bits, picked by the first code. A search can pass over a code that picks none of its patterns' bits. */
  get firstBit(): number {
    return 1 << this.first;
  }

  /** Whether the character unit can work on it: it lies in core, and has one code to a character. */
  isPlain(width: Width): boolean {
    return width === 1 && this.codes === this.processor.core.characters;
  }

  locate(): this {
    if (this.#settled) return this;
    const { processor, field } = this;
    this.start = processor.addressOf(field);
    this.end = this.start + processor.lengthOf(field);
    this.#settled = field.form === "text" && field.index === 0 && field.stretch === 0;
    return this;
  }

  /** Whether `pattern` lies at `position`, wholly before `limit`. An empty one lies nowhere. */
  holds(pattern: Stretch, position: number, limit: number): boolean {
    const { codes, start, end } = pattern;
    if (start === end || position + end - start > limit) return false;
    for (let at = start, here = position; at < end; at++, here++) {
      if (this.codes[here] !== codes[at]) return false;
    }
    return true;
  }

  /** The first place that holds `pattern`, or else the end. */
  find(pattern: Stretch, width: Width): number {
    const { codes, end } = this;
    const { first } = pattern;
    if (this.isPlain(width) && pattern.isPlain(width)) {
      return this.processor.characterUnit.find(pattern.start, pattern.length, this.start, end);
    }
    for (let position = this.start; position < end; position += width) {
      if (codes[position] === first && this.holds(pattern, position, end)) return position;
    }
    return end;
  }
}

export function widthAt(processor: Processor, operands: readonly Operand[]): Width {
  const width = processor.integer(fieldAt(operands, 0));
  if (width === 1 || width === 2) return width;
  throw new Failure("machine-check", `A character cannot be ${width} codes wide.`);
}

export function optionalFieldAt(operands: readonly Operand[], place: number): Field | undefined {
  return operandAt(operands, place).form === "none" ? undefined : fieldAt(operands, place);
}

/** Cuts a repeating run of operands into its groups. */
export function groupsOf(operands: readonly Operand[], size: number): Operand[][] {
  const count = Math.ceil(operands.length / size);
  return Array.from({ length: count }, (_, group) => operands.slice(group * size, (group + 1) * size));
}
