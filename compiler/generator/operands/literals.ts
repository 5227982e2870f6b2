/** Literals and figurative constants. */
import { isField, type TextField } from "../../../emulator/order-code/operand.ts";
import {
  codesOf,
  collatingSequenceOf,
  decimalOf,
  figurativeCode,
  literalFault,
  NATIONAL_SPACE,
  nationalCodes,
} from "../../analysis/literals.ts";
import { kindInWords, meaningIn } from "../../analysis/meaning.ts";
import { MOST_DIGITS, TOO_MANY_DIGITS } from "../../analysis/picture.ts";
import type { Figurative, Literal, Reference } from "../../syntax/tree/expressions.ts";
import type { Coder } from "../coder.ts";
import { numberLiteral, textLiteral } from "../object/literal-fields.ts";
import { giveUp, refuse } from "../refusal.ts";
import { type Datum, datumOf } from "./datum.ts";

export const wordsLiteral = (text: string, coder: Coder): TextField =>
  textLiteral(coder.context.profile.code.encode(text));

/** A name here must be a symbolic character. */
export function literalDatum(literal: Literal | Reference, coder: Coder): Datum {
  const { at } = literal;
  const { code } = coder.context.profile;
  const repeating = (name: string, character: number): Datum => ({
    ...datumOf(textLiteral(Uint8Array.of(character)), { name, at }),
    repeats: true,
  });
  switch (literal.kind) {
    case "number": {
      const decimal = decimalOf(literal);
      if (decimal.digits > MOST_DIGITS) refuse("literal-size", at, TOO_MANY_DIGITS);
      return datumOf(numberLiteral(decimal, code), { name: literal.text, at });
    }
    case "figurative": {
      const character = figurativeCode(literal.value, code, collatingSequenceOf(coder.program));
      return { ...repeating(literal.spelling, character), figurative: literal.value };
    }
    case "repeated": {
      const pattern = literalDatum(literal.of, coder);
      return { ...pattern, name: `ALL ${pattern.name}`, repeats: true };
    }
    case "reference": {
      const meaning = meaningIn(coder.program, literal) ?? giveUp(at);
      if (meaning.kind === "symbolic") return repeating(meaning.name, meaning.code);
      return refuse("literal", at, `${meaning.name} is ${kindInWords(meaning.kind)}. Write a literal here.`);
    }
    default: {
      const fault = literalFault(literal, code);
      if (fault) refuse(literal.kind, at, fault);
      const category = literal.kind === "national" ? "national" : "alphanumeric";
      return datumOf(textLiteral(codesOf(literal, code)), { name: `"${literal.text}"`, at }, category);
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
