/** ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE. One with a single numeric resultant is a single order. */
import { isField, type Operand, STACK, TOP } from "../../../emulator/order-code/operand.ts";
import {
  GUARDED,
  NO_OVERFLOW,
  type Arithmetic as Operation,
  ROUNDED,
} from "../../../emulator/order-code/orders.ts";
import type { Value } from "../../syntax/tree/expressions.ts";
import type { Arithmetic, Compute, Outcomes, Resultant } from "../../syntax/tree/statements.ts";
import { correspondingPairs } from "../cobol85/corresponding.ts";
import { divideWithRemainder } from "../cobol85/remainder.ts";
import type { Coder } from "../coder.ts";
import { type Datum, inWords } from "../operands/datum.ts";
import { asNumber, evaluate, numberOf } from "../operands/expressions.ts";
import { receiver } from "../operands/items.ts";
import { giveUp, refuse } from "../refusal.ts";
import { outcomes } from "./control.ts";
import { storeNumber } from "./move.ts";

const OPERATIONS: Record<Arithmetic["kind"], Operation> = {
  add: "ADD",
  subtract: "SUBTRACT",
  multiply: "MULTIPLY",
  divide: "DIVIDE",
};

export const isGuarded = ({ on, notOn }: Outcomes): boolean => on !== undefined || notOn !== undefined;

export function variantOf(statement: Outcomes, { rounded }: Pick<Resultant, "rounded">): number {
  return (rounded ? ROUNDED : 0) | (isGuarded(statement) ? GUARDED : 0);
}

export function arithmetic(statement: Arithmetic, coder: Coder): void {
  if (statement.remainder) {
    divideWithRemainder(statement, statement.remainder, coder);
    return;
  }
  if (statement.corresponding) inCorrespondence(statement, coder);
  else if (statement.giving) give(statement, coder);
  else accumulate(statement, coder);
  if (isGuarded(statement)) outcomes(statement, NO_OVERFLOW, coder);
}

export function compute(statement: Compute, coder: Coder): void {
  storeEach(numberOf(statement.expression, coder), statement, coder);
  if (isGuarded(statement)) outcomes(statement, NO_OVERFLOW, coder);
}

function give(statement: Arithmetic, coder: Coder): void {
  const { operands, resultants } = statement;
  const op = OPERATIONS[statement.kind];
  // ADD A B GIVING C has no TO, and its last operand takes that place.
  const other = statement.other ?? (operands.length > 1 ? operands.at(-1) : undefined);
  if (!other) {
    storeEach(sumOf(operands, coder), statement, coder);
    return;
  }
  const left = numberOf(other, coder);
  const right = sumOf(statement.other ? operands : operands.slice(0, -1), coder);
  const [only, second] = resultants;
  const meaning = only && coder.program.meanings.get(only.item);
  if (only && !second && meaning?.kind === "item" && meaning.category === "numeric") {
    coder.emit({
      op,
      variant: variantOf(statement, only),
      left,
      right,
      to: resultantOf(only, coder).operand,
    });
  } else {
    coder.calculate(left, op, right, STACK);
    storeEach(STACK, statement, coder);
  }
}

/** Each resultant is also the left operand. */
function accumulate(statement: Arithmetic, coder: Coder): void {
  forEachResultant(sumOf(statement.operands, coder), statement.resultants, coder, (right, resultant) => {
    const to = asNumber(receiver(resultant.item, coder), coder);
    coder.emit({
      op: OPERATIONS[statement.kind],
      variant: variantOf(statement, resultant),
      left: to,
      right,
      to,
    });
  });
}

function inCorrespondence(statement: Arithmetic, coder: Coder): void {
  const group = evaluate(statement.operands[0] ?? giveUp(statement.at), coder);
  for (const resultant of statement.resultants) {
    for (const [from, to] of correspondingPairs(group, receiver(resultant.item, coder))) {
      if (from.category !== "numeric" || to.category !== "numeric") continue;
      coder.emit({
        op: OPERATIONS[statement.kind],
        variant: variantOf(statement, resultant),
        left: to.operand,
        right: from.operand,
        to: to.operand,
      });
    }
  }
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
  forEachResultant(value, statement.resultants, coder, (from, resultant) =>
    storeNumber(from, resultantOf(resultant, coder), variantOf(statement, resultant), coder),
  );
}

/** Every resultant gets the value as it was at the start, even when an earlier one has changed its item. */
function forEachResultant(
  value: Operand,
  resultants: readonly Resultant[],
  coder: Coder,
  store: (value: Operand, resultant: Resultant) => void,
): void {
  const variable = isField(value) && !value.literal && resultants.length > 1;
  if (variable) coder.set(STACK, value);
  resultants.forEach((resultant, place) => {
    const stacked = place < resultants.length - 1 ? TOP : STACK;
    coder.briefly(() => store(variable || !isField(value) ? stacked : value, resultant));
  });
}

export function resultantOf({ item }: Pick<Resultant, "item">, coder: Coder): Datum {
  const datum = receiver(item, coder);
  if (datum.category === "numeric" || datum.category === "numeric-edited") return datum;
  return refuse(
    "not-numeric",
    datum.at,
    `${datum.name} is ${inWords(datum)}, so it cannot hold a result. Give it a numeric or numeric edited PICTURE.`,
  );
}
