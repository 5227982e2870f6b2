/** Host files that take the machine's or a command's output. The name "-" is standard output. */
import { closeSync, openSync } from "node:fs";
import type { Stacker } from "../../emulator/room.ts";
import { isBesideLog, makeWayFor } from "../terminal/log.ts";
import { harmless } from "../terminal/text.ts";
import { attempt } from "../trouble.ts";
import { isTerminal, STANDARD_OUTPUT, writeAll } from "./descriptors.ts";

export class OutputFile implements Stacker {
  /** Nobody is reading any more, as after `| head`. What is written is dropped. */
  unread = false;
  bytesWritten = 0;
  readonly #name: string;
  readonly #descriptor: number;
  readonly #besideLog: boolean;
  readonly #screen;

  constructor(path: string) {
    this.#name = path === "-" ? "standard output" : path;
    this.#descriptor = path === "-" ? STANDARD_OUTPUT : attempt("write", path, () => openSync(path, "w"));
    this.#besideLog = isBesideLog(this.#descriptor);
    this.#screen = isTerminal(this.#descriptor) ? new TextDecoder() : undefined;
  }

  get onScreen(): boolean {
    return this.#screen !== undefined;
  }

  write(bytes: Uint8Array): void {
    if (this.unread) return;
    this.bytesWritten += bytes.length;
    const paper = this.#besideLog ? makeWayFor(bytes) : bytes;
    const text = this.#screen?.decode(paper, { stream: true });
    const sent = text === undefined ? paper : Buffer.from(text.replace(/[^\r\f]+/g, harmless));
    this.unread = !attempt("write", this.#name, () => writeAll(this.#descriptor, sent));
  }

  close(): void {
    if (this.#descriptor !== STANDARD_OUTPUT) attempt("write", this.#name, () => closeSync(this.#descriptor));
  }
}

/** Writes a whole file. Ask `refuseOverwrites` first. */
export function writeTextFile(path: string, text: string): void {
  const file = new OutputFile(path);
  file.write(Buffer.from(text));
  file.close();
}

/** Prints a command's result on standard output. */
export const print = (text: string): void => writeTextFile("-", text);
