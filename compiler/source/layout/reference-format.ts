/** Takes the program text from each card, in fixed or free format. */
import type { Reading } from "../reading.ts";
import type { Card } from "../word.ts";
import { INDICATOR, MARGIN_A, marginR, spanOn } from "./cards.ts";
import {
  overrunTest,
  refuseNumbered,
  refuseUnaligned,
  reportOverrun,
  reportStray,
  strayStart,
} from "./margins.ts";
import { endingOf, straightenDelimiters } from "./quotes.ts";
import { refuseLongLine } from "./size.ts";
import { programCards } from "./surroundings.ts";

interface Area {
  readonly card: Card;
  /** Its place on the card, counted from 0. */
  readonly start: number;
  readonly text: string;
  readonly role: "ordinary" | "continuation" | "debugging";
  readonly free: boolean;
}

/** The program text of one card. */
export interface CardText extends Area {
  /** The quotation mark of a literal that is still open at its end. */
  readonly open: string | undefined;
  /** It begins with the second half of a doubled quotation mark, whose first was in column 72. */
  readonly completesPair: boolean;
}

const DIRECTIVE = /^(?:\w{6})? *(>>(?!D(?: |$))|\$SET\b)/i;
const FORMAT = /^(?:>> *SOURCE +(?:FORMAT +)?(?:IS +)?|\$SET +SOURCEFORMAT *["'(])(FREE|FIXED)\b/i;
const ROLES: Readonly<Record<string, CardText["role"]>> = {
  "-": "continuation",
  D: "debugging",
  d: "debugging",
};

/** Blank cards, comments and directives give no text. */
export function programText(all: readonly Card[], startsFree: boolean, reading: Reading): CardText[] {
  const directed = all.some(({ image }) => DIRECTIVE.test(image));
  const cards = directed || startsFree ? all : programCards(all, reading);
  if (!directed && (startsFree ? refuseNumbered : refuseUnaligned)(cards, reading)) return [];
  if (refuseLongLine(cards, reading)) return [];
  if (startsFree && cards[0]) reading.use("free-format", spanOn(cards[0], 0, 1));
  const overruns = overrunTest(cards);
  const texts: CardText[] = [];
  let free = startsFree;
  for (const card of cards) {
    if (directed && DIRECTIVE.test(card.image)) {
      free = obeyDirective(card, reading) ?? free;
      continue;
    }
    const area = free ? freeArea(card) : fixedArea(card, overruns, reading);
    const text = area && textIn(area, texts.at(-1), reading);
    if (text && text.text.trim() !== "") texts.push(text);
  }
  return texts;
}

/** Whether the cards that follow are free. */
function obeyDirective(card: Card, reading: Reading): boolean | undefined {
  const start = card.image.search(/[>$]/);
  const at = spanOn(card, start, card.image.length);
  const format = FORMAT.exec(card.image.slice(start))?.[1]?.toUpperCase();
  if (format === undefined) {
    const message =
      "The only directives are >>SOURCE FORMAT FREE and >>SOURCE FORMAT FIXED. Take this line out.";
    reading.error("unknown-directive", at, message);
    return undefined;
  }
  reading.use("free-format", at);
  return format === "FREE";
}

function freeArea(card: Card): Area {
  const start = /^ *>>D/i.exec(card.image)?.[0].length ?? 0;
  return { card, start, text: card.image.slice(start), role: start ? "debugging" : "ordinary", free: true };
}

/** Text that strays over a margin is reported and then read as it was meant, so that it draws no more. */
function fixedArea(card: Card, overruns: (card: Card) => boolean, reading: Reading): Area | undefined {
  const { image } = card;
  if (/^ {0,5}\*>/.test(image)) return { ...freeArea(card), free: false };
  const stray = strayStart(card);
  if (stray !== undefined) reportStray(card, stray, reading);
  else if (/^.{0,5}[^\d ]/.test(image)) reading.use("lettered-sequence", spanOn(card, 0, INDICATOR));
  const indicator = image[stray ?? INDICATOR] ?? " ";
  if (indicator === "*" || indicator === "/") {
    if (stray === undefined) reading.use("comment-line", spanOn(card, INDICATOR, MARGIN_A));
    return undefined;
  }
  const runsOn = overruns(card);
  if (runsOn) reportOverrun(card, reading);
  const start = stray ?? MARGIN_A;
  const role = (stray === undefined && ROLES[indicator]) || "ordinary";
  return { card, start, text: image.slice(start, runsOn ? undefined : marginR(card)), role, free: false };
}

function textIn(
  { card, start, text, role, free }: Area,
  previous: CardText | undefined,
  reading: Reading,
): CardText {
  const straight = straightenDelimiters(text);
  const lastMark =
    role === "continuation" && !previous?.open && previous?.text[marginR(previous.card) - previous.start - 1];
  const completesPair =
    (lastMark === '"' || lastMark === "'") && straight.trimStart().startsWith(lastMark + lastMark);
  const { comment, open } = endingOf(straight, completesPair ? straight.indexOf(lastMark) + 1 : 0);
  if (comment !== undefined)
    reading.use("inline-comment", spanOn(card, start + comment, start + text.length));
  if (role === "debugging") reading.use("debugging-line", spanOn(card, start - 1, start));
  return { card, start, text: straight.slice(0, comment), role, free, open, completesPair };
}
