/** Builds records out of data description entries, by their level numbers. */

import type { Context } from "../compilation.ts";
import { notInCobol85 } from "../syntax/mistakes/later-cobol.ts";
import type { DataEntry } from "../syntax/tree/program.ts";
import { describe } from "./description.ts";
import { clause, define } from "./meaning.ts";
import type { CobolFile, Item, Program } from "./model.ts";

export const RENAMES = 66;
const INDEPENDENT = 77;
const CONDITION = 88;
const CONSTANT = 78;
const DEEPEST = 49;

interface Home {
  readonly section: Item["section"];
  readonly file?: CobolFile;
}

interface Place {
  readonly parent?: Item;
  readonly fault?: string;
  /** The fault leaves no doubt where the item lies. */
  readonly harmless?: boolean;
}

/** Adds the entries of one section or file to the program, and returns their records. */
export function buildRecords(
  entries: readonly DataEntry[],
  home: Home,
  program: Program,
  context: Context,
): Item[] {
  const records: Item[] = [];
  let latest: Item | undefined;
  for (const entry of entries) {
    if (entry.level === CONDITION) {
      addCondition(entry, latest, program, context);
      continue;
    }
    if (entry.level === CONSTANT) {
      refuseConstant(entry, home, program, context);
      continue;
    }
    const { parent, fault, harmless } = placeOf(entry, latest, records.at(-1));
    // Most compilers of COBOL-85 let sisters have different level numbers.
    const lenient = harmless && context.language !== "mini";
    // A mistake in one level number would otherwise be blamed on each of its neighbours too.
    if (fault && !entry.faulty && !latest?.faulty)
      context.diagnostics[lenient ? "warning" : "error"]("level-number", entry.levelAt, fault);
    latest = newItem(entry, home, parent, entry.faulty || (fault !== undefined && !lenient));
    if (entry.level !== RENAMES) (parent?.children ?? records).push(latest);
    addItem(latest, program);
  }
  describe(records, program, context);
  for (const record of records) program.records.push(record);
  return records;
}

function newItem(entry: DataEntry, home: Home, parent: Item | undefined, faulty: boolean): Item {
  return {
    kind: "item",
    name: entry.name?.text ?? "FILLER",
    at: entry.name?.at ?? entry.levelAt,
    entry,
    level: entry.level,
    ...home,
    parent,
    children: [],
    category: "group",
    usage: "display",
    offset: 0,
    size: 0,
    faulty,
  };
}

/** Its name is defined all the same, so that its uses draw no further errors. */
function refuseConstant(entry: DataEntry, home: Home, program: Program, { diagnostics }: Context): void {
  const message = notInCobol85("Level 78", "Write each constant as an 01 entry with a PICTURE and a VALUE.");
  if (!diagnostics.hasSaid(message)) diagnostics.error("level-number", entry.levelAt, message);
  define(program, newItem(entry, home, undefined, true));
}

function placeOf({ level }: DataEntry, latest?: Item, record?: Item): Place {
  if (level === 1 || level === INDEPENDENT) return {};
  if (!record || record.level === INDEPENDENT) {
    return { fault: "A record begins at level 01. Put an 01 entry before this one, or make this one 01." };
  }
  if (level === RENAMES) return { parent: record };
  let parent = latest?.level === RENAMES ? record : latest;
  while (parent && parent.level >= level) parent = parent.parent;
  if (level < 1 || level > DEEPEST) {
    const fault = `There is no level ${level}. Use 01 for a record, and 02 and up for its parts.`;
    return { parent: latest?.parent ?? record, fault };
  }
  const sister = parent?.children.findLast((child) => !child.faulty);
  if (!sister || sister.level === level) return { parent };
  const wanted = String(sister.level).padStart(2, "0");
  return {
    parent,
    fault: `The parts of ${parent?.name} are at level ${wanted}, and this one is not. Make it ${wanted}.`,
    harmless: true,
  };
}

function addItem(item: Item, program: Program): void {
  program.items.push(item);
  if (item.entry.name) define(program, item);
  item.occurs = clause(item.entry.clauses, "occurs");
  for (const { text, at } of item.occurs?.indexes ?? []) {
    define(program, { kind: "index", name: text, at, parent: item });
  }
}

function addCondition(entry: DataEntry, parent: Item | undefined, program: Program, context: Context): void {
  const ranges = clause(entry.clauses, "value")?.ranges ?? [];
  if (parent && entry.name)
    define(program, { kind: "condition", name: entry.name.text, at: entry.name.at, parent, ranges });
  if (entry.faulty || (parent && entry.name && ranges.length > 0 && entry.clauses.length === 1)) return;
  context.diagnostics.error(
    "condition-name",
    entry.levelAt,
    'A level 88 entry follows the item that it tests, and has only a name and a VALUE, as in 88 DONE VALUE "Y".',
  );
}
