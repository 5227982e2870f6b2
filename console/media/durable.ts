/** The steps of writing a host file so that it survives a crash. */
import { closeSync, fsyncSync, openSync, writeSync } from "node:fs";
import { unlessRefused } from "./file-identity.ts";

/** Ends the name of what an unfinished run has left beside a file. */
export const PARTIAL = ".partial";

export function writeAt(descriptor: number, offset: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
  }
}

/** Makes a rename last. Not every system can sync a folder. */
export function syncFolder(path: string): void {
  const descriptor = unlessRefused(() => openSync(path, "r"));
  if (descriptor === undefined) return;
  unlessRefused(() => fsyncSync(descriptor));
  closeSync(descriptor);
}
