/** ACCEPT, from cards, the operator or the clock. */
import { FUNCTIONS, READINGS } from "../../../../emulator/order-code/extracodes.ts";
import { isNumberField, STACK } from "../../../../emulator/order-code/operand.ts";
import { LOW, QUIET } from "../../../../emulator/order-code/orders.ts";
import { columnsOf, hostLength } from "../../../analysis/national.ts";
import type { Accept } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { type Datum, datumOf, partOf, rawText } from "../../operands/datum.ts";
import { receiver } from "../../operands/items.ts";
import { storeNumber } from "../../verbs/move.ts";
import { nationalRuns } from "../operands/national.ts";
import { pointOf } from "../operands/text.ts";
import { unitOf } from "./display.ts";
import { move } from "./move.ts";

const READING_DIGITS = { date: 6, day: 5, "day-of-week": 1, time: 8, "date-yyyymmdd": 8, "day-yyyyddd": 7 };
const CARD_COLUMNS = 80;

export function accept({ item, from }: Accept, coder: Coder): void {
  const to = receiver(item, coder);
  const runs = nationalRuns(to);
  if (typeof from === "string") {
    const reading = datumOf(
      coder.working.number({ form: "unsigned", digits: READING_DIGITS[from], scale: 0 }),
      to,
    );
    coder.extracode("TODAY", READINGS.indexOf(from), rawText(reading));
    move(reading, to, coder);
  } else if (to.category === "numeric") acceptNumber(unitOf(from, coder), to, coder);
  else if (runs) {
    const typed = coder.working.text(hostLength(runs));
    coder.extracode("ACCEPT", unitOf(from, coder), typed, columnsOf(runs));
    coder.extracode("WIDEN", typed, rawText(to), runs.flat());
  } else coder.extracode("ACCEPT", unitOf(from, coder), rawText(to));
}

/** Columns that hold the item's own digits go in as they are. Anything else is read as a person would type it. */
function acceptNumber(unit: number, to: Datum, coder: Coder): void {
  const card = coder.working.text(CARD_COLUMNS);
  const [typed, done] = [new Label(), new Label()];
  coder.extracode("ACCEPT", unit, card);
  if (to.item?.usage === "display" && isNumberField(to.operand)) {
    coder.extracode("NUMERIC", { ...to.operand, address: card.address, index: 0 });
    coder.code.branch(typed, LOW);
    coder.move(partOf(card, 0, to.size), rawText(to));
    coder.code.branch(done);
  }
  coder.code.mark(typed);
  coder.extracode("FUNCTION", FUNCTIONS.indexOf("NUMVAL"), STACK, undefined, card, pointOf(coder));
  storeNumber(STACK, to, QUIET, coder);
  coder.code.mark(done);
}
