/** Lists a program's sections and paragraphs, and finds the one that a name means. */
import type { Context } from "../compilation.ts";
import type { ProcedureName } from "../syntax/tree/expressions.ts";
import type { Paragraph, Section } from "../syntax/tree/program.ts";
import { enter } from "./meaning.ts";
import type { Procedure, Program } from "./model.ts";

export class ProcedureIndex {
  readonly #byName = new Map<string, Procedure[]>();
  readonly #bySection = new Map<Section, Map<string, Procedure[]>>();

  /** Fills in the program's `sections` and `paragraphs`. */
  constructor(program: Program, context: Context) {
    for (const section of program.tree.sections) {
      const paragraphs: readonly Paragraph[] =
        section.paragraphs.length > 0 ? section.paragraphs : [{ at: section.at, sentences: [] }];
      const first = program.paragraphs.length;
      const whole = { ...headerOf(section), section, first, last: first + paragraphs.length - 1 };
      const own = new Map<string, Procedure[]>();
      this.#bySection.set(section, own);
      program.sections.push(whole);
      enter(this.#byName, whole.name, whole);
      paragraphs.forEach((paragraph, n) => {
        const { name, at } = headerOf(paragraph);
        const procedure = { name, at, section, paragraph, first: first + n, last: first + n };
        const twin = own.get(procedure.name)?.[0];
        program.paragraphs.push(procedure);
        if (twin) reportTwins(twin, procedure, context);
        // In Mini-COBOL the repetition is the error, and the uses of the name draw no more.
        if (twin && context.language === "mini") return;
        for (const index of [own, this.#byName]) enter(index, procedure.name, procedure);
      });
    }
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  keys(): Iterable<string> {
    return this.#byName.keys();
  }

  /** A paragraph of the section in which the name is used needs no qualifier. */
  named({ name, section }: Pick<ProcedureName, "name" | "section">, from: Section): readonly Procedure[] {
    const within = (each: Section) => this.#bySection.get(each)?.get(name.text);
    if (!section) return within(from) ?? this.#byName.get(name.text) ?? [];
    const sections = this.#byName.get(section.text)?.filter(({ paragraph }) => !paragraph) ?? [];
    return sections.flatMap((each) => within(each.section) ?? []);
  }
}

const headerOf = ({ name, at }: Section | Paragraph) => ({ name: name?.text ?? "", at: name?.at ?? at });

/** COBOL-85 lets a name be repeated so long as nothing refers to it. */
function reportTwins(first: Procedure, { name, at }: Procedure, { diagnostics, language }: Context): void {
  const message = `There is already a paragraph ${name}, on line ${first.at.line}. Give this one another name.`;
  diagnostics[language === "mini" ? "error" : "warning"]("name-repeated", at, message);
}
