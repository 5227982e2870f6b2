/** The host's text files, as editors really save them. */

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  /** The length of the byte-order mark. */
  readonly mark: number;
}

/** How much of a file is enough to tell how it was saved. */
export const SAMPLE_BYTES = 1024;

const MARKS: readonly (readonly [Encoding["name"], readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const NOT_UTF8 =
  "This text is not in UTF-8, so it is read as Windows-1252. Save it as UTF-8 to be sure of its accents.";

export function encodingOf(sample: Uint8Array): Encoding {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => sample[at] === byte));
  if (marked) return { name: marked[0], mark: marked[1].length };
  return { name: sample.includes(0) ? unmarkedEncoding(sample) : "utf-8", mark: 0 };
}

/** In UTF-16, every other byte of Latin text is zero. */
function unmarkedEncoding(sample: Uint8Array): Encoding["name"] {
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 16 > sample.length) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Tab to carriage return, Ctrl-Z and escape are found in text. */
export const isBinary = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 26);

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Text should be UTF-8. No file says which old code page it is in, so the commonest is taken, with a warning. */
export function textOf(bytes: Uint8Array, warn: (message: string) => void): string {
  try {
    return utf8.decode(bytes);
  } catch {
    warn(NOT_UTF8);
    // Without `stream`, some releases of Node read this code page as ISO 8859-1 and lose its curly quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
