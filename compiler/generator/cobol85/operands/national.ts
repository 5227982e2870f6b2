/** National characters, which take two positions each in core and are UTF-8 on cards and paper. */
import type { TextField } from "../../../../emulator/order-code/operand.ts";
import { REPEATED } from "../../../../emulator/order-code/orders.ts";
import { NATIONAL_SPACE, nationalCodes } from "../../../analysis/literals.ts";
import { holdsNational, hostLength, NATIONAL_WIDTH, type Run, runsOf } from "../../../analysis/national.ts";
import type { Coder } from "../../coder.ts";
import { textLiteral } from "../../object/literal-fields.ts";
import { type Datum, rawText } from "../../operands/datum.ts";
import { charactersOf, isLiteral } from "../../operands/literals.ts";
import { refuse } from "../../refusal.ts";
import { stretched } from "./slices.ts";

const spaces = () => textLiteral(nationalCodes(NATIONAL_SPACE));
/** Nothing, for a datum that has no national characters. */
export function nationalRuns({ item, category, size }: Datum): Run[] | undefined {
  if (item) return holdsNational(item) ? runsOf(item) : undefined;
  return category === "national" ? [[true, size]] : undefined;
}

/** The datum with its national characters as UTF-8. */
export function hostText(datum: Datum, coder: Coder): TextField {
  const runs = nationalRuns(datum);
  if (!runs) return rawText(datum);
  const [to, length] = [coder.working.text(hostLength(runs)), coder.working.number()];
  coder.extracode("NARROW", rawText(datum), to, length, runs.flat());
  return stretched(to, length, to.length, coder);
}

/** Any datum as national characters. A group is taken to hold them already. */
export function nationalText(datum: Datum, coder: Coder): TextField {
  if (datum.category === "national" || datum.category === "group") return rawText(datum);
  if (isLiteral(datum)) return textLiteral(charactersOf(datum, true, coder));
  if (datum.category === "numeric")
    refuse(
      "national",
      datum.at,
      `${datum.name} is a number, which has no national characters. MOVE it to a PICTURE X item first.`,
    );
  const wide = coder.working.text(datum.size * NATIONAL_WIDTH);
  coder.extracode("WIDEN", rawText(datum), wide, true, wide.length);
  return wide;
}

/** MOVE would pad with ordinary spaces, so a short national operand is first padded with its own. */
export function padded(
  source: TextField,
  most: number,
  size: number,
  onLeft: boolean,
  coder: Coder,
): TextField {
  if (source.stretch === 0 && source.length >= size) return source;
  const room = coder.working.text(onLeft ? size + most : size);
  coder.emit({ op: "FILL", from: spaces(), to: room });
  if (!onLeft) {
    coder.extracode("STRING", NATIONAL_WIDTH, room, undefined, source, undefined);
    return room;
  }
  coder.move(source, { ...source, literal: undefined, index: 0, address: room.address + size });
  return { ...room, length: size + source.length, stretch: source.stretch };
}

export function compareNational(left: Datum, right: Datum, coder: Coder): void {
  const [one, other] = [nationalText(left, coder), nationalText(right, coder)];
  const size = Math.max(left.size, one.length, right.size, other.length);
  const full = (field: TextField) => padded(field, size, size, false, coder);
  if (right.repeats) coder.compare(one, other, REPEATED);
  else coder.compare(full(one), full(other));
}
