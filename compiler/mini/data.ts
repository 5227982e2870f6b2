/** Chapter 6: levels, tables, REDEFINES and VALUE. */
import type { Quirks } from "../../emulator/profile/profile.ts";
import { ancestry, clause, recordOf } from "../analysis/meaning.ts";
import type { Item, Program } from "../analysis/model.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { clauseOrder } from "./clause-order.ts";
import { MOVE_RULES } from "./moves.ts";
import { itemOperand, literalOperand, subdivision } from "./operands.ts";
import { PICTURE_RULES } from "./pictures.ts";
import { beyond, caution, enforce, rule, wrong } from "./rule.ts";

const DEEPEST_LEVEL = 5;
const MOST_TABLES = 30;
const LARGEST_TABLE = 4000;

const redefinesClause = (item: Item) => clause(item.entry?.clauses, "redefines");
const valueClause = (item: Item) => clause(item.entry?.clauses, "value");
const groupsOf = (item: Item) => ancestry(item).slice(1);

/** Chapter 2: a level number is composed of two digits, and has one of the values from 01 to 05. */
const levelNumber = rule<Item>("level-number", ({ level, entry }) => {
  if (!entry) return undefined;
  const { levelAt } = entry;
  if (level > DEEPEST_LEVEL) {
    return beyond(
      levelAt,
      `Mini-COBOL's levels run from 01 to 05, and this is ${level}. Number them 01, 02, 03 and so on.`,
    );
  }
  return (
    levelAt.endColumn - levelAt.column !== 2 &&
    beyond(levelAt, `A Mini-COBOL level number has two digits. Write 0${level}.`)
  );
});

const dataClauseOrder = clauseOrder({
  redefines: "REDEFINES",
  occurs: "OCCURS",
  picture: "PICTURE",
  value: "VALUE",
});

const STRUCTURE_RULES = [
  /** FILLER, REDEFINES, and OCCURS are not permitted at level 01. */
  rule<Item>("level-01", (item) => {
    if (item.level !== 1) return undefined;
    const redefines = redefinesClause(item);
    if (item.occurs)
      return wrong(
        item.occurs.at,
        `A record cannot be a table. Put the OCCURS on an 02 item within ${item.name}.`,
      );
    if (redefines) {
      const advice = item.file
        ? "Leave it out: the records of a file share one area already."
        : "Put both descriptions at level 02 of one record.";
      return beyond(redefines.at, `Mini-COBOL has no REDEFINES at level 01. ${advice}`);
    }
    return (
      !item.entry?.name && beyond(item.at, "Mini-COBOL has no FILLER at level 01. Give this record a name.")
    );
  }),

  /** Neither REDEFINES nor OCCURS is permitted in an entry subordinate to one containing OCCURS... */
  rule<Item>("within-table", (item) => {
    const inner = item.occurs ?? redefinesClause(item);
    const table = inner && groupsOf(item).find((group) => group.occurs && group.level > 1);
    if (!inner || !table) return undefined;
    const advice = item.occurs
      ? "Make one long table, and calculate its subscript."
      : "Move the element to an item outside the table, and redefine that.";
    return beyond(
      inner.at,
      `${item.name} is inside the table ${table.name}, where Mini-COBOL allows no ${inner.kind.toUpperCase()}. ${advice}`,
    );
  }),

  /** ...and they must not both be present in the same entry. */
  rule<Item>(
    "redefines-occurs",
    (item) =>
      item.occurs &&
      redefinesClause(item) &&
      beyond(
        item.occurs.at,
        `Mini-COBOL does not allow REDEFINES and OCCURS in one entry. Make ${item.name} a group, and put the OCCURS on an item within it.`,
      ),
  ),
];

const SIZE_RULES = [
  /** Chapter 2: no one table must require more than 4,000 characters. */
  rule<Item>("table-size", ({ name, occurs, size }) => {
    if (!occurs || occurs.count * size <= LARGEST_TABLE) return undefined;
    const most = Math.floor(LARGEST_TABLE / size);
    return beyond(
      occurs.at,
      `The table ${name} needs ${occurs.count * size} characters, and Mini-COBOL allows ${LARGEST_TABLE}. ` +
        (most > 0 ? `There is room for ${most} elements of this size.` : "Make its element smaller."),
    );
  }),

  /** Previous-data-name may not be subscripted nor subject to REDEFINES. */
  rule<Item>("redefines-subject", (item) => {
    const name = redefinesClause(item)?.name;
    const old = item.redefines;
    if (!name || !old) return undefined;
    if (old.occurs)
      return wrong(
        name.at,
        `${old.name} is a table, which cannot be redefined. Put it in a group, and redefine that.`,
      );
    if (name.text !== old.name)
      return wrong(name.at, `${name.text} is itself a redefinition. Write REDEFINES ${old.name}.`);
    const outer = groupsOf(old).find((group) => group.redefines);
    return (
      outer &&
      beyond(
        name.at,
        `${old.name} is part of the redefinition ${outer.name}, so Mini-COBOL does not let it be redefined. Add another redefinition after ${outer.name}.`,
      )
    );
  }),

  /** The memory areas described by previous-data-name and by data-name must be the same... */
  rule<Item>(
    "redefines-size",
    ({ name, at, size, redefines: old }) =>
      old &&
      size !== old.size &&
      (size < old.size ? beyond : wrong)(
        at,
        `${name} has ${size} characters, but ${old.name}, which it redefines, has ${old.size}. Make them the same size.`,
      ),
  ),

  /** ...and any sub-division into elementary items must subdivide the area in the same way. */
  rule<Item>("redefines-subdivision", (item) => {
    if (!item.redefines || item.children.length === 0 || item.redefines.children.length === 0)
      return undefined;
    const [parts, oldParts] = [subdivision(item), subdivision(item.redefines)];
    const place = parts.findIndex((part, n) => part.size !== oldParts[n]?.size);
    const [part, oldPart] = [parts[place], oldParts[place]];
    if (!part || !oldPart) return undefined;
    return beyond(
      item.at,
      `In Mini-COBOL ${item.name} must be divided in the same way as ${item.redefines.name}, but ${part.name} ` +
        `has ${part.size} characters where ${oldPart.name} has ${oldPart.size}. Make each pair of items the same size.`,
    );
  }),
];

