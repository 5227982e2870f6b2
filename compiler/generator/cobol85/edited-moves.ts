/** The moves that COBOL-85 adds for edited items: insertion among characters, and de-editing. */
import { type Operand, STACK } from "../../../emulator/order-code/operand.ts";
import { digitPositions } from "../../analysis/picture.ts";
import type { Coder } from "../coder.ts";
import { type Datum, datumOf, partOf, rawText } from "../operands/datum.ts";
import { wordsLiteral } from "../operands/literals.ts";
import { editingOf } from "../operands/masks.ts";
import { giveUp } from "../refusal.ts";
import { moveCharacters } from "../verbs/move.ts";

export function moveWithInsertion(from: Datum, to: Datum, coder: Coder): void {
  const pattern = (to.item?.picture?.symbols ?? []).join("").replace(/[A9]/g, "X").replace(/B/g, " ");
  const characters = coder.workingText(pattern.replace(/[^X]/g, "").length);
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
export function deEdit(from: Datum, coder: Coder): Operand {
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
