/** The order code. docs/machine.md is its manual. */
import type { ExtracodeName } from "./extracodes.ts";
import type { Field, NumberField, Operand, TextField } from "./operand.ts";

/** The states of the comparison indicator, which are also bits of a BRANCH order's condition. */
export const LOW = 1;
export const EQUAL = 2;
export const HIGH = 4;
export const ALWAYS = LOW | EQUAL | HIGH;
export const indicatorOf = (difference: number): number =>
  difference < 0 ? LOW : difference > 0 ? HIGH : EQUAL;
/** A BRANCH that tests either of these turns the overflow indicator off. */
export const OVERFLOW = 8;
export const NO_OVERFLOW = 16;

/** The variant bits of an order that stores a number. */
export const ROUNDED = 1;
/** A result that is too large, or undefined, is not stored, and turns the overflow indicator on. */
export const GUARDED = 2;
/** High-order digits are dropped without a warning, as MOVE drops them. */
export const QUIET = 4;
/** Non-digits in a source read as zeros, whatever the profile says of data checks. */
export const UNCHECKED = 8;
export const BLANK_WHEN_ZERO = 16;

/** The variant of MOVE. */
export const JUSTIFIED = 1;
/** The variant of COMPARE: the right operand is a pattern, repeated to the length of the left. */
export const REPEATED = 1;

/** The variants of HALT. `stop-run` leaves open files to the executive, which closes them. */
export const HALTS = ["stop-run", "ran-off-end"] as const;

/** What EDIT does at one position of its result. Each step of a mask has an action and a character. */
export const EDIT_ACTIONS = [
  "digit",
  "suppress", // a digit, or the character in place of a leading zero
  "insert", // the character, or the fill while zeros are being suppressed
  "point", // the character; suppression ends here
  "fixed", // always the character
  "sign", // plus or minus
  "minus", // the character if the value is negative, and otherwise a space
  "float", // a run of these floats the character; all but the first hold a digit
  "float-sign",
  "float-minus",
] as const;
export type EditAction = (typeof EDIT_ACTIONS)[number];

export interface EditStep {
  readonly action: EditAction;
  readonly character: number;
}

export type Arithmetic = "ADD" | "SUBTRACT" | "MULTIPLY" | "DIVIDE";

export type Order =
  /** Ends the run, with `status` as the program's return code. */
  | { readonly op: "HALT"; readonly variant: number; readonly status: Operand }
  /** Copies characters as if through a buffer, and pads with spaces or cuts to the length of `to`. */
  | { readonly op: "MOVE"; readonly variant: number; readonly from: TextField; readonly to: TextField }
  /** Repeats `from` all through `to`. */
  | { readonly op: "FILL"; readonly from: TextField; readonly to: TextField }
  /** Two text fields compare by code, the shorter padded with spaces. Anything else compares by value. */
  | { readonly op: "COMPARE"; readonly variant: number; readonly left: Operand; readonly right: Operand }
  /** Copies a number, aligning the points. */
  | { readonly op: "TRANSFER"; readonly variant: number; readonly from: Operand; readonly to: Operand }
  /** `to` becomes `left` plus, minus, times or over `right`. */
  | {
      readonly op: Arithmetic;
      readonly variant: number;
      readonly left: Operand;
      readonly right: Operand;
      readonly to: Operand;
    }
  /** Stores a number through a mask with one step for each character of `to`, and `scale` decimal places. */
  | {
      readonly op: "EDIT";
      readonly variant: number;
      readonly from: Operand;
      readonly to: TextField;
      readonly scale: number;
      readonly mask: readonly EditStep[];
    }
  /**
   * Checks that `value` is from `low` to `high`, and sets `register` to (value - low) * stride plus what the
   * register `base` holds. The bounds and the stride may be negative.
   */
  | {
      readonly op: "INDEX";
      readonly register: number;
      readonly base: number;
      readonly value: Operand;
      readonly low: number;
      readonly high: number;
      readonly stride: number;
    }
  /** Stores the address of a field, which is how a parameter is passed. */
  | { readonly op: "LOCATE"; readonly from: Field; readonly to: NumberField }
  | { readonly op: "BRANCH"; readonly condition: number; readonly target: number }
  /** Branches to `target`, leaving a link that the RETURN order at `exit` will follow back. */
  | { readonly op: "LINK"; readonly target: number; readonly exit: number }
  /** Follows the newest link to this exit, dropping any newer ones. With no such link, it does nothing. */
  | { readonly op: "RETURN" }
  | { readonly op: "EXTRACODE"; readonly name: ExtracodeName; readonly operands: readonly Operand[] };

export type Operation = Order["op"];
export type OrderOf<Op extends Operation> = Extract<Order, { op: Op }>;

/** An operation's code is its place here, from 1, so that cleared core is never an order. */
export const OPERATIONS: readonly Operation[] = [
  "HALT",
  "MOVE",
  "FILL",
  "COMPARE",
  "TRANSFER",
  "ADD",
  "SUBTRACT",
  "MULTIPLY",
  "DIVIDE",
  "EDIT",
  "INDEX",
  "LOCATE",
  "BRANCH",
  "LINK",
  "RETURN",
  "EXTRACODE",
];

/** The operands of an order, in the sequence that core holds them. */
export function operandsOf(order: Order): readonly Operand[] {
  if ("operands" in order) return order.operands;
  if ("from" in order) return [order.from, order.to];
  if ("left" in order) return "to" in order ? [order.left, order.right, order.to] : [order.left, order.right];
  if ("value" in order) return [order.value];
  return "status" in order ? [order.status] : [];
}
