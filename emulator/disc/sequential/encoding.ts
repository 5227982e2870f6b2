/** Presents a text file as UTF-8, however it was saved. */
import { FileError } from "../../executive/files/access-method.ts";
import { STATUS } from "../../executive/files/statuses.ts";
import { encodingOf, SAMPLE_BYTES } from "../../host-text.ts";
import type { DiscFile } from "../disc.ts";
import { tailOf, Window } from "../window.ts";

const CONTROL_Z = 0x1a;
/** UTF-16 is converted whole. */
const LARGEST_UTF16 = 1 << 28;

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

/** The window starts after any byte-order mark, and ends before a final Ctrl-Z. */
export function textWindow(disc: DiscFile): Window {
  const { name, mark } = encodingOf(new Window(disc).peek(SAMPLE_BYTES));
  const text = name === "utf-8" ? disc : converted(disc, name);
  const window = new Window(tailOf(text, 1)[0] === CONTROL_Z ? { ...text, size: text.size - 1 } : text);
  if (name === "utf-8") window.seek(mark);
  return window;
}
