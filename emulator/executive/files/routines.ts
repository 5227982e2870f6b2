/** The extracodes for files that every program may need: OPEN, CLOSE, READ, WRITE and PRINT. */
import { ADVANCINGS, CLOSE_OPTIONS, OPEN_MODES, OPEN_OPTIONS } from "../../order-code/extracodes.ts";
import { isField, type Operand } from "../../order-code/operand.ts";
import type { Processor } from "../../processor/processor.ts";
import { choiceAt, operandAt, type Routines, textAt } from "../../processor/routine.ts";
import { Failure } from "../../stop.ts";
import type { Site } from "../site.ts";
import type { FileControl } from "./file-control.ts";
import { fileRoutine } from "./outcome.ts";

/** More than any form has, and few enough that a wild count cannot fill the host's disc with blank lines. */
const LONGEST_ADVANCE = 9999;

export function fileRoutines(site: Site, files: readonly FileControl[]): Routines {
  const { processor } = site;
  return {
    OPEN(operands) {
      const file = choiceAt(processor, operands, 0, files);
      const mode = choiceAt(processor, operands, 1, OPEN_MODES);
      const option = choiceAt(processor, operands, 2, OPEN_OPTIONS);
      return fileRoutine(site, file, "other", () => file.open(mode, option));
    },
    CLOSE(operands) {
      const file = choiceAt(processor, operands, 0, files);
      const option = choiceAt(processor, operands, 1, CLOSE_OPTIONS);
      return fileRoutine(site, file, "other", () => file.close(option));
    },
    READ(operands) {
      const file = choiceAt(processor, operands, 0, files);
      return fileRoutine(site, file, "read", () => file.read());
    },
    WRITE(operands) {
      const file = choiceAt(processor, operands, 0, files);
      const [record, key] = [textAt(operands, 1), operands[2]];
      return fileRoutine(site, file, "write", () =>
        file.write(processor.lengthOf(record), given(processor, key)),
      );
    },
    PRINT(operands) {
      const file = choiceAt(processor, operands, 0, files);
      const record = textAt(operands, 1);
      const advancing = choiceAt(processor, operands, 2, ADVANCINGS);
      const lines = linesToAdvance(processor, operandAt(operands, 3));
      return fileRoutine(site, file, "write", () =>
        file.print(processor.lengthOf(record), advancing, lines()),
      );
    },
  };
}

/** The value of an operand that may be left out. */
export function given(processor: Processor, operand: Operand | undefined): number | undefined {
  return operand === undefined || operand.form === "none" ? undefined : processor.integer(operand);
}

function linesToAdvance(processor: Processor, operand: Operand): () => number {
  const fixed = isField(operand) && operand.literal ? processor.integer(operand) : undefined;
  return () => {
    const lines = fixed ?? given(processor, operand) ?? 0;
    if (lines >= 0 && lines <= LONGEST_ADVANCE) return lines;
    throw new Failure(
      "file",
      `The paper cannot advance ${lines} lines. Give a number from 0 to ${LONGEST_ADVANCE}.`,
    );
  };
}
