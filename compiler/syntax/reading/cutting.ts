/** Finds where a sentence divides: at each verb, phrase and scope terminator. */
import { BEFORE_PROCEDURE_NAME, isTerminator, OPENERS, VERBS } from "../words/roles.ts";
import { headerLength } from "./outline.ts";
import type { Reader } from "./reader.ts";

/** How many words open a phrase at a place, or 0 if none begins there. */
function openerLength(reader: Reader, start: number): number {
  let place = start;
  if (reader.typeAt(place) === "NOT") place++;
  if (reader.typeAt(place) === "AT" || reader.typeAt(place) === "ON") place++;
  const [type, following] = [reader.typeAt(place), reader.typeAt(place + 1)];
  if (type === "ELSE" || type === "OTHERWISE" || type === "WHEN") return place === start ? 1 : 0;
  if (OPENERS.has(type)) return place - start + 1;
  if (type === "SIZE" && following === "ERROR") return place - start + 2;
  if (place > start) return isStrayPreposition(reader, start) ? 1 : 0;
  if (type === "NEXT") return following === "SENTENCE" ? 2 : 0;
  return (type === "NO" || type === "WITH") && following === "DATA" ? 2 : 0;
}

/** AT can only open a phrase, and so can ON but for three places. What follows it here is a mistake. */
function isStrayPreposition(reader: Reader, place: number): boolean {
  const [before, type, following] = [-1, 0, 1].map((offset) => reader.typeAt(place + offset));
  return (
    type === "AT" ||
    (type === "ON" && before !== "DEPENDING" && before !== "TO" && !following?.endsWith("SCENDING"))
  );
}

export function startsPiece(reader: Reader, place: number): boolean {
  const type = reader.typeAt(place);
  // EXIT PERFORM is one statement of a later COBOL, and is refused as one.
  if (type === "PERFORM" && reader.typeAt(place - 1) === "EXIT")
    return reader.tokens[place]?.startsLine === true;
  return VERBS.has(type) || isTerminator(type) || openerLength(reader, place) > 0;
}

export const isLabel = (type: string): boolean => type === "name" || type === "integer";

/** Whether a header stands at a place within a sentence, which must then have lost its full stop. */
export function interrupts(reader: Reader, place: number): boolean {
  const token = reader.tokens[place];
  const following = reader.typeAt(place + 1);
  if (!token?.startsLine) return false;
  if (headerLength(reader, place) > 0 || following === "SECTION" || following === "DECLARATIVES") return true;
  if (token.type !== "name" || following !== "." || BEFORE_PROCEDURE_NAME.has(reader.typeAt(place - 1)))
    return false;
  const { described, targets } = reader.declared;
  if (described.has(token.text)) return token.inAreaA && reader.mini;
  return token.inAreaA || targets.has(token.text);
}

/** Where the piece that starts at a place ends. */
export function endOfPiece(reader: Reader, start: number, alsoBefore?: (place: number) => boolean): number {
  const ends = (place: number) =>
    reader.typeAt(place) === "." ||
    startsPiece(reader, place) ||
    interrupts(reader, place) ||
    alsoBefore?.(place) === true;
  return reader.find(ends, start + Math.max(openerLength(reader, start) - 1, 0));
}
