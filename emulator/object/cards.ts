/** The cards of an object deck: 80 columns each, numbered and checksummed. docs/object-decks.md has the layout. */

export const FORMAT = "MINICOBOL OBJECT DECK";
export const VERSION = 1;

const KINDS = [
  "DECK",
  "PROG",
  "OVLY",
  "CORE",
  "REPT",
  "FILE",
  "SRCE",
  "STMT",
  "ITEM",
  "PROC",
  "LAST",
] as const;
export type Kind = (typeof KINDS)[number];

/** One entry of the deck. Its text runs on over as many cards as it needs. */
export interface Entry {
  readonly kind: Kind;
  readonly text: string;
}

/** Where an entry began: the card's number, and its line in the file. */
export interface Place {
  readonly card: number;
  readonly line: number;
}

export const TEXT_COLUMNS = 58;
const CONTINUED = "MORE";
const CHECKED_COLUMNS = 64;
const TRAY = 200;
const CARD = /^[A-Z]{4} .{58} ([0-9A-F]{8}) (\d{7})$/;
const AGAIN = "Compile the source again for a fresh deck.";

export class ObjectDeckError extends Error {
  readonly line: number;

  /** `complaint` follows the words "Card 7". */
  constructor({ card, line }: Place, complaint: string, advice = AGAIN) {
    super(`Card ${card} ${complaint}. ${advice}`);
    this.line = line;
  }
}

/** Even a deck that has lost its first card, or has a damaged one, is known by the cards that follow. */
export function isObjectDeck(text: string): boolean {
  const cards = text.slice(0, 1000).split(/\r\n?|\n/);
  return text.startsWith(`DECK "${FORMAT}`) || cards.some((card) => CARD.test(card.trimEnd()));
}

const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));

/** The two digits of the lowest eight bits. */
export const hexadecimal = (bits: number): string => PAIRS[bits & 0xff] ?? "";

/** 32-bit FNV-1a, which any change of one character alters. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hexadecimal(hash >> 24) + hexadecimal(hash >> 16) + hexadecimal(hash >> 8) + hexadecimal(hash);
}

/** Each card's checksum covers the one before, so a card out of another deck is found too. */
export function punchCards(entries: Iterable<Entry>): string {
  const trays: string[] = [];
  let cards: string[] = [];
  let [count, sum] = [0, ""];
  for (const { kind, text } of entries) {
    for (let at = 0; at === 0 || at < text.length; at += TEXT_COLUMNS) {
      const checked = `${at === 0 ? kind : CONTINUED} ${text.slice(at, at + TEXT_COLUMNS)}`.padEnd(
        CHECKED_COLUMNS,
      );
      sum = checksum(sum + checked);
      cards.push(`${checked}${sum} ${String(++count).padStart(7, "0")}\n`);
    }
    // Until it is joined, a card is a tree of strings several times its own size.
    if (cards.length < TRAY) continue;
    trays.push(cards.join(""));
    cards = [];
  }
  return [...trays, ...cards].join("");
}

function checkCard(image: string, place: Place, sumBefore: string): string {
  const [, sum, number] = CARD.exec(image) ?? [];
  if (sum === undefined) throw new ObjectDeckError(place, "is damaged or cut short");
  const sound = sum === checksum(sumBefore + image.slice(0, CHECKED_COLUMNS));
  if (Number(number) !== place.card) {
    const complaint = sound
      ? "has a damaged sequence number"
      : `is missing or out of order: card ${Number(number)} is in its place`;
    throw new ObjectDeckError(
      place,
      complaint,
      "Sort the deck on columns 74 to 80, or compile the source again.",
    );
  }
  if (!sound) throw new ObjectDeckError(place, "is damaged, or from another deck: its checksum is wrong");
  return sum;
}

/** The entries before the LAST card, each given as soon as its cards have been checked. */
export function* readCards(deck: string): Generator<Entry & Place> {
  let [place, sum] = [{ card: 0, line: 0 }, ""];
  let entry: { kind: Kind; text: string; card: number; line: number } | undefined;
  for (const [at, line] of deck.split(/\r\n?|\n/).entries()) {
    const image = line.replaceAll("\u00a0", " ").trimEnd();
    if (image === "") continue;
    place = { card: place.card + 1, line: at + 1 };
    if (entry?.kind === "LAST")
      throw new ObjectDeckError(place, "follows the deck's last card", "Take it out.");
    sum = checkCard(image, place, sum);
    const [heading, text] = [image.slice(0, 4), image.slice(5, 5 + TEXT_COLUMNS)];
    if (entry && heading === CONTINUED) {
      entry.text += text;
      continue;
    }
    if (entry) yield entry;
    const kind = KINDS.find((known) => known === heading);
    if (!kind) throw new ObjectDeckError(place, `is of an unknown kind, ${heading}`);
    entry = { kind, text, ...place };
  }
  if (entry?.kind !== "LAST") {
    throw new ObjectDeckError(
      { ...place, card: place.card + 1 },
      `is missing: the deck is cut short after card ${place.card}`,
    );
  }
}
