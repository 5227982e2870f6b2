/** Translates the reading and storing of numeric fields, through their cells or in core. */
import { binaryLimit } from "../../order-code/binary.ts";
import { codingOf } from "../../order-code/numbers.ts";
import { type Field, isBinary, isNative, isSigned, type NumberField } from "../../order-code/operand.ts";
import { GUARDED, QUIET, UNCHECKED } from "../../order-code/orders.ts";
import { tenTo, type Whole } from "../../order-code/whole.ts";
import { asNumber } from "../../processor/arithmetic.ts";
import type { Cell } from "../cells.ts";
import type { Draft } from "../draft.ts";
import { placeOf, stretchOf } from "../places.ts";
import { absolute, asDouble, bigCode, constant, largest, residue, SAFE, type Term } from "./terms.ts";

const MOST_DIGITS = 63;

function numberOf(draft: Draft, field: Field): NumberField {
  const fixed = stretchOf(field) === 0 && field.length > 0 && field.length <= MOST_DIGITS;
  if (!fixed) draft.giveUp();
  return asNumber(field, fixed ? field.length : 1);
}

function cellOf(draft: Draft, field: Field): Cell | undefined {
  const cell = field.form === "text" || field.index !== 0 ? undefined : draft.workshop.cells.cellFor(field);
  if (cell) draft.cellsUsed.add(cell);
  return cell;
}

const cellCode = ({ script }: Draft, cell: Cell) => `${script.bind(cell.values)}[${cell.slot}]`;

/** The least magnitude that is a size error. */
function limitOf(draft: Draft, field: NumberField): Whole {
  return isNative(field.form) ? binaryLimit(field, draft.workshop.processor.code.bits) : tenTo(field.digits);
}

function bounded(code: string, field: NumberField, limit: Whole, big: boolean): Term {
  const most = Number(limit) - (isBinary(field.form) ? 0 : 1);
  const high = big ? most * (1 + 1e-9) : Math.min(most, SAFE);
  return { code, low: isSigned(field.form) ? -high : 0, high, big };
}

export function readField(draft: Draft, field: Field, variant: number): Term {
  const { script, workshop, cellValues } = draft;
  const { code, profile } = workshop.processor;
  const number = numberOf(draft, field);
  const lenient = !profile.dataChecks || (variant & UNCHECKED) !== 0;
  if (field.literal) {
    const units = codingOf(number.form).read(field.literal, 0, number, code, lenient);
    if (units === undefined) draft.giveUp();
    return constant(units ?? 0);
  }
  const cell = cellOf(draft, field);
  if (cell) {
    const term =
      cellValues.get(cell) ??
      bounded(script.local(cellCode(draft, cell)), number, limitOf(draft, number), cell.big);
    cellValues.set(cell, term);
    return term;
  }
  const limit = isBinary(number.form) ? binaryLimit(number, code.bits) : tenTo(number.digits);
  const big = draft.treatment === "bigints" && limit > SAFE;
  const reader = script.bind(workshop.accessors.reader(number, big, lenient));
  const units = script.local(`${reader}(${placeOf(draft, field).address})`);
  if (!isBinary(number.form) || limit > SAFE) draft.missIf(`${units} !== ${units}`);
  return bounded(units, number, limit, big);
}

export function storeField(draft: Draft, field: Field, result: Term, variant: number): void {
  const { script, workshop, cellValues } = draft;
  const number = numberOf(draft, field);
  const cell = cellOf(draft, field);
  const address = cell ? "" : placeOf(draft, field, true).address;
  const units = isSigned(number.form) ? result : absolute(draft, result);
  const limit = limitOf(draft, number);
  if (number.form === "native" && largest(units) >= limit) draft.missIf(tooLarge(units, limit));
  const stored = fitting(draft, units, number.form === "native" ? undefined : limit, variant, (fitted) => {
    const term = (cell ? !cell.big : limit <= SAFE) ? asDouble(draft, fitted) : fitted;
    if (cell) script.line(`${cellCode(draft, cell)} = ${cell.big ? bigCode(term) : term.code};`);
    else
      script.line(`${script.bind(workshop.accessors.writer(number, term.big))}(${address}, ${term.code});`);
    return term;
  });
  if (cell && stored) cellValues.set(cell, stored);
  else if (cell) cellValues.delete(cell);
}

function tooLarge(units: Term, limit: Whole): string {
  const bound = units.big ? bigCode(constant(limit)) : Number(limit);
  return `${units.code} >= ${bound}${units.low < 0 ? ` || ${units.code} <= -${bound}` : ""}`;
}

/** Deals with a size error as the variant says. Returns what `store` returned, if it is sure to be stored. */
export function fitting(
  draft: Draft,
  units: Term,
  limit: Whole | undefined,
  variant: number,
  store: (fitted: Term) => Term,
): Term | undefined {
  const { script, workshop, order } = draft;
  if (limit === undefined || largest(units) * (units.big ? 2 : 1) < limit) return store(units);
  const high = Number(limit) - 1;
  const within = { low: units.low < 0 ? -high : 0, high, big: units.big };
  if (variant & GUARDED) {
    script.line(`if (${tooLarge(units, limit)}) overflow = true; else {`);
    store({ ...within, code: units.code });
    script.line("}");
    return undefined;
  }
  const code = script.local(units.code);
  script.line(`if (${tooLarge(units, limit)}) {`);
  if (!(variant & QUIET))
    script.line(`${script.bind(workshop.processor)}.warn("overflow", ${order.address});`);
  const kept = residue(draft, units, constant(limit));
  script.line(`${code} = ${units.big ? bigCode(kept) : kept.code}; }`);
  return store({ ...within, code });
}
