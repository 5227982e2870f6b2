/** SORT and MERGE. USING and GIVING become loops of reads and writes around the executive's sort. */
import type { TextField } from "../../../../emulator/order-code/operand.ts";
import { LOW } from "../../../../emulator/order-code/orders.ts";
import { collatingSequenceOf } from "../../../analysis/literals.ts";
import type { Sort } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { COUNTER, textField } from "../../object/storage.ts";
import { rawText } from "../../operands/datum.ts";
import { meaningOf } from "../../operands/items.ts";
import { refuse } from "../../refusal.ts";
import { fileOf, type UsedFile } from "../../verbs/files.ts";
import type { FullCoder } from "../coder.ts";
import { performRange } from "../control/transfers.ts";
import { noteRelativeKey } from "./keyed.ts";
import { conclude } from "./outcomes.ts";
import { afterReading, putRecord, recordRead } from "./records.ts";
import { closeFile, closeIfOpen, openFile } from "./statements.ts";

export function sort(statement: Sort, coder: FullCoder): void {
  const file = fileOf(statement.file, coder, true);
  const alphabet = statement.alphabet
    ? meaningOf(statement.alphabet, ["alphabet"], coder)
    : collatingSequenceOf(coder.program);
  const keys = statement.keys.flatMap(({ item, descending }) => {
    const key = coder.datum(item);
    if (key.item?.file !== file.meaning)
      refuse(
        "sort-key",
        item.at,
        `${key.name} is not in a record of ${file.name}. A key must be part of the sort record.`,
      );
    return [descending, key.operand];
  });
  coder.extracode("SORT-BEGIN", file.number, alphabet && coder.run.storage.table(alphabet.ranks), keys);
  const over = new Label();
  if (statement.input) performRange(statement.input, "SORT INPUT", coder);
  for (const name of statement.using) coder.briefly(() => releaseAll(fileOf(name, coder), file, over, coder));
  coder.extracode("SORT-ORDER", file.number);
  if (statement.output) performRange(statement.output, `${statement.kind.toUpperCase()} OUTPUT`, coder);
  else
    returnAll(
      file,
      statement.giving.map((name) => fileOf(name, coder)),
      over,
      coder,
    );
  coder.code.mark(over);
  coder.extracode("SORT-END", file.number);
}

/** A sort that cannot use one of its files goes no further, so that it never writes a short file over a good one. */
function abandoning(files: readonly UsedFile[], over: Label, coder: Coder): () => void {
  return () => {
    for (const { number } of files) closeIfOpen(number, coder);
    coder.code.branch(over);
  };
}

function releaseAll(from: UsedFile, to: UsedFile, over: Label, coder: FullCoder): void {
  const end = new Label();
  openFile(from, "input", "none", coder, abandoning([], over, coder));
  const next = coder.code.mark();
  coder.extracode("READ", from.number);
  const success = () => {
    afterReading(from, { next: true }, coder);
    coder.extracode("SORT-RELEASE", to.number, passRecord(from, to, coder));
    coder.code.branch(next);
  };
  conclude(from, { mayEnd: true, atEnd: end, success, afterError: abandoning([from], over, coder) }, coder);
  coder.code.mark(end);
  closeFile(from, "none", coder);
}

function returnAll(from: UsedFile, files: readonly UsedFile[], over: Label, coder: FullCoder): void {
  const end = new Label();
  for (const [place, file] of files.entries())
    openFile(file, "output", "none", coder, abandoning(files.slice(0, place), over, coder));
  const count = coder.run.storage.number(COUNTER);
  coder.set(count, 0);
  const next = coder.code.mark();
  coder.extracode("SORT-RETURN", from.number);
  coder.code.branch(end, LOW);
  if (files.some(({ organization }) => organization === "relative")) coder.calculate(count, "ADD", 1, count);
  for (const file of files) {
    const key = file.organization === "relative" ? count : undefined;
    const write = (record: TextField) => coder.extracode("WRITE", file.number, record, key);
    coder.briefly(() => putRecord(file, passRecord(from, file, coder), file.records[0], coder, write));
    conclude(file, { mayEnd: true, success: () => noteRelativeKey(file, coder) }, coder);
  }
  coder.code.branch(next);
  coder.code.mark(end);
  for (const file of files) closeFile(file, "none", coder);
}

/** Copies the record just read into another file's area, and gives the operand to write it with. */
function passRecord(from: UsedFile, to: UsedFile, coder: Coder): TextField {
  const record = rawText(recordRead(from, coder));
  const { record: area, variable } = to.description;
  coder.move(record, textField(area));
  const keepsLength = variable && from.description.record.length <= area.length;
  return keepsLength ? { ...record, address: area.address } : textField(area);
}
