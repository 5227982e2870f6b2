#!/usr/bin/env node
/**
 * Starts the bundled command from the bytecode that the build saved, which takes far less time than compiling
 * it afresh. V8 ignores bytecode from another version of itself.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "command.js");
export const bytecodeFile = `${filename}.bytecode`;

export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
});
script.runInThisContext()(require, filename);
