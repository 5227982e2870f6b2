/** Shows what an item holds. */
import { nationalText } from "../../emulator/executive/text/national.ts";
import type { ItemEntry } from "../../emulator/object/program.ts";
import { decimalText } from "../../emulator/order-code/disassembly.ts";
import { readNumber } from "../../emulator/order-code/numbers.ts";
import type { CharacterCode } from "../../emulator/profile/character-code.ts";
import { harmless } from "../terminal/text.ts";

const MOST_SHOWN = 160;

export const isComputational = ({ form }: ItemEntry): boolean => /^(packed|binary|native)/.test(form);

/** The characters in quotation marks, or in hexadecimal if they are packed or binary. */
export function showContents(characters: Uint8Array, item: ItemEntry, code: CharacterCode): string {
  const shown = characters.subarray(0, MOST_SHOWN);
  if (isComputational(item)) return `X"${Buffer.from(shown).toString("hex").toUpperCase()}"`;
  const text = item.form === "national" ? nationalText(shown) : code.decode(shown);
  return `"${harmless(text).replace(/[\n\t]/g, "\uFFFD")}"${shown.length < characters.length ? "..." : ""}`;
}

/** A number with its sign and point. Anything else, a spoilt number too, is shown as its contents. */
export function showValue(characters: Uint8Array, item: ItemEntry, code: CharacterCode): string {
  const { form, digits, length, scale } = item;
  const textual = form === "text" || form === "national" || form === "group";
  const number = textual ? undefined : readNumber(characters, 0, { form, digits, length }, code);
  return number === undefined ? showContents(characters, item, code) : decimalText(number, scale);
}
