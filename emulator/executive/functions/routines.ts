/** The extracodes for exponentiation, the intrinsic functions and the date. */

import { FUNCTIONS, READINGS } from "../../order-code/extracodes.ts";
import { isField, type Operand, STACK } from "../../order-code/operand.ts";
import { isDefined, UNDEFINED } from "../../processor/fraction.ts";
import type { Processor } from "../../processor/processor.ts";
import { choiceAt, operandAt, type Routine, type Routines, textAt } from "../../processor/routine.ts";
import type { MachineRoom, Undo } from "../../room.ts";
import { Failure } from "../../stop.ts";
import { clockReading } from "./calendar.ts";
import { type Intrinsic, isText, type Value } from "./call.ts";
import { numericFunctions } from "./numeric-functions.ts";
import { power } from "./power.ts";
import { RandomSequence } from "./random.ts";
import { textFunctions } from "./text-functions.ts";

/** For every other function, having no operands means taking the newest list. */
const NEED_NO_ARGUMENTS = ["CURRENT-DATE", "RANDOM"];

export function functionRoutines(
  processor: Processor,
  room: Pick<MachineRoom, "now">,
): { routines: Routines; mark(): Undo } {
  const { code } = processor;
  const random = new RandomSequence();
  /** The argument lists that are being built. A function in an argument may have a list of its own. */
  let lists: Value[][] = [];
  let intrinsics: Record<string, Intrinsic> | undefined;

  function read(operand: Operand, reads: Intrinsic["reads"]): Value {
    const asText = reads === "texts" || (reads === "either" && operand.form === "text");
    return asText && isField(operand) ? processor.text(operand) : processor.fraction(operand);
  }

  function argument(operands: readonly Operand[]): Routine {
    const starts = choiceAt(processor, operands, 0, [false, true]);
    const operand = operandAt(operands, 1);
    return {
      run() {
        const value = operand.form === "none" ? undefined : read(operand, "either");
        if (starts) lists.push([]);
        if (value) lists.at(-1)?.push(isText(value) ? value.slice() : value);
      },
    };
  }

  function intrinsic(operands: readonly Operand[]): Routine {
    intrinsics ??= { ...numericFunctions(), ...textFunctions(code) };
    const name = choiceAt(processor, operands, 0, FUNCTIONS);
    const definition = intrinsics[name];
    if (!definition) throw new Failure("machine-check", `The executive has no function ${name}.`);
    const result = operandAt(operands, 1);
    const table = operandAt(operands, 2);
    const lastFirst = operands.slice(3).reverse();
    const takesList = lastFirst.length === 0 && !NEED_NO_ARGUMENTS.includes(name);
    const given = () => lastFirst.map((operand) => read(operand, definition.reads)).reverse();
    return {
      run() {
        const values = takesList ? (lists.pop() ?? []) : given();
        const ranks = isField(table) ? processor.text(table) : undefined;
        const value = values.every((each) => isText(each) || isDefined(each))
          ? definition.evaluate({ name, values, code, ranks, random, room })
          : UNDEFINED;
        if (isText(value)) processor.storeText(textAt(operands, 1), value);
        else processor.store(result, value);
      },
    };
  }

  function exponentiation(operands: readonly Operand[]): Routine {
    const [base, exponent] = [operandAt(operands, 0), operandAt(operands, 1)];
    return {
      run() {
        const times = processor.fraction(exponent);
        processor.store(STACK, power(processor.fraction(base), times));
      },
    };
  }

  function today(operands: readonly Operand[]): Routine {
    const reading = choiceAt(processor, operands, 0, READINGS);
    const to = textAt(operands, 1);
    return { run: () => processor.storeText(to, code.encode(clockReading(reading, room.now()))) };
  }

  function mark(): Undo {
    const { state } = random;
    const marked = lists.map((list) => [...list]);
    return () => {
      random.state = state;
      lists = marked.map((list) => [...list]);
    };
  }

  return { routines: { POWER: exponentiation, ARGUMENT: argument, FUNCTION: intrinsic, TODAY: today }, mark };
}
