/** Knows a file under any of its names, so that no output overwrites an input and no name leaves its folder. */
import { fstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { Trouble } from "../trouble.ts";
import { STANDARD_INPUT } from "./descriptors.ts";
import { nameOf } from "./text-file.ts";

const MOST_LINKS = 40;

export function unlessRefused<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** Where a path leads through its links, even if nothing is there yet. */
export function realPath(path: string, links = 0): string {
  const real = unlessRefused(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPath(dirname(path), links);
  const target = links < MOST_LINKS ? unlessRefused(() => readlinkSync(path)) : undefined;
  return target === undefined ? join(folder, basename(path)) : realPath(resolve(folder, target), links + 1);
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(realPath(folder), realPath(path));
  return way !== "" && way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The same for every name of one file. A device or a pipe, which cannot be overwritten, has none. */
export function fileIdentity(path: string): string | undefined {
  const status = unlessRefused(() =>
    path === "-" ? fstatSync(STANDARD_INPUT, { bigint: true }) : statSync(path, { bigint: true }),
  );
  if (status === undefined) return realPath(path);
  return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
}

/** A file and what it is for, such as "the listing". One whose option was not given has no path. */
export type FileUse = readonly [role: string, path: string | undefined];

/** Call this before opening any output. */
export function refuseOverwrites(inputs: readonly FileUse[], outputs: readonly FileUse[]): void {
  const written = outputs.filter(([, path]) => path !== undefined && path !== "-");
  if (written.length === 0) return;
  const taken = new Map(inputs.map((use) => [use[1] === undefined ? undefined : fileIdentity(use[1]), use]));
  for (const use of written) {
    const [role, path = ""] = use;
    const identity = fileIdentity(path);
    const other = identity === undefined ? undefined : taken.get(identity);
    if (other) {
      throw new Trouble(
        `${role}, ${path}, would overwrite ${other[0]}, ${nameOf(other[1] ?? "")}. Give it another name.`,
      );
    }
    taken.set(identity, use);
  }
}
