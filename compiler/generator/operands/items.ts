/** Finds an item in core, by its record and its subscripts. */
import type { Field, Operand } from "../../../emulator/order-code/operand.ts";
import { kindInWords, meaningIn, recordOf, tablesOf } from "../../analysis/meaning.ts";
import type { Item, Meaning } from "../../analysis/model.ts";
import type { Span } from "../../source/span.ts";
import type { Reference, Subscript } from "../../syntax/tree/expressions.ts";
import type { Coder } from "../coder.ts";
import { fieldOf } from "../object/storage.ts";
import { giveUp, refuse } from "../refusal.ts";
import type { Datum } from "./datum.ts";
import { constantOf, integerOf } from "./numbers.ts";

/** A subscript as it was written, or the compiler's own. */
export type Occurrence = Subscript | Field;

/** What a name means, provided that it is of a kind that can stand here. */
export function meaningOf<Kind extends Meaning["kind"]>(
  reference: Reference,
  kinds: readonly Kind[],
  coder: Coder,
): Meaning & { kind: Kind } {
  const meaning = meaningIn(coder.program, reference) ?? giveUp(reference.at);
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

/** `base` is the index register that holds the address of a record which has no place of its own. */
export function itemDatum(
  item: Item,
  subscripts: readonly Occurrence[],
  at: Span,
  coder: Coder,
  base = 0,
): Datum {
  const record = recordOf(item);
  if (record.faulty) giveUp(at);
  const tables = tablesOf(item);
  checkSubscriptCount(item, tables, subscripts.length, at);
  let address = (coder.run.places.records.get(record) ?? 0) + item.offset;
  let index = base;
  for (const [n, table] of tables.entries()) {
    const value = occurrenceIn(table, subscripts[n] ?? giveUp(at), coder);
    if (typeof value === "number") address += (value - 1) * table.size;
    else
      index = coder.index(
        { value, low: 1, high: table.occurs?.count ?? 1, stride: table.size, base: index },
        index,
      );
  }
  return {
    name: item.name,
    at,
    category: item.category,
    operand: fieldOf(item, address, index),
    size: item.size,
    item,
  };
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

export const receiver = (reference: Reference, coder: Coder): Datum => coder.datum(reference, true);
