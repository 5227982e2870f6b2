/** Questions that every check asks of an analysed program. */
import type { Expression, Reference } from "../syntax/tree/expressions.ts";
import type { Section } from "../syntax/tree/program.ts";
import type { CobolFile, Item, Meaning, Procedure, Program } from "./model.ts";

/** A GLOBAL item's or file's clauses use names that were bound in a containing program. */
export function meaningIn(program: Program, reference: Reference): Meaning | undefined {
  return program.meanings.get(reference) ?? (program.parent && meaningIn(program.parent, reference));
}

/** The item that an operand names, unless it is a literal or has drawn an error. */
export function itemOf(program: Program, value: Expression): Item | undefined {
  const meaning = value.kind === "reference" ? meaningIn(program, value) : undefined;
  return meaning?.kind === "item" && !meaning.faulty ? meaning : undefined;
}

/** The item, then each group that it is in. */
export function ancestry(item: Item): Item[] {
  const line = [];
  for (let next: Item | undefined = item; next; next = next.parent) line.push(next);
  return line;
}

export function recordOf(item: Item): Item {
  return item.parent ? recordOf(item.parent) : item;
}

/** The tables that an item is, or is in, outermost first: it needs one subscript for each. */
export function tablesOf(item: Item): Item[] {
  const tables = item.parent ? tablesOf(item.parent) : [];
  if (item.occurs) tables.push(item);
  return tables;
}

/** The table with DEPENDING ON that gives a group a variable length. */
export function variableTableIn(group: Item): Item | undefined {
  const last = group.children.findLast((child) => !child.redefines);
  return last && (last.occurs?.depending ? last : variableTableIn(last));
}

/** The program, then each one that contains it. */
export function enclosing(program: Program): Program[] {
  return program.parent ? [program, ...enclosing(program.parent)] : [program];
}

/** A USE FOR DEBUGGING section is mere comment unless the program says WITH DEBUGGING MODE. */
export function isCompiled(section: Section, program: Program): boolean {
  return (
    section.use?.kind !== "debugging" || enclosing(program).some(({ tree }) => tree.environment.debuggingMode)
  );
}

/** The first clause of a kind. */
export function clause<Clause extends { readonly kind: string }, Kind extends Clause["kind"]>(
  clauses: readonly Clause[] | undefined,
  kind: Kind,
): (Clause & { readonly kind: Kind }) | undefined {
  return clauses?.find((each): each is Clause & { readonly kind: Kind } => each.kind === kind);
}

/** Makes a name known in a program. */
export const define = (program: Program, meaning: Meaning): void =>
  enter(program.names, meaning.name, meaning);

/** Adds to what an index holds for a name. What has no name is not entered. */
export function enter<Key, Entry>(index: Map<Key, Entry[]>, name: Key, entry: Entry): void {
  const others = index.get(name);
  if (others) others.push(entry);
  else if (name) index.set(name, [entry]);
}

/** The sections that have a USE, which all come first. */
export function declarativesOf({ sections }: Program): Procedure[] {
  const end = sections.findIndex(({ section }) => !section.declarative);
  return sections.slice(0, end < 0 ? undefined : end);
}

const KINDS: Record<Meaning["kind"], string> = {
  item: "a data item",
  condition: "a condition-name",
  index: "an index-name",
  file: "a file",
  device: "a device",
  switch: "a switch",
  "switch-status": "the condition-name of a switch",
  alphabet: "an alphabet",
  class: "a class",
  symbolic: "a symbolic character",
};

export const kindInWords = (kind: Meaning["kind"]): string => KINDS[kind];

export const isKeyed = ({ organization }: CobolFile): boolean =>
  organization === "relative" || organization === "indexed";

/** The characters that all the occurrences of an item take. */
export const extentOf = ({ size, occurs }: Item): number => size * (occurs?.count ?? 1);
