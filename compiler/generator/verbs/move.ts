/** MOVE, and the moves that other statements imply. */
import { isField, isNumberField, type Operand, STACK, TOP } from "../../../emulator/order-code/operand.ts";
import { JUSTIFIED, QUIET, UNCHECKED } from "../../../emulator/order-code/orders.ts";
import { clause } from "../../analysis/meaning.ts";
import type { Move } from "../../syntax/tree/statements.ts";
import { correspondingPairs } from "../cobol85/corresponding.ts";
import { deEdit, moveWithInsertion } from "../cobol85/edited-moves.ts";
import { moveNational } from "../cobol85/national.ts";
import type { Coder } from "../coder.ts";
import { type Datum, datumOf, inWords, isNumeric, rawText } from "../operands/datum.ts";
import { asNumber, evaluate } from "../operands/expressions.ts";
import { receiver } from "../operands/items.ts";
import { isLiteral } from "../operands/literals.ts";
import { editingOf } from "../operands/masks.ts";
import { textOf } from "../operands/text.ts";
import { refuse } from "../refusal.ts";

export function moveStatement({ from, to, corresponding }: Move, coder: Coder): void {
  const source = evaluate(from, coder);
  to.forEach((reference, place) => {
    coder.briefly(() => {
      const target = receiver(reference, coder);
      const kept = !isField(source.operand) && place < to.length - 1 ? { ...source, operand: TOP } : source;
      for (const pair of corresponding ? correspondingPairs(source, target) : [[kept, target] as const])
        move(...pair, coder);
    });
  });
}

export function move(from: Datum, to: Datum, coder: Coder): void {
  const numeric = to.category === "numeric" || to.category === "numeric-edited";
  if (from.category === "national" || to.category === "national") moveNational(from, to, coder);
  else if (numeric && from.category !== "group") moveToNumber(from, to, coder);
  else if (to.category === "alphanumeric-edited" && from.category !== "group")
    moveWithInsertion(from, to, coder);
  else moveCharacters(from, to, coder);
}

export const justification = ({ item }: Datum): number =>
  clause(item?.entry.clauses, "justified") ? JUSTIFIED : 0;

export function moveCharacters(from: Datum, to: Datum, coder: Coder): void {
  if (from.repeats) {
    coder.emit({ op: "FILL", from: rawText(from), to: rawText(to) });
    return;
  }
  if (from.category === "numeric" && to.category === "alphabetic") refuseMove(from, to);
  if (isNumberField(from.operand) && from.operand.scale > 0 && to.category !== "group") {
    const message = `${from.name} has decimal places, but ${to.name} gets its digits with no point. Use an edited item, such as ZZ9.99.`;
    coder.context.diagnostics.warning("move-category", from.at, message);
  }
  // A group takes an item's characters as they are, sign and all.
  const unconverted = to.category === "group" && isField(from.operand) && !isLiteral(from);
  coder.move(unconverted ? rawText(from) : textOf(from, coder), rawText(to), justification(to));
}

function moveToNumber(from: Datum, to: Datum, coder: Coder): void {
  // COBOL-85 programs move doubtful data and then test it with NUMERIC, so the move must not fail.
  const variant = QUIET | (coder.context.language === "mini" ? 0 : UNCHECKED);
  if (isPlainCopy(from, to) && variant & UNCHECKED) coder.move(rawText(from), rawText(to));
  else if (isNumeric(from)) storeNumber(asNumber(from, coder), to, variant, coder);
  else if (from.category === "numeric-edited") storeNumber(deEdit(from, coder), to, variant, coder);
  else if (from.repeats && !hasOnlyDigits(from, coder)) moveCharacters(from, to, coder);
  else if (from.repeats) {
    const digits = datumOf(coder.workingText(to.item?.picture?.size ?? to.size), from);
    moveCharacters(from, digits, coder);
    storeNumber(digits.operand, to, variant, coder);
  } else if (from.category === "alphanumeric") storeNumber(from.operand, to, variant, coder);
  else refuseMove(from, to);
}

/** Data from outside the program, going to an item just like its own. */
function isPlainCopy({ operand: from, item }: Datum, { operand: to }: Datum): boolean {
  if (item?.section !== "file" || !isNumberField(from) || !isNumberField(to)) return false;
  return (
    from.form === "unsigned" && to.form === "unsigned" && from.digits === to.digits && from.scale === to.scale
  );
}

function hasOnlyDigits(datum: Datum, { context }: Coder): boolean {
  return rawText(datum).literal?.every((each) => context.profile.code.digits.includes(each)) ?? false;
}

/** Stores a value in a numeric or numeric edited item. */
export function storeNumber(from: Operand, to: Datum, variant: number, coder: Coder): void {
  if (to.category !== "numeric-edited" || !to.item) {
    coder.emit({ op: "TRANSFER", variant, from, to: isField(to.operand) ? to.operand : STACK });
    return;
  }
  const editing = editingOf(to.item, coder);
  coder.emit({ op: "EDIT", ...editing, variant: variant | editing.variant, from, to: rawText(to) });
}

export function refuseMove(from: Datum, to: Datum): never {
  return refuse(
    "move-category",
    from.at,
    `${from.name} is ${inWords(from)}, so it cannot be moved to ${to.name}, which is ${inWords(to)}. Change one of the PICTUREs.`,
  );
}
