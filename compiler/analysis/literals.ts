/** The characters and values that literals stand for. */
import type { CharacterCode } from "../../emulator/profile/character-code.ts";
import type { Figurative, NumberLiteral, TextLiteral } from "../syntax/tree/expressions.ts";
import type { Meaning, Program } from "./model.ts";

export type Alphabet = Extract<Meaning, { kind: "alphabet" }>;

export interface Decimal {
  /** The digits without their point. */
  readonly value: bigint;
  readonly digits: number;
  readonly scale: number;
}

export function decimalOf({ text }: Pick<NumberLiteral, "text">): Decimal {
  const [whole = "", fraction = ""] = text.replace(/^[+-]/, "").split(".");
  const magnitude = BigInt(whole + fraction);
  const value = text.startsWith("-") ? -magnitude : magnitude;
  return { value, digits: whole.length + fraction.length, scale: fraction.length };
}

/** National characters are UTF-16, high byte first. */
export function nationalCodes(text: string): Uint8Array {
  const units = text.split("").map((unit) => unit.charCodeAt(0));
  return Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit & 0xff]));
}

export const NATIONAL_SPACE = "\u3000";

export function codesOf({ kind, text }: TextLiteral, code: CharacterCode): Uint8Array {
  if (kind === "national") return nationalCodes(text);
  if (kind === "string") return code.encode(text || " ");
  return Uint8Array.from(text.match(/../g) ?? ["00"], (pair) => Number.parseInt(pair, 16));
}

export const NATIONAL_NEEDS_8_BITS =
  "National characters need a machine with 8-bit characters. Use --machine spirit.";

/** Why the machine cannot hold a literal, if it cannot. */
export function literalFault(literal: TextLiteral, code: CharacterCode): string | undefined {
  if (literal.kind === "national") return code.bits < 8 ? NATIONAL_NEEDS_8_BITS : undefined;
  const wide = literal.kind === "hexadecimal" && codesOf(literal, code).find((each) => each >= code.size);
  if (!wide) return undefined;
  const hex = (value: number) => value.toString(16).toUpperCase();
  return `This machine's characters have ${code.bits} bits, so there is no code ${hex(wide)}. Use 00 to ${hex(code.size - 1)}, or --machine spirit.`;
}

export function figurativeCode(value: Figurative["value"], code: CharacterCode, alphabet?: Alphabet): number {
  if (value === "high-value") return alphabet?.highest ?? code.size - 1;
  if (value === "low-value") return alphabet?.lowest ?? 0;
  return code.codeOf({ zero: "0", space: " ", quote: '"' }[value]) ?? code.space;
}

export function alphabetIn(program: Program, name: string): Alphabet | undefined {
  const meaning = program.names.get(name)?.[0];
  return meaning?.kind === "alphabet" ? meaning : program.parent && alphabetIn(program.parent, name);
}

export const isMachineOrder = ({ ranks }: Alphabet): boolean => ranks.every((rank, code) => rank === code);

/** The PROGRAM COLLATING SEQUENCE, where that differs from the machine's own. */
export function collatingSequenceOf(program: Program): Alphabet | undefined {
  const name = program.tree.environment.collatingSequence;
  if (!name) return program.parent && collatingSequenceOf(program.parent);
  const alphabet = alphabetIn(program, name.text);
  return alphabet && !isMachineOrder(alphabet) ? alphabet : undefined;
}
