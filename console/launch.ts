#!/usr/bin/env node
/**
 * Starts the bundled command from the bytecode that the build saved, which takes far less time than compiling
 * it afresh. V8 does not notice every difference between builds of itself, and can crash on the bytecode of
 * another, so the file is named for the Node that made it. Nothing is written here.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "command.js");
export const bytecodeFile = `${filename}.${process.version}-${process.platform}-${process.arch}.bytecode`;

export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
});
script.runInThisContext()(require, filename);
