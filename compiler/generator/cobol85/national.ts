/** National characters, which take two positions each in core and are UTF-8 on cards and paper. */
import type { FileDescription } from "../../../emulator/object/program.ts";
import type { TextField } from "../../../emulator/order-code/operand.ts";
import { JUSTIFIED, REPEATED } from "../../../emulator/order-code/orders.ts";
import { NATIONAL_WIDTH } from "../../analysis/description.ts";
import { NATIONAL_SPACE, nationalCodes } from "../../analysis/literals.ts";
import { elementaryItems } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import type { Coder } from "../coder.ts";
import { type Datum, partOf, rawText } from "../operands/datum.ts";
import { charactersOf, isLiteral, textLiteral } from "../operands/literals.ts";
import { justification, moveCharacters, refuseMove } from "../verbs/move.ts";
import { stretched } from "./slices.ts";

/** The most bytes that one national character takes in UTF-8. */
const HOST_WIDTH = 3;

type Run = [national: boolean, length: number];

const spaces = () => textLiteral(nationalCodes(NATIONAL_SPACE));
const holdsNational = (item: Item) => elementaryItems(item).some(({ category }) => category === "national");

export function isHostText({ assignment: { device }, organization, printed }: FileDescription): boolean {
  return (
    device === "reader" ||
    device === "printer" ||
    device === "punch" ||
    printed ||
    organization === "line-sequential"
  );
}

/** The most characters that a record can need once it is UTF-8. */
export function hostLength(record: Item): number {
  return runsOf(record).reduce(
    (sum, [national, length]) => sum + (national ? (length / NATIONAL_WIDTH) * HOST_WIDTH : length),
    0,
  );
}

/** An item as stretches of national and of other characters. */
function runsOf(item: Item): Run[] {
  if (item.children.length === 0 || !holdsNational(item)) return [[item.category === "national", item.size]];
  const runs: Run[] = [];
  for (const child of item.children.filter((each) => !each.redefines)) {
    const [parts, count] = [runsOf(child), child.occurs?.count ?? 1];
    const [only] = parts;
    if (only && parts.length === 1) runs.push([only[0], only[1] * count]);
    else for (let n = 0; n < Math.min(count, MOST_RUNS) && runs.length < MOST_RUNS; n++) runs.push(...parts);
  }
  return runs;
}

/** More than an extracode has room for, so that a record with more is refused. */
const MOST_RUNS = 4096;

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

export function moveNational(from: Datum, to: Datum, coder: Coder): void {
  if (to.category === "group") {
    moveCharacters(from, to, coder);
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

/** MOVE would pad with ordinary spaces, so a short national operand is first padded with its own. */
function padded(source: TextField, most: number, size: number, onLeft: boolean, coder: Coder): TextField {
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
