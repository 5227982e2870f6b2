/** Turns a machine's characters into the host's UTF-8, and hands them to a stacker in large pieces. */
import type { CharacterCode } from "../profile/character-code.ts";
import type { Stacker, Undo } from "../room.ts";
import { Translation, UNUSUAL, viewOf } from "./transfer.ts";

const CAPACITY = 1 << 16;
const SPACE = 0x20;
const DELETE = 0x7f;

/** The length of a line without its trailing blanks. */
export function trimmedLength(codes: Uint8Array, start: number, length: number, space: number): number {
  let end = start + length;
  while (end > start && codes[end - 1] === space) end--;
  return end - start;
}

export class Outfeed {
  readonly #stacker: Stacker;
  readonly #code: CharacterCode;
  readonly #bytes = new Translation();
  readonly #spellings: Uint8Array[] = [];
  readonly #buffer = new Uint8Array(CAPACITY);
  readonly #view = viewOf(this.#buffer);
  #used = 0;

  constructor(stacker: Stacker, code: CharacterCode) {
    this.#stacker = stacker;
    this.#code = code;
    for (let each = 0; each < 256; each++) {
      const point = code.utf8 ? each : (code.graphicOf(each)?.codePointAt(0) ?? Infinity);
      if (point < SPACE || point === DELETE) this.#bytes.table[each] = SPACE;
      else if (code.utf8 || point < DELETE) this.#bytes.table[each] = point;
    }
  }

  /** A control character has no type slug, and comes out as a blank: it must not move the paper. */
  graphics(codes: Uint8Array, start: number, length: number): void {
    const fits = this.#used + length <= CAPACITY;
    if (fits && this.#bytes.apply(codes, start, this.#view, this.#used, length)) {
      this.#used += length;
      return;
    }
    for (const code of codes.subarray(start, start + length)) {
      const byte = this.#bytes.table[code] ?? UNUSUAL;
      for (const each of byte === UNUSUAL ? this.#spelling(code) : [byte]) this.byte(each);
    }
  }

  /** As `graphics`, except that a machine whose code is the host's may send control characters too. */
  verbatim(codes: Uint8Array, start: number, length: number): void {
    if (!this.#code.utf8) {
      this.graphics(codes, start, length);
    } else if (this.#used + length <= CAPACITY) {
      const buffer = this.#buffer;
      const used = this.#used;
      for (let done = 0; done < length; done++) buffer[used + done] = codes[start + done] ?? 0;
      this.#used += length;
    } else {
      this.flush();
      this.#stacker.write(codes.subarray(start, start + length));
    }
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
