/** Runs test files one after another, as scripts/test.js sends their paths, and prints TAP. */
import { once } from "node:events";
import test from "tape";

/**
 * Tape keeps its tests in a queue. The test called `request` asks for a file, whose tests join the queue, and
 * then joins it again behind them. An empty path dismisses the worker.
 */
export function serve(request: string, files: Readonly<Record<string, () => Promise<unknown>>>): void {
  test(request, async () => {
    const [path] = await once(process, "message");
    const load = files[path] ?? process.exit();
    try {
      await load();
    } finally {
      serve(request, files);
    }
  });
}
