// Obeys a command line, then saves the bytecode of all that it used: V8 compiles a function only when it is called.
const { writeFileSync } = require("node:fs");
const { script, bytecodeFile } = require("../dist/minicobol.cjs");

process.on("exit", () => writeFileSync(bytecodeFile, script.createCachedData()));
