/**
 * Runs the commands in the manual's `console` blocks and compares what they print, on both streams, with what
 * the page shows. A line "..." stands for any lines. Each page has its own copy of the examples.
 */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import test from "tape";
import { Desk } from "./support/command.ts";
import { projectPath } from "./support/decks.ts";
import { hasTool } from "./support/tools.ts";

const PEERS = ["cobc", "mtdump"];
/** After the prompt: a here-document to its end word, or a line with its continuations. */
const COMMAND = /^(?:.*<<-?\s*['"]?(\w+)['"]?.*\n[\s\S]*?^\1$|(?:.*\\\n)*.*)/m;

function commandsOn(page: string) {
  const blocks = [...page.matchAll(/^```console\n([\s\S]*?)^```/gm)].map(([, block = ""]) => block);
  return blocks
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((text) => {
      const command = COMMAND.exec(text)?.[0] ?? "";
      return { command, shown: text.slice(command.length + 1) };
    });
}

/** A page cannot show a form feed, or blanks at the end of a line or of the output. */
function tidy(output: string): string {
  const text = output
    .replaceAll("\f", "")
    .replace(/[ \r]+$/gm, "")
    .replace(/^\n+/, "")
    .trimEnd();
  return text && `${text}\n`;
}

function patternOf(shown: string): RegExp {
  const literal = (line: string) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const lines = shown.split(/(?<=\n)/).map((line) => (line === "...\n" ? "(?:[^\\n]*\\n)*?" : literal(line)));
  return new RegExp(`^${lines.join("")}$`);
}

const pages = ["README.md", ...readdirSync(projectPath("docs")).map((name) => `docs/${name}`)];

for (const page of pages.filter((name) => name.endsWith(".md"))) {
  const commands = commandsOn(readFileSync(projectPath(page), "utf8"));
  if (commands.length === 0) continue;
  test(`the commands in ${page} print what it shows`, async (t) => {
    const desk = new Desk();
    for (const folder of ["decks", "tapes", "machines"])
      cpSync(projectPath(folder), desk.path(folder), { recursive: true });
    for (const { command, shown } of commands) {
      const lacking = PEERS.find((tool) => command.includes(tool) && !hasTool(tool));
      if (lacking) return t.skip(`${lacking} is not installed`);
      const printed = tidy(desk.shell(`exec 2>&1\n${command}`).stdout);
      const expected = tidy(shown);
      t.equal(patternOf(expected).test(printed) ? expected : printed, expected, command.split("\n")[0]);
    }
  });
}
