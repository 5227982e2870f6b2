/** A machine's internal code, which is also its collating sequence. */

const PLUS_PUNCHES = "{ABCDEFGHI";
const MINUS_PUNCHES = "}JKLMNOPQR";

/** Bits of an entry in `digitValue`, above the digit itself. */
export const PLUS_ZONE = 0x10;
export const MINUS_ZONE = 0x20;
export const BLANK = 0x40;
export const NOT_DIGIT = 0x80;

const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });

export class CharacterCode {
  readonly bits: 6 | 8;
  /** Codes from 128 up are the bytes of UTF-8, so that any text passes through unchanged. */
  readonly utf8: boolean;
  readonly space: number;
  /** The codes of 0 to 9: plain, and overpunched with each sign. */
  readonly digits: Uint8Array;
  readonly plusDigits: Uint8Array;
  readonly minusDigits: Uint8Array;
  /** For each code, the digit that it stands for and its zone. */
  readonly digitValue = new Uint8Array(256).fill(NOT_DIGIT);
  readonly #graphics: readonly (string | undefined)[];
  readonly #codes = new Map<string, number>();

  /**
   * `graphics` is indexed by code, and must have the braces, which are the signed zeros. `aliases` gives
   * further characters that read as a code.
   */
  constructor(
    bits: 6 | 8,
    graphics: readonly (string | undefined)[],
    { utf8 = false, aliases = new Map<string, number>() } = {},
  ) {
    this.bits = bits;
    this.utf8 = utf8;
    this.#graphics = graphics;
    for (const [graphic, code] of aliases) this.#codes.set(graphic, code);
    graphics.forEach((graphic, code) => {
      if (graphic !== undefined) this.#codes.set(graphic, code);
    });
    this.space = this.codeOf(" ") ?? 0;
    this.digits = this.#digitRow("0123456789", 0);
    this.plusDigits = this.#digitRow(PLUS_PUNCHES, PLUS_ZONE);
    this.minusDigits = this.#digitRow(MINUS_PUNCHES, MINUS_ZONE);
    this.digitValue[this.space] = BLANK;
  }

  /** How many codes there are. */
  get size(): number {
    return 1 << this.bits;
  }

  /** The code of one character. Lower case is folded where the machine has none. */
  codeOf(character: string): number | undefined {
    return this.#codes.get(character) ?? (this.utf8 ? undefined : this.#codes.get(character.toUpperCase()));
  }

  graphicOf(code: number): string | undefined {
    return this.#graphics[code];
  }

  /** The first character of `text` that the machine cannot hold. */
  lacks(text: string): string | undefined {
    return this.utf8 ? undefined : [...text].find((character) => this.codeOf(character) === undefined);
  }

  /** A character that the machine lacks becomes a space: ask `lacks` first where that matters. */
  encode(text: string): Uint8Array {
    if (this.utf8) return new TextEncoder().encode(text);
    return Uint8Array.from([...text], (character) => this.codeOf(character) ?? this.space);
  }

  /** A code with no graphic becomes the replacement character. */
  decode(codes: Uint8Array): string {
    if (this.utf8) return UTF_8.decode(codes);
    return Array.from(codes, (code) => this.#graphics[code] ?? "\uFFFD").join("");
  }

  #digitRow(punches: string, zone: number): Uint8Array {
    const row = this.encode(punches);
    row.forEach((code, digit) => {
      this.digitValue[code] = zone | digit;
    });
    return row;
  }
}
