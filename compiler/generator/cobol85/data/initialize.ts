/** INITIALIZE: a MOVE to each elementary item of a group. */
import type { Category, Item } from "../../../analysis/model.ts";
import type { Value } from "../../../syntax/tree/expressions.ts";
import type { Initialize } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { fieldOf } from "../../object/storage.ts";
import { type Datum, rawText } from "../../operands/datum.ts";
import { receiver } from "../../operands/items.ts";
import { countTo } from "../flow.ts";
import { partDatum } from "../operands/references.ts";
import { move } from "./move.ts";

type Values = (category: Category) => Value | undefined;

export function initialize({ items, replacing, head: at }: Initialize, coder: Coder): void {
  const values: Values = (category) => {
    if (replacing.length > 0) return replacing.find((each) => each.category === category)?.by;
    const value = category.startsWith("numeric") ? "zero" : "space";
    return { kind: "figurative", value, spelling: value.toUpperCase(), at };
  };
  for (const item of items) coder.briefly(() => clear(receiver(item, coder), values, coder));
}

function clear(datum: Datum, values: Values, coder: Coder): void {
  if (datum.category !== "group" || !datum.item?.children.length) {
    const value = values(datum.category === "group" ? "alphanumeric" : datum.category);
    if (value && datum.item?.usage !== "index") coder.briefly(() => move(coder.datum(value), datum, coder));
    return;
  }
  for (const child of datum.item.children) {
    if (child.redefines || (!child.entry.name && child.children.length === 0)) continue;
    if (child.occurs) coder.briefly(() => clearTable(partDatum(datum, child), child, values, coder));
    else clear(partDatum(datum, child), values, coder);
  }
}

function clearTable(first: Datum, table: Item, values: Values, coder: Coder): void {
  const { address, index } = rawText(first);
  const high = table.occurs?.count ?? 1;
  countTo(high, coder, (value) => {
    const register = coder.index({ base: index, value, low: 1, high, stride: table.size });
    clear({ ...first, operand: fieldOf(table, address, register) }, values, coder);
  });
}
