/** A disc that lasts only as long as the run: a job deck's scratch disc, or a test's. */
import { FileError } from "../executive/files/access-method.ts";
import { type Disc, type DiscFile, STATUS } from "./disc.ts";

const LARGEST_FILE = 2 ** 30;

/** `files` holds the committed contents, by name. */
export function memoryDisc(files = new Map<string, Uint8Array>()): Disc {
  const beingWritten = new Set<string>();
  return {
    open(name, access) {
      const old = files.get(name);
      if (access === "read") return new MemoryFile(name, old, () => {});
      if (beingWritten.has(name)) {
        throw new FileError(STATUS.inUse, `"${name}" is already open for writing. Close it first.`);
      }
      beingWritten.add(name);
      const draft = access === "update" ? old && new Uint8Array(old) : old && new Uint8Array();
      return new MemoryFile(name, draft, (committed) => {
        beingWritten.delete(name);
        if (committed) files.set(name, committed);
      });
    },
  };
}

class MemoryFile implements DiscFile {
  readonly name: string;
  readonly present: boolean;
  size: number;
  #bytes: Uint8Array;
  #letGo: ((committed?: Uint8Array) => void) | undefined;

  constructor(name: string, bytes: Uint8Array | undefined, letGo: (committed?: Uint8Array) => void) {
    this.name = name;
    this.present = bytes !== undefined;
    this.#bytes = bytes ?? new Uint8Array();
    this.size = this.#bytes.length;
    this.#letGo = letGo;
  }

  read(bytes: Uint8Array, position: number): number {
    const part = this.#bytes.subarray(position, Math.min(this.size, position + bytes.length));
    bytes.set(part);
    return part.length;
  }

  write(bytes: Uint8Array, position: number): void {
    const end = position + bytes.length;
    if (end > LARGEST_FILE) {
      const message = `"${this.name}" has filled the scratch disc, where a file holds 1 GB. Give --disc a folder.`;
      throw new FileError(STATUS.discFull, message);
    }
    if (end > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(2 * end, LARGEST_FILE));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(bytes, position);
    this.size = Math.max(this.size, end);
  }

  truncate(size: number): void {
    this.size = size;
  }

  commit(): void {
    this.#letGo?.(this.#bytes.subarray(0, this.size));
    this.#letGo = undefined;
  }

  release(): void {
    this.#letGo?.();
    this.#letGo = undefined;
  }
}
