/** Finds an item in core: its record, its subscripts, and the length of a variable table in it. */
import { type Field, isField, type Operand } from "../../../emulator/order-code/operand.ts";
import { COUNTER_DIGITS } from "../../analysis/description.ts";
import {
  ancestry,
  enclosing,
  itemOf,
  kindInWords,
  recordOf,
  tablesOf,
  variableTableIn,
} from "../../analysis/meaning.ts";
import type { IndexName, Item, Meaning } from "../../analysis/model.ts";
import type { Span } from "../../source/span.ts";
import type { Reference, Subscript } from "../../syntax/tree/expressions.ts";
import { slice } from "../cobol85/slices.ts";
import type { Coder } from "../coder.ts";
import { giveUp, refuse } from "../refusal.ts";
import { type Datum, datumOf, rawText } from "./datum.ts";
import { constantOf, integerOf } from "./expressions.ts";

/** A subscript as it was written, or the compiler's own. */
export type Occurrence = Subscript | Field;

export function fieldOf({ form, size: length, picture }: Item, address: number, index = 0): Field {
  if (!form) return { form: "text", address, index, length, stretch: 0 };
  return {
    form,
    address,
    index,
    length,
    digits: picture?.digits ?? COUNTER_DIGITS,
    scale: picture?.scale ?? 0,
  };
}

/** What a name means, provided that it is of a kind that can stand here. */
export function meaningOf<Kind extends Meaning["kind"]>(
  reference: Reference,
  kinds: readonly Kind[],
  coder: Coder,
): Meaning & { kind: Kind } {
  const meaning = coder.program.meanings.get(reference) ?? giveUp(reference.at);
  const fits = (each: Meaning): each is Meaning & { kind: Kind } => kinds.some((kind) => kind === each.kind);
  if (meaning.kind === "item" && meaning.faulty) giveUp(reference.at);
  if (fits(meaning)) return meaning;
  const wanted = kinds[0] ? kindInWords(kinds[0]) : "name";
  const file = meaning.kind === "item" && kinds[0] === "file" ? meaning.file : undefined;
  const record = meaning.kind === "file" && kinds[0] === "item" ? meaning.records[0] : undefined;
  const advice = file
    ? `Name its file, ${file.name}.`
    : record
      ? `Name its record, ${record.name}.`
      : `Name ${wanted} here.`;
  return refuse(
    "wrong-kind-of-name",
    reference.name.at,
    `${meaning.name} is ${kindInWords(meaning.kind)}, not ${wanted}. ${advice}`,
  );
}

export function indexDatum(index: IndexName, at: Span, coder: Coder): Datum {
  return datumOf(coder.run.places.indexes.get(index) ?? giveUp(at), { name: index.name, at });
}

/** `receiving` matters for a group that holds its own count, which receives at its greatest length. */
export function referenceDatum(reference: Reference, coder: Coder, receiving = false): Datum {
  const meaning = meaningOf(reference, ["item", "index"], coder);
  if (meaning.kind === "index") return indexDatum(meaning, reference.at, coder);
  const whole = itemDatum(meaning, reference.subscripts, reference.at, coder, receiving);
  return reference.slice ? slice(whole, reference.slice, coder) : whole;
}

export const receiver = (reference: Reference, coder: Coder): Datum => referenceDatum(reference, coder, true);

export function itemDatum(
  item: Item,
  subscripts: readonly Occurrence[],
  at: Span,
  coder: Coder,
  receiving = false,
): Datum {
  const record = recordOf(item);
  if (record.faulty) giveUp(at);
  const tables = tablesOf(item);
  checkSubscriptCount(item, tables, subscripts.length, at);
  const pointer = coder.run.places.pointers.get(record);
  let address = (coder.run.places.records.get(record) ?? 0) + item.offset;
  let index = 0;
  const step = (value: Operand, low: number, high: number, stride: number) => {
    const register = index || coder.register();
    coder.emit({ op: "INDEX", register, base: index, value, low, high, stride });
    index = register;
  };
  if (pointer) {
    checkPassed(record, at, coder);
    step(pointer, 0, coder.run.reach, 1);
  }
  for (const [n, table] of tables.entries()) {
    const occurrence = occurrenceIn(table, subscripts[n] ?? giveUp(at), coder);
    if (typeof occurrence === "number") address += (occurrence - 1) * table.size;
    else step(occurrence, 1, table.occurs?.count ?? 1, table.size);
  }
  const datum = {
    name: item.name,
    at,
    category: item.category,
    operand: fieldOf(item, address, index),
    size: item.size,
    item,
  };
  return withVariableLength(datum, item, receiving, coder);
}

