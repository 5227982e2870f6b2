/** A real terminal, in a tmux server of its own. */
import { execFileSync, spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { type Desk, withCommand } from "./command.ts";

const PATIENCE_MILLISECONDS = 30_000;
let opened = 0;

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
    for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ; await sleep(25)) {
      const screen = this.screen();
      if (typeof wanted === "string" ? screen.includes(wanted) : wanted.test(screen)) return screen;
      if (Date.now() > deadline) throw new Error(`The terminal never showed ${wanted}:\n${screen}`);
    }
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
