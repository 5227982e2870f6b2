/** ADD, SUBTRACT, MULTIPLY and DIVIDE, with two operands and one result. */
import { STACK } from "../../../emulator/order-code/operand.ts";
import {
  GUARDED,
  NO_OVERFLOW,
  type Arithmetic as Operation,
  ROUNDED,
} from "../../../emulator/order-code/orders.ts";
import type { Arithmetic, Outcomes, Resultant } from "../../syntax/tree/statements.ts";
import { type Coder, notMini } from "../coder.ts";
import { type Datum, inWords } from "../operands/datum.ts";
import { receiver } from "../operands/items.ts";
import { asNumber, numberOf } from "../operands/numbers.ts";
import { giveUp, refuse } from "../refusal.ts";
import { outcomes } from "./conditions.ts";
import { storeNumber } from "./move.ts";

export const OPERATIONS: Record<Arithmetic["kind"], Operation> = {
  add: "ADD",
  subtract: "SUBTRACT",
  multiply: "MULTIPLY",
  divide: "DIVIDE",
};

export const isGuarded = ({ on, notOn }: Outcomes): boolean => on !== undefined || notOn !== undefined;

export function variantOf(statement: Outcomes, { rounded }: Pick<Resultant, "rounded">): number {
  return (rounded ? ROUNDED : 0) | (isGuarded(statement) ? GUARDED : 0);
}

/** One order does it all, unless the result is edited. */
export function arithmetic(statement: Arithmetic, coder: Coder): void {
  const { operands, other, giving, resultants, at } = statement;
  // ADD A B GIVING C has no TO, and its second operand takes that place.
  const [first = giveUp(at), second] = operands;
  const [resultant = giveUp(at)] = resultants;
  const [op, variant] = [OPERATIONS[statement.kind], variantOf(statement, resultant)];
  const given = giving ? numberOf(other ?? second ?? notMini(at, coder), coder) : undefined;
  const right = numberOf(first, coder);
  const to = given ? resultantOf(resultant, coder) : receiver(resultant.item, coder);
  const left = given ?? asNumber(to, coder);
  if (to.category === "numeric") coder.emit({ op, variant, left, right, to: to.operand });
  else {
    coder.calculate(left, op, right, STACK);
    storeNumber(STACK, to, variant, coder);
  }
  onSizeError(statement, coder);
}

export function onSizeError(statement: Outcomes, coder: Coder): void {
  if (isGuarded(statement)) outcomes(statement, NO_OVERFLOW, coder);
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
