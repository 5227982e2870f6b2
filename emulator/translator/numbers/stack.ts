/** Translates the operands of arithmetic. The stack is kept in locals for as long as control runs straight. */
import { isField, type Operand } from "../../order-code/operand.ts";
import { ROUNDED } from "../../order-code/orders.ts";
import { scaleOf } from "../../processor/arithmetic.ts";
import { type Fraction, STACK_CAPACITY } from "../../processor/fraction.ts";
import type { Draft } from "../draft.ts";
import { readField, storeField } from "./fields.ts";
import { longTerm, ONE } from "./terms.ts";
import { decimalValue, unitsAt, type Value } from "./values.ts";

const MOST_IN_LOCALS = 32;
const TAKEN_DIGITS = 60;
const TAKEN_LIMIT = 10n ** BigInt(TAKEN_DIGITS);

/** Takes an order's sources, the last first. The draft's own stack keeps them, in case the order misses. */
export class Sources {
  readonly #draft: Draft;
  readonly #variant: number;
  #popped = 0;

  constructor(draft: Draft, variant = 0) {
    this.#draft = draft;
    this.#variant = variant;
  }

  take(source: Operand): Value {
    const draft = this.#draft;
    if (isField(source)) return decimalValue(readField(draft, source, this.#variant), scaleOf(source));
    let value = draft.stack.at(-1 - this.#popped);
    if (!value) {
      value = takeFromProcessor(draft);
      draft.stack = [value, ...draft.stack];
    }
    if (source.form === "stack") this.#popped++;
    return value;
  }

  /** Call this when the order can no longer miss. */
  finish(): void {
    this.#draft.stack = this.#draft.stack.slice(0, this.#draft.stack.length - this.#popped);
  }

  /** Finishes by storing or pushing a result. */
  give(to: Operand, value: Value): void {
    const draft = this.#draft;
    const { script, workshop, stack } = draft;
    if (isField(to)) {
      const units = unitsAt(draft, value, scaleOf(to), (this.#variant & ROUNDED) !== 0);
      storeField(draft, to, units, this.#variant);
    } else if (stack.length >= MOST_IN_LOCALS) {
      draft.giveUp();
    } else if (stack.length === 0) {
      draft.missIf(`${script.bind(workshop.processor.stack)}.length > ${STACK_CAPACITY - MOST_IN_LOCALS}`);
    }
    this.finish();
    if (!isField(to)) draft.stack = [...draft.stack, value];
  }
}

function takeFromProcessor(draft: Draft): Value {
  const { script, workshop } = draft;
  const fraction = script.local(`${script.bind(popModest)}(${script.bind(workshop.processor.stack)})`);
  draft.missIf(`!${fraction}`);
  const high = 10 ** TAKEN_DIGITS;
  return {
    numerator: longTerm(draft, `setWhole(${fraction}.numerator)`, { low: -high, high }),
    factor: ONE,
    divisor: longTerm(draft, `setWhole(${fraction}.denominator)`, { low: 1, high }),
    scale: 0,
    weight: TAKEN_DIGITS,
  };
}

/** Pops the top value unless it is undefined or very long, or the stack is too deep to take more. */
function popModest(stack: Fraction[]): Fraction | undefined {
  const top = stack.at(-1);
  if (!top || stack.length > STACK_CAPACITY - MOST_IN_LOCALS) return undefined;
  const { numerator, denominator } = top;
  const modest =
    denominator > 0n && denominator < TAKEN_LIMIT && numerator < TAKEN_LIMIT && -numerator < TAKEN_LIMIT;
  return modest ? stack.pop() : undefined;
}
