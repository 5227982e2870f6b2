/**
 * Our own disc format, for relative, indexed and variable-length files: a signature with the version, a frame
 * that describes the file, a frame for each record, and an end mark. docs/disc-files.md has the bytes.
 */
import { FileError } from "../executive/files/access-method.ts";
import { STATUS } from "../executive/files/statuses.ts";
import type { RecordKey } from "../object/program.ts";
import { viewOf } from "../peripherals/transfer.ts";
import { checksum } from "./checksum.ts";
import type { DiscFile } from "./disc.ts";
import type { RecordArea } from "./record-area.ts";
import type { Spool } from "./spool.ts";
import { tailOf, type Window } from "./window.ts";

const VERSION = 1;
const SIGNATURE = `minicobol disc ${VERSION}\n`;
const ANY_SIGNATURE = /^minicobol disc (\d+)\n/;
const LONGEST_DESCRIPTION = 1 << 16;

/** A frame is a checksum and a length, of four bytes each, then that many bytes. */
export const FRAME_HEAD = 8;
/** The length that an end mark gives. Each CLOSE of a file that is extended leaves one. */
const END_MARK = -1;

const ascii = (bytes: Uint8Array) => new TextDecoder().decode(bytes).replace(/[^\n -~]/g, "?");

/** For the files that have no description of their own. */
export function refuseFramed(window: Window): void {
  if (!ANY_SIGNATURE.test(ascii(window.peek(32)))) return;
  throw new FileError(
    STATUS.wrongDescription,
    `"${window.file.name}" is a relative, indexed or variable-length file, and this program describes it ` +
      "otherwise. Use the SELECT and FD of the program that wrote it.",
  );
}

/** The attributes that a file keeps for life. The order in which alternate keys are declared is not one. */
function describe({ file, code, size }: RecordArea): string {
  const key = ({ offset, length, duplicates }: RecordKey) =>
    `key ${offset + 1}:${length}${duplicates ? " with duplicates" : ""}`;
  const keys = file.keys.map(key);
  const alternates = keys.slice(1).map((text) => `alternate ${text}`);
  return [
    file.organization,
    `record ${size}`,
    ...keys.slice(0, 1),
    ...alternates.sort(),
    `code ${code.encode("A0 ").join("/")}`,
  ].join(", ");
}

/** Fills in the head of the frame at `place`. The checksum covers `position`, so that a frame cannot move. */
export function seal(view: DataView, place: number, length: number, position: number): void {
  view.setInt32(place + 4, length);
  view.setInt32(place, checksumOf(view, place, length, position));
}

const checksumOf = (view: DataView, place: number, length: number, position: number) =>
  checksum(view, place + 4, place + FRAME_HEAD + Math.max(length, 0), position);

export function writeHeader(spool: Spool, area: RecordArea): void {
  const description = new TextEncoder().encode(describe(area));
  spool.write(new TextEncoder().encode(SIGNATURE));
  const place = spool.reserve(FRAME_HEAD + description.length);
  spool.bytes.set(description, place + FRAME_HEAD);
  seal(spool.view, place, description.length, SIGNATURE.length);
}

export function writeEndMark(spool: Spool): void {
  const position = spool.size;
  const place = spool.reserve(FRAME_HEAD);
  seal(spool.view, place, END_MARK, position);
}

export function readHeader(window: Window, area: RecordArea): void {
  const { name } = window.file;
  checkSignature(window, area);
  window.start += SIGNATURE.length;
  const length = readFrame(window, 1, LONGEST_DESCRIPTION);
  if (length === undefined) throw damaged(window.file, SIGNATURE.length, "it has no description");
  const found = ascii(window.bytes.subarray(window.start - length, window.start)).replaceAll("\n", "?");
  const wanted = describe(area);
  if (found === wanted) return;
  throw new FileError(
    STATUS.wrongDescription,
    `"${name}" was written as (${found}), but this program describes it as (${wanted}). ` +
      "Use the SELECT and FD of the program that wrote it.",
  );
}

function checkSignature(window: Window, { file }: RecordArea): void {
  const { name } = window.file;
  const start = ascii(window.peek(32));
  if (start.startsWith(SIGNATURE)) return;
  if (SIGNATURE.startsWith(start)) throw damaged(window.file, start.length, "it has been cut short");
  const version = ANY_SIGNATURE.exec(start)?.[1];
  const kind = file.organization === "sequential" ? "variable-length" : file.organization;
  throw new FileError(
    STATUS.wrongDescription,
    version
      ? `"${name}" is in version ${version} of the disc format, and this minicobol reads version ${VERSION}. ` +
          "Use a newer minicobol."
      : `"${name}" is not one of minicobol's ${kind} files. If it is text, give it ORGANIZATION IS LINE ` +
          "SEQUENTIAL. If another system wrote it, have that system copy it to a file of fixed-length records.",
  );
}

/** Moves past the next frame and gives the length of its contents, or undefined at the last end mark. */
export function readFrame(window: Window, shortest: number, longest: number): number | undefined {
  for (;;) {
    const { position, file } = window;
    if (!window.need(FRAME_HEAD)) throw damaged(file, file.size, "it has been cut short");
    const length = window.view.getInt32(window.start + 4);
    if (length !== END_MARK && (length < shortest || length > longest)) {
      throw damaged(file, position, "a record has an impossible length");
    }
    const size = FRAME_HEAD + Math.max(length, 0);
    if (!window.need(size)) throw damaged(file, file.size, "it has been cut short");
    if (window.view.getInt32(window.start) !== checksumOf(window.view, window.start, length, position)) {
      throw damaged(file, position, "a record does not match its checksum");
    }
    if (length === END_MARK && window.remaining === size) return undefined;
    window.start += size;
    if (length !== END_MARK) return length;
  }
}

export function checkEndMark(file: DiscFile): void {
  const tail = viewOf(tailOf(file, FRAME_HEAD));
  if (tail.getInt32(0) === checksumOf(tail, 0, END_MARK, file.size - FRAME_HEAD)) return;
  throw damaged(file, file.size, "it has no end mark");
}

export const damaged = ({ name }: DiscFile, position: number, how: string): FileError =>
  new FileError(
    STATUS.permanentError,
    `"${name}" is damaged at byte ${position}: ${how}. Restore it from a copy, or write it afresh.`,
  );
