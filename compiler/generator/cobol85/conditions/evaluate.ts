/** EVALUATE, as a chain of conditions. */
import { spanning } from "../../../source/span.ts";
import type { Condition, Expression, RelationalOperator } from "../../../syntax/tree/expressions.ts";
import type { Evaluate, Selection } from "../../../syntax/tree/statements.ts";
import { Label } from "../../object/assembler.ts";
import { ANY_NUMBER } from "../../object/storage.ts";
import { numberOf } from "../../operands/numbers.ts";
import { refuse } from "../../refusal.ts";
import type { FullCoder } from "../coder.ts";
import { isConditionName } from "./abbreviations.ts";
import { branchOn } from "./conditions.ts";

/** A subject is a value, a condition, or a truth that is known already. */
type Subject = { readonly value: Expression } | { readonly truth: Condition | boolean };

export function evaluateStatement({ subjects: written, whens, otherwise }: Evaluate, coder: FullCoder): void {
  const { code } = coder;
  const subjects = written.map((selection) => subjectOf(selection, coder));
  const end = new Label();
  let chosen = new Label();
  whens.forEach(({ objects, statements, at }, place) => {
    const next = new Label();
    const whole = spanning(at, objects.at(-1)?.at ?? at);
    coder.phrase(whole, [written, objects]);
    coder.attempt(whole, () => {
      if (objects.length !== subjects.length)
        refuse(
          "evaluate",
          at,
          `EVALUATE has ${subjects.length} subjects and this WHEN has ${objects.length} objects. Give it one for each, joined by ALSO.`,
        );
      objects.forEach((object, n) => {
        skipUnlessMatched(subjects[n] ?? { truth: true }, object, next, coder);
      });
    });
    // A WHEN with no statements of its own shares those of the next.
    if (statements.length === 0 && (place < whens.length - 1 || otherwise)) code.branch(chosen);
    else {
      code.mark(chosen);
      coder.block(statements);
      code.branch(end);
      chosen = new Label();
    }
    code.mark(next);
  });
  code.mark(chosen);
  coder.block(otherwise?.statements ?? []);
  code.mark(end);
}

function subjectOf(selection: Selection, coder: FullCoder): Subject {
  if (selection.kind === "true" || selection.kind === "false") return { truth: selection.kind === "true" };
  if (selection.kind !== "test")
    return refuse(
      "evaluate",
      selection.at,
      "The subject of EVALUATE is a value, a condition, TRUE or FALSE.",
    );
  const { condition } = selection;
  if (condition.kind !== "bare" || isConditionName(condition.operand, coder)) return { truth: condition };
  return { value: varies(condition.operand) ? kept(condition.operand, coder) : condition.operand };
}

/** Each WHEN works the subject out afresh, which gives the same value unless it draws a random number. */
function varies(expression: Expression): boolean {
  if (expression.kind === "function")
    return expression.name.text === "RANDOM" || expression.arguments.some(varies);
  if (expression.kind === "unary") return varies(expression.operand);
  return expression.kind === "binary" && (varies(expression.left) || varies(expression.right));
}

function kept(expression: Expression, coder: FullCoder): Expression {
  const field = coder.run.storage.number(ANY_NUMBER);
  coder.set(field, numberOf(expression, coder));
  coder.known.set(expression, field);
  return expression;
}

function skipUnlessMatched(subject: Subject, object: Selection, next: Label, coder: FullCoder): void {
  if (object.kind === "any") return;
  if ("value" in subject) {
    branchOn(comparisonWith(subject.value, object), false, next, coder);
    return;
  }
  if (object.kind === "range")
    refuse(
      "evaluate",
      object.at,
      "The subject is a condition, so the object must be one too, or TRUE or FALSE.",
    );
  const truth = object.kind === "test" ? object.condition : object.kind === "true";
  const skipUnless = (one: Condition | boolean, wanted: boolean) => {
    if (typeof one !== "boolean") branchOn(one, !wanted, next, coder);
    else if (one !== wanted) coder.code.branch(next);
  };
  if (typeof subject.truth === "boolean") skipUnless(truth, subject.truth);
  else if (typeof truth === "boolean") skipUnless(subject.truth, truth);
  else {
    const [untrue, matched] = [new Label(), new Label()];
    branchOn(subject.truth, false, untrue, coder);
    skipUnless(truth, true);
    coder.code.branch(matched);
    coder.code.mark(untrue);
    skipUnless(truth, false);
    coder.code.mark(matched);
  }
}

function comparisonWith(subject: Expression, object: Selection): Condition {
  const { at } = object;
  const relation = (operator: RelationalOperator, to: Expression): Condition => ({
    kind: "relation",
    at,
    subject,
    negated: false,
    operator,
    object: to,
  });
  const complete = (condition: Condition): Condition => {
    if (condition.kind === "bare") return relation("=", condition.operand);
    if (condition.kind === "not") return { ...condition, operand: complete(condition.operand) };
    if (condition.kind === "and" || condition.kind === "or")
      return { ...condition, left: complete(condition.left) };
    if (condition.kind === "relation" && !condition.subject) return { ...condition, subject };
    return refuse(
      "evaluate",
      at,
      "The subject is a value, so the object must be a value or a range. To choose by conditions, write EVALUATE TRUE.",
    );
  };
  if (object.kind === "test") return complete(object.condition);
  if (object.kind !== "range")
    return refuse(
      "evaluate",
      at,
      "The subject is a value, so it cannot be TRUE or FALSE. Compare it with something.",
    );
  const within: Condition = {
    kind: "and",
    at,
    left: relation(">=", object.from),
    right: relation("<=", object.to),
  };
  return object.negated ? { kind: "not", at, operand: within } : within;
}
