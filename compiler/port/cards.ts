/** Repunches the cards that have edits on them, within the margins, and leaves all others as they were. */
import { INDICATOR, MARGIN_B, MARGIN_R } from "../source/layout/cards.ts";

export interface PortedCard {
  /** As it was saved, until the card is repunched. */
  readonly text: string;
  /** The line of the original deck that it is, or was put in beside. */
  readonly origin: number;
  /** It is new, and has no sequence number yet. */
  readonly added: boolean;
}

/** Places count from 0. A line end in `text` starts a new card, whose indentation counts from column 1. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** `image` is the card with its tabs expanded. A card with nothing left on it is thrown away. */
export function repunch(
  card: PortedCard,
  image: string,
  edits: readonly Edit[],
  free: boolean,
): PortedCard[] {
  const sequence = free ? "" : image.slice(0, INDICATOR);
  const tag = free ? "" : image.slice(MARGIN_R);
  const body = free ? image : image.slice(INDICATOR, MARGIN_R).trimEnd();
  const before = " ".repeat(sequence.length) + body;
  const lines = edited(before, edits)
    .split("\n")
    .map((line) => line.trimEnd())
    .filter((line) => line !== "")
    .flatMap((line) => (free ? line : folded(line)));
  const heir = Math.max(0, lines.indexOf(before));
  return lines.map((line, place) => {
    if (place === heir && line === before) return card;
    // A comment may be a command to copy, so it takes no identification.
    const ending = line[INDICATOR] === "*" && place !== heir ? "" : tag;
    const text = (place === heir ? sequence + line.slice(sequence.length) : line).padEnd(MARGIN_R) + ending;
    return { text: text.trimEnd(), origin: card.origin, added: place !== heir || card.added };
  });
}

function edited(image: string, edits: readonly Edit[]): string {
  let done = "";
  let from = 0;
  for (const { start, end, text } of edits.toSorted(
    (one, other) => one.start - other.start || one.end - other.end,
  )) {
    done += kept(image, from, start, done) + text;
    from = Math.max(from, end);
  }
  return done + kept(image, from, image.length, done);
}

/** The text between two edits. A gap in it, outside any literal, takes up a change of length. */
function kept(image: string, from: number, to: number, done: string): string {
  const text = image.slice(from, to);
  const line = done.slice(done.lastIndexOf("\n") + 1);
  if (line !== done && line.trim() === "") return text.trimStart();
  if (from === 0) return text;
  const drift = line.length - from;
  return text.replace(/^([^"'“‘]*?)( {2,})/, (_, head: string, gap: string) =>
    head.padEnd(head.length + Math.max(1, gap.length - drift)),
  );
}

const WORD = /(?:"[^"]*"|'[^']*'|“[^”]*”|‘[^’]*’|\*>.*|\S)+/g;
const HANGING_INDENT = 4;

/** Words that would pass margin R go on to further cards. */
function folded(line: string, indent = Math.max(line.search(/\S/), MARGIN_B) + HANGING_INDENT): string[] {
  const words = [...line.matchAll(WORD)];
  const over = words.find((word) => word.index + word[0].length > MARGIN_R);
  if (!over || (over === words[0] && over.index <= MARGIN_B)) return [line];
  const start = indent + over[0].length > MARGIN_R ? MARGIN_B : indent;
  const rest = folded(" ".repeat(start) + line.slice(over.index), indent);
  return over === words[0] ? rest : [line.slice(0, over.index).trimEnd(), ...rest];
}

/** New cards are numbered after the card above them, where the numbers leave room. */
export function numbered(cards: readonly PortedCard[]): string[] {
  const numberOn = (card?: PortedCard) => Number(/^\d{6}/.exec(card?.text ?? "")?.[0]);
  const texts = cards.map(({ text }) => text);
  for (let first = 0, end = 0; first < cards.length; first = end + 1) {
    for (end = first; cards[end]?.added; ) end++;
    const above = first === 0 && end < cards.length ? 0 : numberOn(cards[first - 1]);
    const below = end < cards.length ? numberOn(cards[end]) : 10 ** INDICATOR;
    for (let place = first; place < end && above + end - first < below; place++) {
      texts[place] =
        String(above + place - first + 1).padStart(INDICATOR, "0") + texts[place]?.slice(INDICATOR);
    }
  }
  return texts;
}
