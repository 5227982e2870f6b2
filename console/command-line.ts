/** Every command with its options and an example. A command's code is loaded only when it is given. */
import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { print } from "./media/output.ts";
import { OPTIONS, type OptionName, RUN_OPTIONS, repeatable, SOURCE_OPTIONS } from "./options.ts";
import { logPainted } from "./terminal/log.ts";
import { harmless } from "./terminal/text.ts";

interface Help {
  readonly does: string;
  readonly examples: readonly string[];
  readonly options?: readonly OptionName[];
}

function examplesText(examples: readonly string[]): string {
  const lines = examples.map((example) => `  minicobol ${example}`);
  return `\n${lines.length > 1 ? "Examples" : "Example"}:\n${lines.join("\n")}`;
}

function declare(parent: Command, usage: string, { does, examples, options = [] }: Help): Command {
  const command = parent.command(usage).description(does).addHelpText("after", examplesText(examples));
  for (const name of options) command.addOption(OPTIONS[name]);
  return command;
}

/** Does a command's work once its module has loaded, and exits with the status that it gives. */
async function obey<Module>(module: Promise<Module>, work: (module: Module) => number | Promise<number>) {
  process.exitCode = await work(await module);
}

function declareDeckCommands(root: Command): void {
  declare(root, "run <file...>", {
    does: "run a source deck and its subprograms, an object deck or a job deck",
    examples: [
      "run payroll.cob --cards payroll.cards",
      "run load.cob --cards load.cards --tape TAPE1=stock.tap",
      "run main.cob sub.cob --machine spirit",
    ],
    options: [...RUN_OPTIONS, "trace", "tapeLibrary"],
  }).action((files, options) => obey(import("./commands/run.ts"), ({ run }) => run(files, options)));

  declare(root, "compile <source...>", {
    does: "punch an object deck, which runs without the source",
    examples: ["compile payroll.cob -o payroll.obj --listing payroll.lst"],
    options: SOURCE_OPTIONS,
  })
    .option("-o, --output <file>", "the object deck; - is standard output")
    .action((files, options) =>
      obey(import("./commands/compile.ts"), ({ compile }) => compile(files, options)),
    );

  declare(root, "check <source...>", {
    does: "find a deck's errors, and say which standards it keeps to",
    examples: ["check payroll.cob", "check payroll.cob --flag fips-low"],
    options: [...SOURCE_OPTIONS, "json"],
  }).action((files, options) => obey(import("./commands/check.ts"), ({ check }) => check(files, options)));

  declare(root, "console [file...]", {
    does: "work the operator's panel; with no deck, it offers the examples",
    examples: ["console", "console payroll.cob --cards payroll.cards"],
    options: RUN_OPTIONS,
  }).action((files, options) =>
    obey(import("./commands/console.ts"), ({ openConsole }) => openConsole(files, options)),
  );
}

function declareMachineCommands(root: Command): void {
  declare(root, "compare <source>", {
    does: "run a deck on every machine, and show where they differ",
    examples: ["compare payroll.cob --cards payroll.cards"],
    options: ["cards", "tape", "reply", "switch", "core", "language", "free", "library", "timeLimit", "json"],
  })
    .addOption(repeatable("--machine <name>", "a profile of your own to compare as well"))
    .action((file, options) =>
      obey(import("./commands/compare.ts"), ({ compare }) => compare(file, options)),
    );

  declare(root, "port <source>", {
    does: "alter a deck to suit another maker's compiler",
    examples: ["port payroll.cob --to ict-1900 -o ported.cob", "port payroll.cob --to gnucobol"],
    options: ["core", "language", "library"],
  })
    .requiredOption("--to <machine>", "a machine's name, a .yaml profile, or gnucobol")
    .option("--from <machine>", "the machine that it was written for (default: told from the deck)")
    .option("-o, --output <file>", "write the deck to a file in place of standard output")
    .action((file, options) => obey(import("./commands/port.ts"), ({ port }) => port(file, options)));

  declare(root, "machines [name]", {
    does: "list the machines, or describe one with its quirks",
    examples: ["machines", "machines ict-1900"],
    options: ["json"],
  }).action((name, options) =>
    obey(import("./commands/machines.ts"), ({ machines }) => machines(name, options)),
  );
}

function declareTapeCommands(root: Command): void {
  const commands = () => import("./commands/tape.ts");
  const machine = [
    "--machine <name>",
    "whose code and labels (default: told from the label, or mini)",
  ] as const;
  const bcd = ["--bcd", "read the characters as IBM 7-track BCD"] as const;
  const recordLength = ["--record-length <n>", "characters in each record"] as const;
  const tape = declare(root, "tape", {
    does: "list, dump, create or extract a reel",
    examples: ["tape list stock.tap"],
  });

  declare(tape, "list <reel>", {
    does: "show labels, files and blocks",
    examples: ["tape list stock.tap"],
  })
    .option(...machine)
    .option(...bcd)
    .action((reel, options) => obey(commands(), ({ tapeList }) => tapeList(reel, options)));

  declare(tape, "dump <reel>", {
    does: "show the blocks as characters",
    examples: ["tape dump stock.tap --blocks 1-3"],
  })
    .option(...machine)
    .option(...bcd)
    .option("--blocks <n[-m]>", "only this block, or this range")
    .action((reel, options) => obey(commands(), ({ tapeDump }) => tapeDump(reel, options)));

  declare(tape, "create <text> <reel>", {
    does: "write a reel from a text file, a record for each line",
    examples: ["tape create stock.txt stock.tap --label STOCK-01 --block 3"],
  })
    .option(...machine)
    .option("--label <id>", "write standard labels with this identification")
    .option("--block <n>", "records in each block")
    .option(...recordLength)
    .option("--ring", "the reel may be overwritten")
    .action((text, reel, options) => obey(commands(), ({ tapeCreate }) => tapeCreate(text, reel, options)));

  declare(tape, "extract <reel>", {
    does: "write a reel's records as lines of text",
    examples: ["tape extract stock.tap --record-length 30 -o stock.txt"],
  })
    .option(...machine)
    .option(...bcd)
    .option("--file <n>", "which file on the reel")
    .option(...recordLength)
    .option("-o, --output <file>", "write to a file in place of standard output")
    .action((reel, options) => obey(commands(), ({ tapeExtract }) => tapeExtract(reel, options)));
}

export function commandLine(): Command {
  const root = new Command("minicobol")
    .description("A 1960s computer with a COBOL compiler, card reader, printer and tapes.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: (text) => logPainted(harmless(text)) })
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .showHelpAfterError("Add --help for the options and an example.")
    .addHelpText("after", examplesText(["examples", "console", "run payroll.cob --cards payroll.cards"]));
  declareDeckCommands(root);
  declareMachineCommands(root);
  declareTapeCommands(root);
  declare(root, "examples [dir]", {
    does: "copy the example decks and reels to a folder (default: minicobol-examples)",
    examples: ["examples", "examples lesson-1"],
  }).action((folder = "minicobol-examples") =>
    obey(import("./commands/examples.ts"), ({ examples }) => examples(folder)),
  );
  return root;
}
