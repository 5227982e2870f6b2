/** What to say of a name that means nothing, going by what its writer is likely to have had in mind. */

import { FUNCTIONS } from "../../emulator/order-code/extracodes.ts";
import type { Context } from "../compilation.ts";
import { didYouMean } from "../suggestion.ts";
import { notInCobol85 } from "../syntax/mistakes/later-cobol.ts";
import type { Program } from "./model.ts";

const RESERVED_OPERANDS =
  "ZERO ZEROS ZEROES SPACE SPACES HIGH-VALUES LOW-VALUES QUOTE TRUE FALSE OTHER".split(" ");

/** Names that other compilers give a meaning to. */
const FOREIGN_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(COMMAND-LINE|ARGUMENT-(NUMBER|VALUE)|ENVIRONMENT-(NAME|VALUE))$/, "ACCEPT the value from a card."],
  [/^(CURRENT-DATE|TIME-OF-DAY)$/, "Use ACCEPT with FROM DATE or FROM TIME, or FUNCTION CURRENT-DATE."],
  [/^SORT-RETURN$/, "Give the files of the SORT a FILE STATUS."],
  [/^NULLS?$/, "There are no pointers: use a subscript."],
  [/^FOREVER$/, "Write PERFORM UNTIL and a condition."],
];

export function foreignAdvice(name: string): string | undefined {
  const advice = FOREIGN_NAMES.find(([names]) => names.test(name))?.[1];
  return advice && notInCobol85(name, advice);
}

/** A sentence to follow "NAME is not defined", or nothing. `inValue` says that it stands in a VALUE clause. */
export function dataAdvice(name: string, inValue: boolean, program: Program, { language }: Context): string {
  const { names, files } = program;
  const full = language !== "mini";
  if (name === "O") return " Did you mean the digit 0?";
  if (inValue) return didYouMean(name, RESERVED_OPERANDS) || ` If it is the text itself, write "${name}".`;
  const file = files.find(({ select }) => select?.assign.words[0]?.text.toUpperCase() === name);
  if (file) return ` It is the unit of the file ${file.name}. Name the file here.`;
  if (full && FUNCTIONS.includes(name)) return ` For the function, write FUNCTION ${name}.`;
  return (
    (full && subtraction(name, program)) ||
    didYouMean(name, names.keys()) ||
    didYouMean(name, RESERVED_OPERANDS)
  );
}

function subtraction(name: string, { names }: Program): string | undefined {
  const isNumber = (part: string) =>
    names.get(part)?.some((each) => each.kind === "item" && each.category === "numeric");
  for (const { index } of name.matchAll(/-/g)) {
    const [left, right] = [name.slice(0, index), name.slice(index + 1)];
    if (isNumber(left) && (isNumber(right) || /^\d+$/.test(right)))
      return ` To subtract, put a space on each side of the minus sign: ${left} - ${right}.`;
  }
  return undefined;
}

/** One mistake is reported once, and its other lines are named. */
export function alsoUsed(lines: readonly number[]): string {
  if (lines.length === 0) return "";
  const some = lines.slice(0, 8).join(", ") + (lines.length > 8 ? " and others" : "");
  return ` It is also used on line${lines.length > 1 ? "s" : ""} ${some}.`;
}
