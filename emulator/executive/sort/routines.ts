/** The extracodes of SORT and MERGE. */
import { RecordArea } from "../../disc/record-area.ts";
import type { Operand } from "../../order-code/operand.ts";
import { EQUAL, LOW } from "../../order-code/orders.ts";
import type { Processor } from "../../processor/processor.ts";
import {
  choiceAt,
  fieldAt,
  operandAt,
  type Routine,
  type Routines,
  textAt,
} from "../../processor/routine.ts";
import type { Undo } from "../../room.ts";
import { Failure } from "../../stop.ts";
import { markState } from "../../undo.ts";
import type { Site } from "../site.ts";
import { KeyWriter, type SortKey } from "./keys.ts";
import { SortFile } from "./sort-file.ts";

/** An SD, and the sort that is using it. */
interface Slot {
  readonly area: RecordArea;
  sort: SortFile | undefined;
}

const OUTSIDE = {
  RELEASE: "the INPUT PROCEDURE of a SORT",
  RETURN: "the OUTPUT PROCEDURE of a SORT or MERGE",
};

function outside(verb: keyof typeof OUTSIDE, { area }: Slot): never {
  throw new Failure(
    "file",
    `${verb} can be obeyed only during ${OUTSIDE[verb]} of ${area.file.name}. ` +
      "Check that control cannot fall or be sent into that procedure from elsewhere.",
  );
}

function keysOf(processor: Processor, operands: readonly Operand[]): SortKey[] {
  return Array.from({ length: Math.ceil(operands.length / 2) - 1 }, (_, key) => ({
    descending: choiceAt(processor, operands, 2 + 2 * key, [false, true]),
    field: fieldAt(operands, 3 + 2 * key),
  }));
}

export function sortRoutines({ processor, program, journal }: Site): {
  routines: Routines;
  lengthOf(file: number): number;
  mark(): Undo;
} {
  const slots = program.files.map((file): Slot | undefined =>
    file.assignment.device === "sort"
      ? { area: new RecordArea(file, processor), sort: undefined }
      : undefined,
  );
  const routine =
    (prepare: (slot: Slot, operands: readonly Operand[]) => () => void) =>
    (operands: readonly Operand[]): Routine => {
      const slot = choiceAt(processor, operands, 0, slots);
      if (!slot) throw new Failure("machine-check", "The extracode names a file that is not a sort file.");
      return { run: prepare(slot, operands), areas: [slot.area.file.record] };
    };

  const routines: Routines = {
    "SORT-BEGIN": routine((slot, operands) => {
      const table = operandAt(operands, 1).form === "none" ? undefined : textAt(operands, 1);
      const keys = keysOf(processor, operands);
      return () => {
        slot.sort = new SortFile(slot.area, new KeyWriter(processor, keys, table && processor.text(table)));
      };
    }),
    "SORT-RELEASE": routine((slot, operands) => {
      const record = fieldAt(operands, 1);
      return () => {
        if (!slot.sort || slot.sort.isOrdered) outside("RELEASE", slot);
        slot.sort.release(Math.max(0, Math.min(processor.lengthOf(record), slot.area.size)));
        journal.charactersToDisc += slot.area.size;
      };
    }),
    "SORT-ORDER": routine((slot) => () => slot.sort?.order()),
    "SORT-RETURN": routine((slot) => () => {
      if (!slot.sort?.isOrdered) outside("RETURN", slot);
      processor.indicator = slot.sort.next() ? EQUAL : LOW;
    }),
    "SORT-END": routine((slot) => () => {
      slot.sort = undefined;
    }),
  };
  return {
    routines,
    lengthOf: (file) => slots[file]?.area.length ?? 0,
    mark: () => markState({}, ...slots.map((slot) => slot && markState(slot, slot.sort?.mark()))),
  };
}
