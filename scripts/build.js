// Generates what is never committed, then bundles the command and the API into dist/.
// With --types it writes the API's declarations too.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const node = (...words) => execFileSync(process.execPath, words, { stdio: "inherit" });
const bundle = (entry, outfile, options) =>
  build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "warning",
    ...options,
  });

for (const script of readdirSync("scripts").filter((name) => name.startsWith("generate-"))) {
  node(...(script.endsWith(".ts") ? ["--import", "tsx"] : []), `scripts/${script}`);
}

rmSync("dist/command.bytecode", { force: true });
await Promise.all([
  bundle("console/api.ts", "dist/api.js", { format: "esm", packages: "external" }),
  bundle("console/launch.ts", "dist/minicobol.cjs", { format: "cjs" }),
  // The command is one function, for console/launch.ts to call. blessed cannot be bundled.
  bundle("console/main.ts", "dist/command.js", {
    format: "cjs",
    external: ["blessed"],
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundlePath" },
    banner: { js: '(function (require, bundlePath) { "use strict";' },
    footer: { js: "})" },
  }),
]);
chmodSync("dist/minicobol.cjs", 0o755);

// ASCII is read without decoding. esbuild escapes all else but regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(
  "dist/command.js",
  readFileSync("dist/command.js", "utf8").replace(/[\u0080-\uffff]/g, escaped),
);

// V8 compiles a function when it is first called, so the bytecode is saved after a typical run.
const REHEARSAL = `
  const { script, bytecodeFile } = require("./dist/minicobol.cjs");
  process.on("exit", () => require("node:fs").writeFileSync(bytecodeFile, script.createCachedData()));`;
const payroll = ["decks/acceptance/payroll.cob", "--cards", "decks/acceptance/payroll.cards"];
spawnSync(process.execPath, ["--eval", REHEARSAL, "run", ...payroll], { timeout: 60_000 });

if (process.argv.includes("--types")) {
  const declarationsOnly =
    "--noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir . --outDir dist/types";
  node("node_modules/typescript/bin/tsc", ...declarationsOnly.split(" "));
}
