/** A real terminal, in a tmux server of its own. */
import { execFileSync, spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { type Desk, withCommand } from "./command.ts";

const PATIENCE_MILLISECONDS = 60_000;
let opened = 0;

/** Waits for something to become true. False if it never does. */
export async function eventually(condition: () => boolean): Promise<boolean> {
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; Date.now() < deadline; await sleep(25)) {
    if (condition()) return true;
  }
  return condition();
}

export class Terminal {
  readonly #socket: string;

  /** Runs a line of bash at the desk, then shows "[exit N]" and stays open until `close`. */
  constructor(desk: Desk, line: string, { columns = 80, rows = 24 } = {}) {
    this.#socket = desk.path(`.tmux-${opened++}`);
    const script = withCommand(`trap : INT; ${line}; echo "[exit $?]"; sleep 120`);
    const size = ["-x", `${columns}`, "-y", `${rows}`];
    this.tmux("new-session", "-d", ...size, "-c", desk.folder, "bash", "-c", script);
  }

  tmux(...words: string[]): string {
    return execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", this.#socket, ...words], {
      encoding: "utf8",
    });
  }

  /** What is on the screen, with its escape sequences if `colours`. */
  screen({ colours = false } = {}): string {
    return this.tmux("capture-pane", "-p", colours ? "-e" : "-J");
  }

  /** Gives the screen as soon as it shows something, and throws if it never does. */
  async waitFor(wanted: string | RegExp): Promise<string> {
    let screen = "";
    const shown = await eventually(() => {
      screen = this.screen();
      return typeof wanted === "string" ? screen.includes(wanted) : wanted.test(screen);
    });
    if (!shown) throw new Error(`The terminal never showed ${wanted}:\n${screen}`);
    return screen;
  }

  /** Keys by tmux's names: "q", "Enter", "C-c", "Up". */
  press(...keys: string[]): void {
    this.tmux("send-keys", ...keys);
  }

  typeLine(text: string): void {
    this.tmux("send-keys", "-l", "--", text);
    this.press("Enter");
  }

  resize(columns: number, rows: number): void {
    this.tmux("resize-window", "-x", `${columns}`, "-y", `${rows}`);
  }

  close(): void {
    spawnSync("tmux", ["-S", this.#socket, "kill-server"]);
  }
}
