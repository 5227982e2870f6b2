/** Ways through the tree. */
import type { Span } from "../source/span.ts";
import type { ProcedureName, Reference } from "./tree/expressions.ts";
import type { Paragraph, ProgramTree } from "./tree/program.ts";
import type { Phrase, Statement } from "./tree/statements.ts";

/** Every part that some kind of statement keeps other statements in. */
interface Holder extends Partial<Record<"atEnd" | "otherwise" | "on" | "notOn", Phrase>> {
  readonly head: Span;
  readonly statements?: readonly Statement[];
  readonly whens?: readonly Phrase[];
}

/** The phrases of a statement that hold other statements, in the order written. */
export function phrasesOf({ head, statements, atEnd, whens, otherwise, on, notOn }: Holder): Phrase[] {
  const phrases: Phrase[] = [];
  if (statements) phrases.push({ at: head, statements });
  if (atEnd) phrases.push(atEnd);
  if (whens) for (const when of whens) phrases.push(when);
  if (otherwise) phrases.push(otherwise);
  if (on) phrases.push(on);
  if (notOn) phrases.push(notOn);
  return phrases;
}

/** The statements, each followed by those nested in it. */
export function flatten(statements: readonly Statement[], into: Statement[] = []): Statement[] {
  for (const statement of statements) {
    into.push(statement);
    for (const phrase of phrasesOf(statement)) flatten(phrase.statements, into);
  }
  return into;
}

/** Every pass asks for these. */
const flattened = new WeakMap<Paragraph, readonly Statement[]>();

export function statementsOfParagraph(paragraph: Paragraph): readonly Statement[] {
  const known = flattened.get(paragraph);
  if (known) return known;
  const statements: Statement[] = [];
  for (const sentence of paragraph.sentences) flatten(sentence.statements, statements);
  flattened.set(paragraph, statements);
  return statements;
}

/** Every statement of a program, but not of the programs nested in it. */
export function statementsOf(tree: ProgramTree): Statement[] {
  const statements: Statement[] = [];
  for (const paragraph of tree.sections.flatMap(({ paragraphs }) => paragraphs))
    for (const statement of statementsOfParagraph(paragraph)) statements.push(statement);
  return statements;
}

type NameUse = Reference | ProcedureName;

type Node = Readonly<Record<string, unknown>>;

const isNode = (part: unknown): part is Node => typeof part === "object" && part !== null;

const isNameUse = (node: Node): node is Node & NameUse =>
  node.kind === "reference" || node.kind === "procedure-name";

/** The names that a node uses, those in subscripts included and those in nested statements left out. */
export function namesIn(node: unknown, into: NameUse[] = []): NameUse[] {
  if (!isNode(node)) return into;
  if (Array.isArray(node)) for (let place = 0; place < node.length; place++) namesIn(node[place], into);
  else if (isNameUse(node)) {
    into.push(node);
    if (node.kind === "reference") namesIn(node.slice, namesIn(node.subscripts, into));
  } else {
    for (const key in node)
      if (key !== "at" && key !== "head" && key !== "statements") namesIn(node[key], into);
  }
  return into;
}
