/**
 * Keeps two runs from writing one file. Each leaves a claim in a hidden folder beside the file, and withdraws if
 * it finds another's. A claim names its process, so one that a killed run left can be cleared without a race.
 */
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { systemCode } from "../trouble.ts";
import { unlessRefused } from "./file-identity.ts";

/** There is no asking whether a process on another host is alive. */
const FOREIGN_CLAIM_MILLISECONDS = 60 * 60 * 1000;
const CLAIM = /^(\d+)\.(\d*)@(.*)$/;
const ATTEMPTS = 5;

export const lockFolderOf = (path: string): string => join(dirname(path), `.${basename(path)}.lock`);

/** On Linux, the time at which a process began, which tells it from a later one with the same number. */
function birthOf(process: number): string | undefined {
  const status = unlessRefused(() => readFileSync(`/proc/${process}/stat`, "latin1"));
  const fields = status?.slice(status.lastIndexOf(")") + 2).split(" ");
  return fields?.[0] === "Z" ? "dead" : fields?.[19];
}

function isRunning(pid: number, birth: string): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (systemCode(error) !== "EPERM") return false;
  }
  return (birthOf(pid) ?? birth) === birth;
}

const thisHost = () => encodeURIComponent(hostname());

/** Who made a claim, in words, unless it has lapsed. */
function claimant(folder: string, claim: string): string | undefined {
  const [, pid, birth = "", host] = CLAIM.exec(claim) ?? [];
  if (pid === undefined) return undefined;
  if (host === thisHost()) return isRunning(Number(pid), birth) ? `process ${pid}` : undefined;
  const made = statSync(join(folder, claim), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - made < FOREIGN_CLAIM_MILLISECONDS ? `process ${pid} on another host` : undefined;
}

/** False if this run has a claim there already. */
function stake(folder: string, claim: string, attempts = ATTEMPTS): boolean {
  try {
    mkdirSync(folder);
  } catch (error) {
    if (systemCode(error) !== "EEXIST") throw error;
  }
  try {
    writeFileSync(join(folder, claim), "", { flag: "wx" });
    return true;
  } catch (error) {
    if (systemCode(error) === "EEXIST") return false;
    // The last holder removed the folder just then.
    if (systemCode(error) === "ENOENT" && attempts > 1) return stake(folder, claim, attempts - 1);
    unlessRefused(() => rmdirSync(folder));
    throw error;
  }
}

type Lock = { readonly unlock: () => void } | { readonly holder: string };

export function lock(path: string): Lock {
  const folder = lockFolderOf(path);
  const own = `${process.pid}.${birthOf(process.pid) ?? ""}@${thisHost()}`;
  if (!stake(folder, own)) return { holder: "this run" };
  const unlock = () => {
    unlessRefused(() => unlinkSync(join(folder, own)));
    unlessRefused(() => rmdirSync(folder));
  };
  for (const claim of readdirSync(folder).filter((name) => name !== own && CLAIM.test(name))) {
    const holder = claimant(folder, claim);
    if (holder) {
      unlock();
      return { holder };
    }
    unlessRefused(() => unlinkSync(join(folder, claim)));
  }
  return { unlock };
}
