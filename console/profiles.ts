/** Finds a machine's profile: one that we ship, by its name, or the user's own, by its path. */
import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, parse } from "node:path";
import { didYouMean } from "../compiler/suggestion.ts";
import { profileOf } from "../emulator/profile/description.ts";
import { LARGEST_CORE, MOST_CHARACTERS, SMALLEST_CORE } from "../emulator/profile/limits.ts";
import type { Profile } from "../emulator/profile/profile.ts";
import { ProfileError, type ProfileText, readProfile } from "../emulator/profile/read.ts";
import type { Description } from "../emulator/profile/schema.ts";
import { SHIPPED } from "../emulator/profile/shipped.generated.ts";
import { decodeText } from "./media/text-file.ts";
import { causeOf, systemCode, Trouble } from "./trouble.ts";

const shipped = new Map<string, () => Description>(Object.entries(SHIPPED));

export const profileNames = (): string[] => [...shipped.keys()];

export function loadProfile(nameOrPath: string, { core }: { core?: number | undefined } = {}): Profile {
  const { id, description } = loadDescription(nameOrPath);
  if (core !== undefined && !(Number.isInteger(core) && core >= SMALLEST_CORE && core <= LARGEST_CORE)) {
    throw new Trouble(
      `The core must be a whole number of characters from ${SMALLEST_CORE} to ${LARGEST_CORE}.`,
    );
  }
  return profileOf(id, { ...description, core: core ?? description.core });
}

/** The profile with the basis of each fact. */
export function loadDescription(nameOrPath: string): { id: string; description: Description } {
  const found = find(nameOrPath, ".");
  if (typeof found === "string") throw new Trouble(found);
  if (!("text" in found)) return { id: nameOrPath.toLowerCase(), description: found };
  try {
    const description = readProfile(found, {
      yaml: createRequire(import.meta.url)("yaml"),
      suggest: didYouMean,
      parent: (name, child) => find(name, dirname(child.file)),
      root: SHIPPED.mini(),
    });
    return { id: found.id, description };
  } catch (error) {
    throw error instanceof ProfileError ? new Trouble(error.message) : error;
  }
}

/** A string says why there is no such profile. */
function find(name: string, folder: string): Description | ProfileText | string {
  if (/[/\\]|\.(ya?ml|json)$/i.test(name)) return profileText(isAbsolute(name) ? name : join(folder, name));
  return (
    shipped.get(name.toLowerCase())?.() ??
    `There is no machine called ${name}.${didYouMean(name.toLowerCase(), shipped.keys())} ` +
      `The machines are ${profileNames().join(", ")}; or give the path of a .yaml file.`
  );
}

function profileText(file: string): ProfileText | string {
  try {
    const status = statSync(file);
    if (!status.isFile()) return `The profile ${file} is not a file.`;
    if (status.size > 4 * MOST_CHARACTERS)
      return `${file} has over ${MOST_CHARACTERS} characters: it is no profile.`;
    return {
      file,
      identity: realpathSync(file),
      id: parse(file).name,
      text: decodeText(readFileSync(file), file),
    };
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    return `The profile ${file} cannot be read: ${causeOf(code)}.`;
  }
}
