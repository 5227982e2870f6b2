/** INSPECT, and its forerunner EXAMINE. */
import { INSPECTIONS } from "../../../../emulator/order-code/extracodes.ts";
import { isNumberField, type Operand } from "../../../../emulator/order-code/operand.ts";
import { registerNamed } from "../../../analysis/registers.ts";
import type { Value } from "../../../syntax/tree/expressions.ts";
import type { Bounds, Examine, Inspect, Inspection } from "../../../syntax/tree/statements.ts";
import type { Argument, Coder } from "../../coder.ts";
import { type Datum, rawText } from "../../operands/datum.ts";
import { itemDatum } from "../../operands/items.ts";
import { giveUp, refuse } from "../../refusal.ts";
import { widthOf } from "../operands/slices.ts";
import { asCharacters, counterOf, likeText } from "./strings.ts";

export function inspect({ subject: written, tallying, replacing, converting }: Inspect, coder: Coder): void {
  const inspector = new Inspector(coder.datum(written), coder);
  if (written.kind !== "reference" && (replacing.length > 0 || converting))
    refuse("inspect", written.at, "Only a data item can have its characters replaced.");
  inspector.tally(tallying.map((each) => ({ ...each, counter: counterOf(each.counter, coder) })));
  inspector.replace(replacing);
  if (converting) inspector.convert(converting);
}

export function examine({ subject, tallying, how, pattern, by, head }: Examine, coder: Coder): void {
  const inspector = new Inspector(coder.datum(subject), coder);
  const inspection: Inspection =
    how === "until-first" ? { how: "characters", before: pattern } : { how, pattern };
  if (tallying) {
    const counter = itemDatum(registerNamed(coder.program, "TALLY") ?? giveUp(head), [], head, coder).operand;
    coder.set(counter, 0);
    inspector.tally([{ ...inspection, counter }]);
  }
  if (by) inspector.replace([{ ...inspection, by }]);
}

class Inspector {
  readonly #subject: Datum;
  readonly #coder: Coder;

  constructor(subject: Datum, coder: Coder) {
    this.#subject = asCharacters(subject, "INSPECT");
    this.#coder = coder;
  }

  tally(inspections: readonly (Inspection & { counter: Argument })[]): void {
    this.#call(
      "TALLY",
      inspections.flatMap((each) => [
        INSPECTIONS.indexOf(each.how),
        each.counter,
        this.#operand(each.pattern),
        ...this.#bounds(each),
      ]),
    );
  }

  replace(inspections: readonly (Inspection & { by: Value })[]): void {
    this.#call(
      "REPLACE",
      inspections.flatMap((each) => [
        INSPECTIONS.indexOf(each.how),
        ...this.#pair(each.pattern, each.by),
        ...this.#bounds(each),
      ]),
    );
  }

  convert(converting: NonNullable<Inspect["converting"]>): void {
    this.#call("CONVERT", [...this.#pair(converting.from, converting.to), ...this.#bounds(converting)]);
  }

  #call(name: "TALLY" | "REPLACE" | "CONVERT", operands: readonly Argument[]): void {
    const { operand } = this.#subject;
    if (operands.length > 0)
      this.#coder.extracode(
        name,
        widthOf(this.#subject),
        isNumberField(operand) ? operand : rawText(this.#subject),
        operands,
      );
  }

  #bounds({ before, after }: Bounds): Argument[] {
    return [this.#operand(before), this.#operand(after)];
  }

  #pair(pattern: Value | undefined, replacement: Value): Argument[] {
    const [old, by] = [pattern && this.#coder.datum(pattern), this.#coder.datum(replacement)];
    const [one, other] = [old && this.#characters(old), this.#characters(by)];
    const lengths = [one, other].map((each) =>
      each?.form === "text" && each.stretch === 0 ? each.length : undefined,
    );
    if (!by.repeats && lengths[0] !== undefined && lengths[1] !== undefined && lengths[0] !== lengths[1]) {
      refuse(
        "inspect",
        by.at,
        `${old?.name} and ${by.name} differ in length. INSPECT replaces characters one for one.`,
      );
    }
    return [one, other];
  }

  #operand(value: Value | undefined): Operand | undefined {
    return value && this.#characters(this.#coder.datum(value));
  }

  /** The executive sets the sign of a number aside, so that is passed as a number. */
  #characters(datum: Datum): Operand {
    return datum.item?.usage === "display" && isNumberField(datum.operand)
      ? datum.operand
      : likeText(datum, this.#subject, this.#coder);
  }
}
