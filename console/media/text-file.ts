/** Reads a whole text file, however it was saved: a deck, a COPY member, a profile. */
import { closeSync, fstatSync, openSync } from "node:fs";
import type { SourceFile } from "../../compiler/source/word.ts";
import { textOf } from "../../emulator/host-text.ts";
import { log } from "../terminal/log.ts";
import { attempt, EXIT, Trouble } from "../trouble.ts";
import { readSome, STANDARD_INPUT } from "./descriptors.ts";
import { notText, requireText } from "./encoding.ts";

const LARGEST_MEGABYTES = 32;
const MEGABYTE = 1 << 20;
const LINE_END = /\r\n?|\n/;

export type Warn = (message: string) => void;

/** The name "-" is standard input. */
export const nameOf = (path: string): string => (path === "-" ? "standard input" : path);

function readAll(descriptor: number, name: string): Uint8Array {
  const tooLarge = () => new Trouble(`${name} is too large: the limit is ${LARGEST_MEGABYTES} MB.`);
  const limit = LARGEST_MEGABYTES * MEGABYTE;
  const { size } = fstatSync(descriptor);
  if (size > limit) throw tooLarge();
  // A pipe has no size. Pages of the buffer that are never filled cost nothing.
  const bytes = Buffer.allocUnsafe((size || limit) + 1);
  for (let filled = 0; filled <= limit; ) {
    const count = readSome(descriptor, bytes.subarray(filled));
    if (count === 0) return bytes.subarray(0, filled);
    filled += count;
  }
  throw tooLarge();
}

export function readBytes(path: string): Uint8Array {
  return attempt("read", nameOf(path), () => {
    const descriptor = path === "-" ? STANDARD_INPUT : openSync(path, "r");
    try {
      return readAll(descriptor, nameOf(path));
    } finally {
      if (path !== "-") closeSync(descriptor);
    }
  });
}

/** The line and column of the first character that is not UTF-8. */
function placeOfStrange(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  const lines = text.slice(0, text.indexOf("\uFFFD")).split(LINE_END);
  return `${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}

function withoutEndMark(text: string): string {
  let end = text.length;
  while (end > 0 && "\x1a\n".includes(text.charAt(end - 1))) end--;
  const mark = text.indexOf("\x1a", end);
  return mark < 0 ? text : text.slice(0, mark);
}

/** The text with "\n" for each line end, and without a byte-order mark or a final Ctrl-Z. */
export function decodeText(bytes: Uint8Array, name: string, warn: Warn = log): string {
  const encoding = requireText(bytes, name);
  const body = bytes.subarray(encoding.mark);
  const text =
    encoding.name === "utf-8"
      ? textOf(body, (message) => warn(`${name}:${placeOfStrange(body)}: warning: ${message} [encoding]`))
      : new TextDecoder(encoding.name).decode(body);
  if (text.includes("\0\0")) throw notText(name, "a binary file");
  // Files that have been joined end to end keep a mark at the head of each part.
  return withoutEndMark(text.replace(/\r{1,2}\n\uFEFF?|\n\uFEFF|\r/g, "\n"));
}

export function readTextFile(path: string, warn: Warn = log): string {
  return decodeText(readBytes(path), nameOf(path), warn);
}

/** A source, object or job deck, which must have something in it. */
export function readDeck(path: string, warn: Warn = log): SourceFile {
  const text = readTextFile(path, warn);
  const name = nameOf(path);
  if (!/\S/.test(text)) throw new Trouble(`${name} is empty. Check that it was saved.`, EXIT.deckErrors);
  return { name, text };
}
