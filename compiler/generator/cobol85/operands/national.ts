/** National characters, which take two positions each in core and are UTF-8 on cards and paper. */
import type { FileDescription } from "../../../../emulator/object/program.ts";
import type { TextField } from "../../../../emulator/order-code/operand.ts";
import { REPEATED } from "../../../../emulator/order-code/orders.ts";
import { NATIONAL_SPACE, nationalCodes } from "../../../analysis/literals.ts";
import type { Item } from "../../../analysis/model.ts";
import { HOST_WIDTH, holdsNational, NATIONAL_WIDTH, type Run, runsOf } from "../../../analysis/national.ts";
import type { Coder } from "../../coder.ts";
import { textLiteral } from "../../object/literal-fields.ts";
import { type Datum, partOf, rawText } from "../../operands/datum.ts";
import { charactersOf, isLiteral } from "../../operands/literals.ts";
import { stretched } from "./slices.ts";

const spaces = () => textLiteral(nationalCodes(NATIONAL_SPACE));
export function isHostText({ assignment: { device }, organization, printed }: FileDescription): boolean {
  return (
    device === "reader" ||
    device === "printer" ||
    device === "punch" ||
    printed ||
    organization === "line-sequential"
  );
}

/** The datum as UTF-8, in `area` if one is given. */
export function narrowRecord(datum: Datum, area: TextField | undefined, coder: Coder): TextField {
  const runs: Run[] = datum.item ? runsOf(datum.item) : [[datum.category === "national", datum.size]];
  if (!runs.some(([national]) => national)) return rawText(datum);
  const to = area ?? coder.workingText((datum.size * HOST_WIDTH + 1) >> 1);
  const length = coder.workingNumber();
  coder.extracode("NARROW", rawText(datum), to, length, runs.flat());
  return stretched(to, length, to.length, coder);
}

/** Turns the UTF-8 in `area` into the record that lies there. */
export function widenRecord(
  record: Item,
  area: TextField,
  coder: Coder,
  to = partOf(area, 0, record.size),
): void {
  if (holdsNational(record)) coder.extracode("WIDEN", area, to, runsOf(record).flat());
}

/** Any datum as national characters. A group is taken to hold them already. */
export function nationalText(datum: Datum, coder: Coder): TextField {
  if (datum.category === "national" || datum.category === "group") return rawText(datum);
  if (isLiteral(datum)) return textLiteral(charactersOf(datum, true, coder));
  const wide = coder.workingText(datum.size * NATIONAL_WIDTH);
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
  const room = coder.workingText(onLeft ? size + most : size);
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
  coder.emit(
    right.repeats
      ? { op: "COMPARE", variant: REPEATED, left: one, right: other }
      : { op: "COMPARE", variant: 0, left: full(one), right: full(other) },
  );
}
