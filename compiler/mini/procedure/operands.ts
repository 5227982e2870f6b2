/** Items and literals as the rules of chapter 7 see them: each has a category and a size. */
import type { Category, Item } from "../../analysis/model.ts";
import type { Span } from "../../source/span.ts";
import type { Expression } from "../../syntax/tree/expressions.ts";

export interface Operand {
  /** As a message should call it. */
  readonly name: string;
  readonly at: Span;
  readonly category: Category;
  /** A figurative constant has none: it takes that of the other operand. */
  readonly size?: number;
  readonly item?: Item;
}

export function itemOperand(item: Item, at: Span): Operand {
  return { name: item.name, at, category: item.category, size: item.size, item };
}

/** A numeric literal or ZERO belongs to the category numeric, a nonnumeric literal or SPACES to alphanumeric. */
export function literalOperand(value: Expression): Operand | undefined {
  const { at } = value;
  if (value.kind === "number") return { name: value.text, at, category: "numeric", size: value.text.length };
  if (value.kind === "string")
    return { name: `"${value.text}"`, at, category: "alphanumeric", size: value.text.length };
  if (value.kind !== "figurative" || !(value.value === "zero" || value.value === "space")) return undefined;
  return { name: value.spelling, at, category: value.value === "zero" ? "numeric" : "alphanumeric" };
}

/** What an operand is, for the middle of a sentence. */
export const natureOf = ({ category }: Pick<Operand, "category">): string =>
  category === "group" ? "a group" : category.replace("-", " ");

const subdivisions = new WeakMap<Item, readonly Item[]>();

/** The elementary items that one occurrence of an item is divided into, with each table written out. */
export function subdivision(item: Item): readonly Item[] {
  if (item.children.length === 0) return [item];
  const parts =
    subdivisions.get(item) ??
    item.children
      .filter((child) => !child.redefines)
      .flatMap((child) => Array.from({ length: child.occurs?.count ?? 1 }, () => subdivision(child)).flat());
  subdivisions.set(item, parts);
  return parts;
}
