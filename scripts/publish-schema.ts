// Rewrites the JSON Schema for editors, after a change to the keys: node --import tsx scripts/publish-schema.ts
import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { fileSchema } from "../emulator/profile/schema.ts";

writeFileSync("machines/profile.schema.json", `${JSON.stringify(toJsonSchema(fileSchema()), null, 2)}\n`);
