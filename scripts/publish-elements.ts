// Rewrites docs/elements.md, after a change to the feature table: node --import tsx scripts/publish-elements.ts
// Then `npx biome format --write docs` lines up its columns.
import { writeFileSync } from "node:fs";
import { elementsPage } from "./elements-page.ts";

writeFileSync("docs/elements.md", elementsPage());
