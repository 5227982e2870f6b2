// Resolves the shipped profiles, so that a run on one of them has no YAML to read.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import * as yaml from "yaml";
import { didYouMean } from "../compiler/suggestion.ts";
import { type ProfileText, readProfile } from "../emulator/profile/read.ts";

function shipped(id: string): ProfileText {
  const file = `machines/${id}.yaml`;
  return { id, file, identity: id, text: readFileSync(file, "utf8") };
}

const shelf = { yaml, suggest: didYouMean, parent: shipped };
const root = readProfile(shipped("mini"), shelf);
const ids = readdirSync("machines").flatMap((name) => /^(.*)\.yaml$/.exec(name)?.[1] ?? []);
const entries = [...new Set(["mini", ...ids.sort()])].map(
  (id) => `  "${id}": () => (${JSON.stringify(readProfile(shipped(id), { ...shelf, root }))}),`,
);

writeFileSync(
  "emulator/profile/shipped.generated.ts",
  `// Made from machines/*.yaml by scripts/generate-profiles.ts.
import type { Description } from "./schema.ts";

export const SHIPPED = {
${entries.join("\n")}
} satisfies Record<string, () => Description>;
`,
);
