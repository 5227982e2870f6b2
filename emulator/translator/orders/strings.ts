/** Translates the everyday forms of STRING and INSPECT. Each function returns false for any other form. */
import { INSPECTIONS } from "../../order-code/extracodes.ts";
import { isField, isNumberField, type Operand, type TextField } from "../../order-code/operand.ts";
import { QUIET } from "../../order-code/orders.ts";
import type { Draft } from "../draft.ts";
import { wholeLiteral } from "../numbers/fields.ts";
import { Sources } from "../numbers/stack.ts";
import { asDouble } from "../numbers/terms.ts";
import { calculated, decimalValue, unitsAt } from "../numbers/values.ts";
import { type Place, placeOf, REGISTER_LIMIT } from "../places.ts";
import { extentOf, unitCall, wordsOf } from "./text.ts";

const isAbsent = (operand: Operand | undefined) => operand?.form === "none";
const isText = (operand: Operand | undefined): operand is TextField => operand?.form === "text";
const isSingle = (operand: Operand | undefined): operand is TextField =>
  isText(operand) && operand.length === 1 && operand.stretch === 0;
const endOf = ({ address, length }: Place) => `${address} + ${length}`;
const count = (code: string, high: number) => decimalValue({ code, low: 0, high, long: false }, 0);

function characterOf(draft: Draft, field: TextField): string | number {
  return field.literal?.[0] ?? `${wordsOf(draft)}.getUint8(${placeOf(draft, field).address})`;
}

/** Code for the address of the first `pattern` in `subject`, or else of its end. */
function finding(draft: Draft, pattern: Place, subject: Place): string {
  return unitCall(draft, "find", extentOf(pattern), subject.address, endOf(subject));
}

/** The addresses that bound an inspection. `delimiters` are BEFORE's and AFTER's. */
function regionOf(draft: Draft, subject: Place, delimiters: readonly Operand[]): [string, string] {
  const [before, after] = delimiters.map((delimiter) => isText(delimiter) && placeOf(draft, delimiter));
  return [
    draft.script.local(after ? `${finding(draft, after, subject)} + ${after.length}` : subject.address),
    draft.script.local(before ? finding(draft, before, subject) : endOf(subject)),
  ];
}

const areDelimiters = (operands: readonly Operand[]) =>
  operands.length === 2 && operands.every((operand) => isText(operand) || isAbsent(operand));

/** One phrase, which counts CHARACTERS, or ALL or LEADING of one character. */
export function translateTally(draft: Draft, operands: readonly Operand[]): boolean {
  const { script } = draft;
  const [width, subject, chosen, counter, pattern, ...delimiters] = operands;
  const inspection = INSPECTIONS[wholeLiteral(draft, chosen)];
  const everyday = isSingle(pattern)
    ? inspection === "all" || inspection === "leading"
    : isAbsent(pattern) && inspection === "characters";
  if (!everyday || wholeLiteral(draft, width) !== 1 || !areDelimiters(delimiters)) return false;
  if (!isText(subject) || !counter || !isNumberField(counter) || counter.literal) return false;

  const [from, to] = regionOf(draft, placeOf(draft, subject), delimiters);
  const sought = isSingle(pattern) ? characterOf(draft, pattern) : undefined;
  const leading = sought === undefined ? to : unitCall(draft, "skip", sought, from, to);
  const all = inspection === "all" && sought !== undefined;
  const matches = script.local(
    all ? unitCall(draft, "exchange", sought, sought, from, to) : `${leading} - ${from}`,
  );
  draft.provided(`${matches} > 0`, () => {
    const sources = new Sources(draft, QUIET);
    sources.give(counter, calculated(draft, "ADD", sources.take(counter), count(matches, REGISTER_LIMIT)));
  });
  return true;
}

/** One phrase, which replaces ALL of one character. */
export function translateReplace(draft: Draft, operands: readonly Operand[]): boolean {
  const [width, subject, chosen, pattern, replacement, ...delimiters] = operands;
  if (wholeLiteral(draft, width) !== 1 || INSPECTIONS[wholeLiteral(draft, chosen)] !== "all") return false;
  if (!isText(subject) || subject.literal || !areDelimiters(delimiters)) return false;
  if (!isSingle(pattern) || !isSingle(replacement)) return false;
  const region = regionOf(draft, placeOf(draft, subject, true), delimiters);
  const characters = [pattern, replacement].map((field) => characterOf(draft, field));
  draft.script.line(`${unitCall(draft, "exchange", ...characters, ...region)};`);
  return true;
}

/** All is measured before anything is stored. Overflow misses, as does a search of what is being stored into. */
export function translateString(draft: Draft, operands: readonly Operand[]): boolean {
  const { script } = draft;
  const [width, into, pointer, ...rest] = operands;
  if (wholeLiteral(draft, width) !== 1 || !isText(into) || into.literal || into.stretch !== 0) return false;
  const counts =
    pointer &&
    isNumberField(pointer) &&
    !pointer.literal &&
    pointer.scale === 0 &&
    10 ** pointer.digits > into.length + 1;
  const paired =
    rest.length % 2 === 0 &&
    rest.every((operand, place) => isField(operand) || (place % 2 === 1 && isAbsent(operand)));
  if (!paired || !(counts || isAbsent(pointer))) return false;

  const target = placeOf(draft, into, true);
  const sources = new Sources(draft, QUIET);
  const first = counts ? asDouble(draft, unitsAt(draft, sources.take(pointer), 0)).code : "1";
  const places = rest.map((operand) => (isField(operand) ? placeOf(draft, operand) : undefined));
  let used = script.local(`${first} - 1`);
  draft.missIf(`${used} < 0 || ${used} >= ${target.length}`);
  const copies = places.flatMap((source, place) => {
    if (!source || place % 2 === 1) return [];
    const length = script.local(pieceLength(draft, source, places[place + 1], target));
    const copy = unitCall(draft, "copy", source.address, `${target.address} + ${used}`, length);
    used = script.local(`${used} + ${length}`);
    return [copy];
  });
  draft.missIf(`${used} > ${target.length}`);
  script.line(`${copies.map((copy) => `${copy}; `).join("")}difference = 0;`);
  if (counts) sources.give(pointer, count(script.local(`${used} + 1`), into.length + 1));
  return true;
}

function pieceLength(draft: Draft, source: Place, delimiter: Place | undefined, target: Place): string {
  if (!delimiter) return source.length;
  for (const read of [source, delimiter]) {
    draft.missIf(`${read.address} < ${endOf(target)} && ${endOf(read)} > ${target.address}`);
  }
  return `${finding(draft, delimiter, source)} - (${source.address})`;
}
