/** Lists a program's sections and paragraphs, and finds the one that a name means. */
import type { Context } from "../compilation.ts";
import type { ProcedureName } from "../syntax/tree/expressions.ts";
import type { Paragraph, Section } from "../syntax/tree/program.ts";
import type { Procedure, Program } from "./model.ts";

export type ProcedureIndex = ReadonlyMap<string, readonly Procedure[]>;

export function listProcedures(program: Program, { diagnostics, language }: Context): ProcedureIndex {
  const index = new Map<string, Procedure[]>();
  const add = (procedure: Procedure) => {
    const { name, at, section, paragraph } = procedure;
    (paragraph ? program.paragraphs : program.sections).push(procedure);
    if (!name) return;
    const others = index.get(name) ?? [];
    const twin = others.findLast((other) => other.section === section && other.paragraph);
    if (!twin) return void index.set(name, [...others, procedure]);
    const message = `There is already a paragraph ${name}, on line ${twin.at.line}. Give this one another name.`;
    // COBOL-85 lets a name be repeated so long as nothing refers to it.
    if (language === "mini") return diagnostics.error("name-repeated", at, message);
    diagnostics.warning("name-repeated", at, message);
    if (others.at(-2)?.section !== section) others.push(procedure);
  };
  for (const section of program.tree.sections) {
    const paragraphs: readonly Paragraph[] =
      section.paragraphs.length > 0 ? section.paragraphs : [{ at: section.at, sentences: [] }];
    const first = program.paragraphs.length;
    add({
      name: section.name?.text ?? "",
      at: section.name?.at ?? section.at,
      section,
      first,
      last: first + paragraphs.length - 1,
    });
    paragraphs.forEach((paragraph, n) => {
      const at = paragraph.name?.at ?? paragraph.at;
      add({ name: paragraph.name?.text ?? "", at, section, paragraph, first: first + n, last: first + n });
    });
  }
  return index;
}

/** A paragraph of the section in which the name is used needs no qualifier. */
export function proceduresNamed(
  use: Pick<ProcedureName, "name" | "section">,
  from: Section,
  index: ProcedureIndex,
): readonly Procedure[] {
  const all = index.get(use.name.text) ?? [];
  if (use.section)
    return all.filter((each) => each.paragraph && each.section.name?.text === use.section?.text);
  const near = all.filter((each) => each.paragraph && each.section === from);
  return near.length > 0 ? near : all;
}
