// Runs the tape tests, with a worker for each core. Arguments narrow the run to paths that contain them.
// Loading the product costs more than most files' tests, so all are bundled once and a worker takes many.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const REQUEST = "next file, please";
const PATIENCE_MILLISECONDS = 600_000;
/** Here it finds the packages, and is out of the way of git and of `npm pack`. */
const BUNDLE = `node_modules/.cache/minicobol-tests-${process.pid}.mjs`;

const filters = process.argv.slice(2);
const waiting = readdirSync("tests", { recursive: true })
  .map((name) => `tests/${name.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts"))
  .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)))
  .sort();
const total = { passed: 0, failed: 0, skipped: 0 };

const ownUrls = {
  name: "own-urls",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path))),
      loader: "ts",
    })),
};

function bundleTests() {
  const files = waiting.map((path) => `"${path}": () => import("./${path}")`);
  const contents = `import { serve } from "./tests/support/worker.ts"; serve("${REQUEST}", { ${files} });`;
  const options = {
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
    sourcemap: "inline",
  };
  const stdin = { contents, resolveDir: "." };
  return build({ ...options, stdin, outfile: BUNDLE, sourcesContent: false, plugins: [ownUrls] });
}

/** Of a file that failed, all is shown but what passed. `finished` is false if it took its worker down. */
function report(path, lines, finished, milliseconds) {
  const skips = lines.filter((line) => /^(ok .*)?# SKIP/.test(line));
  const passed = lines.filter((line) => /^ok /.test(line) && !skips.includes(line)).length;
  const failed = lines.filter((line) => /^not ok /.test(line)).length || (finished ? 0 : 1);
  total.passed += passed;
  total.failed += failed;
  total.skipped += skips.length;
  console.log(`${failed ? "FAIL" : "ok  "} ${path} (${passed} in ${milliseconds} ms)`);
  const shown = lines
    .filter((line) => !/^ok |^ +at .*(node_modules.tape|\(node:)/.test(line))
    .filter((line, at, rest) => !line.startsWith("# ") || !(rest[at + 1]?.startsWith("# ") ?? finished));
  for (const line of failed ? shown : skips) console.log(line);
}

/** Adds to `lines` until the worker asks for a file. False if it died first. */
async function readTap(output, lines) {
  for (let line = await output.next(); !line.done; line = await output.next()) {
    if (line.value === `# ${REQUEST}`) return true;
    lines.push(line.value);
  }
  return false;
}

async function employWorker() {
  const stdio = ["ignore", "pipe", "inherit", "ipc"];
  const worker = spawn(process.execPath, ["--enable-source-maps", BUNDLE], { stdio });
  const output = createInterface({ input: worker.stdout })[Symbol.asyncIterator]();
  if (!(await readTap(output, []))) throw new Error("A test worker did not start.");
  for (let alive = true; alive && waiting.length > 0; ) {
    const [path, started, lines] = [waiting.shift(), Date.now(), []];
    const watchdog = setTimeout(() => worker.kill("SIGKILL"), PATIENCE_MILLISECONDS);
    worker.send(path);
    alive = await readTap(output, lines);
    clearTimeout(watchdog);
    report(path, lines, alive, Date.now() - started);
  }
  if (worker.connected) worker.send("");
  if (waiting.length > 0) await employWorker();
}

process.on("exit", () => rmSync(BUNDLE, { force: true }));
await bundleTests().catch(() => process.exit(1));
await Promise.all(Array.from({ length: Math.min(availableParallelism(), waiting.length) }, employWorker));
console.log(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
const skipsForbidden = process.env.MINICOBOL_NO_SKIPS && total.skipped > 0;
process.exitCode = total.failed > 0 || total.passed === 0 || skipsForbidden ? 1 : 0;
