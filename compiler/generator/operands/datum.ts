/** An operand of a statement, ready for an order, with what COBOL's rules need to know of it. */
import {
  type Field,
  isField,
  type StackOperand,
  type TextField,
} from "../../../emulator/order-code/operand.ts";
import type { Category, Item } from "../../analysis/model.ts";
import type { Span } from "../../source/span.ts";
import type { Figurative } from "../../syntax/tree/expressions.ts";
import { refuse } from "../refusal.ts";

export interface Datum {
  /** For messages. */
  readonly name: string;
  readonly at: Span;
  readonly category: Category;
  /** A value on the stack is there for one order only. */
  readonly operand: Field | StackOperand;
  /** The most characters that it can have. */
  readonly size: number;
  /** Present when it is the whole of an item. */
  readonly item?: Item;
  /** It is as long as the other operand: a figurative constant, or ALL literal. */
  readonly repeats?: boolean;
  readonly figurative?: Figurative["value"];
}

/** ZERO counts, since it is a number wherever a number is wanted. */
export const isNumeric = (datum: Datum): boolean =>
  datum.category === "numeric" || datum.figurative === "zero";

export const inWords = ({ category }: Datum): string =>
  category === "group" ? "a group" : category.replace("-", " ");

/** The datum's characters just as they lie in core. */
export function rawText({ operand, name, at }: Datum): TextField {
  if (!isField(operand))
    return refuse(
      "not-text",
      at,
      `${name} is a number with no characters of its own. MOVE it to an item first.`,
    );
  if (operand.form === "text") return operand;
  const { address, index, length, literal } = operand;
  return { form: "text", address, index, length, literal, stretch: 0 };
}

export function partOf(field: TextField, offset: number, length: number): TextField {
  return { ...field, address: field.address + offset, length, stretch: 0 };
}

/** One of the compiler's own fields, standing in for `like`. */
export function datumOf(
  operand: Field | StackOperand,
  like: Pick<Datum, "name" | "at">,
  category?: Category,
): Datum {
  const { name, at } = like;
  const size = isField(operand) ? operand.length : 0;
  return {
    name,
    at,
    operand,
    size,
    category: category ?? (operand.form === "text" ? "alphanumeric" : "numeric"),
  };
}
