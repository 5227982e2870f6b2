/** Limits far above any real program's, which keep every later pass within its stack. */
import type { Piece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import { wordSet } from "../words/reserved.ts";

export const DEEPEST_PROGRAM = 100;
export const DEEPEST_STATEMENT = 500;
const DEEPEST_PARENTHESES = 100;
const MOST_OPERATORS = 1000;
const MOST_WORDS = 20_000;

/** Each attempt at mending parses the piece again, so a longer one is only explained. */
export const LONGEST_MENDED = 100;

/** Explaining a mistake takes many parses, so a deck with more errors than this is told less about the rest. */
export const MOST_EXPLAINED = 1000;

const OPERATORS = wordSet("+ - * / ** unary+ unary- AND OR AFTER");

export function exceedsLimits(piece: Piece, reader: Reader): boolean {
  if (piece.length <= DEEPEST_PARENTHESES) return false;
  let [depth, operators] = [0, 0];
  for (const [place, { type, at }] of piece.entries()) {
    if (type === "(" || type === "list(") depth++;
    if (type === ")") depth--;
    if (OPERATORS.has(type)) operators++;
    const excess =
      (depth > DEEPEST_PARENTHESES && `Parentheses can be nested only ${DEEPEST_PARENTHESES} deep.`) ||
      (operators > MOST_OPERATORS && `A statement can have only ${MOST_OPERATORS} operators.`) ||
      (place === MOST_WORDS && `An entry or a statement can have only ${MOST_WORDS} words.`);
    if (!excess) continue;
    reader.error("nesting-limit", at, `${excess} Divide this one into several.`);
    return true;
  }
  return false;
}
