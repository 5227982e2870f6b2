/** Chapters 2 and 6: the OCCURS clause. */
import { clause, tablesOf } from "../../analysis/meaning.ts";
import type { Item, Program } from "../../analysis/model.ts";
import { beyond, rule } from "../rule.ts";

const MOST_TABLES = 30;
const LARGEST_TABLE = 4000;

/** Neither REDEFINES nor OCCURS is permitted in an entry subordinate to one containing OCCURS... */
export const withinTable = rule<Item>("within-table", ({ name, occurs, entry, parent }) => {
  const inner = occurs ?? clause(entry.clauses, "redefines");
  const table = inner && parent && tablesOf(parent).find(({ level }) => level > 1);
  if (!inner || !table) return;
  const advice = occurs
    ? "OCCURS. Make one long table, and calculate its subscript."
    : "REDEFINES. Move the element to an item outside the table, and redefine that.";
  return beyond(inner.at, `${name} is inside the table ${table.name}, where Mini-COBOL allows no ${advice}`);
});

/** ...and they must not both be present in the same entry. */
export const notBoth = rule<Item>("redefines-occurs", ({ name, occurs, entry }) => {
  if (!occurs || !clause(entry.clauses, "redefines")) return;
  const advice = `Make ${name} a group, and put the OCCURS on an item within it.`;
  return beyond(occurs.at, `Mini-COBOL does not allow REDEFINES and OCCURS in one entry. ${advice}`);
});

/** There must not be more than 30 tables in one program... */
export const tableCount = rule<Program>("table-count", ({ items }) => {
  const tables = items.flatMap(({ occurs }) => occurs ?? []);
  const extra = tables[MOST_TABLES];
  const fact = `This program has ${tables.length} tables, and Mini-COBOL allows ${MOST_TABLES}.`;
  return extra && beyond(extra.at, `${fact} Combine some, as groups with OCCURS.`);
});

/** ...and no one table must require more than 4,000 characters. */
export const tableSize = rule<Item>("table-size", ({ name, occurs, size }) => {
  if (!occurs || occurs.count * size <= LARGEST_TABLE) return;
  const fact = `The table ${name} needs ${occurs.count * size} characters, and Mini-COBOL allows ${LARGEST_TABLE}.`;
  const most = Math.floor(LARGEST_TABLE / size);
  const advice = most > 0 ? `Write OCCURS ${most} TIMES, or fewer.` : "Make its element smaller.";
  return beyond(occurs.at, `${fact} ${advice}`);
});
