/** The panel without a terminal: press keys, let the machine run, and read the screen as text. */
import { Desk as PanelDesk } from "../../../console/panel/controls/desk.ts";
import { Canvas } from "../../../console/panel/drawing/canvas.ts";
import { drawRoom } from "../../../console/panel/drawing/room.ts";
import type { RunOptions } from "../../../console/running/host-room.ts";
import { Desk } from "../../support/command.ts";
import { deckOf, type Fragment, projectPath } from "../../support/decks.ts";

const PATIENCE_MILLISECONDS = 20_000;

export class Sitting extends PanelDesk {
  static async at(paths: string | string[], options: RunOptions = {}): Promise<Sitting> {
    const sitting = new Sitting(options);
    await sitting.open({ paths: [paths].flat(), options });
    return sitting;
  }

  get job() {
    return this.session.ready.job;
  }

  /** The text of the next statement. */
  get statement(): string | undefined {
    return this.job.symbols.statementAt()?.text;
  }

  get printout(): string {
    return Buffer.from(this.job.paper.bytes).toString();
  }

  /** Each character is a key, and a new line is Enter. The machine runs until it stops after each. */
  async type(keys: string): Promise<this> {
    for (const key of keys) {
      await this.press({ "\n": "enter", "\t": "tab", "\x1b": "escape" }[key] ?? key);
      for (const deadline = Date.now() + PATIENCE_MILLISECONDS; this.running; await this.turn(1000)) {
        if (Date.now() > deadline) throw new Error("The machine never stopped.");
      }
    }
    return this;
  }

  async value(name: string): Promise<string | undefined> {
    await this.type(`e${name}\n`);
    return / = (.*?) {2}\(/.exec(this.message?.text ?? "")?.[1];
  }

  screen(width = 132, height = 43, unicode = true): string {
    const canvas = Canvas.blank(width, height, unicode);
    drawRoom(canvas, this);
    return canvas.rows.map((row) => row.map(({ character }) => character).join("")).join("\n");
  }
}

export const FLAT_OUT = "ff";
export const example = (name: string) => projectPath(`decks/acceptance/${name}`);

export async function sittingWith(fragment: Fragment, files = {}, options = {}) {
  const desk = new Desk({ "test.cob": deckOf(fragment, "SPIRIT"), ...files });
  return { desk, sitting: await Sitting.at(desk.path("test.cob"), { machine: "spirit", ...options }) };
}

/** The update, ready to start, with the reel that `load` wrote on TAPE1. */
export async function stockUpdate() {
  const desk = new Desk();
  const tape = [`TAPE1=${desk.path("a.tap")}`, `TAPE2=${desk.path("b.tap")}`];
  await (
    await Sitting.at(example("load.cob"), { cards: example("load.cards"), tape: tape.slice(0, 1) })
  ).type(" ");
  return {
    desk,
    sitting: await Sitting.at(example("update.cob"), { cards: example("update.cards"), tape, reply: ["GO"] }),
  };
}
