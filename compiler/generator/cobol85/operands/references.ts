/** What COBOL-85 adds to finding an item: parameters, indexes, and tables whose length varies. */
import type { Operand } from "../../../../emulator/order-code/operand.ts";
import { ancestry, enclosing, itemOf, recordOf, variableTableIn } from "../../../analysis/meaning.ts";
import type { IndexName, Item } from "../../../analysis/model.ts";
import type { Span } from "../../../source/span.ts";
import type { Reference } from "../../../syntax/tree/expressions.ts";
import type { Coder } from "../../coder.ts";
import { fieldOf } from "../../object/storage.ts";
import { type Datum, datumOf, rawText } from "../../operands/datum.ts";
import { itemDatum, meaningOf, type Occurrence } from "../../operands/items.ts";
import { giveUp, refuse } from "../../refusal.ts";

/** `receiving` matters for a group that holds its own count, which receives at its greatest length. */
export function findItem(
  item: Item,
  subscripts: readonly Occurrence[],
  at: Span,
  coder: Coder,
  receiving = false,
): Datum {
  const datum = itemDatum(item, subscripts, at, coder, baseOf(recordOf(item), at, coder));
  const table = variableTableIn(item);
  const counter = table && counterOfTable(table, coder);
  if (!table?.occurs || !counter || (receiving && ancestry(counter).includes(item))) return datum;
  const value = findItem(counter, [], at, coder).operand;
  const stretch = coder.index({ value, high: table.occurs.count, stride: table.size });
  return { ...datum, operand: { ...rawText(datum), length: table.offset - item.offset, stretch } };
}

/** An item that a file's clause names. */
export function clauseDatum(reference: Reference, coder: Coder): Datum {
  return findItem(meaningOf(reference, ["item"], coder), [], reference.at, coder);
}

export function indexDatum(index: IndexName, at: Span, coder: Coder): Datum {
  return datumOf(coder.run.places.indexes.get(index) ?? giveUp(at), { name: index.name, at });
}

/** An item within a group that has been found already, for CORRESPONDING and INITIALIZE. */
export function partDatum(group: Datum, item: Item): Datum {
  const { address, index } = rawText(group);
  const operand = fieldOf(item, address + item.offset - (group.item?.offset ?? 0), index);
  return { name: item.name, at: group.at, category: item.category, operand, size: item.size, item };
}

/** How many occurrences a table has: a number, or the field that holds it. */
export function occurrencesOf(table: Item, at: Span, coder: Coder): Operand | number {
  const counter = counterOfTable(table, coder);
  return counter ? findItem(counter, [], at, coder).operand : (table.occurs?.count ?? 1);
}

function counterOfTable({ occurs, faulty, at }: Item, coder: Coder): Item | undefined {
  if (faulty) giveUp(at);
  return occurs?.depending && (itemOf(coder.program, occurs.depending) ?? giveUp(at));
}

/** The index register that holds a parameter's address, or 0 for any other record. */
function baseOf(record: Item, at: Span, coder: Coder): number {
  const pointer = coder.run.places.pointers.get(record);
  if (!pointer || record.faulty) return 0;
  checkPassed(record, at, coder);
  return coder.index({ value: pointer, high: coder.run.reach });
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
