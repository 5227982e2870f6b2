/** A reel in a host file. It is written as a draft beside the file, which the draft replaces in one step. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdtempSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Reel, ReelError } from "../../emulator/tape/reel.ts";
import { attempt, Trouble } from "../trouble.ts";
import { PARTIAL, syncFolder, writeAt } from "./durable.ts";
import { fileIdentity, realPath } from "./file-identity.ts";

const COPY_BYTES = 1 << 20;

interface ReelPlace {
  readonly name: string;
  /** A reel with no path starts blank. */
  readonly path: string | undefined;
  readonly ring: boolean;
  /** What is written lasts only until `close`, and the file is left alone. */
  readonly transient: boolean;
}

function onHost<T>(verb: string, name: string, work: () => T): T {
  try {
    return attempt(verb, name, work);
  } catch (error) {
    throw error instanceof Trouble ? new ReelError(error.message) : error;
  }
}

/** A file with no name, which the system takes back however the run ends. */
function namelessFile(): number {
  const folder = mkdtempSync(join(tmpdir(), "minicobol-"));
  const descriptor = openSync(join(folder, "reel"), "wx+");
  rmSync(folder, { recursive: true, force: true });
  return descriptor;
}

export class ReelFile implements Reel {
  readonly name: string;
  ring: boolean;
  size = 0;
  /** With its links followed, so that a link is written through and not replaced. */
  readonly #path: string | undefined;
  /** The file that a commit replaces. */
  readonly #home: string | undefined;
  #image: number | undefined;
  #draft: number | undefined;
  #drafted = 0;

  constructor({ name, path, ring, transient }: ReelPlace) {
    this.name = name;
    this.#path = path === undefined ? undefined : realPath(path);
    this.#home = transient ? undefined : this.#path;
    const exists = onHost("read", name, () => this.#open());
    this.ring = ring || !exists;
    const home = this.#home;
    // A mistyped folder is found now, while the operator can still put it right.
    if (home !== undefined && !exists) onHost("mount", name, () => accessSync(dirname(home)));
  }

  get identity(): string {
    return (this.#path && fileIdentity(this.#path)) ?? `work:${this.name}`;
  }

  read(offset: number, into: Uint8Array): number {
    const image = this.#image;
    return image === undefined
      ? 0
      : onHost("read", this.name, () => readSync(image, into, 0, into.length, offset));
  }

  write(offset: number, bytes: Uint8Array): void {
    onHost("write", this.name, () => {
      const draft = this.#draft ?? this.#startDraft(offset);
      if (offset < this.#drafted) ftruncateSync(draft, offset);
      writeAt(draft, offset, bytes);
      this.#drafted = offset + bytes.length;
    });
  }

  commit(): void {
    const [draft, home] = [this.#draft, this.#home];
    if (draft === undefined) return;
    if (home !== undefined) onHost("write", this.name, () => this.#replace(home, draft));
    if (this.#image !== undefined) closeSync(this.#image);
    [this.#image, this.#draft, this.size] = [draft, undefined, this.#drafted];
  }

  discard(): void {
    const [draft, home] = [this.#draft, this.#home];
    if (draft === undefined) return;
    this.#draft = undefined;
    if (home !== undefined && this.#isAt(home + PARTIAL, draft)) rmSync(home + PARTIAL, { force: true });
    closeSync(draft);
  }

  close(): void {
    this.discard();
    if (this.#image !== undefined) closeSync(this.#image);
    [this.#image, this.size] = [undefined, 0];
  }

  /** False if there is no file yet. */
  #open(): boolean {
    const status = this.#path === undefined ? undefined : statSync(this.#path, { throwIfNoEntry: false });
    if (this.#path === undefined || !status) return false;
    if (!status.isFile()) {
      throw new ReelError(
        `${this.name} is ${status.isDirectory() ? "a folder" : "a device or a pipe"}, not a reel's file.`,
      );
    }
    this.#image = openSync(this.#path, "r");
    this.size = fstatSync(this.#image).size;
    return true;
  }

  /** The draft starts as a copy of the first `kept` bytes of the image. */
  #startDraft(kept: number): number {
    const draft = this.#home === undefined ? namelessFile() : this.#partialFile(this.#home);
    [this.#draft, this.#drafted] = [draft, 0];
    const piece = new Uint8Array(Math.min(kept, COPY_BYTES));
    while (this.#drafted < kept) {
      const count = this.read(this.#drafted, piece.subarray(0, kept - this.#drafted));
      if (count === 0) throw new ReelError(`${this.name} was cut short while it was on the drive.`);
      writeAt(draft, this.#drafted, piece.subarray(0, count));
      this.#drafted += count;
    }
    return draft;
  }

  #partialFile(home: string): number {
    if (this.#image !== undefined) accessSync(home, constants.W_OK);
    // What a killed run left is removed, not opened: it might be a link to some other file.
    rmSync(home + PARTIAL, { force: true });
    const draft = openSync(home + PARTIAL, "wx+");
    if (this.#image !== undefined) fchmodSync(draft, fstatSync(this.#image).mode & 0o777);
    return draft;
  }

  #replace(home: string, draft: number): void {
    fsyncSync(draft);
    const image = this.#image;
    const usurped = existsSync(home) && (image === undefined || !this.#isAt(home, image));
    if (usurped || !this.#isAt(home + PARTIAL, draft)) {
      throw new ReelError(
        `another run has written ${this.name} in the meantime, so this one has left it alone.`,
      );
    }
    renameSync(home + PARTIAL, home);
    syncFolder(dirname(home));
  }

  #isAt(path: string, descriptor: number): boolean {
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    return fileIdentity(path) === `${dev}:${ino}`;
  }
}
