/** Cuts a stream of UTF-8 into cards, one for each line, allocating nothing for each. */
import { viewOf } from "../../emulator/peripherals/transfer.ts";
import type { CardLine, Hopper, Undo } from "../../emulator/room.ts";
import { Failure } from "../../emulator/stop.ts";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const CONTROL_Z = 0x1a;
const SPACE = 0x20;
const BUFFER_BYTES = 1 << 18;
/** What a supply may count on being able to fill. */
export const SUPPLY_BYTES = BUFFER_BYTES / 2;

/** Puts more bytes into `into` and gives their count, which is 0 at the end. */
export type Supply = (into: Uint8Array) => number;

export class StreamHopper implements Hopper {
  readonly name: string;
  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  readonly #card: { bytes: Uint8Array; start: number; end: number; line: number };
  readonly #blankCard: { bytes: Uint8Array; start: number; end: number; line: number };
  readonly #conversational: boolean;
  #supply: Supply | undefined;
  #next = 0;
  #filled: number;
  #afterReturn = false;
  #ranOut = false;
  /** The line of the card last given out. It lags while blank lines are held back. */
  #given: number;

  /**
   * Blank lines are held back until a card follows them, since those at the very end are not cards.
   * In a conversation that would be a long wait, so there each line is a card at once.
   */
  constructor(name: string, source: Supply | Uint8Array, { firstLine = 1, conversational = false } = {}) {
    const whole = source instanceof Uint8Array;
    this.name = name;
    this.#bytes = whole ? source : new Uint8Array(BUFFER_BYTES);
    this.#words = viewOf(this.#bytes);
    this.#filled = whole ? source.length : 0;
    this.#supply = whole ? undefined : source;
    this.#conversational = conversational;
    this.#given = firstLine - 1;
    this.#card = { bytes: this.#bytes, start: 0, end: 0, line: this.#given };
    this.#blankCard = { ...this.#card };
  }

  /** A card was wanted when there were no more. */
  get ranOut(): boolean {
    return this.#ranOut;
  }

  next(): CardLine | undefined {
    if (this.#given === this.#card.line && !this.#findCard()) {
      this.#card.line = this.#given;
      this.#ranOut = true;
      return undefined;
    }
    this.#blankCard.line = ++this.#given;
    return this.#given === this.#card.line ? this.#card : this.#blankCard;
  }

  protected place(): Undo {
    const [next, afterReturn, given, card] = [this.#next, this.#afterReturn, this.#given, { ...this.#card }];
    return () => {
      [this.#next, this.#afterReturn, this.#given] = [next, afterReturn, given];
      Object.assign(this.#card, card);
    };
  }

  #findCard(): boolean {
    while (this.#cutLine()) if (this.#conversational || !this.#isBlank()) return true;
    return false;
  }

  #cutLine(): boolean {
    const bytes = this.#bytes;
    for (;;) {
      const filled = this.#filled;
      if (this.#afterReturn && this.#next < filled) {
        this.#afterReturn = false;
        if (bytes[this.#next] === LINE_FEED) this.#next++;
      }
      const end = this.#lineEnd(this.#next, filled);
      if (end === filled && this.#supply) this.#refill(this.#supply);
      else if (this.#next >= filled) return false;
      else return this.#takeLine(end);
    }
  }

  #lineEnd(start: number, filled: number): number {
    const bytes = this.#bytes;
    let end = start;
    // Four at a time, until one of them is low enough to be a line end.
    for (; end + 4 <= filled; end += 4) {
      const four = this.#words.getInt32(end, true);
      if ((four - 0x0e0e_0e0e) & ~four & 0x8080_8080) break;
    }
    while (end < filled && bytes[end] !== LINE_FEED && bytes[end] !== RETURN) end++;
    return end;
  }

  #takeLine(end: number): true {
    const card = this.#card;
    card.start = this.#next;
    card.end = end;
    card.line++;
    while (card.end > card.start && this.#bytes[card.end - 1] === CONTROL_Z) card.end--;
    this.#afterReturn = this.#bytes[end] === RETURN;
    this.#next = end + 1;
    return true;
  }

  #isBlank(): boolean {
    const { bytes, start, end } = this.#card;
    for (let at = start; at < end; at++) {
      const noBreakSpace = bytes[at] === 0xc2 && bytes[at + 1] === 0xa0;
      if (noBreakSpace) at++;
      else if (bytes[at] !== SPACE && bytes[at] !== TAB) return false;
    }
    return true;
  }

  #refill(supply: Supply): void {
    this.#bytes.copyWithin(0, this.#next, this.#filled);
    this.#filled -= this.#next;
    this.#next = 0;
    if (this.#filled > BUFFER_BYTES - SUPPLY_BYTES) {
      const where = `Line ${this.#card.line + 1} of ${this.name}`;
      throw new Failure(
        "bad-card",
        `${where} is far longer than a card's 80 columns. Give each card a line.`,
      );
    }
    const count = supply(this.#bytes.subarray(this.#filled));
    this.#filled += count;
    if (count === 0) this.#supply = undefined;
  }
}

/** Cards that are all in memory, and so can be put back. */
export class TextHopper extends StreamHopper {
  constructor(name: string, text: string, firstLine = 1) {
    super(name, new TextEncoder().encode(text), { firstLine });
  }

  mark(): Undo {
    return this.place();
  }
}
