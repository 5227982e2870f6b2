/** DIVIDE with REMAINDER. */
import {
  isNumberField,
  type NumberField,
  type Operand,
  STACK,
} from "../../../../emulator/order-code/operand.ts";
import { GUARDED, OVERFLOW, QUIET } from "../../../../emulator/order-code/orders.ts";
import type { Reference, Value } from "../../../syntax/tree/expressions.ts";
import type { Arithmetic } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { numberOf } from "../../operands/numbers.ts";
import { giveUp, refuse } from "../../refusal.ts";
import { isGuarded, resultantOf, variantOf } from "../../verbs/arithmetic.ts";
import { eitherWay } from "../../verbs/conditions.ts";
import { storeNumber } from "../../verbs/move.ts";

const MOST_PLACES = 31;

export function divideWithRemainder(statement: Arithmetic, remainder: Reference, coder: Coder): void {
  const [resultant, second] = statement.resultants;
  if (!resultant || second || !statement.other)
    refuse(
      "remainder",
      remainder.at,
      "REMAINDER follows GIVING and one item, as in DIVIDE A BY B GIVING Q REMAINDER R.",
    );
  const [dividend, divisor] = [fieldFor(statement.other, coder), fieldFor(statement.operands[0], coder)];
  const quotient = resultantOf(resultant, coder);
  const scale = quotient.item?.picture?.scale ?? 0;
  const wholes = wholeDigits(dividend);
  const working = (wholeDigits: number, places: number) => {
    const kept = Math.min(places, MOST_PLACES);
    return coder.working.number({ form: "signed", digits: Math.max(1, wholeDigits + kept), scale: kept });
  };

  // The remainder is that of the truncated quotient, and is found before either operand can change.
  const truncated = working(wholes + divisor.scale, scale);
  const left = working(wholes, Math.max(dividend.scale, divisor.scale + scale));
  const guard = isGuarded(statement) ? GUARDED : 0;
  const [failed, fine] = [new Label(), new Label()];
  const check = () => guard && coder.code.branch(failed, OVERFLOW);
  coder.emit({ op: "DIVIDE", variant: guard, left: dividend, right: divisor, to: truncated });
  check();
  coder.calculate(truncated, "MULTIPLY", divisor, STACK);
  coder.emit({ op: "SUBTRACT", variant: QUIET, left: dividend, right: STACK, to: left });
  coder.calculate(dividend, "DIVIDE", divisor, STACK);
  storeNumber(STACK, quotient, variantOf(statement, resultant), coder);
  check();
  storeNumber(left, resultantOf({ item: remainder }, coder), guard, coder);
  if (!guard) return;
  check();
  coder.code.branch(fine);
  coder.code.mark(failed);
  eitherWay(statement.on?.statements ?? [], fine, statement.notOn?.statements, coder);
}

/** A native binary item may hold up to two more digits than its PICTURE's class has. */
const wholeDigits = ({ form, digits, scale, length }: NumberField) =>
  (form.startsWith("native") ? 3 * length : digits) - scale;

function fieldFor(value: Value | undefined, coder: Coder): NumberField {
  const operand: Operand = numberOf(value ?? giveUp(coder.at), coder);
  if (isNumberField(operand)) return operand;
  const field = coder.working.number({ form: "signed", digits: 27, scale: 9 });
  coder.set(field, operand);
  return field;
}
