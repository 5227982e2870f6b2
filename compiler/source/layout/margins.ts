/** Tells text that has strayed over a margin from the sequence numbers and identification that belong there. */
import type { Reading } from "../reading.ts";
import type { Card } from "../word.ts";
import { CARD_WIDTH, INDICATOR, INDICATORS, MARGIN_A, marginR, spanOn } from "./cards.ts";
import { endingOf, straightenDelimiters } from "./quotes.ts";

export const HEADER = /(?:(?:IDENTIFICATION|ID|ENVIRONMENT|DATA|PROCEDURE) +DIVISION|PROGRAM-ID)\b/i;

/** Program text that leaves a lawful indicator in column 7, and so would be dropped without a word. */
const UNNOTICED = [
  /^[\d ]{6}(?:DATA|DISPLAY|DIVIDE|DELETE)\b/,
  /^ *(?:ADD|MOVE|IF|GO|READ|OPEN|STOP|WRITE|CLOSE|FD) +[^\s*]/,
  /^ {0,5}[A-Z][A-Z\d-]*\.$/,
  /^ {0,5}\* +[A-Z]{2}/,
  /^ *(?:(?:SOURCE|OBJECT)-COMPUTER|INPUT-OUTPUT|FILE-CONTROL|DATA +DIVISION|FILE +SECTION)\b/,
  /^ *\d\d {1,2}[A-Z][A-Z\d-]* +(?:PIC|PICTURE|OCCURS|REDEFINES) /,
];
const STRAY = new RegExp(UNNOTICED.map((pattern) => pattern.source).join("|"), "i");

/** Where the text of a card begins, if that is to the left of margin A. */
export function strayStart({ image }: Card): number | undefined {
  const indicator = image[INDICATOR] ?? " ";
  if (indicator === " " && /^(?:\d{6}| {6})/.test(image)) return undefined;
  const start = /^\d{6}/.test(image) ? INDICATOR : image.search(/\S/);
  const isStray = !INDICATORS.includes(indicator) || (indicator !== "*" && STRAY.test(image));
  return isStray && start <= INDICATOR ? start : undefined;
}

export function reportStray(card: Card, start: number, reading: Reading): void {
  const advice = "*/".includes(card.image.charAt(start))
    ? "The asterisk of a comment goes in column 7."
    : "Columns 1 to 6 are for a sequence number, and column 7 for * or -. " +
      "Start headers and paragraph names in column 8, and sentences in column 12.";
  const at = spanOn(card, start, MARGIN_A);
  reading.error("left-margin", at, `This card's text starts in column ${start + 1}. ${advice}`);
}

function unalignedMessage(card: Card, start: number, reading: Reading): string {
  const digits = /^\d+(?= )/.exec(card.image)?.[0].length;
  if (digits !== undefined && digits !== INDICATOR) {
    return `This source's sequence numbers have ${digits} digits, but they belong in columns 1 to 6. Give each 6, or put 6 spaces in its place.`;
  }
  return (
    `This source is typed from column ${start + 1}, but a card has margins: columns 1 to 6 are for a ` +
    "sequence number, headers and paragraph names start in column 8, and sentences in column 12. " +
    `Move the text to the margins, or read it as free format with --free${reading.mini ? " --machine spirit" : ""}.`
  );
}

/** One message for a whole file that was saved without regard to the margins. Says whether it gave it. */
export function refuseUnaligned(cards: readonly Card[], reading: Reading): boolean {
  const written = cards.filter(({ image }) => image !== "");
  const headers = written.filter(({ image }) => HEADER.test(image) && /^[\d ]*[A-Z]/i.test(image));
  const early = headers.filter(({ image }) => image.search(HEADER) < MARGIN_A);
  const strays = written.filter((card) => strayStart(card) !== undefined);
  const isUnaligned = early.length * 2 > headers.length || strays.length > Math.max(3, written.length / 4);
  const first = early[0] ?? strays[0];
  if (isUnaligned && first) {
    const start = strayStart(first) ?? first.image.search(HEADER);
    const doubt = headers.length === 0 ? " It has no division header, so is it the right file?" : "";
    reading.abandon(
      "left-margin",
      spanOn(first, start, first.image.length),
      unalignedMessage(first, start, reading) + doubt,
    );
    return true;
  }
  const [only, second] = written;
  if (!only || second || only.image.length <= 2 * CARD_WIDTH) return false;
  reading.abandon(
    "right-margin",
    spanOn(only, marginR(only), only.image.length),
    "This file is one long line, and does not divide into 80-character records. Save it with a line end after each card, or use --free.",
  );
  return true;
}

/** The opposite mistake. Says whether it was made. */
export function refuseNumbered(cards: readonly Card[], reading: Reading): boolean {
  const first = cards.find(({ image }) => HEADER.test(image));
  if (!first || !/^\d{6} /.test(first.image)) return false;
  reading.abandon(
    "left-margin",
    spanOn(first, 0, INDICATOR),
    "This source has sequence numbers, which free format does not allow. Leave out --free.",
  );
  return true;
}

const bodyOf = (card: Card) => card.image.slice(MARGIN_A, marginR(card));
const shapeOfTail = (card: Card) => card.image.slice(marginR(card)).trim().replace(/\d+/g, "9");

/** Too long for identification, and too like a statement to be dropped without a word. */
const STATEMENT = /^ *(?:ADD|CLOSE|COMPUTE|DISPLAY|GO|MOVE|OPEN|PERFORM|STOP|SUBTRACT|WRITE) .*\.$/;

/** With more kinds of identification than this, a deck may have anything there. */
const MANY_SHAPES = 4;

/**
 * Makes the test of whether a card's statement runs past column 72. The cards whose text plainly ends
 * before the margin show what this deck's identification looks like.
 */
export function overrunTest(cards: readonly Card[]): (card: Card) => boolean {
  const finished = cards.filter(
    (card) =>
      card.image.length > marginR(card) && card.image[INDICATOR] === " " && /\. +$/.test(bodyOf(card)),
  );
  const shapes = new Set(finished.map(shapeOfTail));
  const continued = new Set(
    cards.filter(({ image }) => image[INDICATOR] === "-").map(({ line }) => line - 1),
  );
  return (card) => {
    if (card.image.length > CARD_WIDTH && STATEMENT.test(card.image.slice(marginR(card)))) return true;
    if (card.image.length <= marginR(card) || shapes.has(shapeOfTail(card))) return false;
    if (shapes.size > MANY_SHAPES && card.image.length <= CARD_WIDTH) return false;
    return goesOn(card, continued.has(card.line));
  };
}

function goesOn(card: Card, continued: boolean): boolean {
  const text = straightenDelimiters(card.image.slice(MARGIN_A));
  const body = text.slice(0, marginR(card) - MARGIN_A);
  const tail = text.slice(body.length, endingOf(text).comment).trimEnd();
  if (tail === "" || continued) return false;
  if (endingOf(body).open) return true;
  if (body.trim() === "" || /\. +$/.test(body)) return false;
  if (tail.endsWith(".") || card.image.length > CARD_WIDTH) return true;
  const gap = body.length - body.trimEnd().length + tail.search(/\S/);
  return gap <= 1 && !body.endsWith(".");
}

export function reportOverrun(card: Card, reading: Reading): void {
  reading.error(
    "right-margin",
    spanOn(card, marginR(card), card.image.length),
    "This card's text runs past column 72, and the compiler reads no further: columns 73 to 80 are for " +
      `identification. Break it at a space and go on in column 12 of the next card${reading.mini ? "" : ", or use --free"}.`,
  );
}
