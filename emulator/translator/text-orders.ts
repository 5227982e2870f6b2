/** Translates MOVE, FILL, and the comparison and classing of text. */
import type { TextField } from "../order-code/operand.ts";
import { JUSTIFIED, type OrderOf, REPEATED } from "../order-code/orders.ts";
import type { CharacterUnit } from "./character-unit.ts";
import type { Draft } from "./draft.ts";
import { type Place, placeOf } from "./places.ts";

const isSingle = (field: TextField) => field.length === 1 && field.stretch === 0;

function unitCall(draft: Draft, name: keyof CharacterUnit, ...parts: (string | number)[]): string {
  return `${draft.script.bind(draft.workshop.characterUnit[name])}(${parts.join(", ")})`;
}

export function characterAt(draft: Draft, address: string): string {
  return `${draft.script.bind(draft.workshop.characterUnit.characters)}[${address}]`;
}

function firstCharacter(draft: Draft, field: TextField, place: Place): string | number {
  return field.literal?.[0] ?? characterAt(draft, place.address);
}

export function translateMove(draft: Draft, { variant, from, to }: OrderOf<"MOVE">): void {
  const [source, target] = [placeOf(draft, from), placeOf(draft, to, true)];
  const justified = (variant & JUSTIFIED) !== 0;
  if (from.stretch !== 0 || to.stretch !== 0) {
    if (justified) draft.giveUp();
    draft.script.line(
      `${unitCall(draft, "move", source.address, source.length, target.address, target.length)};`,
    );
    return;
  }
  const copied = Math.min(from.length, to.length);
  const spare = to.length - copied;
  if (justified) {
    copy(draft, `${source.address} + ${from.length - copied}`, `${target.address} + ${spare}`, copied);
  } else if (copied === 1) {
    fill(draft, firstCharacter(draft, from, source), target.address, "1");
  } else {
    copy(draft, source.address, target.address, copied);
  }
  const padding = justified ? target.address : `${target.address} + ${copied}`;
  if (spare > 0) fill(draft, draft.workshop.processor.code.space, padding, String(spare));
}

export function translateFill(draft: Draft, { from, to }: OrderOf<"FILL">): void {
  if (from.length === 0 || from.stretch !== 0) draft.giveUp();
  const [source, target] = [placeOf(draft, from), placeOf(draft, to, true)];
  if (isSingle(from)) fill(draft, firstCharacter(draft, from, source), target.address, target.length);
  else
    draft.script.line(
      `${unitCall(draft, "repeat", source.address, source.length, target.address, target.length)};`,
    );
}

/** Translates the class conditions that only look at each character in turn. Returns whether this is one. */
export function translateClass(
  draft: Draft,
  { name, operands: [subject, set] }: OrderOf<"EXTRACODE">,
): boolean {
  const { digits } = draft.workshop.processor.code;
  const members = name === "NUMERIC" ? digits : set?.form === "text" ? set.literal : undefined;
  if (!members || (subject?.form !== "text" && subject?.form !== "unsigned")) return false;
  const marks = new Uint8Array(256);
  for (const member of members) marks[member] = 1;
  const { address, length } = placeOf(draft, subject);
  draft.script.line(
    `difference = ${unitCall(draft, "allIn", address, length, draft.script.bind(marks))} ? 0 : -1;`,
  );
  return true;
}

/** Code for a number whose sign is the indicator's. */
export function textDifference(draft: Draft, left: TextField, right: TextField, variant: number): string {
  const [one, other] = [placeOf(draft, left), placeOf(draft, right)];
  if (isSingle(left) && isSingle(right)) {
    return `${firstCharacter(draft, left, one)} - ${firstCharacter(draft, right, other)}`;
  }
  if (variant & REPEATED) {
    if (!isSingle(right)) draft.giveUp();
    return unitCall(draft, "compareAll", one.address, one.length, firstCharacter(draft, right, other));
  }
  return one.length === other.length
    ? unitCall(draft, "compareAlike", one.address, other.address, one.length)
    : unitCall(draft, "compare", one.address, one.length, other.address, other.length);
}

function copy(draft: Draft, from: string, to: string, length: number): void {
  const { script, workshop } = draft;
  if (length === 2 || length === 4) {
    const [words, size] = [script.bind(workshop.characterUnit.words), `Int${8 * length}`];
    script.line(`${words}.set${size}(${to}, ${words}.get${size}(${from}, true), true);`);
  } else {
    script.line(`${unitCall(draft, "copy", from, to, length)};`);
  }
}

function fill(draft: Draft, character: string | number, to: string, length: string): void {
  if (length === "1") draft.script.line(`${characterAt(draft, to)} = ${character};`);
  else draft.script.line(`${unitCall(draft, "fill", character, to, length)};`);
}
