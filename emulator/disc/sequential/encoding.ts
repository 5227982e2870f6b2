/** Presents a text file as UTF-8, however it was saved. */
import { FileError } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import type { DiscFile } from "../disc.ts";
import { tailOf, Window } from "../window.ts";

const CONTROL_Z = 0x1a;
/** UTF-16 is converted whole. */
const LARGEST_UTF16 = 1 << 28;

const startsWith = (bytes: Uint8Array, start: readonly number[]) =>
  start.every((byte, at) => bytes[at] === byte);

/** The length of the byte-order mark, if there is one. */
export const markLength = (window: Window): number =>
  startsWith(window.peek(3), [0xef, 0xbb, 0xbf]) ? 3 : 0;

/** Without a mark, UTF-16 is known by the zero in every other byte, which a record's binary fields never reach. */
function utf16Order(head: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const zerosAt = (parity: number) =>
    head.length >= 4 && head.every((byte, at) => (byte === 0) === (at % 2 === parity));
  if (startsWith(head, [0xff, 0xfe]) || zerosAt(1)) return "utf-16le";
  return startsWith(head, [0xfe, 0xff]) || zerosAt(0) ? "utf-16be" : undefined;
}

function converted(disc: DiscFile, order: string): DiscFile {
  const refuse = (fault: string) =>
    new FileError(STATUS.permanentError, `"${disc.name}" is in UTF-16, and ${fault}. Save it in UTF-8.`);
  if (disc.size > LARGEST_UTF16) throw refuse("is larger than 256 MB");
  if (disc.size % 2 === 1) throw refuse("ends in the middle of a character");
  const text = new TextEncoder().encode(new TextDecoder(order).decode(tailOf(disc, disc.size)));
  return {
    ...disc,
    size: text.length,
    read: (bytes, position) => bytes.set(text.subarray(position, position + bytes.length)),
    keep: (size) => disc.append(text.subarray(0, size)),
  };
}

/** A final Ctrl-Z is left off. */
export function asUtf8(disc: DiscFile): DiscFile {
  const order = utf16Order(new Window(disc).peek(32));
  const text = order ? converted(disc, order) : disc;
  return tailOf(text, 1)[0] === CONTROL_Z ? { ...text, size: text.size - 1 } : text;
}