/** What a subscript chooses: a number where that is known already. */
function occurrenceIn({ name, occurs }: Item, subscript: Occurrence, coder: Coder): Operand | number {
  if ("form" in subscript) return subscript;
  if (subscript.kind === "all") {
    refuse(
      "subscript",
      subscript.at,
      "ALL is a subscript only in the argument of a function that takes a list, such as SUM.",
    );
  }
  const count = occurs?.count ?? 1;
  const constant = constantOf(subscript);
  if (constant === undefined) return integerOf(subscript, "A subscript", coder);
  if (Number.isInteger(constant) && constant >= 1 && constant <= count) return constant;
  return refuse(
    "subscript",
    subscript.at,
    `${name} occurs ${count} times, so its subscript must be a whole number from 1 to ${count}.`,
  );
}

/** An item within a group that has been found already, for CORRESPONDING and INITIALIZE. */
export function partDatum(group: Datum, item: Item): Datum {
  const { address, index } = rawText(group);
  const operand = fieldOf(item, address + item.offset - (group.item?.offset ?? 0), index);
  return { name: item.name, at: group.at, category: item.category, operand, size: item.size, item };
}

/** The item that says how many occurrences a table has now, wherever in the nest of programs it is named. */
export function dependingItem(table: Item, coder: Coder): Item | undefined {
  const reference = table.occurs?.depending;
  return (
    reference &&
    (enclosing(coder.program)
      .map((program) => itemOf(program, reference))
      .find(Boolean) ??
      giveUp(reference.at))
  );
}

/** How many occurrences a table has: a number, or the field that holds it. */
export function occurrencesOf(table: Item, at: Span, coder: Coder): Operand | number {
  const counter = dependingItem(table, coder);
  return counter ? itemDatum(counter, [], at, coder).operand : (table.occurs?.count ?? 1);
}

function withVariableLength(datum: Datum, item: Item, receiving: boolean, coder: Coder): Datum {
  const table = variableTableIn(item);
  const counter = table && dependingItem(table, coder);
  if (
    !table?.occurs ||
    !counter ||
    !isField(datum.operand) ||
    (receiving && ancestry(counter).includes(item))
  )
    return datum;
  if (counter.category !== "numeric")
    refuse("occurs-depending", table.occurs.at, `${counter.name} counts occurrences, so it must be numeric.`);
  const value = itemDatum(counter, [], datum.at, coder).operand;
  const stretch = coder.register();
  coder.emit({
    op: "INDEX",
    register: stretch,
    base: 0,
    value,
    low: 0,
    high: table.occurs.count,
    stride: table.size,
  });
  return { ...datum, operand: { ...rawText(datum), length: table.offset - item.offset, stretch } };
}

function checkSubscriptCount({ name }: Item, tables: readonly Item[], given: number, at: Span): void {
  if (given === tables.length) return;
  if (tables.length === 0)
    refuse(
      "subscript",
      at,
      `${name} is not in a table, so it takes no subscript. Remove it, or give ${name} an OCCURS clause.`,
    );
  const wanted = tables.length === 1 ? "one subscript" : `${tables.length} subscripts`;
  refuse(
    "subscript",
    at,
    `${name} is in a table, so it needs ${wanted}, as in ${name} (${tables.map(() => 1).join(" ")}).`,
  );
}

function checkPassed(record: Item, at: Span, coder: Coder): void {
  const original = record.redefines ?? record;
  const passed = enclosing(coder.program).some((program) =>
    program.tree.using.some((each) => {
      const item = itemOf(program, each);
      return !item || (item.redefines ?? item) === original;
    }),
  );
  if (!passed)
    refuse(
      "linkage",
      at,
      `${record.name} is in the Linkage Section but is not a parameter. Add it to PROCEDURE DIVISION USING.`,
    );
}
