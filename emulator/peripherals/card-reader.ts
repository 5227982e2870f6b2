/** The card reader, which takes each line of the hopper's text as a card of 80 columns. */
import type { Journal } from "../executive/journal.ts";
import { textOf } from "../host-text.ts";
import type { Processor } from "../processor/processor.ts";
import type { CardLine, Hopper, Undo } from "../room.ts";
import { Failure } from "../stop.ts";
import { markState } from "../undo.ts";
import { trimmedLength } from "./outfeed.ts";
import { copy, Translation, UNUSUAL, viewOf } from "./transfer.ts";

export const CARD_COLUMNS = 80;
const TAB_STOP = 8;

export interface Card {
  readonly number: number;
  /** Its line in the hopper's file. */
  readonly line: number;
  readonly text: string;
}

interface State {
  cardsRead: number;
  line: number;
  /** The characters of the last card, without its trailing blanks. */
  size: number;
  /** The text of the last card, if it could not be read. */
  rejected: string | undefined;
}

/** The characters in each column of a typed line. */
export function columnsOf(text: string): string[] {
  const columns: string[] = [];
  for (const character of text) {
    if (character !== "\t") columns.push(character === "\u00a0" ? " " : character);
    else columns.push(..." ".repeat(TAB_STOP - (columns.length % TAB_STOP)));
  }
  return columns;
}

/** A character as a message shows it, since it may be invisible or look like another. */
export function spell(character: string): string {
  const point = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  if (/^[!-~]$/.test(character)) return `"${character}"`;
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? point : `"${character}" (${point})`;
}

export class CardReader {
  readonly #hopper: Hopper | undefined;
  readonly #processor: Processor;
  readonly #journal: Journal;
  readonly #codes = new Translation();
  readonly #state: State = { cardsRead: 0, line: 0, size: 0, rejected: undefined };
  readonly #core: DataView;
  /** The last card, in the machine's code. */
  #image = viewOf(new Uint8Array(CARD_COLUMNS));

  constructor(hopper: Hopper | undefined, processor: Processor, journal: Journal) {
    this.#hopper = hopper;
    this.#processor = processor;
    this.#journal = journal;
    this.#core = viewOf(processor.core.characters);
    for (let byte = 0x20; byte < 0x7f; byte++) {
      this.#codes.table[byte] = processor.code.codeOf(String.fromCharCode(byte)) ?? UNUSUAL;
    }
  }

  get loaded(): boolean {
    return this.#hopper !== undefined;
  }

  get cardsRead(): number {
    return this.#state.cardsRead;
  }

  get lastCard(): Card | undefined {
    const { cardsRead, line, size, rejected } = this.#state;
    if (cardsRead === 0) return undefined;
    const text = rejected ?? this.#processor.code.decode(new Uint8Array(this.#image.buffer, 0, size));
    return { number: cardsRead, line, text };
  }

  /**
   * Reads a card into `length` characters of core, which are padded with blanks. It gives the number of
   * characters up to the card's last punched column, or -1 when the hopper is empty.
   */
  read(address: number, length: number, columns = CARD_COLUMNS): number {
    if (!this.#hopper) {
      throw new Failure(
        "file",
        "The program reads a card, but none were loaded. Load some with --cards FILE.",
      );
    }
    const card = this.#hopper.next();
    if (!card) return -1;
    const state = this.#state;
    state.cardsRead++;
    state.line = card.line;
    state.rejected = undefined;
    if (!this.#sensePlain(card)) this.#senseAny(card, columns, length);
    if (card.start === card.end) this.#warnOfEmptyLine();
    this.#store(address, length);
    this.#processor.spend(60 / this.#processor.profile.speeds.cardsReadPerMinute);
    return state.size;
  }

  mark(): Undo {
    const image = this.#image.buffer.slice(0);
    return markState(this.#state, this.#hopper?.mark?.(), () => {
      this.#image = new DataView(image.slice(0));
    });
  }

  /** Nearly every card is a short line of ASCII, which a table translates. */
  #sensePlain({ bytes, start, end }: CardLine): boolean {
    const size = trimmedLength(bytes, start, end - start, 0x20);
    if (size > CARD_COLUMNS || !this.#codes.apply(bytes, start, this.#image, 0, size)) return false;
    this.#state.size = size;
    return true;
  }

  #senseAny({ bytes, start, end }: CardLine, width: number, room: number): void {
    const { code, profile } = this.#processor;
    const warn = (message: string) => this.#warn("encoding", message);
    const columns = columnsOf(textOf(bytes.subarray(start, end), warn));
    while (columns.at(-1) === " ") columns.pop();
    if (columns.length > width) {
      this.#reject(
        columns,
        width + 1,
        `runs to column ${columns.length}, but a card has ${width}. Shorten the line.`,
      );
    }
    const lacking = columns.findIndex((character) => code.lacks(character) !== undefined);
    if (lacking >= 0) {
      const fault = `has ${spell(columns[lacking] ?? "")} in column ${lacking + 1}`;
      this.#reject(
        columns,
        lacking + 1,
        `${fault}, which the ${profile.name} cannot punch. Use another character.`,
      );
    }
    const codes = code.encode(columns.join(""));
    if (codes.length > Math.max(width, room)) {
      const fault = `takes ${codes.length} characters of core, since a letter outside ASCII takes more than one`;
      this.#reject(columns, columns.length, `${fault}. Shorten the line, or make the record that long.`);
    }
    const image = new Uint8Array(Math.max(CARD_COLUMNS, codes.length));
    image.set(codes);
    this.#image = viewOf(image);
    this.#state.size = codes.length;
  }

  #reject(columns: readonly string[], column: number, fault: string): never {
    const { cardsRead, line } = this.#state;
    this.#state.rejected = columns.slice(0, CARD_COLUMNS).join("");
    throw new Failure("bad-card", `Card ${cardsRead} (${this.#hopper?.name}:${line}:${column}) ${fault}`);
  }

  #warnOfEmptyLine(): void {
    const fault = `An empty line was read as card ${this.cardsRead}, a blank card.`;
    this.#warn("blank-card", `${fault} Delete it if it is not meant as one.`);
  }

  #warn(rule: string, message: string): void {
    this.#journal.warn({
      rule,
      message,
      card: this.#hopper && { file: this.#hopper.name, line: this.#state.line },
    });
  }

  #store(address: number, length: number): void {
    const { core, code, characterUnit } = this.#processor;
    const size = Math.min(this.#state.size, length);
    core.storing(address, length);
    copy(this.#image, 0, this.#core, address, size);
    if (size < length) characterUnit.fill(code.space, address + size, length - size);
  }
}
