/** Turns a condition into comparisons and branches. */
import type { Condition } from "../../../syntax/tree/expressions.ts";
import type { If } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { refuse } from "../../refusal.ts";
import { branchOnStates, eitherWay, RELATIONS } from "../../verbs/conditions.ts";
import { writtenOut } from "./abbreviations.ts";
import { compare } from "./comparison.ts";
import { testClass, testName, testSign } from "./tests.ts";

export function ifStatement({ condition, statements, otherwise }: If, coder: Coder): void {
  const untrue = new Label();
  branchOn(condition, false, untrue, coder);
  eitherWay(statements, untrue, otherwise?.statements, coder);
}

/** Branches to `target` when the truth of the condition is `wanted`, and otherwise runs on. */
export function branchOn(condition: Condition, wanted: boolean, target: Label, coder: Coder): void {
  branch(writtenOut(condition, coder), wanted, target, coder);
}

function branch(condition: Condition, wanted: boolean, target: Label, coder: Coder): void {
  switch (condition.kind) {
    case "not":
      branch(condition.operand, !wanted, target, coder);
      break;
    case "and":
    case "or": {
      // The left side alone settles an OR when it is true, and an AND when it is false.
      const settling = condition.kind === "or";
      const past = new Label();
      branch(condition.left, settling, settling === wanted ? target : past, coder);
      branch(condition.right, wanted, target, coder);
      coder.code.mark(past);
      break;
    }
    case "bare":
      coder.briefly(() => testName(condition.operand, wanted, target, coder));
      break;
    default:
      coder.briefly(() =>
        branchOnStates(test(condition, coder), wanted !== condition.negated, target, coder),
      );
  }
}

function test(condition: Extract<Condition, { negated: boolean }>, coder: Coder): number {
  if (condition.kind === "class") return testClass(condition, coder);
  if (condition.kind === "sign") return testSign(condition, coder);
  const { subject, operator, object, at } = condition;
  if (!subject)
    return refuse(
      "condition",
      at,
      "This comparison has nothing on its left. Name the item that is to be compared.",
    );
  return compare(coder.datum(subject), RELATIONS[operator], coder.datum(object), coder);
}
