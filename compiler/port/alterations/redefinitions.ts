/** Replaces REDEFINES in a file's record by a further record, which shares the same area anyway. */
import { ancestry, clause, recordOf, tablesOf } from "../../analysis/meaning.ts";
import type { Item, Program } from "../../analysis/model.ts";
import { fileRedefinitions } from "../../quirks/subjects.ts";
import type { DataEntry } from "../../syntax/tree/program.ts";
import type { Alteration, Draft } from "../draft.ts";
import { addRecord, entriesOf, entryCard, fillerCards } from "../entries.ts";

const RULE = "redefines-storage-only";

export const redefinesInStorageOnly: Alteration = (draft, program) => {
  if (!draft.route.to.quirks.redefinesStorageOnly) return;
  for (const item of fileRedefinitions(program)) {
    if (!item.file) continue;
    if (
      tablesOf(item).some((table) => table !== item) ||
      ancestry(item).filter((it) => it.redefines && it.level > 1).length > 1
    ) {
      const message = `${item.name} is within a table or another REDEFINES. Describe it in working storage.`;
      draft.remark("undecided", RULE, item.at, message);
      continue;
    }
    const name = addRecord(draft, program, item.file, recordAround(draft, program, item), "VIEW");
    for (const entry of entriesOf(item)) draft.remove(entry.at);
    draft.remark(
      "changed",
      RULE,
      item.at,
      `${item.name} is now in a record of its own, ${name}, over the same area.`,
    );
  }
};

function recordAround(draft: Draft, program: Program, item: Item): string[] {
  const record = recordOf(item);
  const [first] = record.children;
  // A FILLER at the head may be a count word, which must keep its size to be known for one.
  const head = first?.name === "FILLER" && first.size <= item.offset ? first.size : 0;
  const end = item.offset + item.size * (item.occurs?.count ?? 1);
  const entries = entriesOf(item);
  const levels = [...new Set(entries.map(({ level }) => level))].sort((one, other) => one - other);
  const copy = (entry: DataEntry) => {
    const clauses = entry.clauses.filter((each) => each !== clause(entry.clauses, "redefines"));
    const text = clauses.map(({ at }) => draft.textOf(at)).join(" ");
    const depth = levels.indexOf(entry.level);
    return entryCard(program, entry.level === 88 ? 88 : depth + 2, entry.name?.text ?? "FILLER", text, depth);
  };
  return [
    ...fillerCards(program, 2, head),
    ...fillerCards(program, 2, item.offset - head),
    ...entries.map(copy),
    ...fillerCards(program, 2, record.size - end),
  ];
}
