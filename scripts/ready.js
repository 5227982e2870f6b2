// Installs on a fresh clone, and builds.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const command = existsSync("node_modules/esbuild")
  ? "node scripts/build.js"
  : "npm ci --include=dev --no-audit --no-fund";
execSync(command, { stdio: ["ignore", process.stderr, process.stderr] });
