// Generates what is never committed, then bundles the command and the API into dist/.
// With --types it writes the API's declarations too.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync } from "node:fs";
import { build } from "esbuild";

const node = (...parameters) => execFileSync(process.execPath, parameters, { stdio: "inherit" });

for (const script of readdirSync("scripts").filter((name) => name.startsWith("generate-"))) {
  node("--import", "tsx", `scripts/${script}`);
}

const shared = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

// CommonJS starts sooner than an ES module. blessed cannot be bundled.
await build({
  ...shared,
  entryPoints: ["console/main.ts"],
  format: "cjs",
  external: [
    "blessed",
    ...["check", "console", "compare", "port", "machines", "tape"]
      .filter((name) => !existsSync(`console/commands/${name}.ts`))
      .map((name) => `*/commands/${name}.ts`),
  ],
  define: { "import.meta.url": "BUNDLE_URL" },
  banner: { js: '"use strict"; const BUNDLE_URL = require("node:url").pathToFileURL(__filename).href;' },
  outfile: "dist/minicobol.cjs",
});
chmodSync("dist/minicobol.cjs", 0o755);

await build({
  ...shared,
  entryPoints: ["console/api.ts"],
  format: "esm",
  packages: "external",
  outfile: "dist/api.js",
});

if (process.argv.includes("--types")) {
  node(
    "node_modules/typescript/bin/tsc",
    "--noEmit",
    "false",
    "--declaration",
    "--emitDeclarationOnly",
    "--noCheck",
    "--rootDir",
    ".",
    "--outDir",
    "dist/types",
  );
}
