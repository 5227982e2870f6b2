/** Chapter 7: what IF may compare. */
import { beyond, rule } from "../rule.ts";
import { MOST_CHARACTERS } from "../words.ts";
import { natureOf, type Operand } from "./operands.ts";

interface Comparison {
  readonly left: Operand;
  readonly right: Operand;
}

const isAlphanumeric = ({ category }: Operand) => category === "alphanumeric" || category === "group";
const isNumeric = ({ category }: Operand) => category === "numeric";

function categoryAdvice({ left, right }: Comparison): string {
  if ([left.category, right.category].includes("numeric-edited"))
    return "Compare the number before it is edited.";
  if (right.item) return "Give them PICTUREs of one kind.";
  return isNumeric(left)
    ? "Write ZERO, or a number with no quotation marks."
    : "Write SPACES, or a literal in quotation marks.";
}

/** The two operands must be either both numeric or both alphabetic. */
const sameCategory = rule<Comparison>("compare-category", ({ left, right }) => {
  if ([left, right].every(isNumeric) || [left, right].every(isAlphanumeric)) return;
  return beyond(
    right.at,
    `${left.name} is ${natureOf(left)} and ${right.name} is ${natureOf(right)}, but Mini-COBOL compares ` +
      `only two numeric or two alphanumeric operands. ${categoryAdvice({ left, right })}`,
  );
});

/** Alphabetic operands must be of the same length. */
const sameLength = rule<Comparison>("compare-length", ({ left, right }) => {
  if (isNumeric(left) || !left.size || !right.size || left.size === right.size) return;
  const fact = `${left.name} has ${left.size} characters and ${right.name} has ${right.size}`;
  const paddable = !right.item && right.size < left.size && left.size <= MOST_CHARACTERS;
  const advice = paddable
    ? `Write ${right.name.slice(0, -1).padEnd(left.size + 1)}".`
    : "Move the shorter to an item as long as the other, and compare that.";
  return beyond(right.at, `${fact}, but Mini-COBOL compares only equal lengths. ${advice}`);
});

export const COMPARISON_RULES = [sameCategory, sameLength];
