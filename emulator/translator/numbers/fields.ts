/** Translates the reading and storing of numeric fields, through their cells or in core. */
import { binaryLimit } from "../../order-code/binary.ts";
import { codingOf, readNumber } from "../../order-code/numbers.ts";
import {
  type Field,
  isBinary,
  isNative,
  isNumberField,
  isSigned,
  type NumberField,
  type Operand,
} from "../../order-code/operand.ts";
import { GUARDED, QUIET, UNCHECKED } from "../../order-code/orders.ts";
import { SAFE, tenTo, type Whole } from "../../order-code/whole.ts";
import { asNumber } from "../../processor/arithmetic.ts";
import type { Cell } from "../cells.ts";
import type { Draft } from "../draft.ts";
import { placeOf, stretchOf } from "../places.ts";
import { Long } from "./long.ts";
import {
  absolute,
  asDouble,
  comparison,
  constant,
  largest,
  longCode,
  longTerm,
  residue,
  roughCode,
  SLACK,
  type Term,
} from "./terms.ts";

const MOST_DIGITS = 63;
/** Eight characters may be unable to hold more. */
const MOST_BINARY_DIGITS = 18;

function numberOf(draft: Draft, field: Field): NumberField {
  const fixed = stretchOf(field) === 0 && field.length > 0 && field.length <= MOST_DIGITS;
  const number = asNumber(field, fixed ? field.length : 1);
  if (!fixed || (isBinary(number.form) && number.digits > MOST_BINARY_DIGITS)) draft.giveUp();
  return number;
}

function cellOf(draft: Draft, field: Field): Cell | undefined {
  const cell = field.form === "text" || field.index !== 0 ? undefined : draft.workshop.cells.cellFor(field);
  if (cell) draft.cellsUsed.add(cell);
  return cell;
}

/** The least magnitude that is a size error. */
function limitOf(draft: Draft, field: NumberField): Whole {
  return isNative(field.form) ? binaryLimit(field, draft.workshop.processor.code.bits) : tenTo(field.digits);
}

function boundsOf(field: NumberField, limit: Whole, long: boolean) {
  const most = Number(limit) - (isBinary(field.form) ? 0 : 1);
  const high = long ? most * SLACK : Math.min(most, SAFE);
  return { low: isSigned(field.form) ? -high : 0, high, long };
}

function readCell(draft: Draft, cell: Cell): Term {
  const { script } = draft;
  const bounds = boundsOf(cell.field, limitOf(draft, cell.field), cell.long !== undefined);
  if (cell.long) return longTerm(draft, `signed(${script.bind(cell.long)}, 1)`, bounds);
  return { code: script.local(`${script.bind(cell.values)}[${cell.slot}]`), ...bounds };
}

function storeCell(draft: Draft, cell: Cell, term: Term): void {
  const { script } = draft;
  if (!cell.long) script.line(`${script.bind(cell.values)}[${cell.slot}] = ${term.code};`);
  else script.line(`${script.bind(cell.long)}.signed(${longCode(draft, term)}, 1);`);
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
    const term = cellValues.get(cell) ?? readCell(draft, cell);
    cellValues.set(cell, term);
    return term;
  }
  const limit = isBinary(number.form) ? binaryLimit(number, code.bits) : tenTo(number.digits);
  const long = draft.treatment === "longs" && limit > SAFE;
  const reader = script.bind(workshop.accessors.reader(number, long, lenient));
  const { address } = placeOf(draft, field);
  const call = `${reader}(${address}${long ? `, ${script.bind(new Long())}` : ""})`;
  const units = { code: script.local(call), ...boundsOf(number, limit, long) };
  if (!isBinary(number.form) || limit > SAFE) draft.missIf(`${roughCode(units)} !== ${roughCode(units)}`);
  return units;
}

/** The value of a whole literal, or -1 for any other operand. */
export function wholeLiteral(draft: Draft, operand: Operand | undefined): number {
  if (!operand || !isNumberField(operand) || !operand.literal || operand.scale !== 0) return -1;
  return Number(readNumber(operand.literal, 0, operand, draft.workshop.processor.code) ?? -1);
}

export function storeField(draft: Draft, field: Field, result: Term, variant: number): void {
  const { script, workshop, cellValues } = draft;
  const number = numberOf(draft, field);
  const cell = cellOf(draft, field);
  const address = cell ? "" : placeOf(draft, field, true).address;
  const units = isSigned(number.form) ? result : absolute(draft, result);
  const limit = limitOf(draft, number);
  if (number.form === "native" && largest(units) >= limit) draft.missIf(tooLarge(draft, units, limit));
  const stored = fitting(draft, units, number.form === "native" ? undefined : limit, variant, (fitted) => {
    const term = (cell ? cell.long : limit > SAFE) ? fitted : asDouble(draft, fitted);
    if (cell) storeCell(draft, cell, term);
    else {
      const writer = script.bind(workshop.accessors.writer(number, term.long));
      script.line(`${writer}(${address}, ${term.long ? longCode(draft, term) : term.code});`);
    }
    return term;
  });
  if (cell && stored) cellValues.set(cell, stored);
  else if (cell) cellValues.delete(cell);
}

function tooLarge(draft: Draft, units: Term, limit: Whole): string {
  const beyond = (bound: Whole, test: string) =>
    units.long
      ? `${comparison(draft, units, constant(bound))} ${test} 0`
      : `${units.code} ${test} ${Number(bound)}`;
  return `${beyond(limit, ">=")}${units.low < 0 ? ` || ${beyond(-limit, "<=")}` : ""}`;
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
  if (limit === undefined || largest(units) * (units.long ? 2 : 1) < limit) return store(units);
  const high = Number(limit) - 1;
  const within = { low: units.low < 0 ? -high : 0, high, long: units.long };
  const code = script.local(units.long ? longCode(draft, units) : units.code);
  if (variant & GUARDED) {
    script.line(`if (${tooLarge(draft, units, limit)}) overflow = true; else {`);
    store({ ...within, code });
    script.line("}");
    return undefined;
  }
  script.line(`if (${tooLarge(draft, units, limit)}) {`);
  if (!(variant & QUIET))
    script.line(`${script.bind(workshop.processor)}.warn("overflow", ${order.address});`);
  const kept = residue(draft, units, constant(limit));
  script.line(`${code} = ${units.long ? longCode(draft, kept) : kept.code}; }`);
  return store({ ...within, code });
}
