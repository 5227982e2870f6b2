/** Translates the orders that work on numbers. */

import { editorOf } from "../../order-code/editing.ts";
import { isField, type Operand } from "../../order-code/operand.ts";
import { type Arithmetic, GUARDED, type OrderOf, QUIET, ROUNDED } from "../../order-code/orders.ts";
import { LONGEST_ROW } from "../accessors/rows.ts";
import type { Draft } from "../draft.ts";
import { fitting } from "../numbers/fields.ts";
import { Sources } from "../numbers/stack.ts";
import { asDouble, comparison, constant, largest, roughCode, sum, wholeCode } from "../numbers/terms.ts";
import { aligned, calculated, decimalValue, unitsAt } from "../numbers/values.ts";
import { placeOf, REGISTER_LIMIT, registerTerm, stretchOf } from "../places.ts";

export function translateArithmetic(
  draft: Draft,
  { op, variant, left, right, to }: OrderOf<Arithmetic>,
): void {
  const sources = new Sources(draft, variant);
  const second = sources.take(right);
  const first = sources.take(left);
  const give = () => sources.give(to, calculated(draft, op, first, second));
  const { processor } = draft.workshop;
  // Zero may be why a division often misses, as where SIZE ERROR ends a loop.
  const wary = op === "DIVIDE" && draft.treatment === "longs" && !processor.profile.quirks.zeroDivideFatal;
  if (!wary || !isField(right) || !isField(to)) {
    give();
    return;
  }
  if (to.index !== 0) placeOf(draft, to, true);
  const divisor = roughCode(second.numerator);
  const warning = `${draft.script.bind(processor)}.warn("zero-divide", ${draft.order.address})`;
  draft.script.line(`if (${divisor} === 0) ${variant & GUARDED ? "overflow = true" : warning};`);
  draft.provided(`${divisor} !== 0`, give);
}

export function translateTransfer(draft: Draft, { variant, from, to }: OrderOf<"TRANSFER">): void {
  const sources = new Sources(draft, variant);
  sources.give(to, sources.take(from));
}

/** Code for a number whose sign is the indicator's. */
export function numberDifference(draft: Draft, left: Operand, right: Operand, variant: number): string {
  const sources = new Sources(draft, variant);
  const second = sources.take(right);
  const [one, other] = aligned(draft, sources.take(left), second);
  sources.finish();
  return comparison(draft, one, other);
}

export function translateEdit(draft: Draft, order: OrderOf<"EDIT">): void {
  const { script, workshop } = draft;
  const sources = new Sources(draft, order.variant);
  const units = unitsAt(draft, sources.take(order.from), order.scale, (order.variant & ROUNDED) !== 0);
  const { address } = placeOf(draft, order.to, true);
  const editor = editorOf(order, workshop.processor.code);
  const characters = script.bind(workshop.processor.core.characters);
  fitting(draft, units, editor.limit, order.variant, (fitted) => {
    if (fitted.long || order.mask.length > LONGEST_ROW) {
      script.line(`${script.bind(editor)}.write(${characters}, ${address}, ${wholeCode(draft, fitted)});`);
    } else {
      script.line(`${script.bind(workshop.accessors.editedWriter(order))}(${address}, ${fitted.code});`);
    }
    return fitted;
  });
  sources.finish();
}

export function translateIndex(
  draft: Draft,
  { register, base, value, low, high, stride }: OrderOf<"INDEX">,
): void {
  const { script, workshop } = draft;
  const sources = new Sources(draft);
  const subscript = asDouble(draft, unitsAt(draft, sources.take(value), 0));
  const tests = [
    subscript.low < low && `${subscript.code} < ${low}`,
    subscript.high > high && `${subscript.code} > ${high}`,
  ];
  if (tests.some(Boolean)) draft.missIf(tests.filter(Boolean).join(" || "));
  const from = registerTerm(draft, base);
  const code = script.local(`(${from.code} + Math.imul((${subscript.code} | 0) - (${low}), ${stride})) | 0`);
  script.line(`${script.bind(workshop.processor.registers)}[${register}] = ${code};`);
  const span = Math.max(0, high - low) * stride;
  const reach = { low: from.low + Math.min(0, span), high: from.high + Math.max(0, span) };
  const anywhere = { low: -REGISTER_LIMIT, high: REGISTER_LIMIT };
  draft.registers.set(register, {
    code,
    ...(largest(reach) < REGISTER_LIMIT ? reach : anywhere),
    long: false,
  });
  sources.finish();
}

export function translateLocate(draft: Draft, { from, to }: OrderOf<"LOCATE">): void {
  if (stretchOf(from) !== 0) draft.giveUp();
  // What is located is about to be reached through its address, so it may as well lose its cell now.
  placeOf(draft, from);
  const address = sum(draft, constant(from.address), registerTerm(draft, from.index));
  new Sources(draft, QUIET).give(to, decimalValue(address, 0));
}
