/** Writes out an abbreviated combined relation: `A = B OR C` becomes `A = B OR A = C`. */
import type { Condition, Expression } from "../../../syntax/tree/expressions.ts";
import type { Coder } from "../../coder.ts";

type Relation = Extract<Condition, { kind: "relation" }>;

export function isConditionName(operand: Expression, { program }: Coder): boolean {
  const kind = operand.kind === "reference" && program.meanings.get(operand)?.kind;
  return kind === "condition" || kind === "switch-status";
}

export function writtenOut(whole: Condition, coder: Coder): Condition {
  let last: Relation | undefined;
  const expand = (condition: Condition): Condition => {
    switch (condition.kind) {
      case "and":
      case "or":
        return { ...condition, left: expand(condition.left), right: expand(condition.right) };
      case "not":
        return { ...condition, operand: expand(condition.operand) };
      case "relation":
        last = { ...condition, subject: condition.subject ?? last?.subject };
        return last;
      case "bare":
        return last && !isConditionName(condition.operand, coder)
          ? { ...last, object: condition.operand }
          : condition;
      case "class":
      case "sign":
        return condition;
    }
  };
  return expand(whole);
}
