/** A folder of the host's as the machine's disc. No name leads out of it, or writes over a file that the run needs. */
import { accessSync, closeSync, constants, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Disc, DiscFile } from "../../emulator/disc/disc.ts";
import { FileError, type FileStatus } from "../../emulator/executive/files/access-method.ts";
import { STATUS } from "../../emulator/executive/files/statuses.ts";
import { causeOf, systemCode } from "../trouble.ts";
import { Draft } from "./disc-draft.ts";
import { lock, lockFolderOf } from "./disc-lock.ts";
import { PARTIAL } from "./durable.ts";
import { fileIdentity, isWithin, realPath, unlessRefused } from "./file-identity.ts";

const STATUSES: Readonly<Record<string, FileStatus>> = {
  ENOSPC: STATUS.noRoom,
  EDQUOT: STATUS.noRoom,
  EFBIG: STATUS.noRoom,
  EACCES: STATUS.wrongDevice,
  EPERM: STATUS.wrongDevice,
  EROFS: STATUS.wrongDevice,
  EISDIR: STATUS.wrongDevice,
};

/** Does `work` on the host, and turns a refusal into a file status. */
function onHost<T>(verb: "read" | "written", name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    const outcome = verb === "written" ? " It is left as it was." : "";
    const message = `"${name}" cannot be ${verb}: ${causeOf(code)}.${outcome}`;
    throw new FileError(STATUSES[code] ?? STATUS.permanentError, message);
  }
}

/** `spared` lists the run's other files: sources, cards, reels, the printer's file and so on. */
export function discFolder(folder: string, spared: readonly string[] = []): Disc {
  const isSpared = (path: string) => {
    const identity = fileIdentity(path);
    return identity !== undefined && spared.some((other) => fileIdentity(other) === identity);
  };
  return {
    open(name, purpose) {
      const path = realPath(resolve(realPath(resolve(folder)), name));
      if (!isWithin(folder, path) || !isWithin(folder, lockFolderOf(path))) {
        throw new FileError(
          STATUS.wrongDevice,
          `"${name}" is not inside the disc's folder, ${folder}. ASSIGN a name that is, and choose the ` +
            "folder with --disc.",
        );
      }
      if (purpose === "read") return onHost("read", name, () => openToRead(name, path).file);
      if (isSpared(path)) {
        throw new FileError(
          STATUS.wrongDevice,
          `"${name}" is one of the files that this run was given, and must not be written over. ` +
            "ASSIGN another name.",
        );
      }
      const partial = isSpared(path + PARTIAL) ? undefined : path + PARTIAL;
      return onHost("written", name, () => openToWrite(name, path, partial));
    },
  };
}

/** Opening a pipe would otherwise wait for its writer. */
function descriptorOf(path: string): number | undefined {
  try {
    return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch (error) {
    if (systemCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

function openToRead(name: string, path: string): { file: DiscFile; stats: Stats | undefined } {
  let descriptor = descriptorOf(path);
  const stats = descriptor === undefined ? undefined : fstatSync(descriptor);
  const release = () => {
    unlessRefused(() => descriptor !== undefined && closeSync(descriptor));
    descriptor = undefined;
  };
  if (stats && !stats.isFile()) {
    release();
    throw new FileError(STATUS.wrongDevice, `"${name}" is a folder or a device. ASSIGN the name of a file.`);
  }
  const read = (bytes: Uint8Array, position: number) => {
    for (let done = 0; done < bytes.length && descriptor !== undefined; ) {
      const count = readSync(descriptor, bytes, done, bytes.length - done, position + done);
      if (count === 0)
        throw new FileError(STATUS.permanentError, `"${name}" was cut short while it was open.`);
      done += count;
    }
  };
  const refuse = () => {
    throw new FileError(STATUS.wrongDevice, `"${name}" is open only for reading.`);
  };
  const file: DiscFile = {
    name,
    present: stats !== undefined,
    size: stats?.size ?? 0,
    read: (bytes, position) => onHost("read", name, () => read(bytes, position)),
    keep: refuse,
    append: refuse,
    truncate: refuse,
    commit: refuse,
    release,
  };
  return { file, stats };
}

function openToWrite(name: string, path: string, partial: string | undefined): DiscFile {
  const held = lock(path);
  if ("holder" in held) {
    throw new FileError(
      STATUS.inUse,
      `"${name}" is being written by ${held.holder}. It can be opened for writing again once that has closed it.`,
    );
  }
  let release = held.unlock;
  try {
    const { file, stats } = openToRead(name, path);
    const draft = new Draft(path, stats, join(lockFolderOf(path), "draft"));
    release = () => {
      release = () => {};
      file.release();
      draft.discard();
      held.unlock();
    };
    if (file.present) accessSync(path, constants.W_OK);
    return { ...file, ...drafting(name, draft, partial), release: () => release() };
  } catch (error) {
    release();
    throw error;
  }
}

/** Once a write has failed the draft has a gap in it, so every later one fails too. */
function drafting(name: string, draft: Draft, partial: string | undefined) {
  let fault: unknown;
  const write = (work: () => void) => {
    if (fault) throw fault;
    try {
      onHost("written", name, work);
    } catch (error) {
      fault = error;
      draft.discard();
      throw error;
    }
  };
  const resize = (size: number) => {
    draft.size = size;
  };
  return {
    keep: resize,
    truncate: resize,
    append: (bytes: Uint8Array) => write(() => draft.append(bytes)),
    commit: (last: Uint8Array) => write(() => draft.commit(last)),
    salvage() {
      if (partial === undefined || !draft.begun) return undefined;
      write(() => draft.moveTo(partial));
      return basename(partial);
    },
  };
}
