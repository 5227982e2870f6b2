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

const examplesText = (examples: readonly string[]) =>
  `\nExample${examples.length > 1 ? "s" : ""}:\n${examples.map((example) => `  minicobol ${example}`).join("\n")}`;

function declare(parent: Command, usage: string, { does, examples, options = [] }: Help): Command {
  const command = parent.command(usage).description(does).addHelpText("after", examplesText(examples));
  for (const name of options) command.addOption(OPTIONS[name]);
  return command;
}

function exit(status: number): void {
  process.exitCode = status;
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
  }).action(async (files, options) => exit(await (await import("./commands/run.ts")).run(files, options)));

  declare(root, "compile <source...>", {
    does: "punch an object deck, which runs without the source",
    examples: ["compile payroll.cob -o payroll.obj --listing payroll.lst"],
    options: SOURCE_OPTIONS,
  })
    .option("-o, --output <file>", "the object deck; - is standard output")
    .action(async (files, options) =>
      exit(await (await import("./commands/compile.ts")).compile(files, options)),
    );
}

export function commandLine(): Command {
  const root = new Command("minicobol")
    .description("A 1960s computer with a COBOL compiler, card reader, printer and tapes.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: (text) => logPainted(harmless(text)) })
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .showHelpAfterError("Add --help for the options and an example.")
    .addHelpText(
      "after",
      examplesText([
        "examples",
        "run minicobol-examples/decks/acceptance/payroll.cob --cards minicobol-examples/decks/acceptance/payroll.cards",
      ]),
    );
  declareDeckCommands(root);
  return root;
}
