/** The executive: the routines behind the extracodes, and the files that they keep. It takes no core. */
import type { ExtracodeOrder, Routine, Routines } from "../processor/routine.ts";
import type { Undo } from "../room.ts";
import { Failure } from "../stop.ts";
import { markState } from "../undo.ts";
import { consoleRoutines } from "./console-routines.ts";
import { controlRoutines } from "./control-routines.ts";
import { FileError } from "./files/access-method.ts";
import { cobol85FileRoutines } from "./files/cobol85-routines.ts";
import { FileControl } from "./files/file-control.ts";
import { fileFailure } from "./files/outcome.ts";
import { fileRoutines } from "./files/routines.ts";
import { functionRoutines } from "./functions/routines.ts";
import { Loader } from "./loader.ts";
import type { Site } from "./site.ts";
import { sortRoutines } from "./sort/routines.ts";
import { textRoutines } from "./text/routines.ts";

export class Executive {
  readonly loader: Loader;
  readonly #site: Site;
  readonly #files: readonly FileControl[];
  readonly #routines: Routines;
  readonly #parts: readonly { mark(): Undo }[];

  constructor(site: Site) {
    const { processor, program, room } = site;
    const sort = sortRoutines(site);
    const functions = functionRoutines(processor, room);
    this.#site = site;
    this.loader = new Loader(program, processor);
    this.#files = program.files.map((description) => new FileControl(description, site));
    this.#parts = [this.loader, sort, functions, ...this.#files];
    this.#routines = {
      ...fileRoutines(site, this.#files),
      ...consoleRoutines(site),
      // The rest are COBOL-85's.
      ...cobol85FileRoutines(site, this.#files, (file) => sort.lengthOf(file)),
      ...controlRoutines(site),
      ...this.loader.routines,
      ...sort.routines,
      ...textRoutines(processor),
      ...functions.routines,
    };
  }

  prepare({ name, operands }: ExtracodeOrder): Routine {
    const routine = this.#routines[name]?.(operands);
    if (!routine) throw new Failure("machine-check", `The executive has no routine for ${name}.`);
    return routine;
  }

  /** At STOP RUN, when the program can no longer recover from an error. */
  closeFiles(): void {
    try {
      for (const file of this.#files) file.close("if-open");
    } catch (error) {
      throw error instanceof FileError ? fileFailure(this.#site, error.status, error.message) : error;
    }
  }

  abandonFiles(): void {
    for (const file of this.#files) file.abandon();
  }

  mark(): Undo {
    return markState({}, ...this.#parts.map((part) => part.mark()));
  }
}
