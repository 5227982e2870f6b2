/** The built command, run in a temporary folder that is removed when the tests end. */
import { type SpawnOptions, spawn, spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { projectPath } from "./decks.ts";

export const COMMAND = projectPath("dist/minicobol.cjs");
const PATIENCE_MILLISECONDS = 60_000;

const folders: string[] = [];
// Ahead of tape, whose own listener lets no later one run.
process.prependListener("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

interface Circumstances {
  readonly input?: string | Uint8Array;
  readonly env?: Readonly<Record<string, string>>;
}

/** Quotes a word for the shell. */
export const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

/** A line for the shell, in which `minicobol` is the built command. */
export const withCommand = (line: string) =>
  `minicobol() { ${quoted(process.execPath)} ${quoted(COMMAND)} "$@"; }; ${line}`;

export class Desk {
  readonly folder = mkdtempSync(join(tmpdir(), "minicobol-"));

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    folders.push(this.folder);
    for (const [name, contents] of Object.entries(files)) this.write(name, contents);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Copies files of the project here, without their folders. */
  copy(...paths: string[]): this {
    for (const path of paths) copyFileSync(projectPath(path), this.path(basename(path)));
    return this;
  }

  write(name: string, contents: string | Uint8Array): this {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), contents);
    return this;
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  bytes(name: string): Uint8Array {
    return new Uint8Array(readFileSync(this.path(name)));
  }

  has(name: string): boolean {
    return existsSync(this.path(name));
  }

  /** Runs a line of bash here: `desk.shell("minicobol run pay.cob | head -1")`. */
  shell(line: string, { input = "", env }: Circumstances = {}) {
    const { status, stdout, stderr } = spawnSync("bash", ["-c", withCommand(line)], {
      cwd: this.folder,
      env: { ...process.env, ...env },
      input,
      encoding: "utf8",
      timeout: PATIENCE_MILLISECONDS,
      maxBuffer: 1 << 28,
    });
    return { status, stdout, stderr };
  }

  /** `desk.minicobol("run pay.cob --reply 'MOUNT a.tap'")`. */
  minicobol(words: string, circumstances?: Circumstances) {
    return this.shell(`minicobol ${words}`, circumstances);
  }

  /** Starts the command and does not wait, for a test that talks to it or kills it. */
  start(words: readonly string[], options: SpawnOptions = {}) {
    return spawn(process.execPath, [COMMAND, ...words], {
      cwd: this.folder,
      timeout: PATIENCE_MILLISECONDS,
      killSignal: "SIGKILL",
      ...options,
    });
  }
}
