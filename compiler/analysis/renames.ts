/** Level 66: another name for a run of items in a record. */
import type { Context } from "../compilation.ts";
import { clause, itemOf, recordOf, tablesOf } from "./meaning.ts";
import type { Item, Program } from "./model.ts";

export function describeRenaming(item: Item, program: Program, { diagnostics }: Context): void {
  const renames = clause(item.entry.clauses, "renames");
  const first = renames && itemOf(program, renames.from);
  const last = renames?.to ? itemOf(program, renames.to) : first;
  const fault = (message: string) => {
    if (!item.faulty) diagnostics.error("renames", item.at, message);
    item.faulty = true;
  };
  if (!renames) return fault("A level 66 entry needs a RENAMES clause. Add one, or use another level.");
  item.faulty ||= !first || !last;
  if (!first || !last) return;
  if ([first, last].some((each) => recordOf(each) !== item.parent || tablesOf(each).length > 0)) {
    return fault(`${item.name} can rename only parts of the record just before it that are not in a table.`);
  }
  if (last.offset < first.offset)
    return fault(`${last.name} comes before ${first.name}. Change their places.`);
  item.offset = first.offset;
  item.size = last.offset + last.size - first.offset;
  if (renames.to) return;
  item.category = first.category;
  item.picture = first.picture;
  item.usage = first.usage;
  item.form = first.form;
}
