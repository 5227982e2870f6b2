/** What the executive supplies for an extracode, and its checked ways of taking operands from the order. */
import type { Area } from "../object/program.ts";
import type { ExtracodeName } from "../order-code/extracodes.ts";
import { type Field, isField, type Operand, type TextField } from "../order-code/operand.ts";
import type { Order } from "../order-code/orders.ts";
import { Failure } from "../stop.ts";
import type { Processor } from "./processor.ts";

export type ExtracodeOrder = Extract<Order, { op: "EXTRACODE" }>;

/** Made once for each decoded extracode. Making it may read literals, but no other core. */
export interface Routine {
  run(): void;
  /** The core that it reads or stores into besides its operands. Translated code relies on this. */
  readonly areas?: readonly Area[];
}

export type Routines = Partial<Record<ExtracodeName, (operands: readonly Operand[]) => Routine>>;

/** Puts a part of the machine back as it was when it was marked. */
export type Undo = () => void;

function wrongOperand(place: number, fault: string): never {
  throw new Failure("machine-check", `Operand ${place + 1} of the extracode ${fault}.`);
}

/** Places count from 0. The operand may be `none`. */
export function operandAt(operands: readonly Operand[], place: number): Operand {
  return operands[place] ?? wrongOperand(place, "is missing");
}

export function fieldAt(operands: readonly Operand[], place: number): Field {
  const operand = operandAt(operands, place);
  return isField(operand) ? operand : wrongOperand(place, "should be a field");
}

export function textAt(operands: readonly Operand[], place: number): TextField {
  const operand = operandAt(operands, place);
  return operand.form === "text" ? operand : wrongOperand(place, "should be text");
}

/** The member of `choices` that a literal picks by its place. */
export function choiceAt<Choice>(
  processor: Processor,
  operands: readonly Operand[],
  place: number,
  choices: readonly Choice[],
): Choice {
  const field = fieldAt(operands, place);
  if (!field.literal) wrongOperand(place, "should be a literal");
  return choices[processor.integer(field)] ?? wrongOperand(place, "picks nothing that there is");
}
