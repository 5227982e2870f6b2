/** Records whose length varies, and what a successful READ must still do. */
import type { Field, TextField } from "../../../../emulator/order-code/operand.ts";
import { clause } from "../../../analysis/meaning.ts";
import type { Reference } from "../../../syntax/tree/expressions.ts";
import type { Read } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { textField } from "../../object/storage.ts";
import { type Datum, datumOf, rawText } from "../../operands/datum.ts";
import { itemDatum, receiver } from "../../operands/items.ts";
import { asNumber } from "../../operands/numbers.ts";
import type { UsedFile } from "../../verbs/files.ts";
import { move } from "../data/move.ts";
import { isHostText, narrowRecord, widenRecord } from "../operands/national.ts";
import { clauseDatum } from "../operands/references.ts";
import { stretched } from "../operands/slices.ts";
import { noteRelativeKey } from "./keyed.ts";
import { enquire } from "./outcomes.ts";

const dependingOf = (file: UsedFile): Reference | undefined =>
  clause(file.entry?.clauses, "record")?.depending;

export function recordToWrite(file: UsedFile, name: Reference, coder: Coder): TextField {
  const record = coder.datum(name);
  const depending = dependingOf(file);
  // The executive checks the length against the file's limits, and gives status 44.
  if (depending)
    return stretched(rawText(record), asNumber(clauseDatum(depending, coder), coder), coder.run.reach, coder);
  return isHostText(file.description)
    ? narrowRecord(record, textField(file.description.record), coder)
    : rawText(record);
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
  if (first && isHostText(file.description)) widenRecord(first, textField(file.description.record), coder);
  if (!into) return;
  const lone = first && file.records.length === 1 && first.category !== "group" && !file.description.variable;
  move(lone ? itemDatum(first, [], into.at, coder) : recordRead(file, coder), receiver(into, coder), coder);
}

/** The characters of the record that was last read. */
export function recordRead(file: UsedFile, coder: Coder): Datum {
  const { record, variable } = file.description;
  let field: Field = textField(record);
  if (variable) {
    const length = coder.workingNumber();
    enquire(file, "length", length, coder);
    field = stretched(field, length, record.length, coder);
  }
  return { ...datumOf(field, { name: file.name, at: coder.at }, "group"), size: record.length };
}

/** A record that SORT is about to write, which has no name of its own. */
export function recordToPass(file: UsedFile, record: TextField, coder: Coder): TextField {
  const [item] = file.records;
  if (!item || !isHostText(file.description)) return record;
  return narrowRecord({ ...datumOf(record, item), item }, textField(file.description.record), coder);
}
