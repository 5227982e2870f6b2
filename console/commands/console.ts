/** `minicobol console`: the operator's panel. */
import { isatty } from "node:tty";
import { STANDARD_INPUT, STANDARD_OUTPUT } from "../media/descriptors.ts";
import { Desk } from "../panel/controls/desk.ts";
import { chooseDeck } from "../panel/controls/dialogues.ts";
import { attendPanel } from "../panel/panel.ts";
import type { RunOptions } from "../running/host-room.ts";
import { Trouble } from "../trouble.ts";

export async function openConsole(paths: readonly string[], options: RunOptions): Promise<number> {
  if (!isatty(STANDARD_INPUT) || !isatty(STANDARD_OUTPUT) || process.env.TERM === "dumb") {
    throw new Trouble(
      'The panel needs a terminal, and there is none. Use "minicobol run --trace" without one.',
    );
  }
  if ([...paths, options.cards, options.printer, options.punch, options.listing].includes("-")) {
    throw new Trouble('The panel needs the terminal to itself, so "-" cannot stand for a file. Name one.');
  }
  const desk = new Desk(options);
  if (paths.length > 0) await desk.open({ paths, options });
  else chooseDeck(desk);
  return attendPanel(desk);
}
