/** Compares two operands by the rules for their categories, leaving the answer in the comparison indicator. */
import { isField, type TextField } from "../../../../emulator/order-code/operand.ts";
import { EQUAL, HIGH, LOW, REPEATED } from "../../../../emulator/order-code/orders.ts";
import { collatingSequenceOf } from "../../../analysis/literals.ts";
import { mayHoldSentinel } from "../../../analysis/sentinels.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { textLiteral } from "../../object/literal-fields.ts";
import { type Datum, inWords, isNumeric, rawText } from "../../operands/datum.ts";
import { refuse } from "../../refusal.ts";
import { compareAlike } from "../../verbs/conditions.ts";
import { compareNational } from "../operands/national.ts";
import { textOf } from "../operands/text.ts";

const mirrored = (relation: number) =>
  (relation & EQUAL) | (relation & LOW ? HIGH : 0) | (relation & HIGH ? LOW : 0);

/** Returns the states of the indicator in which `left` stands in the `relation` to `right`. */
export function compare(left: Datum, relation: number, right: Datum, coder: Coder): number {
  if (isNumeric(left) && isNumeric(right)) {
    compareNumbers(left, right, coder);
    return relation;
  }
  // Only the right operand of an order can be a pattern.
  if (left.repeats && !right.repeats) return compare(right, mirrored(relation), left, coder);
  for (const [one, other] of [
    [left, right],
    [right, left],
  ] as const) {
    if (!isField(one.operand))
      refuse(
        "comparison",
        other.at,
        `${other.name} is ${inWords(other)}, so it cannot be compared with a calculated number.`,
      );
  }
  if (left.category === "national" || right.category === "national") compareNational(left, right, coder);
  else
    compareText(
      characters(left, right, coder),
      characters(right, left, coder),
      right.repeats ?? false,
      coder,
    );
  return relation;
}

/** A key that is all HIGH-VALUES or LOW-VALUES is no number, but it is higher or lower than any. */
function compareNumbers(left: Datum, right: Datum, coder: Coder): void {
  const { program, code, context } = coder;
  const keys = [left, right].filter(({ item }) => item && mayHoldSentinel(item, program));
  if (
    keys.length === 0 ||
    ![left, right].every(({ operand, figurative }) => figurative || operand.form === "unsigned")
  ) {
    compareAlike(left, right, coder);
    return;
  }
  const native = context.profile.code;
  const marks = [0, native.size - 1].filter((each) => each !== native.space && !native.digits.includes(each));
  const [marked, done] = [new Label(), new Label()];
  for (const key of keys) {
    coder.extracode("CLASS", rawText(key), textLiteral(Uint8Array.from(marks)));
    code.branch(marked, EQUAL);
  }
  compareAlike(left, right, coder);
  code.branch(done);
  code.mark(marked);
  coder.compare(rawText(left), rawText(right));
  code.mark(done);
}

/** A number is tested against SPACES or HIGH-VALUES to see what it really holds, so it is not converted first. */
function characters(datum: Datum, other: Datum, coder: Coder): TextField {
  return other.figurative && datum.item ? rawText(datum) : textOf(datum, coder);
}

function compareText(left: TextField, right: TextField, repeats: boolean, coder: Coder): void {
  const alphabet = collatingSequenceOf(coder.program);
  if (alphabet) coder.extracode("COLLATE", coder.run.storage.table(alphabet.ranks), repeats, left, right);
  else coder.compare(left, right, repeats ? REPEATED : 0);
}
