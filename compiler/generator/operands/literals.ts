/** Literals and figurative constants, which lie inside the orders that use them. */
import { writeNumber } from "../../../emulator/order-code/numbers.ts";
import { isField, type NumberField, type TextField } from "../../../emulator/order-code/operand.ts";
import {
  codesOf,
  collatingSequenceOf,
  type Decimal,
  decimalOf,
  figurativeCode,
  NATIONAL_SPACE,
  nationalCodes,
} from "../../analysis/literals.ts";
import type { Figurative, Literal, Reference } from "../../syntax/tree/expressions.ts";
import type { Coder } from "../coder.ts";
import { giveUp, refuse } from "../refusal.ts";
import { type Datum, datumOf } from "./datum.ts";

const MOST_DIGITS = 18;

export function textLiteral(literal: Uint8Array): TextField {
  return { form: "text", address: 0, index: 0, stretch: 0, length: literal.length, literal };
}

export const wordsLiteral = (text: string, coder: Coder): TextField =>
  textLiteral(coder.context.profile.code.encode(text));

function numberLiteral({ value, digits, scale }: Decimal, coder: Coder): NumberField {
  const field = {
    form: value < 0n ? "signed" : "unsigned",
    address: 0,
    index: 0,
    length: digits,
    digits,
    scale,
  } as const;
  const literal = new Uint8Array(digits);
  writeNumber(literal, 0, field, value, coder.context.profile.code);
  return { ...field, literal };
}

export const integerLiteral = (value: number, coder: Coder): NumberField =>
  numberLiteral(decimalOf({ text: String(value) }), coder);

/** Undefined for a name that is not a symbolic character. */
export function literalDatum(literal: Literal | Reference, coder: Coder): Datum | undefined {
  const { at } = literal;
  const { code } = coder.context.profile;
  const repeating = (name: string, character: number): Datum => ({
    ...datumOf(textLiteral(Uint8Array.of(character)), { name, at }),
    repeats: true,
  });
  switch (literal.kind) {
    case "number": {
      const decimal = decimalOf(literal);
      if (decimal.digits > MOST_DIGITS)
        refuse("literal-size", at, `A number can have at most ${MOST_DIGITS} digits. Use fewer.`);
      return datumOf(numberLiteral(decimal, coder), { name: literal.text, at });
    }
    case "figurative": {
      const character = figurativeCode(literal.value, code, collatingSequenceOf(coder.program));
      return { ...repeating(literal.spelling, character), figurative: literal.value };
    }
    case "repeated": {
      const pattern =
        literalDatum(literal.of, coder) ?? refuse("all-literal", at, "ALL takes a literal, not an item.");
      return { ...pattern, name: `ALL ${pattern.name}`, repeats: true };
    }
    case "reference": {
      const meaning = coder.program.meanings.get(literal) ?? giveUp(at);
      return meaning.kind === "symbolic" ? repeating(meaning.name, meaning.code) : undefined;
    }
    default: {
      const national = literal.kind === "national";
      if (national && code.bits < 8)
        refuse(
          "national",
          at,
          "National characters need a machine with 8-bit characters. Use --machine spirit.",
        );
      return datumOf(
        textLiteral(codesOf(literal, code)),
        { name: `"${literal.text}"`, at },
        national ? "national" : "alphanumeric",
      );
    }
  }
}

const NATIONAL_FIGURATIVES: Record<Figurative["value"], string> = {
  zero: "0",
  space: NATIONAL_SPACE,
  quote: '"',
  "high-value": "\uFFFF",
  "low-value": "\u0000",
};

/** The characters of a literal: of a number, its digits. With `national`, they are national characters. */
export function charactersOf(datum: Datum, national: boolean, coder: Coder): Uint8Array {
  const { code } = coder.context.profile;
  const { operand, figurative, category } = datum;
  const literal = (isField(operand) && operand.literal) || giveUp(datum.at);
  const codes =
    category === "numeric"
      ? literal.map((each) => code.digits[(code.digitValue[each] ?? 0) & 0xf] ?? 0)
      : literal;
  if (!national || category === "national") return codes;
  return nationalCodes(figurative ? NATIONAL_FIGURATIVES[figurative] : code.decode(codes));
}

export const isLiteral = ({ operand }: Datum): boolean => isField(operand) && operand.literal !== undefined;
