/** Picks the translation of an order that works on data. */
import type { OrderOf } from "../../order-code/orders.ts";
import type { Draft } from "../draft.ts";
import { translateFunction, translatePower } from "./functions.ts";
import {
  numberDifference,
  translateArithmetic,
  translateEdit,
  translateIndex,
  translateLocate,
  translateTransfer,
} from "./numbers.ts";
import { translateReplace, translateString, translateTally } from "./strings.ts";
import { textDifference, translateClass, translateFill, translateMove } from "./text.ts";

/** Returns false for an order that the interpreter or the executive must obey. */
export function translateOrder(draft: Draft): boolean {
  const { order } = draft.order;
  if (draft.treatment === "interpreted") return false;
  if (order.op === "EXTRACODE") return translateExtracode(draft, order);
  if (order.op === "MOVE") translateMove(draft, order);
  else if (order.op === "FILL") translateFill(draft, order);
  else if (order.op === "COMPARE") translateCompare(draft, order);
  else if (order.op === "TRANSFER") translateTransfer(draft, order);
  else if (order.op === "EDIT") translateEdit(draft, order);
  else if (order.op === "INDEX") translateIndex(draft, order);
  else if (order.op === "LOCATE") translateLocate(draft, order);
  else if ("left" in order) translateArithmetic(draft, order);
  return true;
}

function translateExtracode(draft: Draft, order: OrderOf<"EXTRACODE">): boolean {
  const { name, operands } = order;
  if (name === "FUNCTION") return translateFunction(draft, operands);
  if (name === "POWER") return translatePower(draft, operands);
  if (name === "STRING") return translateString(draft, operands);
  if (name === "TALLY") return translateTally(draft, operands);
  if (name === "REPLACE") return translateReplace(draft, operands);
  return (name === "CLASS" || name === "NUMERIC") && translateClass(draft, order);
}

function translateCompare(draft: Draft, { left, right, variant }: OrderOf<"COMPARE">): void {
  const difference =
    left.form === "text" && right.form === "text"
      ? textDifference(draft, left, right, variant)
      : numberDifference(draft, left, right, variant);
  draft.script.line(`difference = ${difference};`);
}
