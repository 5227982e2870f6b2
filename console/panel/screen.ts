/** The terminal, through blessed: it takes a finished canvas and gives back keys. Nothing else knows of blessed. */
import blessed from "blessed";
import type { Key } from "./controls/key.ts";
import { Canvas } from "./drawing/canvas.ts";
import { INKS, type Look } from "./drawing/inks.ts";

/** What blessed has and its published types lack. */
declare module "blessed" {
  const Tput: { ipaths: string[] };
  namespace Widgets {
    interface Tput {
      brokenACS: boolean;
    }
    interface Screen {
      fillRegion(attribute: number, character: string, x1: number, x2: number, y1: number, y2: number): void;
    }
  }
}

const DEFAULT_COLOUR = 0x1ff;
const EFFECTS = { bold: 1, underline: 2, inverse: 8 };

function hasColour({ NO_COLOR, TERM = "" }: NodeJS.ProcessEnv): boolean {
  return !NO_COLOR && !/^vt\d|-(m|mono)$/.test(TERM);
}

function hasUnicode({ LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): boolean {
  return process.platform === "win32" || /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
}

/** As blessed packs a cell's effects, foreground and background. */
function attributeOf({ foreground, background, bold, plain }: Look, colour: boolean): number {
  if (!colour) return ((plain ? EFFECTS[plain] : 0) << 18) | (DEFAULT_COLOUR << 9) | DEFAULT_COLOUR;
  return ((bold ? EFFECTS.bold : 0) << 18) | (foreground << 9) | background;
}

interface Listeners {
  onKey(key: Key): void;
  onResize(): void;
  /** The window has been closed, or the line has dropped. */
  onHangUp(): void;
}

export class Screen {
  readonly #screen: blessed.Widgets.Screen;
  readonly #unicode = hasUnicode(process.env);
  readonly #colour = hasColour(process.env);

  constructor({ onKey, onResize, onHangUp }: Listeners) {
    process.stdin.on("end", onHangUp).on("error", onHangUp);
    process.stdout.on("error", onHangUp);
    // blessed misreads today's terminfo, so it is kept to the entry that it carries itself.
    blessed.Tput.ipaths = [];
    this.#screen = blessed.screen({
      terminal: "xterm-256color",
      fullUnicode: true,
      forceUnicode: this.#unicode,
    });
    // Otherwise it sends lines in the alternate character set, which some terminals show as letters.
    if (this.#screen.tput) this.#screen.tput.brokenACS = true;
    this.#screen.on("resize", onResize);
    this.#screen.on("keypress", (character: string | undefined, { name, ctrl, meta, shift }) => {
      // One press of Enter arrives as both "enter" and "return".
      if (name === "enter") return;
      if (ctrl) onKey(`ctrl-${name}`);
      else if (character && !meta && !/\p{Cc}/u.test(character)) onKey(character);
      else if (name === "tab" && shift) onKey("shift-tab");
      else if (name && name.length > 1) onKey(name === "return" ? "enter" : name);
    });
  }

  show(draw: (canvas: Canvas) => void): void {
    const screen = this.#screen;
    const canvas = Canvas.blank(screen.cols, screen.rows, this.#unicode);
    draw(canvas);
    canvas.rows.forEach((row, y) => {
      row.forEach(({ character, ink }, x) => {
        const look: Look = INKS[ink];
        const shown = look.pale && !this.#colour ? "" : character;
        screen.fillRegion(attributeOf(look, this.#colour), shown || " ", x, x + 1, y, y + 1);
      });
    });
    screen.render();
  }

  /** Puts the terminal back as it was found. */
  close(): void {
    this.#screen.destroy();
  }
}
