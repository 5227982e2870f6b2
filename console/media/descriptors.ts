/** Blocking reads and writes, which the machine needs because an order cannot wait for the event loop. */
import { fstatSync, readSync, statSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { createContext, Script } from "node:vm";
import { systemCode } from "../trouble.ts";

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** node:tty is slow to load, so it is asked only about a device that could be a terminal. */
export function isTerminal(descriptor: number): boolean {
  const status = fstatSync(descriptor);
  const nowhere = () => statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
  if (!status.isCharacterDevice() || status.rdev === nowhere()) return false;
  return createRequire(import.meta.url)("node:tty").isatty(descriptor);
}

/** Ctrl-C came while a read was waiting. */
export class Interrupted extends Error {}

/** Another process can leave a shared pipe or terminal in non-blocking mode. */
function whenReady(transfer: () => number): number {
  for (let nap = 0.1; ; nap = Math.min(nap * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      if (systemCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, nap);
    }
  }
}

/** False if the reader at the other end of a pipe has gone away. */
export function writeAll(descriptor: number, bytes: Uint8Array): boolean {
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
    return true;
  } catch (error) {
    if (systemCode(error) === "EPIPE" || systemCode(error) === "ECONNRESET") return false;
    throw error;
  }
}

/** Fills as much of `into` as is ready, and gives the count. 0 is the end of the file. */
export function readSome(descriptor: number, into: Uint8Array): number {
  return whenReady(() => readSync(descriptor, into, 0, into.length, null));
}

let waitingRoom: { read?: () => number } | undefined;

/**
 * As `readSome`, for a terminal or a pipe. A signal handler cannot run during a blocking read, but a script
 * that is run with `breakOnSigint` is woken from one.
 */
export function readOrInterrupt(descriptor: number, into: Uint8Array): number {
  waitingRoom ??= createContext({});
  waitingRoom.read = () => readSome(descriptor, into);
  try {
    return new Script("read()").runInContext(waitingRoom, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    const code = systemCode(error);
    throw code === "EINTR" || code === "ERR_SCRIPT_EXECUTION_INTERRUPTED" ? new Interrupted() : error;
  }
}
