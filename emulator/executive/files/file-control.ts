/** One of the program's files, and the rules of COBOL that hold whatever device it is on. */
import type { FileDescription } from "../../object/program.ts";
import type { Advancing, CloseOption, OpenMode, OpenOption } from "../../order-code/extracodes.ts";
import type { Undo } from "../../room.ts";
import { markState } from "../../undo.ts";
import type { Site } from "../site.ts";
import { type AccessMethod, FileError, type FileStatus } from "./access-method.ts";
import { openOnDevice } from "./devices.ts";
import { Linage } from "./linage.ts";
import { STATUS } from "./statuses.ts";

interface FileState {
  /** While the file is open. */
  method: AccessMethod | undefined;
  mode: OpenMode | undefined;
  /** The mode of the last OPEN that was tried, until the file is closed. */
  modeTried: OpenMode | undefined;
  history: "unopened" | "closed" | "locked";
  status: FileStatus;
  /** The message of the last error. */
  fault: string | undefined;
  /** Of the record last read. */
  length: number;
  /** A READ or START has failed, so that there is no next record. */
  lost: boolean;
  /** The last statement on the file was a successful READ. */
  justRead: boolean;
}

export class FileControl {
  readonly description: FileDescription;
  readonly linage: Linage | undefined;
  readonly state: FileState = {
    method: undefined,
    mode: undefined,
    modeTried: undefined,
    history: "unopened",
    status: STATUS.success,
    fault: undefined,
    length: 0,
    lost: false,
    justRead: false,
  };
  readonly #site: Site;
  /** What each WRITE puts on the disc. */
  readonly #discCharacters: number;

  constructor(description: FileDescription, site: Site) {
    this.description = description;
    this.linage = description.linage ? new Linage(description.name) : undefined;
    this.#site = site;
    this.#discCharacters = description.assignment.device === "disc" ? description.record.length : 0;
  }

  open(mode: OpenMode, option: OpenOption): FileStatus {
    const { state, description } = this;
    const { name } = description;
    if (state.method) {
      throw new FileError(STATUS.alreadyOpen, `${name} is open already. CLOSE it before you OPEN it again.`);
    }
    state.modeTried = mode;
    if (state.history === "locked") {
      throw new FileError(
        STATUS.locked,
        `${name} was closed WITH LOCK, so it cannot be opened again in this run.`,
      );
    }
    const { method, status } = openOnDevice(description, mode, option, this.#site);
    Object.assign(state, { method, mode, lost: false });
    if (mode === "output" || mode === "extend") this.linage?.begin(method);
    return status;
  }

  close(option: CloseOption): FileStatus {
    const { method } = this.state;
    if (!method) {
      if (option === "if-open") return STATUS.success;
      throw new FileError(STATUS.notOpen, `${this.#standing()}, so there is nothing to CLOSE.`);
    }
    const { device } = this.description.assignment;
    const onTape = device === "tape";
    if (option === "reel" || option === "reel-for-removal")
      return onTape ? method.close(option) : STATUS.notOnReels;
    if (device === "disc") this.#site.journal.cannotUndo(`${this.description.name} was closed on the disc`);
    try {
      const status = method.close(onTape ? option : "none");
      this.#release(option === "lock" ? "locked" : "closed");
      this.state.modeTried = undefined;
      return option === "no-rewind" && !onTape ? STATUS.notOnReels : status;
    } catch (error) {
      if (error instanceof FileError) {
        method.abandon();
        this.#release("closed");
      }
      throw error;
    }
  }

  read(): FileStatus {
    const method = this.forInput("READ");
    if (this.state.lost) {
      const { name } = this.description;
      const fault = `${name} has no next record: it has been read to its end, or the last READ or START failed.`;
      throw new FileError(
        STATUS.noNextRecord,
        `${fault} After AT END, do not READ again until a CLOSE and OPEN.`,
      );
    }
    return this.noteRead(method, method.read());
  }

  write(length: number, relativeKey?: number): FileStatus {
    if (this.linage) return this.print(length, "after", 1);
    return this.#forOutput(length).write(length, relativeKey);
  }

  print(length: number, advancing: Advancing, lines: number): FileStatus {
    const method = this.#forOutput(length);
    if (this.linage) return this.linage.print(method, length, advancing, lines);
    return method.print ? method.print(length, advancing, lines) : method.write(length);
  }

  /** The run is over. The file stays as it was at its last CLOSE, and whoever expects otherwise is told. */
  abandon(): void {
    const { method, mode } = this.state;
    if (!method) return;
    const { name, assignment } = this.description;
    const salvaged = method.salvage?.();
    method.abandon();
    this.#release("closed");
    if (mode === "input" || (assignment.device !== "tape" && assignment.device !== "disc")) return;
    const medium = assignment.device === "disc" ? `"${assignment.name}"` : "its reel";
    const aside = salvaged === undefined ? "" : ` What had been written is in "${salvaged}".`;
    const message = `${name} was not closed, so ${medium} is as it was before the OPEN.${aside}`;
    this.#site.journal.warn({ rule: "not-closed", message });
  }

  mark(): Undo {
    return markState(this.state, this.state.method?.mark(), this.linage?.mark());
  }

  forInput(verb: string): AccessMethod {
    const { method, mode } = this.state;
    if (method && (mode === "input" || mode === "i-o")) return method;
    throw this.#wrongMode(STATUS.notForInput, verb, "INPUT");
  }

  forUpdate(verb: string): AccessMethod {
    const { method, mode } = this.state;
    if (method && mode === "i-o") return method;
    throw this.#wrongMode(STATUS.notForUpdate, verb, "I-O");
  }

  noteRead(method: AccessMethod, status: FileStatus): FileStatus {
    const { state } = this;
    state.lost = status >= STATUS.atEnd;
    if (!state.lost) state.length = method.length;
    return status;
  }

  checkLength(length: number): void {
    const { name, variable, shortestRecord, record } = this.description;
    const shortest = variable ? shortestRecord : 0;
    if (length >= shortest && length <= record.length) return;
    const fault = `The record has ${length} characters, but those of ${name} have from ${shortest} to ${record.length}.`;
    throw new FileError(STATUS.badLength, `${fault} Check its RECORD clause, and any DEPENDING ON item.`);
  }

  #forOutput(length: number): AccessMethod {
    const { method, mode } = this.state;
    if (!method || mode === "input" || (mode === "i-o" && this.description.access === "sequential")) {
      throw this.#wrongMode(STATUS.notForOutput, "WRITE", "OUTPUT");
    }
    this.checkLength(length);
    this.#site.journal.charactersToDisc += this.#discCharacters;
    return method;
  }

  #release(history: FileState["history"]): void {
    Object.assign(this.state, { method: undefined, mode: undefined, history });
  }

  #standing(): string {
    const { mode, history } = this.state;
    const { name } = this.description;
    if (mode) return `${name} is open for ${mode.toUpperCase()}`;
    return history === "unopened" ? `${name} has not been opened` : `${name} has been closed`;
  }

  #wrongMode(status: FileStatus, verb: string, needed: string): FileError {
    const wayOut = `${this.state.mode ? "CLOSE it and " : ""}OPEN ${needed} ${this.description.name} before the ${verb}.`;
    return new FileError(status, `${this.#standing()}, so ${verb} cannot use it. ${wayOut}`);
  }
}
