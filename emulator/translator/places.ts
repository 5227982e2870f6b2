/** Where operands lie. Translated code touches core only where it is sure to find no cell and no order. */
import type { Field } from "../order-code/operand.ts";
import { noGap } from "./cells.ts";
import type { Draft } from "./draft.ts";
import { constant, type Term } from "./numbers/terms.ts";

/** Code for each, which is a plain number where it can be. */
export interface Place {
  readonly address: string;
  readonly length: string;
}

export const REGISTER_LIMIT = 2 ** 31;

export const stretchOf = (field: Field): number => (field.form === "text" ? field.stretch : 0);

export function registerTerm(draft: Draft, register: number): Term {
  if (register === 0) return constant(0);
  const { script, workshop, registers } = draft;
  const term = registers.get(register) ?? {
    code: script.local(`${script.bind(workshop.processor.registers)}[${register}]`),
    low: -REGISTER_LIMIT,
    high: REGISTER_LIMIT,
    long: false,
  };
  registers.set(register, term);
  return term;
}

export function placeOf(draft: Draft, field: Field, storing = false): Place {
  const { cells, processor } = draft.workshop;
  const { characters, firstOrder } = processor.core;
  const fixed = { address: String(field.address), length: String(field.length) };
  if (field.literal) return fixed;
  const index = registerTerm(draft, field.index);
  const [start, end] = [field.address + index.low, field.address + index.high + field.length];
  const direct = field.index === 0 && stretchOf(field) === 0;
  if (!direct && (stretchOf(field) !== 0 || start < 0 || end > firstOrder)) return checkedPlace(draft, field);
  if (end > (storing ? firstOrder : characters.length) && draft.treatment !== "interpreted") draft.giveUp();
  cells.expose(start, end);
  if (end <= firstOrder) cells.ceiling = Math.max(cells.ceiling, end);
  return direct ? fixed : { ...fixed, address: `${field.address} + ${index.code}` };
}

/** A parameter, or a field of varying length: it is checked each time, against the gap that it was last in. */
function checkedPlace(draft: Draft, field: Field): Place {
  const { script, workshop } = draft;
  const address = script.local(`${field.address} + ${registerTerm(draft, field.index).code}`);
  const stretch = stretchOf(field);
  const length = stretch
    ? script.local(`${field.length} + ${registerTerm(draft, stretch).code}`)
    : field.length;
  const [gap, end] = [script.bind(noGap()), script.local(`${address} + ${length}`)];
  const outside = `${address} < ${gap}.start || ${end} > ${gap}.end${stretch ? ` || ${length} < 0` : ""}`;
  draft.missIf(`(${outside}) && !${script.bind(workshop.cells)}.admits(${gap}, ${address}, ${end})`);
  return { address, length: String(length) };
}
