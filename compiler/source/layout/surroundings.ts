/** Cards that came with a program but are not part of it: job control before and after, and data behind. */
import type { Reading } from "../reading.ts";
import type { Card } from "../word.ts";
import { MARGIN_R, spanOn } from "./cards.ts";
import { HEADER, strayStart } from "./margins.ts";

const JOB_CARD = /^(?:\/\/\S* +(?:JOB|EXEC)\b|\* \$\$ ?JOB)/;
const CONTROL_CARD = /^\/[/*&]/;

const whole = (card: Card) => spanOn(card, 0, card.image.length);

/** System/360 decks were kept with the cards that called the compiler and ran the result. */
function withoutJobControl(cards: readonly Card[], reading: Reading): readonly Card[] {
  const first = cards.find(({ image }) => image !== "");
  const header =
    first && JOB_CARD.test(first.image) ? cards.findIndex(({ image }) => HEADER.test(image)) : -1;
  if (!first || header < 0) return cards;
  const isControl = ({ image }: Card) => CONTROL_CARD.test(image);
  const source = cards.slice(cards.slice(0, header).findLastIndex(isControl) + 1);
  const end = source.findIndex(isControl);
  const ignored = source[end] ? `, with everything from line ${source[end].line} on` : "";
  reading.warning(
    "job-control",
    whole(first),
    `These are another system's job control cards, so they are ignored${ignored}. Take them out, and give any data with --cards.`,
  );
  return end < 0 ? source : source.slice(0, end);
}

/** Data pays no heed to the margins, and has neither full stops nor verbs. */
function withoutData(cards: readonly Card[], reading: Reading): readonly Card[] {
  const end = cards.findLastIndex(({ image }) => /\.(?: |$)/.test(image.slice(0, MARGIN_R))) + 1;
  const tail = cards.slice(end).filter(({ image }) => image !== "");
  const isProse = ({ image }: Card) => /^.{0,6}\*|\b(?:STOP|GOBACK|EXIT|END|GO|DISPLAY)\b|>>/i.test(image);
  const [first] = tail;
  if (!first || end === 0 || tail.some(isProse) || tail.every((card) => strayStart(card) === undefined))
    return cards;
  if (cards.slice(0, end).some((card) => HEADER.test(card.image) && strayStart(card) !== undefined))
    return cards;
  reading.error(
    "outside-program",
    whole(first),
    "From here on the cards look like data, not program. Put them in a file of their own, and name it with --cards.",
  );
  return cards.slice(0, end);
}

/** The cards of a fixed-format deck that are its program. */
export const programCards = (cards: readonly Card[], reading: Reading): readonly Card[] =>
  withoutData(withoutJobControl(cards, reading), reading);
