// Generates what is never committed, then bundles the command and the API into dist/.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync } from "node:fs";
import { build } from "esbuild";

for (const script of readdirSync("scripts").filter((name) => name.startsWith("generate-"))) {
  execFileSync(process.execPath, ["--import", "tsx", `scripts/${script}`], { stdio: "inherit" });
}

const shared = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["blessed"],
  logLevel: "warning",
};
await build({ ...shared, entryPoints: ["console/main.ts"], format: "cjs", outfile: "dist/minicobol.cjs" });
await build({
  ...shared,
  entryPoints: ["console/api.ts"],
  format: "esm",
  packages: "external",
  outfile: "dist/api.js",
});
chmodSync("dist/minicobol.cjs", 0o755);
