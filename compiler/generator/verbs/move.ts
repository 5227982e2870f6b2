/** MOVE of a number to a number, or of characters to characters. */
import type { Operand } from "../../../emulator/order-code/operand.ts";
import { JUSTIFIED, QUIET } from "../../../emulator/order-code/orders.ts";
import { clause } from "../../analysis/meaning.ts";
import type { Move } from "../../syntax/tree/statements.ts";
import type { Coder } from "../coder.ts";
import { type Datum, isNumeric, rawText } from "../operands/datum.ts";
import { receiver } from "../operands/items.ts";
import { editingOf } from "../operands/masks.ts";
import { asNumber } from "../operands/numbers.ts";
import { giveUp } from "../refusal.ts";

export function simpleMove({ from, to: [target], at }: Move, coder: Coder): void {
  const source = coder.datum(from);
  const to = receiver(target ?? giveUp(at), coder);
  if (isNumeric(source) && to.category.startsWith("numeric"))
    storeNumber(asNumber(source, coder), to, QUIET, coder);
  else copyCharacters(source, to, coder);
}

export function copyCharacters(from: Datum, to: Datum, coder: Coder): void {
  if (from.repeats) coder.emit({ op: "FILL", from: rawText(from), to: rawText(to) });
  else coder.move(rawText(from), rawText(to), justification(to));
}

export const justification = ({ item }: Datum): number =>
  clause(item?.entry.clauses, "justified") ? JUSTIFIED : 0;

/** Stores a value in a numeric or numeric edited item. */
export function storeNumber(from: Operand, to: Datum, variant: number, coder: Coder): void {
  if (to.category !== "numeric-edited" || !to.item) {
    coder.emit({ op: "TRANSFER", variant, from, to: to.operand });
    return;
  }
  const { mask, scale, variant: blanking } = editingOf(to.item, coder);
  coder.emit({ op: "EDIT", mask, scale, variant: variant | blanking, from, to: rawText(to) });
}
