/** The `minicobol` command: obeys the command line, and turns whatever goes wrong into a message and a status. */
import { existsSync } from "node:fs";
import { CommanderError } from "commander";
import { commandLine } from "./command-line.ts";
import { log } from "./terminal/log.ts";
import { EXIT, messageOf, Trouble } from "./trouble.ts";

/** A message that begins with its file and line needs no other heading. */
const LOCATED = /^.+:\d+: error: /;

function complain(error: unknown): number {
  if (error instanceof CommanderError) {
    const [word = ""] = process.argv.slice(2);
    const isFile = error.code === "commander.unknownCommand" && word.includes(".") && existsSync(word);
    if (isFile) log(`To run that deck, type: minicobol run ${word}`);
    return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  }
  const message = messageOf(error);
  log(LOCATED.test(message) ? message : `minicobol: ${message}`);
  return error instanceof Trouble ? error.status : EXIT.failed;
}

commandLine()
  .parseAsync()
  .catch((error) => {
    process.exitCode = complain(error);
  })
  // All output is written already, and Node takes a while to wind down by itself.
  .finally(() => process.exit());
