/** COPY members, from folders of the host. */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Library, SourceFile } from "../../compiler/source/word.ts";
import { Trouble } from "../trouble.ts";
import { isWithin, unlessRefused } from "./file-identity.ts";
import { readTextFile, type Warn } from "./text-file.ts";

const ENDINGS = ["", ".cpy", ".cob"];

const namesIn = (folder: string) => unlessRefused(() => readdirSync(folder).sort()) ?? [];
const statusOf = (path: string) => unlessRefused(() => statSync(path));

/** Only names that a folder lists are followed, so ".." leads nowhere. The exact spelling is preferred. */
function pathsTo(folder: string, steps: readonly string[]): string[] {
  const [step, ...rest] = steps;
  if (step === undefined) return [folder];
  return namesIn(folder)
    .filter((name) => name.toUpperCase() === step.toUpperCase())
    .sort((a, b) => Number(b === step) - Number(a === step))
    .flatMap((name) => pathsTo(join(folder, name), rest));
}

function findMember(folder: string, path: string): string | undefined {
  const steps = (ending: string) => (path + ending).split(/[/\\]/).filter((step) => step !== ".");
  return ENDINGS.flatMap((ending) => pathsTo(folder, steps(ending))).find(
    (found) => isWithin(folder, found) && statusOf(found)?.isFile(),
  );
}

export function requireFolder(option: string, path: string): string {
  if (!statusOf(path)?.isDirectory()) {
    throw new Trouble(`${option} needs a folder, and ${path} is not one.`);
  }
  return path;
}

/** Looks in each folder in turn. A member is read once, however often it is copied. */
export function folderLibrary(folders: readonly string[], warn?: Warn): Library {
  const members = new Map<string, SourceFile | undefined>();
  return (member, library) => {
    const path = library === undefined ? member : `${library}/${member}`;
    if (!members.has(path)) {
      const name = folders.map((folder) => findMember(folder, path)).find(Boolean);
      members.set(path, name === undefined ? undefined : { name, text: readTextFile(name, warn) });
    }
    return members.get(path);
  };
}
