/** Finds the files that ship in the package, from a checkout or from wherever it is installed. */
import { createRequire } from "node:module";
import { join } from "node:path";

export function packagePath(path: string): string {
  return join(createRequire(import.meta.url).resolve("minicobol/package.json"), "..", path);
}
