/** IF with one comparison, and the phrases that choose between two ways. */
import { ALWAYS, EQUAL, HIGH, LOW, REPEATED } from "../../../emulator/order-code/orders.ts";
import type { Expression, RelationalOperator } from "../../syntax/tree/expressions.ts";
import type { If, Outcomes, Statement } from "../../syntax/tree/statements.ts";
import { type Coder, notMini } from "../coder.ts";
import { Label } from "../object/assembler.ts";
import { type Datum, isNumeric, rawText } from "../operands/datum.ts";
import { asNumber } from "../operands/numbers.ts";
import { giveUp, refuse } from "../refusal.ts";

export const RELATIONS: Record<RelationalOperator, number> = {
  "<": LOW,
  "=": EQUAL,
  ">": HIGH,
  "<=": LOW | EQUAL,
  ">=": HIGH | EQUAL,
};

export function simpleIf({ condition, statements }: If, coder: Coder): void {
  if (condition.kind === "bare") notACondition(condition.operand, coder);
  if (condition.kind !== "relation" || !condition.subject) notMini(condition.at, coder);
  const untrue = new Label();
  compareAlike(coder.datum(condition.subject), coder.datum(condition.object), coder);
  branchOnStates(RELATIONS[condition.operator], condition.negated, untrue, coder);
  eitherWay(statements, untrue, undefined, coder);
}

export function notACondition(operand: Expression, { program }: Coder): never {
  if (operand.kind === "reference" && !program.meanings.has(operand)) giveUp(operand.at);
  return refuse(
    "condition",
    operand.at,
    "This is not a condition. Compare it with something, as in IF TOTAL GREATER THAN ZERO.",
  );
}

/** Two numbers compare by value, and anything else by its characters. */
export function compareAlike(left: Datum, right: Datum, coder: Coder): void {
  if (isNumeric(left) && isNumeric(right)) coder.compare(asNumber(left, coder), asNumber(right, coder));
  else coder.compare(rawText(left), rawText(right), right.repeats ? REPEATED : 0);
}

/** Branches on the comparison indicator, given the states in which a test is true. */
export function branchOnStates(states: number, wanted: boolean, target: Label, coder: Coder): void {
  coder.code.branch(target, wanted ? states : ALWAYS & ~states);
}

/** A phrase such as SIZE ERROR and its NOT. `normal` is the condition of a BRANCH that takes the latter. */
export function outcomes({ on, notOn }: Outcomes, normal: number, coder: Coder): void {
  const other = new Label();
  coder.code.branch(other, normal);
  eitherWay(on?.statements ?? [], other, notOn?.statements, coder);
}

/** Writes `first`, and at `other` writes `second`. The two ways then meet. */
export function eitherWay(
  first: readonly Statement[],
  other: Label,
  second: readonly Statement[] | undefined,
  coder: Coder,
): void {
  const end = new Label();
  coder.block(first);
  if (second) coder.code.branch(end);
  coder.code.mark(other);
  coder.block(second ?? []);
  coder.code.mark(end);
}
