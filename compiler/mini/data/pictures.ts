/** Chapter 6: the PICTURE clause. What no COBOL allows in one has been reported by then. */
import type { Picture } from "../../analysis/model.ts";
import type { Span } from "../../source/span.ts";
import { beyond, caution, rule } from "../rule.ts";
import { MOST_CHARACTERS, MOST_DIGITS } from "../words.ts";

const LONGEST_STRING = 15;
const SUBSTITUTES: Readonly<Record<string, string>> = {
  A: "X",
  "*": "Z",
  "+": "-",
  CR: "-",
  DB: "-",
  P: "9",
};

interface Written extends Picture {
  readonly at: Span;
  readonly pointNeedsV: boolean;
}

/** Where the machine's compiler wants a V beside the point, that V is not counted against the picture. */
const hasCourtesyV = ({ pointNeedsV, text }: Written) => pointNeedsV && /V\.|\.V/.test(text);

/** Apart from X, 9 S V and Z 9 . V - no other character may appear. */
const knownSymbols = rule<Written>("picture-symbol", ({ symbols, at }) => {
  const symbol = symbols.find((each) => !"X9SVZ.-".includes(each));
  if (symbol === undefined) return;
  const advice = symbol in SUBSTITUTES ? `Write ${SUBSTITUTES[symbol]} in its place.` : "Leave it out.";
  return beyond(at, `A Mini-COBOL PICTURE has only X 9 S V Z - and the point, not "${symbol}". ${advice}`);
});

/** There are three categories of data, and the alphanumeric is X. */
const oneCategory = rule<Written>("picture-category", ({ symbols, size, at }) => {
  if (!symbols.includes("X") || !symbols.includes("9")) return;
  return beyond(at, `A Mini-COBOL PICTURE does not mix X with 9. Write X(${size}), or divide the item.`);
});

/** Only one decimal point, either V or the full stop, may be present. */
const onePoint = rule<Written>("picture-point", (picture) => {
  const { symbols, text, at } = picture;
  if (!symbols.includes("V") || !symbols.includes(".") || hasCourtesyV(picture)) return;
  return beyond(at, `A Mini-COBOL PICTURE has V or a point, not both. Write ${text.replace("V", "")}.`);
});

/** Chapter 2: Z suppresses leading zeros, but only to the left of the decimal point. */
const suppression = rule<Written>("picture-suppression", ({ text, at }) => {
  if (!/[V.].*Z/.test(text)) return;
  return beyond(at, "In Mini-COBOL, Z stands only to the left of the decimal point. Write 9 after it.");
});

/** The sign symbol must be either the first or last character. */
const oneSign = rule<Written>("picture-sign", ({ symbols, at }) => {
  if (symbols.indexOf("-") === symbols.lastIndexOf("-")) return;
  return beyond(at, "A Mini-COBOL PICTURE has one - sign, first or last. Write Z for the others.");
});

/** The clause must not contain more than 15 characters in the string. */
const stringLength = rule<Written>("picture-length", (picture) => {
  const { length } = picture.text;
  if (length - Number(hasCourtesyV(picture)) <= LONGEST_STRING) return;
  const fact = `This PICTURE is written with ${length} characters, and Mini-COBOL allows ${LONGEST_STRING}.`;
  return beyond(picture.at, `${fact} Count a repeated symbol in parentheses, as in X(20).`);
});

/** The size must not exceed 10 characters and sign if numeric, or 30 characters in any other case. */
const itemSize = rule<Written>("item-size", ({ text, category, size, at }) => {
  if (category === "numeric" && size > MOST_DIGITS) {
    return beyond(at, `${text} has ${size} digits, and Mini-COBOL allows ${MOST_DIGITS}. Use fewer.`);
  }
  if (size <= MOST_CHARACTERS) return;
  const fact = `${text} has ${size} characters, and Mini-COBOL allows ${MOST_CHARACTERS}.`;
  return beyond(at, `${fact} Make it a group of smaller items.`);
});

/** Every PICTURE must be terminated by a period, and one before that is most likely a slip. */
const lastPoint = rule<Written>("picture-point", ({ text, at }) => {
  if (!text.endsWith(".")) return;
  return caution(
    at,
    "Two full stops end this entry. The first is a decimal point, which makes the item edited. Take it out.",
  );
});

export const PICTURE_RULES = [
  knownSymbols,
  oneCategory,
  onePoint,
  suppression,
  oneSign,
  stringLength,
  itemSize,
  lastPoint,
];
