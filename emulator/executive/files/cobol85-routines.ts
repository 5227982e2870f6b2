/** The extracodes for files that only COBOL-85 has: keys, updating in place, LINAGE and the I-O status. */
import { ENQUIRIES, OPEN_MODES } from "../../order-code/extracodes.ts";
import type { Operand } from "../../order-code/operand.ts";
import { choiceAt, operandAt, type Routine, type Routines, textAt } from "../../processor/routine.ts";
import { Failure } from "../../stop.ts";
import type { Site } from "../site.ts";
import { type AccessMethod, FileError, type FileStatus } from "./access-method.ts";
import type { FileControl } from "./file-control.ts";
import { fileFailure, fileRoutine } from "./outcome.ts";
import { given } from "./routines.ts";
import { STATUS, unprovidedFor } from "./statuses.ts";

/** What ENQUIRE gives as the mode of a closed file. */
const CLOSED = 9;

/** `sortedLength` gives the length of the record that a sort file last returned. */
export function cobol85FileRoutines(
  site: Site,
  files: readonly FileControl[],
  sortedLength: (file: number) => number,
): Routines {
  const { processor } = site;
  const fileOf = (operands: readonly Operand[]) => choiceAt(processor, operands, 0, files);
  return {
    FETCH(operands) {
      const [file, key] = [fileOf(operands), operandAt(operands, 1)];
      return fileRoutine(site, file, "read", () => {
        const method = file.forInput("READ");
        return file.noteRead(method, method.fetch?.(processor.integer(key)) ?? unsupported(file));
      });
    },
    START(operands) {
      const [file, relation, key] = [fileOf(operands), operandAt(operands, 1), operandAt(operands, 2)];
      return fileRoutine(site, file, "other", () =>
        start(file, processor.integer(relation), processor.integer(key), given(processor, operands[3])),
      );
    },
    REWRITE(operands) {
      const [file, record] = [fileOf(operands), textAt(operands, 1)];
      return fileRoutine(site, file, "other", () => {
        const [method, length] = [toChange(file, "REWRITE"), processor.lengthOf(record)];
        file.checkLength(length);
        return method.rewrite?.(length, given(processor, operands[2])) ?? unsupported(file);
      });
    },
    DELETE(operands) {
      const file = fileOf(operands);
      const remove = () =>
        toChange(file, "DELETE").delete?.(given(processor, operands[1])) ?? unsupported(file);
      return fileRoutine(site, file, "other", remove);
    },
    LINAGE(operands) {
      const { linage } = fileOf(operands);
      const lines = (n: number) => given(processor, operands[n]) ?? 0;
      return {
        run: () => linage?.layOut({ body: lines(1), footing: lines(2), top: lines(3), bottom: lines(4) }),
      };
    },
    ENQUIRE(operands) {
      const file = fileOf(operands);
      return enquiry(site, file, operands, () => sortedLength(files.indexOf(file)));
    },
    COMPLAIN(operands) {
      const { state, description } = fileOf(operands);
      return {
        run() {
          throw fileFailure(site, state.status, state.fault ?? unprovidedFor(description.name, state.status));
        },
      };
    },
  };
}

function start(file: FileControl, relation: number, key: number, length: number | undefined): FileStatus {
  const method = file.forInput("START");
  const status =
    method.start?.(relation, key, length ?? file.description.keys[key]?.length ?? 0) ?? unsupported(file);
  file.state.lost = status >= STATUS.atEnd;
  return status;
}

function toChange(file: FileControl, verb: string): AccessMethod {
  const method = file.forUpdate(verb);
  const { name, access } = file.description;
  if (access !== "sequential" || file.state.justRead) return method;
  const fault = `${verb} acts on the record just read, but the last statement on ${name} was not a successful READ.`;
  throw new FileError(STATUS.nothingRead, `${fault} READ the record first.`);
}

function unsupported({ description }: FileControl): never {
  throw new Failure(
    "file",
    `${description.name} is a ${description.organization} file, which cannot do this.`,
  );
}

function enquiry(
  { processor }: Site,
  file: FileControl,
  operands: readonly Operand[],
  sortedLength: () => number,
): Routine {
  const { state, linage, description } = file;
  const subject = choiceAt(processor, operands, 1, ENQUIRIES);
  if (subject === "status") {
    const [field, { digits }, status] = [textAt(operands, 2), processor.code, new Uint8Array(2)];
    return {
      run() {
        status[0] = digits[Math.floor(state.status / 10)] ?? 0;
        status[1] = digits[state.status % 10] ?? 0;
        processor.storeText(field, status);
      },
    };
  }
  const result = operandAt(operands, 2);
  const answer = {
    length: description.assignment.device === "sort" ? sortedLength : () => state.length,
    "relative-key": () => state.method?.relativeKey,
    "linage-counter": () => linage?.counter,
    mode: () => (state.modeTried ? OPEN_MODES.indexOf(state.modeTried) : CLOSED),
  }[subject];
  return {
    run() {
      const value = answer();
      if (value !== undefined) processor.storeInteger(result, value);
    },
  };
}
