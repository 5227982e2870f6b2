/** Finds what each use of a data, file or special name means. */
import type { Context } from "../compilation.ts";
import type { Name, Reference } from "../syntax/tree/expressions.ts";
import { ancestry, clause, enclosing, recordOf } from "./meaning.ts";
import type { Meaning, Program } from "./model.ts";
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
    const found = owner.names
      .get(name.text)
      ?.filter((each) => (owner === program || isGlobal(each)) && fits(each, qualifiers));
    if (found?.length) return found;
  }
  const implementors = context.language === "mini" ? undefined : implementorMeaning(name.text, name);
  return implementors ? [implementors] : [];
}
