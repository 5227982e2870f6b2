/** How a listing names a card: 41 is a line of the deck, and 2.7 is line 7 of the second member copied. */
import type { Card } from "../source/word.ts";

export const NUMBER_WIDTH = 7;

type Place = Pick<Card, "file" | "line">;

export class CardNumbers {
  readonly #files = new Map<string, number>();

  constructor(cards: readonly Card[]) {
    for (const { file } of cards) if (!this.#files.has(file)) this.#files.set(file, this.#files.size);
  }

  /** 0 for the deck itself. */
  memberOf({ file }: Place): number {
    return this.#files.get(file) ?? 0;
  }

  of(place: Place): string {
    const member = this.memberOf(place);
    return member === 0 ? String(place.line) : `${member}.${place.line}`;
  }
}

export const cardKey = ({ file, line }: Place): string => `${line} ${file}`;

/** Gathers things under their keys, in the order given. */
export function gather<Key, Thing>(things: Iterable<Thing>, keyOf: (thing: Thing) => Key): Map<Key, Thing[]> {
  const groups = new Map<Key, Thing[]>();
  for (const thing of things) {
    const group = groups.get(keyOf(thing));
    if (group) group.push(thing);
    else groups.set(keyOf(thing), [thing]);
  }
  return groups;
}
