/** Level 66: another name for a run of items in a record. */
import type { Context } from "../compilation.ts";
import { clause, itemOf, recordOf, tablesOf } from "./meaning.ts";
import type { Item, Program } from "./model.ts";

export function describeRenaming(item: Item, program: Program, { diagnostics }: Context): void {
  const renames = clause(item.entry.clauses, "renames");
  const first = renames && itemOf(program, renames.from);
  const last = renames?.to ? itemOf(program, renames.to) : first;
  const fault = renames
    ? first && last && faultIn(item, first, last)
    : "A level 66 entry needs a RENAMES clause. Add one, or use another level.";
  if (fault && !item.faulty) diagnostics.error("renames", item.at, fault);
  item.faulty ||= !first || !last || fault !== undefined;
  if (!first || !last) return;
  item.offset = first.offset;
  item.size = last.offset + last.size - first.offset;
  if (renames?.to) return;
  item.category = first.category;
  item.picture = first.picture;
  item.usage = first.usage;
  item.form = first.form;
}

function faultIn(item: Item, first: Item, last: Item): string | undefined {
  if ([first, last].some((each) => recordOf(each) !== item.parent || tablesOf(each).length > 0)) {
    return `${item.name} can rename only parts of the record just before it that are not in a table.`;
  }
  return last.offset < first.offset
    ? `${last.name} comes before ${first.name}. Change their places.`
    : undefined;
}
