/** Drives a disc file as the executive does, with records as strings and no program in core. */
import { loadProfile } from "../../../console/profiles.ts";
import type { Disc } from "../../../emulator/disc/disc.ts";
import { memoryDisc } from "../../../emulator/disc/memory-disc.ts";
import { openDiscFile } from "../../../emulator/disc/open.ts";
import { FileError } from "../../../emulator/executive/files/access-method.ts";
import type { FileDescription } from "../../../emulator/object/program.ts";
import type { OpenMode } from "../../../emulator/order-code/extracodes.ts";
import { Processor } from "../../../emulator/processor/processor.ts";

const spirit = loadProfile("spirit", { core: 100_000 });

export const described = (length: number, more: Partial<FileDescription> = {}): FileDescription => ({
  name: "STOCK",
  assignment: { device: "disc", name: "stock" },
  organization: "sequential",
  access: "sequential",
  optional: false,
  record: { address: 101, length },
  shortestRecord: more.variable ? 1 : length,
  variable: false,
  recordsPerBlock: 1,
  labelled: false,
  keys: [],
  linage: false,
  printed: false,
  recovers: true,
  ...more,
});

export const key = (offset: number, length: number, duplicates = false) => ({ offset, length, duplicates });

/** One file of each kind, for records of up to 12 characters that begin with a key of 6. */
export const KINDS = {
  fixed: described(12),
  variable: described(12, { variable: true }),
  text: described(12, { organization: "line-sequential" }),
  relative: described(12, { organization: "relative", variable: true }),
  indexed: described(12, { organization: "indexed", variable: true, keys: [key(0, 6), key(6, 1, true)] }),
};

export function open(disc: Disc, file: FileDescription, mode: OpenMode, profile = spirit) {
  const processor = new Processor(profile, 4, () => ({ run() {} }));
  const warnings: string[] = [];
  const { method, status } = openDiscFile(file, mode, disc, processor, (text) => warnings.push(text));
  const area = processor.core.characters.subarray(file.record.address).subarray(0, file.record.length);
  /** Moves text to the record area, and gives its length. */
  const move = (text: string) => {
    const codes = profile.code.encode(text);
    area.fill(profile.code.space).set(codes);
    return codes.length;
  };
  const record = () => profile.code.decode(area.subarray(0, method.length));
  return {
    method,
    status,
    warnings,
    processor,
    move,
    record,
    write: (text: string, relativeKey?: number) => method.write(move(text), relativeKey),
    rewrite: (text: string, relativeKey?: number) => method.rewrite?.(move(text), relativeKey),
    close: () => method.close("none"),
  };
}

export function write(disc: Disc, file: FileDescription, records: string[], mode: OpenMode = "output") {
  const opened = open(disc, file, mode);
  try {
    for (const record of records) opened.write(record);
    opened.close();
  } finally {
    opened.method.abandon();
  }
}

export function readAll(disc: Disc, file: FileDescription, profile = spirit): string[] {
  const opened = open(disc, file, "input", profile);
  const records: string[] = [];
  try {
    while (opened.method.read() < 10) records.push(opened.record());
  } finally {
    opened.close();
  }
  return records;
}

/** A disc with the one file "stock" on it, or none. */
export function discWith(contents?: string | Uint8Array) {
  const files = new Map(contents === undefined ? [] : [["stock", Buffer.from(contents)]]);
  return { ...memoryDisc(files), bytes: () => Buffer.from(files.get("stock") ?? []) };
}

/** The status and message of the FileError that `act` throws. */
export function refusal(act: () => unknown): string {
  try {
    act();
    return "no error";
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return `${error.status} ${error.message}`;
  }
}
