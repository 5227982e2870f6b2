import { cpSync, readdirSync } from "node:fs";
import type { Command } from "commander";
import test from "tape";
import { commandLine } from "../../console/command-line.ts";
import manifest from "../../package.json" with { type: "json" };
import { Desk, quoted } from "../support/command.ts";
import { projectPath } from "../support/decks.ts";

const family = (command: Command): Command[] => [command, ...command.commands.flatMap(family)];

test("each command's help has an example of it, with options that it takes", async (t) => {
  for (const command of family(commandLine()).slice(1)) {
    let help = "";
    const writeOut = (text: string) => {
      help += text;
    };
    command.configureOutput({ writeOut }).outputHelp();
    const [, examples = ""] = help.split(/^Examples?:$/m);
    const taken = command.options.flatMap(({ long, short }) => [long, short]);
    const unknown = examples.split(/\s/).filter((word) => word.startsWith("-") && !taken.includes(word));
    t.deepEqual([examples.includes(` ${command.name()}`), unknown], [true, []], command.name());
  }
});

test("the command starts whether its bytecode is spoilt or for another Node, and writes none", async (t) => {
  const desk = new Desk();
  const names = readdirSync(projectPath("dist")).filter((name) => /^(minicobol|command)\./.test(name));
  for (const name of names) cpSync(projectPath(`dist/${name}`), desk.path(name));
  const [bytecode = ""] = names.filter((name) => name.includes(process.version));
  const version = () => desk.shell(`${quoted(process.execPath)} minicobol.cjs --version`).stdout;
  desk.write(bytecode, desk.bytes(bytecode).subarray(0, 5000));
  t.equal(version(), `${manifest.version}\n`);
  desk.shell(`mv ${bytecode} ${bytecode.replace(process.version, "v0")}`);
  t.equal(version(), `${manifest.version}\n`);
  t.equal(readdirSync(desk.folder).length, names.length);
});
