/** Turns what a statement did to a file into its I-O status and the comparison indicator, or into a failure. */
import { EQUAL, HIGH, LOW } from "../../order-code/orders.ts";
import type { Routine } from "../../processor/routine.ts";
import { Failure } from "../../stop.ts";
import type { Site } from "../site.ts";
import { FileError, type FileStatus } from "./access-method.ts";
import type { FileControl } from "./file-control.ts";
import { STATUS } from "./statuses.ts";

/** Errors whose cause lies outside the program, so that the status alone would leave its user guessing. */
const WORTH_A_NOTICE = new Set<number>([
  STATUS.permanentError,
  STATUS.noRoom,
  STATUS.wrongDevice,
  STATUS.wrongDescription,
]);

export function fileRoutine(
  site: Site,
  file: FileControl,
  verb: "read" | "write" | "other",
  act: () => FileStatus,
): Routine {
  const { processor } = site;
  const { state, linage, description } = file;
  const page = verb === "write" ? linage : undefined;
  const reads = verb === "read";
  return {
    areas: description.buffer ? [description.record, description.buffer] : [description.record],
    run() {
      let status: FileStatus;
      try {
        status = act();
        state.fault = undefined;
      } catch (error) {
        status = recover(site, file, error);
        if (reads) state.lost = true;
      }
      state.status = status;
      state.justRead = reads && status < STATUS.atEnd;
      if (status >= STATUS.permanentError) processor.indicator = HIGH;
      else processor.indicator = status >= STATUS.atEnd || page?.endOfPage ? LOW : EQUAL;
    },
  };
}

export function fileFailure({ program }: Site, status: FileStatus, message: string): Failure {
  return new Failure("file", program.language === "mini" ? message : `${message} (I-O status ${status})`);
}

function recover(site: Site, file: FileControl, error: unknown): FileStatus {
  if (!(error instanceof FileError)) throw error;
  const { status, message } = error;
  if (!file.description.recovers) throw fileFailure(site, status, message);
  if (WORTH_A_NOTICE.has(status) || status >= 90) {
    site.journal.warn({
      rule: "file-error",
      message: `${message} The program was given I-O status ${status}.`,
    });
  }
  file.state.fault = message;
  return status;
}
