// Makes docs/panel.svg from the real screen: runs the stock update in tmux as far as a breakpoint, and captures it.
// Build first. Usage: node --import tsx scripts/picture-panel.ts [FILE [COLUMNS ROWS]]
import { writeFileSync } from "node:fs";
import { Desk } from "../tests/support/command.ts";
import { projectPath } from "../tests/support/decks.ts";
import { Terminal } from "../tests/support/terminal.ts";
import { svgOf } from "./screen-svg.ts";

const [file = projectPath("docs/panel.svg"), columns = "132", rows = "43"] = process.argv.slice(2);
const decks = ["load.cob", "load.cards", "update.cob", "update.cards"];
const desk = new Desk().copy(...decks.map((name) => `decks/acceptance/${name}`));
desk.minicobol("run load.cob --cards load.cards --tape TAPE1=stock.tap");

const command =
  "minicobol console update.cob --cards update.cards --tape TAPE1=stock.tap --tape TAPE2=new.tap";
const terminal = new Terminal(desk, `NO_COLOR= LC_ALL=C.UTF-8 ${command}`, {
  columns: Number(columns),
  rows: Number(rows),
});
try {
  await terminal.waitFor("Ready");
  terminal.press("4", "f", "w");
  terminal.typeLine("HAVE");
  terminal.press("Space");
  await terminal.waitFor("Reply");
  terminal.typeLine("GO");
  for (let record = 0; record < 6; record++) {
    await terminal.waitFor("HAVE changed");
    terminal.press("e", "Enter");
    await terminal.waitFor("PICTURE 9");
    terminal.press("Space");
  }
  await terminal.waitFor("HAVE changed");
  terminal.press("b");
  terminal.typeLine("78");
  terminal.press("Space");
  await terminal.waitFor("Stopped at");
  writeFileSync(file, svgOf(terminal.tmux("capture-pane", "-p", "-e", "-N"), Number(columns)));
} finally {
  terminal.close();
}
