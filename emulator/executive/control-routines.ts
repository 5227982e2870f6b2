/** The extracodes for the sense switches, and FAIL, by which a program reports a fault in its own control. */
import { FAILURES } from "../order-code/extracodes.ts";
import { EQUAL, LOW } from "../order-code/orders.ts";
import { choiceAt, operandAt, type Routines, textAt } from "../processor/routine.ts";
import { Failure } from "../stop.ts";
import type { Site } from "./site.ts";

const EXPLANATIONS: Record<(typeof FAILURES)[number], (name: string) => string> = {
  "no-such-program": (name) =>
    `There is no program ${name} to CALL. Give its source after the main program's: minicobol run MAIN SUB.`,
  "recursive-call": (name) =>
    `${name} was called while it was still running. A program cannot CALL itself, even by way of another.`,
  "missing-parameter": (name) =>
    `${name} was called with fewer parameters than it uses. Make the CALL's USING list match its own.`,
  "unaltered-go-to": (name) =>
    `The GO TO in ${name} has no destination yet. An ALTER must give it one before it is reached.`,
};

export function controlRoutines({ processor, switches }: Site): Routines {
  return {
    SENSE(operands) {
      const number = operandAt(operands, 0);
      return {
        run() {
          processor.indicator = switches.has(processor.integer(number)) ? EQUAL : LOW;
        },
      };
    },
    SWITCH(operands) {
      const [number, on] = [operandAt(operands, 0), operandAt(operands, 1)];
      return {
        run() {
          if (processor.integer(on) === 0) switches.delete(processor.integer(number));
          else switches.add(processor.integer(number));
        },
      };
    },
    FAIL(operands) {
      const explain = EXPLANATIONS[choiceAt(processor, operands, 0, FAILURES)];
      const name = textAt(operands, 1);
      return {
        run() {
          throw new Failure("bad-call", explain(processor.code.decode(processor.text(name)).trim()));
        },
      };
    },
  };
}
