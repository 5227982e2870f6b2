/** INSPECT's view of its operands: signs are set aside, and BEFORE and AFTER bound the search. */
import type { Field, Operand } from "../../order-code/operand.ts";
import type { Processor } from "../../processor/processor.ts";
import { MINUS_ZONE, PLUS_ZONE } from "../../profile/character-code.ts";
import { optionalFieldAt, Stretch, type Width } from "./stretch.ts";

export class Inspected extends Stretch {
  /** Where the sign is overpunched, in the copy that such a number is inspected in. */
  readonly #signPlace: number | undefined;
  #zone = 0;

  constructor(processor: Processor, field: Field) {
    super(processor, field);
    if (field.form !== "signed" && field.form !== "signed-leading") return;
    this.#signPlace = field.form === "signed" ? field.length - 1 : 0;
    this.codes = new Uint8Array(field.length);
  }

  override locate(): this {
    super.locate();
    if (this.field.form === "text") return this;
    if (this.#signPlace !== undefined) this.#copyUnsigned(this.#signPlace);
    else if (this.field.form === "separate-leading") this.start++;
    else if (this.field.form === "separate-trailing") this.end--;
    return this;
  }

  /** Call before changing `codes`, and `commit` afterwards. */
  open(): void {
    const { processor, field } = this;
    processor.core.storing(processor.addressOf(field), processor.lengthOf(field));
  }

  commit(): void {
    if (this.#signPlace === undefined) return;
    const { code, core } = this.processor;
    const punches = this.#zone === MINUS_ZONE ? code.minusDigits : code.plusDigits;
    const signed = punches[code.digitValue[this.codes[this.#signPlace] ?? 0] ?? 0];
    if (this.#zone !== 0 && signed !== undefined) this.codes[this.#signPlace] = signed;
    core.characters.set(this.codes, this.processor.addressOf(this.field));
  }

  #copyUnsigned(signPlace: number): void {
    const { code, core } = this.processor;
    const { codes } = this;
    for (let at = 0; at < codes.length; at++) codes[at] = core.characters[this.start + at] ?? 0;
    this.start = 0;
    this.end = codes.length;
    const value = code.digitValue[codes[signPlace] ?? 0] ?? 0;
    this.#zone = value & (PLUS_ZONE | MINUS_ZONE);
    if (this.#zone !== 0) codes[signPlace] = code.digits[value - this.#zone] ?? 0;
  }
}

export function inspectedAt(
  processor: Processor,
  operands: readonly Operand[],
  place: number,
): Inspected | undefined {
  const field = optionalFieldAt(operands, place);
  return field && new Inspected(processor, field);
}

/** The part of the subject that lies before the first of one delimiter and after the first of another. */
export class Region {
  readonly #before: Inspected | undefined;
  readonly #after: Inspected | undefined;
  from = 0;
  to = 0;

  /** The operand at `place` is BEFORE's, and the next is AFTER's. */
  constructor(processor: Processor, operands: readonly Operand[], place: number) {
    this.#before = inspectedAt(processor, operands, place);
    this.#after = inspectedAt(processor, operands, place + 1);
  }

  locate(subject: Stretch, width: Width): this {
    this.to = this.#before ? subject.find(this.#before.locate(), width) : subject.end;
    this.from = this.#after ? subject.find(this.#after.locate(), width) + this.#after.length : subject.start;
    return this;
  }
}