/** Its record follows an FD that does not name it, most likely for want of WORKING-STORAGE SECTION. */
function isStranded(item: Item): boolean {
  const listed = clause(item.file?.entry?.clauses, "data-records");
  return listed?.names.every(({ text }) => text !== recordOf(item).name) ?? false;
}

/** VALUE is for elementary items of Working-Storage, and not under REDEFINES or OCCURS. */
const valuePlace = rule<Item>("value-place", (item) => {
  const at = valueClause(item)?.at;
  if (!at || isStranded(item)) return undefined;
  if (item.file)
    return wrong(
      at,
      `VALUE belongs in WORKING-STORAGE, and ${item.name} is in a file's record. MOVE the value there.`,
    );
  if (item.children.length > 0)
    return beyond(
      at,
      `${item.name} is a group, and Mini-COBOL has VALUE only on elementary items. Give each of its items one.`,
    );
  const redefinition = ancestry(item).find((each) => each.redefines)?.redefines;
  if (redefinition)
    return wrong(
      at,
      `A redefinition has no VALUE of its own. Give the value to ${redefinition.name}, or to its items.`,
    );
  const advice = "Fill the table with MOVE, or let it redefine a group of constants.";
  if (groupsOf(item).some((group) => group.occurs))
    return beyond(at, `Mini-COBOL allows no VALUE inside a table. ${advice}`);
  return (
    item.occurs &&
    caution(at, `Every element gets this VALUE, but COBOL 65 did not allow one with OCCURS. ${advice}`)
  );
});

/** Returns the items whose size or category is in doubt, of which the statements should say nothing. */
export function checkData(program: Program, { pointNeedsV }: Quirks, diagnostics: Diagnostics): Set<Item> {
  const unsound = new Set<Item>();
  const spoil = (item: Item) => {
    for (const each of ancestry(item)) unsound.add(each);
  };
  const isSound = (item: Item) => !item.faulty && !unsound.has(item);
  // The feature table has refused levels 66 and 77, so an entry at one of those has its error too.
  const described = program.items.filter(
    ({ entry }) => entry && !entry.faulty && !diagnostics.hasErrorWithin(entry.at),
  );
  for (const item of described) {
    const { entry, picture } = item;
    const at = clause(entry?.clauses, "picture")?.picture.at;
    enforce([levelNumber], item, diagnostics);
    if (entry) enforce([dataClauseOrder], entry, diagnostics);
    if (!enforce(STRUCTURE_RULES, item, diagnostics)) for (const each of withParts(item)) spoil(each);
    if (picture && at && !enforce(PICTURE_RULES, { ...picture, at, pointNeedsV }, diagnostics)) spoil(item);
  }
  // The parts of a group are judged before it, so that one table too large is not blamed on its groups too.
  for (const item of described.toReversed()) {
    if (!isSound(item) || (item.redefines && !isSound(item.redefines))) continue;
    if (!enforce(SIZE_RULES, item, diagnostics)) spoil(item);
    if (enforce([valuePlace], item, diagnostics)) checkValue(item, diagnostics);
  }
  checkTableCount(program, diagnostics);
  return unsound;
}

const withParts = (item: Item): Item[] => [item, ...item.children.flatMap(withParts)];

/** The literal in a VALUE clause must satisfy the rules for a MOVE into the item. */
function checkValue(item: Item, diagnostics: Diagnostics): void {
  const literal = valueClause(item)?.ranges[0]?.from;
  const from = literal && literalOperand(literal);
  if (from) enforce(MOVE_RULES, { from, to: itemOperand(item, item.at) }, diagnostics);
}

/** Chapter 2: there must not be more than 30 tables in one program. */
function checkTableCount(program: Program, diagnostics: Diagnostics): void {
  const tables = program.items.flatMap(({ occurs }) => occurs ?? []);
  const extra = tables[MOST_TABLES];
  const tableCount = rule(
    "table-count",
    () =>
      extra &&
      beyond(
        extra.at,
        `This program has ${tables.length} tables, and Mini-COBOL allows ${MOST_TABLES}. Combine some, as groups with OCCURS.`,
      ),
  );
  enforce([tableCount], program, diagnostics);
}
