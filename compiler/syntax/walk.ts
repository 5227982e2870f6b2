/** Ways through the tree. */
import type { ProcedureName, Reference } from "./tree/expressions.ts";
import type { Paragraph, ProgramTree } from "./tree/program.ts";
import type { Phrase, Statement } from "./tree/statements.ts";

/** The phrases of a statement that hold other statements, in the order written. */
export function phrasesOf(statement: Statement): Phrase[] {
  return [
    "statements" in statement ? { at: statement.head, statements: statement.statements } : undefined,
    "atEnd" in statement ? statement.atEnd : undefined,
    ...("whens" in statement ? statement.whens : []),
    "otherwise" in statement ? statement.otherwise : undefined,
    "on" in statement ? statement.on : undefined,
    "notOn" in statement ? statement.notOn : undefined,
  ].filter((phrase) => phrase !== undefined);
}

/** The statements, each followed by those nested in it. */
export function flatten(statements: readonly Statement[], into: Statement[] = []): Statement[] {
  for (const statement of statements) {
    into.push(statement);
    for (const phrase of phrasesOf(statement)) flatten(phrase.statements, into);
  }
  return into;
}

export function statementsOfParagraph(paragraph: Paragraph): Statement[] {
  return flatten(paragraph.sentences.flatMap((sentence) => sentence.statements));
}

/** Every statement of a program, but not of the programs nested in it. */
export function statementsOf(tree: ProgramTree): Statement[] {
  return tree.sections.flatMap((section) => section.paragraphs).flatMap(statementsOfParagraph);
}

export type NameUse = Reference | ProcedureName;

const isNameUse = (node: object): node is NameUse =>
  "kind" in node && (node.kind === "reference" || node.kind === "procedure-name");

const NOT_OPERANDS = new Set(["at", "head", "name", "statements"]);

/** The names that a node uses, those in subscripts included and those in nested statements left out. */
export function namesIn(node: unknown, into: NameUse[] = []): NameUse[] {
  if (typeof node !== "object" || node === null) return into;
  if (isNameUse(node)) into.push(node);
  for (const [key, part] of Object.entries(node)) if (!NOT_OPERANDS.has(key)) namesIn(part, into);
  return into;
}
