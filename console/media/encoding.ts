/** Tells from its first bytes how a text file was saved, or that it is not text. */
import { type Encoding, encodingOf, isBinary, SAMPLE_BYTES } from "../../emulator/host-text.ts";
import { Trouble } from "../trouble.ts";

const EBCDIC_SPACE = 0x40;
const EBCDIC_A = 0xc1;

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ["\xFF\xFE\0\0", "in UTF-32"],
  ["\0\0\xFE\xFF", "in UTF-32"],
  ["PK\x03\x04", "a binary file: an archive or a word processor's document"],
  ["%PDF-", "a binary file: a PDF document"],
  ["{\\rtf", "in Rich Text Format"],
];

function unsignedKind(sample: Uint8Array): string | undefined {
  const share = (test: (byte: number) => boolean) => sample.filter(test).length / sample.length;
  const blanks = sample.includes(0x20) ? 0 : share((byte) => byte === EBCDIC_SPACE);
  if (blanks > 0.1 && share((byte) => byte >= EBCDIC_A) > 0.05) return "in EBCDIC";
  return share(isBinary) > 0.05 ? "a binary file" : undefined;
}

export function requireText(bytes: Uint8Array, file: string): Encoding {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const head = String.fromCharCode(...sample.subarray(0, 5));
  const encoding = encodingOf(sample);
  const plain = encoding.name === "utf-8" && encoding.mark === 0;
  const kind = SIGNATURES.find(([start]) => head.startsWith(start))?.[1] ?? (plain && unsignedKind(sample));
  if (kind) throw notText(file, kind);
  return encoding;
}

export function notText(file: string, what: string): Trouble {
  return new Trouble(`${file} is ${what}. Check the name, or save it as plain text in UTF-8.`);
}
