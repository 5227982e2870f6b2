/** The card punch, whose cards are lines of text without trailing blanks. */
import type { Processor } from "../processor/processor.ts";
import type { Stacker, Undo } from "../room.ts";
import { Failure } from "../stop.ts";
import { markState } from "../undo.ts";
import { CARD_COLUMNS } from "./card-reader.ts";
import { Outfeed, trimmedLength } from "./outfeed.ts";

export class CardPunch {
  readonly #outfeed: Outfeed | undefined;
  readonly #processor: Processor;
  readonly #state = { cardsPunched: 0 };

  constructor(stacker: Stacker | undefined, processor: Processor) {
    this.#outfeed = stacker && new Outfeed(stacker, processor.code);
    this.#processor = processor;
  }

  get cardsPunched(): number {
    return this.#state.cardsPunched;
  }

  punch(codes: Uint8Array, start: number, length: number): void {
    const { code, profile } = this.#processor;
    if (!this.#outfeed) {
      throw new Failure("file", "The program punches a card, but it has nowhere to go. Give --punch FILE.");
    }
    const size = trimmedLength(codes, start, length, code.space);
    const columns = size > CARD_COLUMNS ? [...code.decode(codes.subarray(start, start + size))].length : size;
    if (columns > CARD_COLUMNS) {
      const fault = `The card to be punched runs to column ${columns}, but a card has ${CARD_COLUMNS}.`;
      throw new Failure("file", `${fault} Make the record shorter.`);
    }
    this.#outfeed.graphics(codes, start, size);
    this.#outfeed.byte(0x0a);
    this.#state.cardsPunched++;
    this.#processor.spend(60 / profile.speeds.cardsPunchedPerMinute);
  }

  flush(): void {
    this.#outfeed?.flush();
  }

  mark(): Undo {
    return markState(this.#state, this.#outfeed?.mark());
  }
}
