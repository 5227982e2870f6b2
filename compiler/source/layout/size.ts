/** Refuses a file far larger than any real program, before much time or memory is spent on it. */
import type { Reading } from "../reading.ts";
import type { Card, SourceFile } from "../word.ts";
import { spanOn, startOf } from "./cards.ts";

const LONGEST_FILE = 8_000_000;
const LONGEST_LINE = 10_000;
const [TAB, LINE_FEED, SPACE] = [0x09, 0x0a, 0x20];

/** Counts line ends, tabs and what lies between spaces, which is near enough to the cards and words. */
function roughSize(text: string): number {
  let size = 0;
  let spaced = true;
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code === LINE_FEED || code === TAB || (spaced && code > SPACE)) size++;
    spaced = code <= SPACE;
  }
  return size;
}

export function mayRead(file: SourceFile, reading: Reading): boolean {
  if (file.text.length <= LONGEST_FILE) return reading.hasRoom(roughSize(file.text), startOf(file));
  const message =
    "This file has over 8,000,000 characters, which is the limit for source. Divide the program into several.";
  reading.abandon("source-too-large", startOf(file), message);
  return false;
}

/** Even free format has a margin. Says whether a line passes it. */
export function refuseLongLine(cards: readonly Card[], reading: Reading): boolean {
  const card = cards.find(({ image }) => image.length > LONGEST_LINE);
  if (!card) return false;
  const message = "This line has over 10,000 characters, which is the limit. Break it at its spaces.";
  reading.abandon("source-too-large", spanOn(card, LONGEST_LINE, LONGEST_LINE + 1), message);
  return true;
}
