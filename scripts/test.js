// Runs the tape tests, one process for each core. Arguments narrow the run to paths that contain them.
import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

const filters = process.argv.slice(2);
const waiting = readdirSync("tests", { recursive: true })
  .map((name) => join("tests", name))
  .filter((path) => path.endsWith(".test.ts"))
  .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)))
  .sort();
const total = { passed: 0, failed: 0, skipped: 0 };

function tapOf(path) {
  const child = spawn(process.execPath, ["--import", "tsx", path], { stdio: ["ignore", "pipe", "pipe"] });
  let tap = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      tap += text;
    });
  }
  return new Promise((resolve) => child.on("close", (status) => resolve({ lines: tap.split("\n"), status })));
}

async function work() {
  for (let path = waiting.shift(); path; path = waiting.shift()) {
    const started = Date.now();
    const { lines, status } = await tapOf(path);
    const skips = lines.filter((line) => /# SKIP/.test(line));
    const passed = lines.filter((line) => /^ok /.test(line) && !skips.includes(line)).length;
    const failed = lines.filter((line) => /^not ok /.test(line)).length || (status === 0 ? 0 : 1);
    total.passed += passed;
    total.failed += failed;
    total.skipped += skips.length;
    console.log(`${failed ? "FAIL" : "ok  "} ${path} (${passed} in ${Date.now() - started} ms)`);
    const shown = failed ? lines.filter((line) => !/^ok /.test(line)) : skips;
    if (shown.length > 0) console.log(shown.join("\n"));
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
const skipsForbidden = process.env.MINICOBOL_NO_SKIPS && total.skipped > 0;
process.exitCode = total.failed > 0 || total.passed === 0 || skipsForbidden ? 1 : 0;
