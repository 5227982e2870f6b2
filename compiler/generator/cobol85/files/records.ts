/** Records whose length varies, and what a successful READ must still do. */
import type { Field, TextField } from "../../../../emulator/order-code/operand.ts";
import { clause } from "../../../analysis/meaning.ts";
import type { Item } from "../../../analysis/model.ts";
import { holdsNational, isHostText, runsOf } from "../../../analysis/national.ts";
import type { Reference } from "../../../syntax/tree/expressions.ts";
import type { Read } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { textField } from "../../object/storage.ts";
import { type Datum, datumOf, rawText } from "../../operands/datum.ts";
import { itemDatum, receiver } from "../../operands/items.ts";
import { asNumber } from "../../operands/numbers.ts";
import type { UsedFile } from "../../verbs/files.ts";
import { move } from "../data/move.ts";
import { clauseDatum } from "../operands/references.ts";
import { stretched } from "../operands/slices.ts";
import { noteRelativeKey } from "./keyed.ts";
import { enquire } from "./outcomes.ts";

const dependingOf = (file: UsedFile): Reference | undefined =>
  clause(file.entry?.clauses, "record")?.depending;

/** The record that gives the layout of a text file's lines, if it has national characters. */
function nationalLayout({ description }: UsedFile, record: Item | undefined): Item | undefined {
  return record && isHostText(description) && holdsNational(record) ? record : undefined;
}

/** Hands a record to `write` in the form that its file takes. `layout` is the description that it has. */
export function putRecord(
  file: UsedFile,
  record: TextField,
  layout: Item | undefined,
  coder: Coder,
  write: (record: TextField) => void,
): void {
  const national = nationalLayout(file, layout);
  if (!national) {
    write(record);
    return;
  }
  // Programs count on a record being the same after a WRITE, so it is put back.
  const [area, kept] = [textField(file.description.record), coder.working.text(national.size)];
  coder.move(record, kept);
  coder.extracode("NARROW", kept, area, undefined, runsOf(national).flat());
  write(area);
  coder.move(kept, area);
}

/** The executive checks the length against the file's limits, and gives status 44. */
export function atStatedLength(file: UsedFile, record: Datum, coder: Coder): TextField {
  const depending = dependingOf(file);
  if (!depending) return rawText(record);
  return stretched(rawText(record), asNumber(clauseDatum(depending, coder), coder), coder.run.reach, coder);
}

export function afterReading(
  file: UsedFile,
  { into, next }: Pick<Read, "into" | "next">,
  coder: Coder,
): void {
  const depending = dependingOf(file);
  if (depending) enquire(file, "length", asNumber(clauseDatum(depending, coder), coder), coder);
  if (next || file.access === "sequential") noteRelativeKey(file, coder);
  const [first] = file.records;
  const [national, area] = [nationalLayout(file, first), textField(file.description.record)];
  if (national) coder.extracode("WIDEN", area, area, runsOf(national).flat());
  if (!into) return;
  const lone = first && file.records.length === 1 && first.category !== "group" && !file.description.variable;
  move(lone ? itemDatum(first, [], into.at, coder) : recordRead(file, coder), receiver(into, coder), coder);
}

/** The characters of the record that was last read. */
export function recordRead(file: UsedFile, coder: Coder): Datum {
  const { record, variable } = file.description;
  let field: Field = textField(record);
  if (variable && !nationalLayout(file, file.records[0])) {
    const length = coder.working.number();
    enquire(file, "length", length, coder);
    field = stretched(field, length, record.length, coder);
  }
  return { ...datumOf(field, { name: file.name, at: coder.at }, "group"), size: record.length };
}
