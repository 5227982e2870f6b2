/** The conditions and expressions of a statement, and the sizes of its operands. */
import { itemOf } from "../../analysis/meaning.ts";
import type { Item, Program } from "../../analysis/model.ts";
import type { Binary, Condition, Expression, Subscript } from "../../syntax/tree/expressions.ts";
import type { Selection, Statement } from "../../syntax/tree/statements.ts";

const selected = (selections: readonly Selection[]) =>
  selections.flatMap((each) => (each.kind === "test" ? each.condition : []));

function conditionsOf(statement: Statement): Condition[] {
  switch (statement.kind) {
    case "if":
      return [statement.condition];
    case "search":
      return statement.whens.map(({ condition }) => condition);
    case "evaluate":
      return selected([...statement.subjects, ...statement.whens.flatMap(({ objects }) => objects)]);
    case "perform": {
      const { loop } = statement;
      if (loop?.how === "varying") return loop.levels.map(({ until }) => until);
      return loop?.how === "until" ? [loop.until] : [];
    }
    default:
      return [];
  }
}

export function testsIn(condition: Condition): Condition[] {
  if (condition.kind === "not") return testsIn(condition.operand);
  return "left" in condition ? [...testsIn(condition.left), ...testsIn(condition.right)] : [condition];
}

/** The simple conditions of a statement. */
export const testsOf = (statement: Statement): Condition[] => conditionsOf(statement).flatMap(testsIn);

export function expressionsOf(statement: Statement): Expression[] {
  if (statement.kind === "compute") return [statement.expression];
  return testsOf(statement).flatMap((test) => [
    ...("subject" in test && test.subject ? [test.subject] : []),
    ...(test.kind === "relation" ? [test.object] : test.kind === "bare" ? [test.operand] : []),
  ]);
}

/** An expression and every expression in it. */
export function termsOf(expression: Expression, into: Expression[] = []): Expression[] {
  into.push(expression);
  if (expression.kind === "unary") termsOf(expression.operand, into);
  if (expression.kind === "binary")
    for (const side of [expression.left, expression.right]) termsOf(side, into);
  return into;
}

const isCalculation = (node: object): node is Binary => "kind" in node && node.kind === "binary";

/** Every operation in a statement, in its conditions, subscripts and arguments too, but not in nested statements. */
export function operationsIn(node: unknown, into: Binary[] = []): Binary[] {
  if (typeof node !== "object" || node === null) return into;
  for (const [key, part] of Object.entries(node))
    if (!/^(at|head|statements)$/.test(key)) operationsIn(part, into);
  if (isCalculation(node)) into.push(node);
  return into;
}

export const isOperand = ({ kind }: Expression): boolean => kind !== "binary" && kind !== "unary";

/** In characters, where the source tells. */
export function sizeOf(program: Program, value: Expression | undefined): number | undefined {
  if (value?.kind === "string") return value.text.length;
  if (value?.kind !== "reference") return undefined;
  const length = value.slice?.length;
  if (value.slice) return length?.kind === "number" ? Number(length.text) : undefined;
  return itemOf(program, value)?.size;
}

export const isNumeric = (item: Item | undefined): boolean =>
  item?.category === "numeric" || item?.category === "numeric-edited";

export const isLongAll = (value: Expression | undefined): boolean =>
  value?.kind === "repeated" && value.of.kind === "string" && value.of.text.length > 1;

/** The value of a numeric literal. Anything else counts as 0, since only a run can tell. */
export const numberIn = (value: Subscript | "page"): number =>
  value !== "page" && value.kind === "number" ? Number(value.text) : 0;
