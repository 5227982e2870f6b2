/** What each item holds when the program is loaded: its VALUE, or else zero or spaces. */
import { edit } from "../../../emulator/order-code/editing.ts";
import { writeNumber } from "../../../emulator/order-code/numbers.ts";
import { type NumberField, STACK } from "../../../emulator/order-code/operand.ts";
import { type Decimal, decimalOf, NATIONAL_SPACE, nationalCodes } from "../../analysis/literals.ts";
import { clause } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import type { Literal, Reference } from "../../syntax/tree/expressions.ts";
import type { Coder } from "../coder.ts";
import { charactersOf, literalDatum } from "../operands/literals.ts";
import { editingOf } from "../operands/masks.ts";
import { refuse } from "../refusal.ts";
import { fieldOf, textField } from "./storage.ts";

type Filling = (characters: Uint8Array) => void;

export function setInitialValues(coder: Coder): void {
  const { places, storage } = coder.run;
  for (const record of coder.program.records) {
    const address = places.records.get(record);
    if (address === undefined || !places.originals.has(record)) continue;
    const fill = fillingOf(record, coder);
    storage.fill((core) => fill(core.subarray(address)));
  }
}

/** A function that fills an item, given the characters of its record. */
function fillingOf(item: Item, coder: Coder): Filling {
  const value = clause(item.entry.clauses, "value")?.ranges[0]?.from;
  const wrong = item.faulty || coder.context.diagnostics.hasErrorWithin(item.entry.at);
  const own = wrong ? undefined : coder.attempt(item.entry.at, () => contentsOf(item, value, coder));
  const parts = value
    ? []
    : item.children.filter((child) => !child.redefines).map((child) => fillingOf(child, coder));
  const { offset, size } = item;
  return (record) => {
    own?.(record.subarray(offset, offset + size));
    for (const part of parts) part(record);
    for (let n = 1; n < (item.occurs?.count ?? 1); n++)
      record.copyWithin(offset + n * size, offset, offset + size);
  };
}

function contentsOf(item: Item, value: Literal | Reference | undefined, coder: Coder): Filling | undefined {
  const { code } = coder.context.profile;
  const field = fieldOf(item, item.offset);
  if (!value && item.category === "national") return repeat(nationalCodes(NATIONAL_SPACE));
  if (!value && field.form === "text") return undefined;

  const zero = !value || (value.kind === "figurative" && value.value === "zero");
  const number = value?.kind === "number" ? decimalOf(value) : zero ? decimalOf({ text: "0" }) : undefined;
  if (number && field.form !== "text") {
    const units = unitsFor(item, number, field, value);
    return (characters) => writeNumber(characters, 0, field, units, code);
  }
  if (number && item.category === "numeric-edited") {
    const editing = editingOf(item, coder);
    const units = unitsFor(
      item,
      number,
      { form: "signed", digits: item.picture?.digits ?? 0, scale: editing.scale },
      value,
    );
    return (characters) =>
      characters.set(edit({ ...editing, op: "EDIT", from: STACK, to: textField(field) }, units, code));
  }
  if (!value) return undefined;

  const datum = literalDatum(value, coder);
  if (item.category === "numeric" && !datum.repeats) {
    refuse(
      "value",
      value.at,
      `${item.name} is numeric, so its VALUE must be a number, without quotation marks.`,
    );
  }
  const codes = charactersOf(datum, item.category === "national", coder);
  if (datum.repeats) return repeat(codes);
  if (datum.category === "national" && item.category !== "national" && item.category !== "group") {
    refuse(
      "value",
      value.at,
      `${item.name} is not national. Give it a PICTURE of N, or drop the N from the literal.`,
    );
  }
  if (codes.subarray(item.size).some((each) => each !== code.space)) {
    const message = `The VALUE takes ${codes.length} characters, but ${item.name} holds only ${item.size}, so the rest is lost. Lengthen the PICTURE.`;
    coder.context.diagnostics.warning("value", value.at, message);
  }
  const pad = repeat(
    item.category === "national" ? nationalCodes(NATIONAL_SPACE) : Uint8Array.of(code.space),
  );
  return (characters) => {
    pad(characters);
    characters.set(codes.subarray(0, item.size));
  };
}

const repeat =
  (pattern: Uint8Array): Filling =>
  (characters) => {
    for (let n = 0; n < characters.length; n++) characters[n] = pattern[n % pattern.length] ?? 0;
  };

function unitsFor(
  item: Item,
  { value, scale }: Decimal,
  to: Pick<NumberField, "form" | "digits" | "scale">,
  literal?: Literal | Reference,
): bigint {
  const shift = 10n ** BigInt(Math.abs(to.scale - scale));
  const units = to.scale >= scale ? value * shift : value / shift;
  const lost =
    (to.scale < scale && value % shift !== 0n) ||
    (!to.form.startsWith("native") && (units < 0n ? -units : units) >= 10n ** BigInt(to.digits));
  const at = literal?.at ?? item.at;
  if (lost)
    refuse(
      "value",
      at,
      `The VALUE does not fit the PICTURE ${item.picture?.text} of ${item.name}. Give the PICTURE more digits.`,
    );
  if (units < 0n && !item.picture?.signed)
    refuse("value", at, `${item.name} has no sign, so it cannot be negative. Begin its PICTURE with S.`);
  return units;
}
