/** COMPUTE, and arithmetic with more operands or results than one order has. */
import { type Operand, STACK } from "../../../../emulator/order-code/operand.ts";
import type { Value } from "../../../syntax/tree/expressions.ts";
import type { Arithmetic, Compute, Resultant } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { receiver } from "../../operands/items.ts";
import { asNumber, numberOf } from "../../operands/numbers.ts";
import { giveUp } from "../../refusal.ts";
import { arithmetic, OPERATIONS, onSizeError, resultantOf, variantOf } from "../../verbs/arithmetic.ts";
import { storeNumber } from "../../verbs/move.ts";
import { forEachReceiver } from "../operands/expressions.ts";
import { correspondingPairs } from "./corresponding.ts";
import { divideWithRemainder } from "./remainder.ts";

export function fullArithmetic(statement: Arithmetic, coder: Coder): void {
  const { operands, other, giving, resultants, remainder, corresponding } = statement;
  const terms = operands.length + (other || !giving ? 1 : 0);
  if (remainder) divideWithRemainder(statement, remainder, coder);
  else if (terms === 2 && resultants.length === 1 && !corresponding) arithmetic(statement, coder);
  else {
    if (corresponding) inCorrespondence(statement, coder);
    else if (giving) storeEach(resultOf(statement, coder), statement, coder);
    else accumulate(statement, coder);
    onSizeError(statement, coder);
  }
}

export function compute(statement: Compute, coder: Coder): void {
  storeEach(numberOf(statement.expression, coder), statement, coder);
  onSizeError(statement, coder);
}

function resultOf({ kind, operands, other }: Arithmetic, coder: Coder): Operand {
  if (!other) return sumOf(operands, coder);
  coder.calculate(numberOf(other, coder), OPERATIONS[kind], sumOf(operands, coder), STACK);
  return STACK;
}

function accumulate(statement: Arithmetic, coder: Coder): void {
  forEachReceiver(sumOf(statement.operands, coder), statement.resultants, coder, (value, resultant) =>
    applyTo(asNumber(receiver(resultant.item, coder), coder), value, statement, resultant, coder),
  );
}

function inCorrespondence(statement: Arithmetic, coder: Coder): void {
  const group = coder.datum(statement.operands[0] ?? giveUp(statement.at));
  for (const resultant of statement.resultants) {
    for (const [from, to] of correspondingPairs(group, receiver(resultant.item, coder))) {
      if (from.category === "numeric" && to.category === "numeric")
        applyTo(to.operand, from.operand, statement, resultant, coder);
    }
  }
}

/** The resultant is also the left operand. */
function applyTo(
  to: Operand,
  right: Operand,
  statement: Arithmetic,
  resultant: Resultant,
  coder: Coder,
): void {
  coder.emit({
    op: OPERATIONS[statement.kind],
    variant: variantOf(statement, resultant),
    left: to,
    right,
    to,
  });
}

function sumOf([first, ...rest]: readonly Value[], coder: Coder): Operand {
  let sum = numberOf(first ?? giveUp(coder.at), coder);
  for (const next of rest) {
    coder.briefly(() => coder.calculate(sum, "ADD", numberOf(next, coder), STACK));
    sum = STACK;
  }
  return sum;
}

function storeEach(value: Operand, statement: Arithmetic | Compute, coder: Coder): void {
  forEachReceiver(value, statement.resultants, coder, (from, resultant) =>
    storeNumber(from, resultantOf(resultant, coder), variantOf(statement, resultant), coder),
  );
}
