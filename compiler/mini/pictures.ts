/** Chapter 6: the PICTURE clause. What no COBOL allows in one has been reported by then. */
import type { Picture } from "../analysis/model.ts";
import type { Span } from "../source/span.ts";
import { beyond, rule } from "./rule.ts";
import { MOST_CHARACTERS, MOST_DIGITS } from "./words.ts";

const LONGEST_STRING = 15;

interface Written extends Picture {
  readonly at: Span;
  /** The machine's compiler wants a V beside the point, so that one is not counted against the picture. */
  readonly pointNeedsV: boolean;
}

const hasCourtesyV = ({ pointNeedsV, text }: Written) => pointNeedsV && /V\.|\.V/.test(text);

const SUBSTITUTES: Readonly<Record<string, string>> = {
  A: "Write X in its place.",
  "*": "Write Z in its place.",
  "+": "Write - in its place.",
  CR: "Write - in its place.",
  DB: "Write - in its place.",
  P: "Write 9 in its place.",
};

export const PICTURE_RULES = [
  /** Apart from X, 9 S V and Z 9 . V - no other character may appear. */
  rule<Written>("picture-symbol", ({ symbols, at }) => {
    const symbol = symbols.find((each) => !"X9SVZ.-".includes(each));
    if (symbol === undefined) return undefined;
    const advice = SUBSTITUTES[symbol] ?? "Leave it out, or print it from an item of its own.";
    return beyond(
      at,
      `A Mini-COBOL PICTURE is made of X, 9, S, V, Z, - and the point, and has no ${symbol}. ${advice}`,
    );
  }),

  /** There are three categories of data, and the alphanumeric is X. */
  rule<Written>(
    "picture-category",
    ({ symbols, size, at }) =>
      symbols.includes("X") &&
      symbols.includes("9") &&
      beyond(at, `A Mini-COBOL PICTURE does not mix X with 9. Write X(${size}), or divide the item in two.`),
  ),

  /** Only one decimal point, either V or the full stop, may be present. */
  rule<Written>(
    "picture-point",
    (picture) =>
      picture.symbols.includes("V") &&
      picture.symbols.includes(".") &&
      !hasCourtesyV(picture) &&
      beyond(
        picture.at,
        `A Mini-COBOL PICTURE has either V or a point, not both. Write ${picture.text.replace("V", "")}.`,
      ),
  ),

  /** Chapter 2: Z suppresses leading zeros, but only to the left of the decimal point. */
  rule<Written>(
    "picture-suppression",
    ({ text, at }) =>
      /[V.].*Z/.test(text) &&
      beyond(at, "In Mini-COBOL, Z stands only to the left of the decimal point. Write 9 after it."),
  ),

  /** The sign symbol must be either the first or last character. */
  rule<Written>("picture-sign", ({ symbols, at }) =>
    symbols.slice(1, -1).includes("-") || symbols.indexOf("-") !== symbols.lastIndexOf("-")
      ? beyond(
          at,
          "A Mini-COBOL PICTURE has one - sign, as its first or last character. Write Z for the others.",
        )
      : undefined,
  ),

  /** The clause must not contain more than 15 characters in the string. */
  rule<Written>(
    "picture-length",
    (picture) =>
      picture.text.length - Number(hasCourtesyV(picture)) > LONGEST_STRING &&
      beyond(
        picture.at,
        `This PICTURE is written with ${picture.text.length} characters, and Mini-COBOL allows ${LONGEST_STRING}. ` +
          "Count a repeated symbol in parentheses, as in X(20).",
      ),
  ),

  /** The size must not exceed 10 characters and sign if numeric, or 30 characters in any other case. */
  rule<Written>("item-size", ({ text, category, size, at }) => {
    if (category === "numeric") {
      return (
        size > MOST_DIGITS &&
        beyond(
          at,
          `${text} has ${size} digits, and a Mini-COBOL number has at most ${MOST_DIGITS}. Use fewer.`,
        )
      );
    }
    return (
      size > MOST_CHARACTERS &&
      beyond(
        at,
        `${text} has ${size} characters, and a Mini-COBOL item has at most ${MOST_CHARACTERS}. Make it a group of smaller items.`,
      )
    );
  }),
];
