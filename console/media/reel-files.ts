/** The rack of reels that are host files, and the rules that keep a reel from harming any other file. */
import { isAbsolute, join } from "node:path";
import { type Reel, ReelError, type ReelRack } from "../../emulator/tape/reel.ts";
import { Trouble } from "../trouble.ts";
import { fileIdentity, isWithin, realPath } from "./file-identity.ts";
import { PARTIAL, ReelFile } from "./reel-file.ts";

export interface RackRules {
  /** Names are relative to this folder, and cannot leave it. */
  readonly folder?: string | undefined;
  /** The run's other inputs and outputs, none of which may be mounted. */
  readonly otherFiles?: readonly string[];
  /** What is written lasts only as long as the rack. */
  readonly neverWrite?: boolean;
}

export interface Loading {
  readonly drive: number;
  readonly name: string;
  readonly ring: boolean;
  /** The name is not a file's, but that of a reel that lasts as long as the rack. */
  readonly work?: boolean;
}

export interface ReelFiles extends ReelRack {
  /** The reels for the start of a run, by drive. Throws Trouble. */
  load(loadings: readonly Loading[]): Map<number, Reel>;
  close(): void;
}

export function reelFiles({ folder, otherFiles = [], neverWrite = false }: RackRules = {}): ReelFiles {
  const issued: ReelFile[] = [];
  const workReels = new Map<string, ReelFile>();
  const unwritten = new Map<string, ReelFile>();

  function issue(name: string, path: string | undefined, ring: boolean): ReelFile {
    const reel = new ReelFile({ name, path, ring, transient: neverWrite || path === undefined });
    issued.push(reel);
    return reel;
  }

  function fetch(name: string, ring: boolean): Reel {
    const work = workReels.get(name);
    if (work) return work;
    const path = pathOf(name, folder);
    refuseOtherFiles(name, path, otherFiles);
    if (!neverWrite) return issue(name, path, ring);
    const reel = unwritten.get(realPath(path)) ?? issue(name, path, ring);
    unwritten.set(realPath(path), reel);
    reel.ring ||= ring;
    return reel;
  }

  function load(loadings: readonly Loading[]): Map<number, Reel> {
    const reels = new Map<number, Reel>();
    for (const { drive, name, ring, work } of loadings) {
      if (work && !workReels.has(name)) workReels.set(name, issue(name, undefined, true));
      const reel = troubled(() => fetch(name, ring));
      const [twin] = [...reels].find(([, other]) => other.identity === reel.identity) ?? [];
      if (reels.has(drive))
        throw new Trouble(`TAPE${drive} is given two reels. A drive holds one at a time.`);
      if (twin !== undefined) {
        throw new Trouble(`${name} is on TAPE${twin} and on TAPE${drive}. One file cannot be on two drives.`);
      }
      reels.set(drive, reel);
    }
    return reels;
  }

  function close(): void {
    for (const reel of issued.splice(0)) reel.close();
  }

  return { fetch, load, close };
}

/** Outside a run, a reel that cannot be had is the user's to put right. */
export function troubled<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ReelError ? new Trouble(error.message) : error;
  }
}

function pathOf(name: string, folder: string | undefined): string {
  if (name === "" || name === "-" || name.includes("\0"))
    throw new ReelError("a reel needs the name of a file.");
  if (name.endsWith(PARTIAL)) {
    throw new ReelError(
      `${name} is what an unfinished run left behind. To mount it, give it another name first.`,
    );
  }
  if (folder === undefined) return name;
  const path = isAbsolute(name) ? name : join(folder, name);
  if (isWithin(folder, path)) return path;
  throw new ReelError(
    `${name} is outside the tape library, ${folder}. Choose another with --tape-library DIR.`,
  );
}

function refuseOtherFiles(name: string, path: string, otherFiles: readonly string[]): void {
  const identities = [fileIdentity(path), fileIdentity(realPath(path) + PARTIAL)].filter(
    (each) => each !== undefined,
  );
  const other = otherFiles.find((file) => identities.includes(fileIdentity(file) ?? ""));
  if (other !== undefined)
    throw new ReelError(`${name} cannot be a reel, since this run uses ${other} for something else.`);
}
