/** Binds every use of a name to its meaning, and reports those that have none or several. */
import type { Context } from "../compilation.ts";
import { didYouMean } from "../suggestion.ts";
import type { Name, ProcedureName, Reference } from "../syntax/tree/expressions.ts";
import type { Section, Use } from "../syntax/tree/program.ts";
import { namesIn, statementsOfParagraph } from "../syntax/walk.ts";
import { alsoUsed, dataAdvice, foreignAdvice } from "./advice.ts";
import { RENAMES } from "./data.ts";
import { clause, isCompiled, itemOf, kindInWords, recordOf } from "./meaning.ts";
import type { CobolFile, Item, Meaning, Program } from "./model.ts";
import { meaningsOf, meaningsWithin, qualifiersOf } from "./names.ts";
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
    for (const each of item.entry.clauses) {
      if (each.kind === "value") binder.bindValues(each);
      else binder.bindAll(each, home);
    }
    if (renames) describeRenaming(item, program, context);
  }
  for (const meaning of [...program.names.values()].flat())
    if (meaning.kind === "condition") binder.bindValues(meaning.ranges);
  for (const file of program.files) {
    const clauses = [file.select?.clauses, file.entry?.clauses];
    binder.bindAll(clauses, file);
  }
  binder.bindAll(program.tree.using);
  for (const section of program.tree.sections) binder.bindSection(section);
  binder.reportUnknown();
}

type Role = "data" | "value" | "procedure";

class Binder {
  readonly #program: Program;
  readonly #context: Context;
  readonly #procedures: ProcedureIndex;
  /** The uses of each name that means nothing: one mistake, however often it is met. */
  readonly #unknown = new Map<string, { first: Name; lines: Set<number>; role: Role }>();

  /** Names that another check reports. */
  readonly #excused: ReadonlySet<string>;

  constructor(program: Program, context: Context) {
    this.#program = program;
    this.#context = context;
    this.#procedures = new ProcedureIndex(program, context);
    const listed = program.files.flatMap(({ entry }) => clause(entry?.clauses, "data-records")?.names ?? []);
    const checked = context.language === "mini" ? listed.map(({ text }) => text) : [];
    this.#excused = new Set([...program.tree.spoiled, ...checked]);
  }

  /**
   * `home` is the item or file whose clause this is, and a clause names only data. It settles a name that
   * several items have, as when a table's KEY names a part of that table.
   */
  bindAll(node: unknown, home?: Item | CobolFile): void {
    for (const use of namesIn(node)) if (use.kind === "reference") this.#bind(use, "data", home);
  }

  bindValues(node: unknown): void {
    for (const use of namesIn(node)) if (use.kind === "reference") this.#bind(use, "value");
  }

  bindSection(section: Section): void {
    if (section.use?.kind !== "debugging") this.bindAll(section.use);
    else if (isCompiled(section, this.#program)) this.#bindWatched(section.use, section);
    else return;
    for (const statement of section.paragraphs.flatMap(statementsOfParagraph)) {
      // What the names mean in a statement that Mini-COBOL lacks is beside the point.
      const refused =
        this.#context.language === "mini" &&
        this.#context.diagnostics.hasErrorWithin(statement.head, "not-mini-cobol");
      if (statement.kind === "unrunnable" || refused) continue;
      if (statement.kind === "examine") supplyRegister("TALLY", statement.head, this.#program, this.#context);
      for (const use of namesIn(statement)) {
        if (use.kind === "reference") this.#bind(use, "data");
        else this.#bindProcedure(use, section);
      }
      const printed =
        statement.kind === "write" && statement.advancing && itemOf(this.#program, statement.record)?.file;
      if (printed) printed.printed = true;
    }
  }

  reportUnknown(): void {
    // The data of Communication and Report Writer is not described, so its names cannot be told from slips.
    if (this.#program.tree.unrunnable.length > 0) return;
    [...this.#unknown.values()].forEach(({ first, lines, role }, place) => {
      lines.delete(first.at.line);
      const message =
        foreignAdvice(first.text) ?? this.#describeUnknown(first.text, role, place < MOST_SUGGESTIONS);
      this.#context.diagnostics.error("undefined-name", first.at, message + alsoUsed([...lines]));
    });
  }

  #describeUnknown(name: string, role: Role, suggesting: boolean): string {
    if (role === "procedure") {
      const advice = suggesting && didYouMean(name, this.#procedures.keys());
      return `There is no paragraph called ${name}.${advice || " Start one with that name at margin A, or correct the spelling."}`;
    }
    const advice = suggesting && dataAdvice(name, role === "value", this.#program, this.#context);
    return `${name} is not defined.${advice || " Describe it in the Data Division, or correct the spelling."}`;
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
      else this.#noteUnknown(target.name, "data");
    }
  }

  #bind(use: Reference, role: Role, home?: Item | CobolFile): void {
    const { text, at } = use.name;
    const near = home ? meaningsWithin(home, use, this.#program) : [];
    const [meaning, other] = near.length > 0 ? near : meaningsOf(use, this.#program, this.#context);
    if (home && meaning && !other && meaning.kind !== "item" && meaning.kind !== "symbolic") {
      const message = `${text} is ${kindInWords(meaning.kind)}, not a data item. Name a data item here.`;
      this.#context.diagnostics.error("wrong-kind-of-name", at, message);
    } else if (meaning && !other) this.#program.meanings.set(use, meaning);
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
    } else this.#noteUnknown(use.name, role);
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
      const section = procedure.section !== other.section && (procedure.section.name ?? other.section.name);
      const advice =
        section && procedure.paragraph && other.paragraph
          ? `Say which, as in ${text} OF ${section.text}.`
          : "Rename one of them.";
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
    } else this.#noteUnknown(use.name, "procedure");
  }

  #noteUnknown(name: Name, role: Role): void {
    if (this.#excused.has(name.text)) return;
    const entry = this.#unknown.get(name.text) ?? { first: name, lines: new Set(), role };
    entry.lines.add(name.at.line);
    this.#unknown.set(name.text, entry);
  }
}
