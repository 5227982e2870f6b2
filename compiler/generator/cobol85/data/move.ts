/** MOVE between any two categories, and the moves that other statements imply. */
import { isField, isNumberField, type Operand, STACK, TOP } from "../../../../emulator/order-code/operand.ts";
import { JUSTIFIED, QUIET, UNCHECKED } from "../../../../emulator/order-code/orders.ts";
import { NATIONAL_WIDTH } from "../../../analysis/national.ts";
import { digitPositions } from "../../../analysis/picture.ts";
import { mayHoldSentinel } from "../../../analysis/sentinels.ts";
import type { Move } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { type Datum, datumOf, inWords, isNumeric, partOf, rawText } from "../../operands/datum.ts";
import { receiver } from "../../operands/items.ts";
import { isLiteral, wordsLiteral } from "../../operands/literals.ts";
import { editingOf } from "../../operands/masks.ts";
import { asNumber } from "../../operands/numbers.ts";
import { giveUp, refuse } from "../../refusal.ts";
import { copyCharacters, justification, storeNumber } from "../../verbs/move.ts";
import { nationalText, padded } from "../operands/national.ts";
import { textOf } from "../operands/text.ts";
import { correspondingPairs } from "./corresponding.ts";

export function moveStatement({ from, to, corresponding }: Move, coder: Coder): void {
  const source = coder.datum(from);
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

function moveCharacters(from: Datum, to: Datum, coder: Coder): void {
  if (from.category.startsWith("numeric") && to.category === "alphabetic") refuseMove(from, to);
  if (isNumberField(from.operand) && from.operand.scale > 0 && to.category !== "group") {
    const message = `${from.name} has decimal places, but ${to.name} gets its digits with no point. Use an edited item, such as ZZ9.99.`;
    coder.context.diagnostics.warning("move-category", from.at, message);
  }
  // A group takes an item's characters as they are, sign and all.
  const unconverted = from.repeats || (to.category === "group" && isField(from.operand) && !isLiteral(from));
  copyCharacters(unconverted ? from : datumOf(textOf(from, coder), from), to, coder);
}

function moveToNumber(from: Datum, to: Datum, coder: Coder): void {
  // Programs move doubtful data and then test it with NUMERIC, so the move must not fail.
  const variant = QUIET | UNCHECKED;
  warnIfNoNumber(from, to, coder);
  if (isPlainCopy(from, to, coder)) coder.move(rawText(from), rawText(to));
  else if (isNumeric(from)) storeNumber(asNumber(from, coder), to, variant, coder);
  else if (from.category === "numeric-edited") storeNumber(deEdit(from, coder), to, variant, coder);
  else if (from.repeats && !hasOnlyDigits(from, coder)) moveCharacters(from, to, coder);
  else if (from.repeats) {
    const digits = datumOf(coder.working.text(to.item?.picture?.size ?? to.size), from);
    moveCharacters(from, digits, coder);
    storeNumber(digits.operand, to, variant, coder);
  } else if (from.category === "alphanumeric") storeNumber(from.operand, to, variant, coder);
  else refuseMove(from, to);
}

/** Data that may be no number, going to an item just like its own. */
function isPlainCopy({ operand: from, item }: Datum, { operand: to }: Datum, { program }: Coder): boolean {
  if (!item || !isNumberField(from) || !isNumberField(to)) return false;
  if (item.section !== "file" && !mayHoldSentinel(item, program)) return false;
  return (
    from.form === "unsigned" && to.form === "unsigned" && from.digits === to.digits && from.scale === to.scale
  );
}

/** A number held as characters is often filled with SPACES or HIGH-VALUES on purpose. */
function warnIfNoNumber(from: Datum, to: Datum, coder: Coder): void {
  if (isNumeric(from) || !isLiteral(from) || hasOnlyDigits(from, coder)) return;
  if (from.repeats && (to.item?.usage === "display" || from.figurative === "low-value")) return;
  const message = `${from.name} is not all digits, so ${to.name} will not hold it as a number. Write a number, without quotation marks.`;
  coder.context.diagnostics.warning("move-category", from.at, message);
}

function hasOnlyDigits(datum: Datum, { context }: Coder): boolean {
  return rawText(datum).literal?.every((each) => context.profile.code.digits.includes(each)) ?? false;
}

function moveWithInsertion(from: Datum, to: Datum, coder: Coder): void {
  const pattern = (to.item?.picture?.symbols ?? []).join("").replace(/[A9]/g, "X").replace(/B/g, " ");
  const characters = coder.working.text(pattern.replace(/[^X]/g, "").length);
  const target = rawText(to);
  moveCharacters(from, datumOf(characters, to), coder);
  coder.move(wordsLiteral(pattern, coder), target);
  let taken = 0;
  for (const { 0: run, index } of pattern.matchAll(/X+/g)) {
    coder.move(partOf(characters, taken, run.length), partOf(target, index, run.length));
    taken += run.length;
  }
}

/** Leaves the value of a numeric edited item on the stack. */
function deEdit(from: Datum, coder: Coder): Operand {
  const item = from.item ?? giveUp(from.at);
  const symbols = (item.picture?.symbols ?? []).filter((symbol) => symbol !== "V" && symbol !== "P");
  const places = digitPositions(symbols).map((digit) => (digit ? "9" : " "));
  coder.extracode(
    "DE-EDIT",
    rawText(from),
    wordsLiteral(places.join("").padEnd(item.size), coder),
    editingOf(item, coder).scale,
  );
  return STACK;
}

function moveNational(from: Datum, to: Datum, coder: Coder): void {
  if (to.category === "group") {
    copyCharacters(from, to, coder);
    return;
  }
  if (
    to.category !== "national" ||
    from.figurative === "zero" ||
    !/^(national|alphanumeric|group)$/.test(from.category)
  )
    refuseMove(from, to);
  const source = nationalText(from, coder);
  if (from.repeats) coder.emit({ op: "FILL", from: source, to: rawText(to) });
  else if (justification(to))
    coder.move(padded(source, from.size * NATIONAL_WIDTH, to.size, true, coder), rawText(to), JUSTIFIED);
  else coder.move(padded(source, source.length, to.size, false, coder), rawText(to));
}

function refuseMove(from: Datum, to: Datum): never {
  return refuse(
    "move-category",
    from.at,
    `${from.name} is ${inWords(from)}, so it cannot be moved to ${to.name}, which is ${inWords(to)}. Change one of the PICTUREs.`,
  );
}
