/** Where each clause of COBOL-85 may stand, and what it may name. */
import type { Context } from "../compilation.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { DataClause } from "../syntax/tree/program.ts";
import { RENAMES } from "./data.ts";
import { isMachineOrder } from "./literals.ts";
import { ancestry, clause, itemOf, tablesOf } from "./meaning.ts";
import type { CobolFile, Item, Occurs, Program } from "./model.ts";
import { alphabetNamed } from "./special-names.ts";

/** What is wrong with a clause of an item, if anything is. */
type Check<Kind> = (
  item: Item,
  clause: DataClause & { kind: Kind },
  program: Program,
) => string | false | undefined;

const elementaryOnly = (words: string) => (item: Item) =>
  item.children.length > 0 &&
  `${words} is for an elementary item, and ${item.name} is a group. Put it on its parts.`;

const CHECKS: { readonly [Kind in DataClause["kind"]]?: Check<Kind> } = {
  justified: elementaryOnly("JUSTIFIED"),
  "blank-when-zero": elementaryOnly("BLANK WHEN ZERO"),
  picture: ({ usage, name }) =>
    usage === "index" && `${name} is an index item, which has no PICTURE. Remove it.`,
  sign: ({ usage, name }) =>
    usage !== "display" &&
    `SIGN is for numbers held as characters, and ${name} is binary or packed. Remove it.`,
  renames: ({ level }) =>
    level !== RENAMES && "RENAMES is for level 66. Put this entry at the end of its record, as 66.",
  global: ({ parent }) => parent && `GLOBAL is for a whole record. Put it on the 01 entry.`,
  external: ({ parent, section, entry, redefines }) =>
    (parent || section !== "working-storage" || !entry.name || redefines) &&
    "EXTERNAL is for an FD, or for a named 01 entry of working storage that redefines nothing.",
  value: ({ name }, { ranges }) =>
    (ranges.length > 1 || ranges[0]?.to) &&
    `${name} can start with only one VALUE. A list or a range is for level 88.`,
  occurs: (table, occurs, program) =>
    counterFault(table, occurs, program) || keyFault(table, occurs, program),
};

export function checkClauses(program: Program, { diagnostics }: Context): void {
  const faultIn = <Kind extends DataClause["kind"]>(item: Item, each: DataClause & { kind: Kind }) => {
    const check: Check<Kind> | undefined = CHECKS[each.kind];
    return check?.(item, each, program);
  };
  for (const item of program.items) {
    if (item.faulty || diagnostics.hasErrorWithin(item.entry.at)) continue;
    for (const each of item.entry.clauses) {
      const fault = faultIn(item, each);
      const idle = each.kind === "value" && whyValueIsIdle(item);
      if (fault) diagnostics.error(each.kind, each.at, fault);
      else if (idle) diagnostics.warning("value", each.at, `This VALUE has no effect, because ${idle}.`);
      if (fault) item.faulty = true;
    }
  }
  for (const file of program.files) checkCodeSet(file, program, diagnostics);
}

function counterFault(table: Item, { depending }: Occurs, program: Program): string | undefined {
  const counter = depending && itemOf(program, depending);
  if (
    !counter ||
    (counter.category === "numeric" && !counter.picture?.scale && tablesOf(counter).length === 0)
  )
    return undefined;
  return `${counter.name} counts the occurrences of ${table.name}, so it must be a whole number that is in no table. Use an item with a PICTURE such as 9(4).`;
}

function keyFault(table: Item, { keys }: Occurs, program: Program): string | undefined {
  const stray = keys
    .map(({ item }) => itemOf(program, item))
    .find((key) => key && tablesOf(key).at(-1) !== table);
  return (
    stray && `${stray.name} cannot be a KEY of ${table.name}. Name an item that each occurrence has one of.`
  );
}

function whyValueIsIdle(item: Item): string | undefined {
  if (item.section === "linkage") return `${item.name} belongs to the caller. MOVE the value to it`;
  const line = ancestry(item);
  const original = line.find(({ redefines }) => redefines)?.redefines;
  if (original) return `these are the characters of ${original.name}. Give that the VALUE`;
  const group = line.slice(1).find(({ entry }) => clause(entry.clauses, "value"));
  return group && `the group ${group.name} has one. Keep one of the two`;
}

function checkCodeSet({ entry, name }: CobolFile, program: Program, diagnostics: Diagnostics): void {
  const stated = clause(entry?.clauses, "code-set")?.alphabet;
  const alphabet = stated && alphabetNamed(stated, program, diagnostics);
  if (!stated || !alphabet || isMachineOrder(alphabet)) return;
  const message = `CODE-SET is not applied: ${name} is read and written in the machine's own code. Remove the clause, and convert the file.`;
  diagnostics.warning("code-set", stated.at, message);
}
