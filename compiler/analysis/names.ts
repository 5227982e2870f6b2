/** Finds what each use of a data, file or special name means. */
import type { Context } from "../compilation.ts";
import type { Name, Reference } from "../syntax/tree/expressions.ts";
import { ancestry, clause, enclosing, enter, recordOf } from "./meaning.ts";
import type { CobolFile, Item, Meaning, Program } from "./model.ts";
import { supplyRegister } from "./registers.ts";
import { implementorMeaning } from "./special-names.ts";

type Qualified = Pick<Reference, "name" | "qualifiers">;

/** The names that can qualify a meaning, innermost first. */
export function qualifiersOf(meaning: Meaning): string[] {
  if (meaning.kind !== "item" && meaning.kind !== "condition" && meaning.kind !== "index") return [];
  const file = meaning.kind === "item" ? meaning.file : meaning.parent.file;
  const groups = meaning.parent ? ancestry(meaning.parent) : [];
  return [...groups, ...(file ? [file] : [])].map((each) => each.name);
}

function fits(meaning: Meaning, qualifiers: readonly Name[]): boolean {
  if (qualifiers.length === 0) return true;
  let matched = 0;
  for (const name of qualifiersOf(meaning)) if (name === qualifiers[matched]?.text) matched++;
  return matched === qualifiers.length;
}

/** A name that every record of a large program has is looked up by its qualifiers, not searched for. */
const byQualifier = new WeakMap<readonly Meaning[], Map<string, Meaning[]>>();

function candidates(
  namesakes: readonly Meaning[],
  qualifiers: readonly Pick<Name, "text">[],
): readonly Meaning[] {
  if (namesakes.length < 2 || qualifiers.length === 0) return namesakes;
  const index = byQualifier.get(namesakes) ?? new Map<string, Meaning[]>();
  if (!byQualifier.has(namesakes)) {
    for (const each of namesakes) for (const name of new Set(qualifiersOf(each))) enter(index, name, each);
    byQualifier.set(namesakes, index);
  }
  return qualifiers
    .map(({ text }) => index.get(text) ?? [])
    .reduce((fewest, each) => (each.length < fewest.length ? each : fewest));
}

function isGlobal(meaning: Meaning): boolean {
  if (meaning.kind === "file") return clause(meaning.entry?.clauses, "global") !== undefined;
  if (meaning.kind === "condition" || meaning.kind === "index") return isGlobal(meaning.parent);
  if (meaning.kind !== "item") return true;
  return (
    clause(recordOf(meaning).entry.clauses, "global") !== undefined ||
    (meaning.file !== undefined && isGlobal(meaning.file))
  );
}

/** Every meaning that fits, from the nearest program that has any. */
export function meaningsOf({ name, qualifiers }: Qualified, program: Program, context: Context): Meaning[] {
  if (!program.names.has(name.text)) supplyRegister(name.text, name.at, program, context);
  for (const owner of enclosing(program)) {
    const found = candidates(owner.names.get(name.text) ?? [], qualifiers).filter(
      (each) => (owner === program || isGlobal(each)) && fits(each, qualifiers),
    );
    if (found.length > 0) return found;
  }
  const implementors = context.language === "mini" ? undefined : implementorMeaning(name.text, name);
  return implementors ? [implementors] : [];
}

/** The items that fit and that are, or are in, an item or a file. */
export function meaningsWithin(
  home: Item | CobolFile,
  { name, qualifiers }: Qualified,
  program: Program,
): Meaning[] {
  const whole = home.kind === "file" ? home : recordOf(home);
  const namesakes = program.names.get(name.text) ?? [];
  return candidates(namesakes, name.text === whole.name ? [] : [{ text: whole.name }]).filter(
    (each) => each.kind === "item" && [each.file, ...ancestry(each)].includes(home) && fits(each, qualifiers),
  );
}
