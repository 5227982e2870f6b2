/** The intrinsic functions that take or give text. */
import { compare, decimal, type Fraction } from "../../processor/fraction.ts";
import type { CharacterCode } from "../../profile/character-code.ts";
import { currentDate } from "./calendar.ts";
import { type Call, type Intrinsic, isText, numberOf, seriesOf, textOf, type Value } from "./call.ts";
import { truncated } from "./integers.ts";
import { wholeNumbers } from "./numeric-functions.ts";
import { numberWritten } from "./numval.ts";
import { placeOfGreatest } from "./statistics.ts";

const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

const ofTexts = (evaluate: (call: Call) => Value): Intrinsic => ({ reads: "texts", evaluate });
const stringOf = (call: Call, place: number) => call.code.decode(textOf(call, place));
const rankOf = ({ ranks }: Call, code: number) => ranks?.[code] ?? code;

/** A function whose result is as long as its argument. The result is stored at once, so its room is used again. */
function characterwise(characterAt: (text: Uint8Array, place: number) => number): Intrinsic {
  let result = new Uint8Array(0);
  return ofTexts((call) => {
    const text = textOf(call, 0);
    if (result.length !== text.length) result = new Uint8Array(text.length);
    for (let place = 0; place < text.length; place++) result[place] = characterAt(text, place);
    return result;
  });
}

function caseChange(code: CharacterCode, from: string, to: string): Intrinsic {
  const table = Uint8Array.from({ length: 256 }, (_, unchanged) => unchanged);
  const changed = code.encode(to);
  code.encode(from).forEach((letter, place) => {
    table[letter] = changed[place] ?? letter;
  });
  return characterwise((text, place) => table[text[place] ?? 0] ?? 0);
}

function character(call: Call): Uint8Array {
  const places = call.ranks ? Math.max(...call.ranks) + 1 : call.code.size;
  const rank = Number(truncated(numberOf(call, 0, wholeNumbers(1, places)))) - 1;
  return Uint8Array.of(call.ranks ? call.ranks.indexOf(rank) : rank);
}

function compareTexts(call: Call, left: Uint8Array, right: Uint8Array): number {
  const { space } = call.code;
  for (let at = 0; at < left.length || at < right.length; at++) {
    const difference = rankOf(call, left[at] ?? space) - rankOf(call, right[at] ?? space);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The place of the first of the greatest arguments, or with a `direction` of -1 of the least. */
function placeOfExtreme(call: Call, direction: 1 | -1): number {
  const texts = call.values.filter(isText);
  return texts.length > 0 && texts.length === call.values.length
    ? placeOfGreatest(texts, (left, right) => direction * compareTexts(call, left, right))
    : placeOfGreatest(seriesOf(call), (left: Fraction, right) => direction * compare(left, right));
}

const extreme = (direction: 1 | -1): Intrinsic => ({
  reads: "either",
  evaluate: (call) => call.values[placeOfExtreme(call, direction)] ?? numberOf(call, 0),
});

const ordinalOfExtreme = (direction: 1 | -1): Intrinsic => ({
  reads: "either",
  evaluate: (call) => decimal(placeOfExtreme(call, direction) + 1),
});

export const textFunctions = (code: CharacterCode): Record<string, Intrinsic> => ({
  CHAR: { reads: "numbers", evaluate: character },
  "CURRENT-DATE": ofTexts((call) => code.encode(currentDate(call.room.now()))),
  "LOWER-CASE": caseChange(code, CAPITALS, CAPITALS.toLowerCase()),
  MAX: extreme(1),
  MIN: extreme(-1),
  NUMVAL: ofTexts((call) => numberWritten(stringOf(call, 0), stringOf(call, 1))),
  "NUMVAL-C": ofTexts((call) =>
    numberWritten(stringOf(call, 0), stringOf(call, 1), stringOf(call, 2).trim()),
  ),
  ORD: ofTexts((call) => decimal(rankOf(call, textOf(call, 0)[0] ?? code.space) + 1)),
  "ORD-MAX": ordinalOfExtreme(1),
  "ORD-MIN": ordinalOfExtreme(-1),
  REVERSE: characterwise((text, place) => text[text.length - 1 - place] ?? 0),
  "UPPER-CASE": caseChange(code, CAPITALS.toLowerCase(), CAPITALS),
});
