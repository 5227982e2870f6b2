/** The system's tools that some tests use as peers. */
import { spawnSync } from "node:child_process";
import test, { type TestCase } from "tape";

export const hasTool = (tool: string) => spawnSync("sh", ["-c", `command -v ${tool}`]).status === 0;

/** A test that skips, and says why, where a tool is not installed. */
export function testWith(tool: string, name: string, body: TestCase): void {
  test(name, hasTool(tool) ? body : async (t) => t.skip(`${tool} is not installed`));
}
