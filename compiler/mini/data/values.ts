/** Chapter 6: the VALUE clause. */
import { ancestry, clause, recordOf, tablesOf } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import type { Span } from "../../source/span.ts";
import { MOVE_RULES } from "../procedure/moves.ts";
import { itemOperand, literalOperand } from "../procedure/operands.ts";
import { beyond, caution, enforce, rule, wrong } from "../rule.ts";

interface Valued {
  readonly item: Item;
  readonly at: Span;
}

/** Its record follows an FD that does not name it, most likely for want of WORKING-STORAGE SECTION. */
function isStranded(item: Item): boolean {
  const listed = clause(item.file?.entry?.clauses, "data-records");
  return listed?.names.every(({ text }) => text !== recordOf(item).name) ?? false;
}

/** VALUE is for constant elementary items within the Working-Storage Section and nowhere else. */
const inStorage = rule<Valued>("value-place", ({ item, at }) => {
  if (item.file && !isStranded(item)) {
    return wrong(
      at,
      `VALUE belongs in WORKING-STORAGE, and ${item.name} is in a file. MOVE the value to it.`,
    );
  }
  if (item.category !== "group") return;
  return beyond(
    at,
    `${item.name} is a group, and Mini-COBOL has no VALUE on one. Give each of its items one.`,
  );
});

/** No VALUE clause may form part of an entry subordinate to an entry containing REDEFINES... */
const outsideRedefinition = rule<Valued>("value-place", ({ item, at }) => {
  const old = ancestry(item).find((each) => each.redefines)?.redefines;
  return old && wrong(at, `A redefinition has no VALUE of its own. Give it to ${old.name}, or to its items.`);
});

/** ...or OCCURS. */
const outsideTable = rule<Valued>("value-place", ({ item, at }) => {
  const [table] = tablesOf(item);
  if (!table) return;
  const advice = "Fill the table with MOVE, or let it redefine a group of constants.";
  return table === item
    ? caution(at, `Every element gets this VALUE, but older compilers refuse one with OCCURS. ${advice}`)
    : beyond(at, `Mini-COBOL allows no VALUE inside a table. ${advice}`);
});

/** The literal in a VALUE clause must satisfy the rules for a MOVE into the item. */
export function checkValue(item: Item, diagnostics: Diagnostics): void {
  const value = clause(item.entry.clauses, "value");
  const rules = [inStorage, outsideRedefinition, outsideTable];
  if (!value || !enforce(rules, { item, at: value.at }, diagnostics)) return;
  const from = value.ranges[0] && literalOperand(value.ranges[0].from);
  if (from) enforce(MOVE_RULES, { from, to: itemOperand(item, item.at) }, diagnostics);
}
