/** The next contents of a disc file, written to a host file of their own and then renamed into its place. */
import {
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
} from "node:fs";
import { dirname } from "node:path";
import { syncFolder, writeAt } from "./durable.ts";
import { unlessRefused } from "./file-identity.ts";

/** The host writes within one page whole or not at all, even when the writer is killed or the disc fills. */
const PAGE = 4096;

export class Draft {
  size = 0;
  readonly #target: string;
  readonly #path: string;
  readonly #old: Stats | undefined;
  /** Until something is appended, the draft is only the number of bytes kept from the old file. */
  #descriptor: number | undefined;

  constructor(target: string, old: Stats | undefined, path: string) {
    this.#target = target;
    this.#old = old;
    this.#path = path;
  }

  get begun(): boolean {
    return this.#descriptor !== undefined;
  }

  append(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    writeAt(this.#opened(), this.size, bytes);
    this.size += bytes.length;
  }

  commit(last: Uint8Array): void {
    if (this.#fitsLastPage(last)) {
      this.#appendInPlace(last);
      return;
    }
    this.append(last);
    this.moveTo(this.#target);
    syncFolder(dirname(this.#target));
  }

  moveTo(path: string): void {
    const descriptor = this.#opened();
    ftruncateSync(descriptor, this.size);
    fsyncSync(descriptor);
    this.#close();
    renameSync(this.#path, path);
  }

  discard(): void {
    unlessRefused(() => this.#close());
    unlessRefused(() => rmSync(this.#path, { force: true }));
  }

  /** A log that is opened and closed for each line is spared a copy of the whole file each time. */
  #fitsLastPage(last: Uint8Array): boolean {
    const untouched =
      this.#descriptor === undefined && this.size === this.#old?.size && this.#old.nlink === 1;
    return untouched && (this.size % PAGE) + last.length <= PAGE;
  }

  #appendInPlace(last: Uint8Array): void {
    const descriptor = openSync(this.#target, "r+");
    try {
      writeAt(descriptor, this.size, last);
      fsyncSync(descriptor);
    } catch (error) {
      ftruncateSync(descriptor, this.size);
      throw error;
    } finally {
      closeSync(descriptor);
    }
  }

  #opened(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    this.discard();
    if (this.size > 0) copyFileSync(this.#target, this.#path, constants.COPYFILE_FICLONE);
    const descriptor = openSync(this.#path, this.size > 0 ? "r+" : "wx");
    this.#descriptor = descriptor;
    const mode = this.#old?.mode;
    if (mode !== undefined) unlessRefused(() => fchmodSync(descriptor, mode & 0o777));
    return descriptor;
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
