/** Tells from its first bytes how a text file was saved, or that it is not text. */
import { Trouble } from "../trouble.ts";

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  /** The length of the byte-order mark. */
  readonly mark: number;
}

const SAMPLE_BYTES = 1024;
const EBCDIC_SPACE = 0x40;

const FOREIGN: readonly (readonly [start: string, what: string])[] = [
  ["\xFF\xFE\0\0", "in UTF-32"],
  ["\0\0\xFE\xFF", "in UTF-32"],
  ["PK\x03\x04", "a binary file: an archive or a word processor's document"],
  ["%PDF-", "a binary file: a PDF document"],
  ["{\\rtf", "in Rich Text Format"],
];

const MARKS: readonly (readonly [start: string, name: Encoding["name"]])[] = [
  ["\xEF\xBB\xBF", "utf-8"],
  ["\xFF\xFE", "utf-16le"],
  ["\xFE\xFF", "utf-16be"],
];

/** Tab to carriage return, Ctrl-Z and escape are found in text. */
const isBinary = (byte: number) => byte < 9 || (byte > 13 && byte < 26);

/** In UTF-16, every other byte of Latin text is zero. */
function unmarkedUtf16(sample: Uint8Array): Encoding["name"] | undefined {
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 16 > sample.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function foreignKind(sample: Uint8Array): string | undefined {
  const share = (test: (byte: number) => boolean) => sample.filter(test).length / sample.length;
  if (
    !sample.includes(0x20) &&
    share((byte) => byte === EBCDIC_SPACE) > 0.1 &&
    share((byte) => byte >= 0xc1) > 0.05
  ) {
    return "in EBCDIC";
  }
  return share(isBinary) > 0.05 ? "a binary file" : undefined;
}

export function encodingOf(bytes: Uint8Array, file: string): Encoding {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const head = String.fromCharCode(...sample.subarray(0, 5));
  const foreign = FOREIGN.find(([start]) => head.startsWith(start))?.[1];
  if (foreign) throw notText(file, foreign);
  const marked = MARKS.find(([start]) => head.startsWith(start));
  if (marked) return { name: marked[1], mark: marked[0].length };
  const wide = sample.includes(0) ? unmarkedUtf16(sample) : undefined;
  const kind = wide ? undefined : foreignKind(sample);
  if (kind) throw notText(file, kind);
  return { name: wide ?? "utf-8", mark: 0 };
}

export function notText(file: string, what: string): Trouble {
  return new Trouble(`${file} is ${what}. Check the name, or save it as plain text in UTF-8.`);
}
