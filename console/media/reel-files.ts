/** The rack of reels that are host files, and the rules that keep a reel from harming any other file. */
import { isAbsolute, join } from "node:path";
import { TapeImage } from "../../emulator/tape/image.ts";
import { type Reel, ReelError, type ReelRack } from "../../emulator/tape/reel.ts";
import { Trouble } from "../trouble.ts";
import { PARTIAL } from "./durable.ts";
import { fileIdentity, isWithin, realPath } from "./file-identity.ts";
import { ReelFile } from "./reel-file.ts";
import { nameOf } from "./text-file.ts";

export interface RackRules {
  /** Names are relative to this folder, and cannot leave it. */
  readonly folder?: string | undefined;
  /** The run's other inputs and outputs, none of which may be mounted. */
  readonly otherFiles?: readonly string[];
  /** What is written lasts only as long as the rack. */
  readonly neverWrite?: boolean;
  /** No ring is put on a file that is not a tape image, as the name may be a stranger's choice. */
  readonly onlyReels?: boolean;
}

export interface Loading {
  readonly drive: number;
  readonly name: string;
  readonly ring: boolean;
  /** The name is not a file's, but that of a reel that lasts as long as the rack. */
  readonly work?: boolean;
}

interface ReelFiles extends ReelRack {
  /** Adds to `reels` those for the start of a run, by drive. Throws Trouble. */
  load(loadings: readonly Loading[], reels?: Map<number, Reel>): Map<number, Reel>;
  /** Lets go of the files that a run has had. The reels that last as long as the rack stay. */
  putAway(): void;
  close(): void;
}

export function reelFiles({ folder, otherFiles = [], neverWrite, onlyReels }: RackRules = {}): ReelFiles {
  const issued: ReelFile[] = [];
  const workReels = new Map<string, ReelFile>();
  const unwritten = new Map<string, ReelFile>();

  function fetch(name: string, ring: boolean): Reel {
    const work = workReels.get(name);
    if (work) return work;
    const path = pathOf(name, folder);
    refuseOtherFiles(name, path, otherFiles);
    if (neverWrite) return fetchUnwritten(name, realPath(path), ring);
    const reel = new ReelFile({ name, path, ring, transient: false });
    issued.push(reel);
    if (ring && onlyReels) refuseOtherContents(reel);
    return reel;
  }

  function fetchUnwritten(name: string, path: string, ring: boolean): Reel {
    const reel = unwritten.get(path) ?? new ReelFile({ name, path, ring, transient: true });
    unwritten.set(path, reel);
    reel.ring ||= ring;
    return reel;
  }

  function load(loadings: readonly Loading[], reels = new Map<number, Reel>()): Map<number, Reel> {
    for (const { drive, name, ring, work } of loadings) {
      if (work && !workReels.has(name)) {
        workReels.set(name, new ReelFile({ name, path: undefined, ring: true, transient: true }));
      }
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

  function putAway(): void {
    for (const reel of issued.splice(0)) reel.close();
  }

  function close(): void {
    putAway();
    for (const reel of [...workReels.values(), ...unwritten.values()]) reel.close();
  }

  return { fetch, load, putAway, close };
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

function refuseOtherContents(reel: Reel): void {
  if (reel.size === 0 || new TapeImage(reel).scanSound(0) !== "end") return;
  throw new ReelError(
    `${reel.name} is not a tape image, so a job may not write over it. Choose another name.`,
  );
}

function refuseOtherFiles(name: string, path: string, otherFiles: readonly string[]): void {
  const identities = [fileIdentity(path), fileIdentity(realPath(path) + PARTIAL)].filter(
    (each) => each !== undefined,
  );
  const other = otherFiles.find((file) => identities.includes(fileIdentity(file) ?? ""));
  if (other !== undefined)
    throw new ReelError(`${name} cannot be a reel, since this run uses ${nameOf(other)} for something else.`);
}
