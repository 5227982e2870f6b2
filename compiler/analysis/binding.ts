/** Binds every use of a name to its meaning, and reports those that have none or several. */
import type { Context } from "../compilation.ts";
import { didYouMean } from "../suggestion.ts";
import type { Name, ProcedureName, Reference } from "../syntax/tree/expressions.ts";
import type { Section, Use } from "../syntax/tree/program.ts";
import { namesIn, statementsOfParagraph } from "../syntax/walk.ts";
import { RENAMES } from "./data.ts";
import { ancestry, isCompiled, itemOf, kindInWords, recordOf } from "./meaning.ts";
import type { Item, Meaning, Program } from "./model.ts";
import { meaningsOf, qualifiersOf } from "./names.ts";
import { ProcedureIndex } from "./procedures.ts";
import { supplyRegister } from "./registers.ts";
import { describeRenaming } from "./renames.ts";

/** Suggestions cost a search of every name, so a deck full of errors gets them only for its first few. */
const MOST_SUGGESTIONS = 200;

export function bindNames(program: Program, context: Context): void {
  const binder = new Binder(program, context);
  for (const item of [...program.items]) {
    const renames = item.level === RENAMES;
    const home = renames ? recordOf(item) : item;
    binder.bindAll(item.entry.clauses, (found) => ancestry(found).includes(home));
    if (renames) describeRenaming(item, program, context);
  }
  for (const meaning of [...program.names.values()].flat())
    if (meaning.kind === "condition") binder.bindAll(meaning.ranges);
  for (const file of program.files) {
    const clauses = [file.select?.clauses, file.entry?.clauses];
    binder.bindAll(clauses, (found) => found.file === file);
  }
  binder.bindAll(program.tree.using);
  for (const section of program.tree.sections) binder.bindSection(section);
  binder.reportUnknown();
}

class Binder {
  readonly #program: Program;
  readonly #context: Context;
  readonly #procedures: ProcedureIndex;
  /** The uses of each name that means nothing: one mistake, however often it is met. */
  readonly #unknown = new Map<string, { uses: Name[]; procedure: boolean }>();

  constructor(program: Program, context: Context) {
    this.#program = program;
    this.#context = context;
    this.#procedures = new ProcedureIndex(program, context);
  }

  /** `preferred` settles a name that several items have, as when a table's KEY names a part of that table. */
  bindAll(node: unknown, preferred?: (item: Item) => boolean): void {
    for (const use of namesIn(node)) if (use.kind === "reference") this.#bind(use, preferred);
  }

