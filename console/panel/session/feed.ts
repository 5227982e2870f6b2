/** The card reader's hopper at the panel, which can be loaded at any time. With no deck, cards are typed. */
import type { CardLine, Hopper, Undo } from "../../../emulator/room.ts";
import { OperatorWanted, type Question } from "../../../emulator/stop.ts";
import { TextHopper } from "../../media/hopper.ts";

const END_OF_CARDS = "/*";

export const CARD_WANTED: Question = {
  topic: "accept",
  text: `The card reader is empty. Type a card, or ${END_OF_CARDS} for the end of the cards. To load a file of them, press Esc and then c.`,
  replies: ["a card", END_OF_CARDS],
  remedy: "Load some with --cards FILE.",
};

export class Feed implements Hopper {
  #state: { deck: TextHopper | undefined; cards: number; taken: number } = {
    deck: undefined,
    cards: 0,
    taken: 0,
  };
  /** Stepping back puts these in the hopper again, as it does any other card. */
  readonly #typed: string[] = [];

  get name(): string {
    return this.#state.deck?.name ?? "the typewriter";
  }

  /** How many cards are waiting. */
  get count(): number {
    const { deck, cards, taken } = this.#state;
    return (deck ? cards : this.#typed.filter((card) => card !== END_OF_CARDS).length) - taken;
  }

  /** The card at the front of a loaded deck. */
  get front(): string | undefined {
    const { deck } = this.#state;
    const putBack = deck?.mark();
    const card = deck?.next();
    const text = card && new TextDecoder().decode(card.bytes.subarray(card.start, card.end));
    putBack?.();
    return text;
  }

  /** Replaces whatever is left in the hopper. */
  load(name: string, text: string): void {
    const deck = new TextHopper(name, text);
    const rewind = deck.mark();
    let cards = 0;
    while (deck.next()) cards++;
    rewind();
    this.#state = { deck, cards, taken: 0 };
  }

  type(card: string): void {
    this.#typed.push(card);
  }

  next(): CardLine | undefined {
    const card = this.#state.deck ? this.#state.deck.next() : this.#nextTyped();
    if (card) this.#state.taken++;
    return card;
  }

  mark(): Undo {
    const state = { ...this.#state };
    const undo = state.deck?.mark();
    return () => {
      this.#state = { ...state };
      undo?.();
    };
  }

  #nextTyped(): CardLine | undefined {
    const { taken } = this.#state;
    const text = this.#typed[taken];
    if (text === undefined) throw new OperatorWanted(CARD_WANTED);
    const bytes = Buffer.from(text);
    return text === END_OF_CARDS ? undefined : { bytes, start: 0, end: bytes.length, line: taken + 1 };
  }
}
