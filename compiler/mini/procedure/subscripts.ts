/** Chapters 2 and 6: subscripts. */
import { tablesOf } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import type { Reference } from "../../syntax/tree/expressions.ts";
import { rule, wrong } from "../rule.ts";
import type { Operand } from "./operands.ts";

export interface Subscripted {
  readonly reference: Reference;
  readonly item: Item;
  readonly subscript?: Operand;
}

/** An item with OCCURS must be subscripted whenever it is used, as must any subordinate item. */
const needed = rule<Subscripted>("subscript-count", ({ reference: { subscripts, at }, item }) => {
  const [table] = tablesOf(item);
  const { name } = item;
  if (subscripts.length > 0 === (table !== undefined)) return;
  if (!table) return wrong(at, `${name} is not in a table, so it takes no subscript. Leave that out.`);
  const place = table === item ? "a table" : `in the table ${table.name}`;
  return wrong(at, `${name} is ${place}, so it needs a subscript. Say which element, as in ${name} (1).`);
});

/** As in COBOL 65, a literal subscript is the number of an element... */
const inRange = rule<Subscripted>("subscript", ({ item, subscript }) => {
  if (!subscript || subscript.item) return;
  const { name, at } = subscript;
  const count = tablesOf(item)[0]?.occurs?.count ?? 0;
  if (/^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= count) return;
  return wrong(at, `${item.name} has no element ${name}. Write a number from 1 to ${count}.`);
});

/** ...and any other is an item that holds a whole number, and is not itself subscripted. */
const wholeNumber = rule<Subscripted>("subscript", ({ subscript }) => {
  if (!subscript?.item) return;
  const { name, at, item } = subscript;
  if (item.category !== "numeric" || item.picture?.scale !== 0) {
    return wrong(at, `A subscript is a whole number, and ${name} is not. Use an item with PICTURE 99.`);
  }
  if (tablesOf(item).length === 0) return;
  return wrong(at, `A subscript cannot itself be in a table. Move ${name} to another item, and use that.`);
});

export const SUBSCRIPT_RULES = [needed, inRange, wholeNumber];