  bindSection(section: Section): void {
    if (section.use?.kind !== "debugging") this.bindAll(section.use);
    else if (isCompiled(section, this.#program)) this.#bindWatched(section.use, section);
    else return;
    for (const statement of section.paragraphs.flatMap(statementsOfParagraph)) {
      if (statement.kind === "unrunnable") continue;
      if (statement.kind === "examine") supplyRegister("TALLY", statement.head, this.#program, this.#context);
      for (const use of namesIn(statement)) {
        if (use.kind === "reference") this.#bind(use);
        else this.#bindProcedure(use, section);
      }
      const printed =
        statement.kind === "write" && statement.advancing && itemOf(this.#program, statement.record)?.file;
      if (printed) printed.printed = true;
    }
  }

  reportUnknown(): void {
    const { names, tree } = this.#program;
    // The data of Communication and Report Writer is not described, so its names cannot be told from slips.
    if (tree.unrunnable.length > 0) return;
    [...this.#unknown].forEach(([text, { uses, procedure }], place) => {
      const [first, ...later] = uses;
      if (!first) return;
      const suggestion =
        place < MOST_SUGGESTIONS ? didYouMean(text, (procedure ? this.#procedures : names).keys()) : "";
      const lines = [...new Set(later.map((use) => use.at.line))].filter((line) => line !== first.at.line);
      const also =
        lines.length > 0
          ? ` It is also used on line${lines.length > 1 ? "s" : ""} ${lines.slice(0, 8).join(", ")}${lines.length > 8 ? " and others" : ""}.`
          : "";
      const advice = procedure
        ? " Start one with that name at margin A, or correct the spelling."
        : " Describe it in the Data Division, or correct the spelling.";
      const fault = procedure ? `There is no paragraph called ${text}.` : `${text} is not defined.`;
      this.#context.diagnostics.error("undefined-name", first.at, fault + (suggestion || advice) + also);
    });
  }

  #bindWatched(use: Extract<Use, { kind: "debugging" }>, section: Section): void {
    supplyRegister("DEBUG-ITEM", use.at, this.#program, this.#context);
    for (const target of use.targets) {
      const [procedure] = this.#procedures.named(
        { name: target.name, section: target.qualifiers[0] },
        section,
      );
      const [meaning] = procedure ? [] : meaningsOf(target, this.#program, this.#context);
      const watched = procedure ?? meaning;
      if (watched) this.#program.watched.set(target, watched);
      else this.#noteUnknown(target.name, false);
    }
  }

  #bind(use: Reference, preferred?: (item: Item) => boolean): void {
    const { text, at } = use.name;
    const all = meaningsOf(use, this.#program, this.#context);
    const near = all.filter((each) => each.kind === "item" && preferred?.(each));
    const [meaning, other] = near.length > 0 ? near : all;
    if (meaning && !other) this.#program.meanings.set(use, meaning);
    else if (meaning && other) this.#reportAmbiguous(use, meaning, other);
    else if (this.#program.names.has(text)) {
      const groups = use.qualifiers.map((qualifier) => qualifier.text).join(" OF ");
      this.#context.diagnostics.error(
        "qualification",
        use.at,
        `${text} is not part of ${groups}. Qualify it by the groups that it is in, innermost first.`,
      );
    } else if (this.#procedures.has(text)) {
      this.#context.diagnostics.error(
        "wrong-kind-of-name",
        at,
        `${text} is a paragraph, which only GO TO and PERFORM can name. Put a data item here.`,
      );
    } else this.#noteUnknown(use.name, false);
  }

  #reportAmbiguous(use: Reference, one: Meaning, other: Meaning): void {
    // Mini-COBOL has no qualification, and its own rule reports the second definition.
    if (this.#context.language === "mini") return;
    const shared = qualifiersOf(other);
    const group = qualifiersOf(one).find((name) => name !== "FILLER" && !shared.includes(name));
    const advice = group ? `Say which, as in ${one.name} OF ${group}.` : "Rename one of them.";
    this.#context.diagnostics.error(
      "ambiguous-name",
      use.name.at,
      `${one.name} is defined on line ${one.at.line} and again on line ${other.at.line}. ${advice}`,
    );
  }

  #bindProcedure(use: ProcedureName, from: Section): void {
    const { text, at } = use.name;
    const { diagnostics } = this.#context;
    const [procedure, other] = this.#procedures.named(use, from);
    const datum = this.#program.names.get(text)?.[0];
    if (procedure && !other) this.#program.procedures.set(use, procedure);
    else if (procedure && other) {
      const advice =
        procedure.section === other.section
          ? "Rename one of them."
          : `Say which, as in ${text} OF ${procedure.section.name?.text}.`;
      diagnostics.error(
        "ambiguous-name",
        at,
        `${text} begins on line ${procedure.at.line} and again on line ${other.at.line}. ${advice}`,
      );
    } else if (this.#procedures.has(text)) {
      diagnostics.error(
        "qualification",
        use.at,
        `${text} is not a paragraph of ${use.section?.text}. Name the section that it is in.`,
      );
    } else if (datum) {
      diagnostics.error(
        "wrong-kind-of-name",
        at,
        `${text} is ${kindInWords(datum.kind)}, not a paragraph. Name a paragraph here.`,
      );
    } else this.#noteUnknown(use.name, true);
  }

  #noteUnknown(name: Name, procedure: boolean): void {
    if (this.#program.tree.spoiled.has(name.text)) return;
    const entry = this.#unknown.get(name.text) ?? { uses: [], procedure };
    entry.uses.push(name);
    this.#unknown.set(name.text, entry);
  }
}
