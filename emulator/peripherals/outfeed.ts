/** Turns a machine's characters into the host's UTF-8, and hands them to a stacker in large pieces. */
import type { CharacterCode } from "../profile/character-code.ts";
import type { Stacker, Undo } from "../room.ts";

const CAPACITY = 1 << 16;
const SPACE = 0x20;
const DELETE = 0x7f;
/** In the table of bytes: this character takes more than one. */
const LONG = 0;

/** The length of a line without its trailing blanks. */
export function trimmedLength(codes: Uint8Array, start: number, length: number, space: number): number {
  let end = start + length;
  while (end > start && codes[end - 1] === space) end--;
  return end - start;
}

export class Outfeed {
  readonly #stacker: Stacker;
  readonly #code: CharacterCode;
  readonly #bytes = new Uint8Array(256);
  readonly #spellings: Uint8Array[] = [];
  readonly #buffer = new Uint8Array(CAPACITY);
  #used = 0;

  constructor(stacker: Stacker, code: CharacterCode) {
    this.#stacker = stacker;
    this.#code = code;
    for (let each = 0; each < 256; each++) {
      const point = code.utf8 ? each : (code.graphicOf(each)?.codePointAt(0) ?? Infinity);
      if (point < SPACE || point === DELETE) this.#bytes[each] = SPACE;
      else if (code.utf8 || point < DELETE) this.#bytes[each] = point;
    }
  }

  /** A control character has no type slug, and comes out as a blank: it must not move the paper. */
  graphics(codes: Uint8Array, start: number, length: number): void {
    const [bytes, buffer] = [this.#bytes, this.#buffer];
    let used = this.#used;
    for (let at = start; at < start + length; at++) {
      const code = codes[at] ?? 0;
      const byte = bytes[code] ?? LONG;
      if (byte !== LONG && used < CAPACITY) {
        buffer[used++] = byte;
      } else {
        this.#used = used;
        for (const each of byte === LONG ? this.#spelling(code) : [byte]) this.byte(each);
        used = this.#used;
      }
    }
    this.#used = used;
  }

  /** As `graphics`, except that a machine whose code is the host's may send control characters too. */
  verbatim(codes: Uint8Array, start: number, length: number): void {
    if (!this.#code.utf8) this.graphics(codes, start, length);
    else for (let at = start; at < start + length; at++) this.byte(codes[at] ?? SPACE);
  }

  byte(byte: number): void {
    if (this.#used === CAPACITY) this.flush();
    this.#buffer[this.#used++] = byte;
  }

  flush(): void {
    const used = this.#used;
    this.#used = 0;
    if (used > 0) this.#stacker.write(this.#buffer.subarray(0, used));
  }

  mark(): Undo {
    this.flush();
    const undo = this.#stacker.mark?.();
    return () => {
      this.#used = 0;
      undo?.();
    };
  }

  #spelling(code: number): Uint8Array {
    this.#spellings[code] ??= new TextEncoder().encode(this.#code.decode(Uint8Array.of(code)));
    return this.#spellings[code];
  }
}
