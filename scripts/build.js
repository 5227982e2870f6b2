// Generates what is never committed, then bundles the command and the API into dist/.
// With --types it writes the API's declarations too.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const node = (...words) => execFileSync(process.execPath, words, { stdio: "inherit" });

function bundle(entry, outfile, options) {
  const shared = { bundle: true, platform: "node", target: "node20", format: "cjs", logLevel: "warning" };
  return build({ ...shared, entryPoints: [entry], outfile, ...options });
}

const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** commander loads node:child_process, which is slow, for a kind of subcommand that we do not have. */
const withoutChildProcess = {
  name: "without-child-process",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    onLoad({ filter: /^/, namespace: "unused" }, () => ({ contents: "" }));
  },
};

/** The command as one function, for console/launch.ts to call. */
async function bundleCommand(outfile) {
  // V8 tells stale bytecode only by the length of its source.
  const stale = existsSync("dist") ? readdirSync("dist").filter((name) => name.endsWith(".bytecode")) : [];
  for (const name of stale) rmSync(`dist/${name}`);
  await bundle("console/main.ts", outfile, {
    // blessed cannot be bundled.
    external: ["blessed"],
    plugins: [withoutChildProcess],
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundlePath" },
    banner: { js: '(function (require, bundlePath) { "use strict";' },
    footer: { js: "})" },
  });
  // ASCII is the quickest to read, and esbuild leaves other characters in regular expressions.
  writeFileSync(outfile, readFileSync(outfile, "utf8").replace(/[\u0080-\uffff]/g, escaped));
}

for (const script of readdirSync("scripts").filter((name) => name.startsWith("generate-"))) {
  node(...(script.endsWith(".ts") ? ["--import", "tsx"] : []), `scripts/${script}`);
}

await Promise.all([
  bundle("console/api.ts", "dist/api.js", { format: "esm", packages: "external" }),
  bundle("console/launch.ts", "dist/minicobol.cjs"),
  bundleCommand("dist/command.js"),
]);
chmodSync("dist/minicobol.cjs", 0o755);

// A rehearsal that goes wrong costs only speed, and the tests will say more about it than the build could.
const payroll = "decks/acceptance/payroll";
const words = ["run", `${payroll}.cob`, "--cards", `${payroll}.cards`];
spawnSync(process.execPath, ["scripts/rehearse.cjs", ...words], { timeout: 60_000 });

if (process.argv.includes("--types")) {
  rmSync("dist/types", { recursive: true, force: true });
  node("node_modules/typescript/bin/tsc", "--project", "scripts/tsconfig.declarations.json");
}
