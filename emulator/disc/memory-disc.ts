/** A disc that lasts only as long as the run: a job deck's scratch disc, or a test's. */
import { FileError } from "../executive/files/access-method.ts";
import { STATUS } from "../executive/files/statuses.ts";
import { Arena } from "./arena.ts";
import type { Disc, DiscFile } from "./disc.ts";

/** `files` holds the committed contents, by name. */
export function memoryDisc(files = new Map<string, Uint8Array>()): Disc {
  const writers = new Map<string, DiscFile>();
  return {
    open(name, purpose) {
      if (purpose === "write" && writers.has(name)) {
        throw new FileError(STATUS.inUse, `"${name}" is already open for writing. Close it first.`);
      }
      const contents = files.get(name) ?? new Uint8Array();
      const draft = new Arena();
      const file: DiscFile = {
        name,
        present: files.has(name),
        size: contents.length,
        read: (bytes, position) => bytes.set(contents.subarray(position, position + bytes.length)),
        keep: (size) => file.append(contents.subarray(0, size)),
        append(bytes) {
          const place = draft.allocate(bytes.length);
          if (place === undefined) throw full(name);
          draft.bytes.set(bytes, place);
        },
        truncate(size) {
          draft.size = size;
        },
        commit(last) {
          file.append(last);
          files.set(name, draft.bytes.subarray(0, draft.size));
        },
        release() {
          if (writers.get(name) === file) writers.delete(name);
        },
      };
      if (purpose === "write") writers.set(name, file);
      return file;
    },
  };
}

const full = (name: string) =>
  new FileError(STATUS.noRoom, `"${name}" has filled the scratch disc. Give --disc a folder to use instead.`);
