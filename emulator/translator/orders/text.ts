/** Translates the orders that work on text. Short fields are done in line, and others by the character unit. */
import type { TextField } from "../../order-code/operand.ts";
import { JUSTIFIED, type OrderOf, REPEATED } from "../../order-code/orders.ts";
import type { CharacterUnit } from "../../processor/character-unit.ts";
import { constantRow, LONGEST_ROW, rowAt, storingRow } from "../accessors/rows.ts";
import type { Draft } from "../draft.ts";
import { type Place, placeOf } from "../places.ts";

const isShort = ({ length, stretch }: TextField) => length > 0 && length <= LONGEST_ROW && stretch === 0;
export const extentOf = ({ address, length }: Place) => `${address}, ${length}`;

export const wordsOf = ({ script, workshop }: Draft): string =>
  script.bind(workshop.processor.characterUnit.words);

export function unitCall(
  draft: Draft,
  name: keyof CharacterUnit,
  ...parts: (string | number | boolean)[]
): string {
  return `${draft.script.bind(draft.workshop.processor.characterUnit[name])}(${parts.join(", ")})`;
}

/** A literal as it would be in a field of some length: padded with spaces, cut, or repeated. */
function literalRow(draft: Draft, literal: Uint8Array, length: number, repeated: boolean): number[] {
  const { space } = draft.workshop.processor.code;
  const codeAt = (_: unknown, place: number) => literal[repeated ? place % literal.length : place] ?? space;
  return constantRow(Uint8Array.from({ length }, codeAt));
}

export function translateMove(draft: Draft, { variant, from, to }: OrderOf<"MOVE">): void {
  const { script } = draft;
  const [source, target] = [placeOf(draft, from), placeOf(draft, to, true)];
  const justified = (variant & JUSTIFIED) !== 0;
  if (justified || !isShort(to) || from.stretch !== 0) {
    script.line(`${unitCall(draft, "move", extentOf(source), extentOf(target), justified)};`);
    return;
  }
  const copied = from.literal ? 0 : Math.min(from.length, to.length);
  // All is read before any is stored, since the two may overlap.
  const row = rowAt(wordsOf(draft), source.address, copied).map((piece) => script.local(piece));
  script.line(storingRow(wordsOf(draft), target.address, copied, row));
  const rest = literalRow(draft, from.literal ?? Uint8Array.of(), to.length - copied, false);
  script.line(storingRow(wordsOf(draft), `${target.address} + ${copied}`, to.length - copied, rest));
}

export function translateFill(draft: Draft, { from, to }: OrderOf<"FILL">): void {
  const [source, target] = [placeOf(draft, from), placeOf(draft, to, true)];
  draft.script.line(
    from.literal && isShort(to)
      ? storingRow(
          wordsOf(draft),
          target.address,
          to.length,
          literalRow(draft, from.literal, to.length, true),
        )
      : `${unitCall(draft, "repeat", extentOf(source), extentOf(target))};`,
  );
}

/** Code for a number whose sign is the indicator's. */
export function textDifference(draft: Draft, left: TextField, right: TextField, variant: number): string {
  const { script } = draft;
  const [one, other] = [placeOf(draft, left), placeOf(draft, right)];
  const repeated = (variant & REPEATED) !== 0;
  const { length } = left;
  const fits = right.literal ? right.length <= length : right.length === length && right.stretch === 0;
  if (!isShort(left) || !fits) {
    return unitCall(draft, repeated ? "compareRepeated" : "compare", extentOf(one), extentOf(other));
  }
  const row = right.literal
    ? literalRow(draft, right.literal, length, repeated)
    : rowAt(wordsOf(draft), other.address, length);
  const [ours, theirs] = [script.local("0"), script.local("0")];
  rowAt(wordsOf(draft), one.address, length).forEach((piece, count) => {
    script.line(
      `${count > 0 ? `if (${ours} === ${theirs}) ` : ""}${ours} = ${piece}, ${theirs} = ${row[count]};`,
    );
  });
  return length < 4 ? `${ours} - ${theirs}` : `(${ours} > ${theirs}) - (${ours} < ${theirs})`;
}

/** Translates the class conditions that only look at each character in turn. Returns whether this is one. */
export function translateClass(draft: Draft, { name, operands }: OrderOf<"EXTRACODE">): boolean {
  const { script, workshop } = draft;
  const [subject, set] = operands;
  const members = name === "NUMERIC" ? workshop.processor.code.digits : set?.form === "text" && set.literal;
  if (!members || (subject?.form !== "text" && subject?.form !== "unsigned")) return false;
  const marks = new Uint8Array(256);
  for (const member of members) marks[member] = 1;
  script.line(
    `difference = ${unitCall(draft, "allIn", extentOf(placeOf(draft, subject)), script.bind(marks))} ? 0 : -1;`,
  );
  return true;
}
