/** Examine and deposit: finds a place in core from what the operator types, and makes characters to put there. */

import { didYouMean } from "../../../compiler/suggestion.ts";
import { numberWritten } from "../../../emulator/executive/functions/numval.ts";
import type { Machine } from "../../../emulator/machine.ts";
import type { ItemEntry } from "../../../emulator/object/program.ts";
import { writeNumber } from "../../../emulator/order-code/numbers.ts";
import { isSigned, type NumberForm } from "../../../emulator/order-code/operand.ts";
import { compare, decimal, unitsOf } from "../../../emulator/processor/fraction.ts";
import type { CharacterCode } from "../../../emulator/profile/character-code.ts";
import type { Occurrence, Symbols } from "../../reports/symbols.ts";
import { counted } from "../../terminal/text.ts";
import { Trouble } from "../../trouble.ts";

/** An item, or an element of a table. A bare address is taken as a nameless item of text. */
export type Place = Occurrence;

const NAME = /^([^()]+?)\s*(?:\(([^()]*)\))?$/;
const ADDRESS = /^(\d+)\s*(?:\((\d+)\))?$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

const isAddress = ({ item }: Place): boolean => item.level === 0;

/** `RATE`, `RATE (2, N)`, `RATE OF LOAN`, `1234`, or `1234(5)` for five characters. */
export function findPlace(
  typed: string,
  job: { readonly machine: Machine; readonly symbols: Symbols },
): Place {
  const { machine, symbols } = job;
  const text = typed.trim().toUpperCase();
  const [, address, length = "1"] = ADDRESS.exec(text) ?? [];
  if (address !== undefined) return placeAt(Number(address), Number(length), machine);
  const [, words, list] = NAME.exec(text) ?? [];
  if (words === undefined) throw new Trouble("Give a data name, such as TOTAL or RATE (2), or an address.");
  const item = findItem(words.split(/\s+(?:OF|IN)\s+/), machine, symbols);
  const subscripts = (list?.match(/[^\s,]+/g) ?? []).map((subscript) =>
    Number(/^\d+$/.test(subscript) ? subscript : symbols.valueOf(findPlace(subscript, job))),
  );
  const place = symbols.locate(item, subscripts);
  if (place) return place;
  throw new Trouble(whyUnplaced(item, symbols));
}

function whyUnplaced(item: ItemEntry, symbols: Symbols): string {
  const { name, dimensions } = item;
  const firsts = dimensions.map(() => 1);
  if (!symbols.locate(item, firsts)) return `${name} is a parameter that has not been passed.`;
  if (dimensions.length === 0) return `${name} is not in a table, so it takes no subscript.`;
  return `${name} runs from ${name} (${firsts.join(", ")}) to ${name} (${dimensions.map(({ count }) => count).join(", ")}).`;
}

function placeAt(address: number, length: number, { processor }: Machine): Place {
  const { core } = processor.profile;
  if (length < 1 || address + length > core) throw new Trouble(`Core has the addresses 0 to ${core - 1}.`);
  const name = length === 1 ? String(address) : `${address}(${length})`;
  const layout = { form: "text", digits: 0, scale: 0, picture: "", dimensions: [] } as const;
  return {
    item: { name, program: "", level: 0, address, length, ...layout },
    subscripts: [],
    address,
    length,
  };
}

/** Of several with one name, those that the next statement names come first, and then its program's. */
function findItem(
  [name = "", ...qualifiers]: readonly string[],
  machine: Machine,
  symbols: Symbols,
): ItemEntry {
  const { items } = machine.program.map;
  const named = items.filter((item) => item.name === name && name !== "FILLER");
  if (named.length === 0) {
    const known = items.map((item) => item.name);
    throw new Trouble(`There is no item called ${name}.${didYouMean(name, known)}`);
  }
  const ownersOf = (item: ItemEntry) => [...symbols.families.qualifiersOf(item), item.program];
  const fitting = named.filter((item) => qualifiers.every((qualifier) => ownersOf(item).includes(qualifier)));
  const inUse = symbols.itemsOf(symbols.statementAt());
  const [only] =
    [
      fitting,
      fitting.filter((item) => inUse.includes(item)),
      fitting.filter((item) => item.program === inUse[0]?.program),
    ].find((candidates) => candidates.length === 1) ?? [];
  if (only) return only;
  const choices = named.slice(0, 4).map((item) => [name, ...ownersOf(item)].join(" OF "));
  throw new Trouble(`Say which one: ${choices.join(", or ")}.`);
}

export function describePlace(place: Place, symbols: Symbols): string {
  const [name, value, contents] = [symbols.nameOf(place), symbols.valueOf(place), symbols.contentsOf(place)];
  if (isAddress(place)) return `Address ${name} holds ${value}${surroundingsOf(place, symbols)}.`;
  const picture = place.item.picture ? `PICTURE ${place.item.picture}` : "group";
  const held = value === contents ? "" : `, held as ${contents}`;
  return `${name} = ${value}  (${picture}, ${counted(place.length, "character")} at ${place.address}${held})`;
}

function surroundingsOf(place: Place, symbols: Symbols): string {
  const holder = symbols.itemAt(place);
  if (holder) return `, in ${symbols.nameOf(holder)}`;
  const statement = symbols.statementAt(place.address);
  return statement ? `, in the orders of line ${statement.line}` : "";
}

/** A number is stored in the item's own form. Text may be in quotation marks, and X"..." gives the very codes. */
export function charactersFor(place: Place, typed: string, code: CharacterCode): Uint8Array {
  const { form } = place.item;
  const [, hexadecimal] = /^X"((?:[\dA-F]{2})+)"$/i.exec(typed.trim()) ?? [];
  const [, , quoted] = /^(["'])(.*)\1$/.exec(typed.trim()) ?? [];
  const textual = form === "text" || form === "group" || form === "national";
  if (!textual && hexadecimal === undefined && quoted === undefined)
    return numberFor(place, form, typed.trim(), code);
  const national = form === "national";
  const codes = hexadecimal ? rawCodes(hexadecimal, code) : textCodes(quoted ?? typed, national, code);
  if (isAddress(place) && place.length === 1) return codes;
  if (codes.length > place.length) {
    throw new Trouble(
      `${place.item.name} holds only ${counted(place.length / (national ? 2 : 1), "character")}.`,
    );
  }
  return Buffer.concat([
    codes,
    Buffer.alloc(place.length - codes.length, textCodes(national ? "\u3000" : " ", national, code)),
  ]);
}

function rawCodes(hexadecimal: string, code: CharacterCode): Uint8Array {
  const codes = Buffer.from(hexadecimal, "hex");
  if (codes.every((each) => each < code.size)) return codes;
  throw new Trouble(
    `A character has ${code.bits} bits, so the highest code is ${(code.size - 1).toString(16).toUpperCase()}.`,
  );
}

function textCodes(text: string, national: boolean, code: CharacterCode): Uint8Array {
  if (national) return Buffer.from(text, "utf16le").swap16();
  const lacking = code.lacks(text);
  if (lacking !== undefined) throw new Trouble(`This machine has no character "${lacking}".`);
  return code.encode(text);
}

function numberFor({ item }: Place, form: NumberForm, text: string, code: CharacterCode): Uint8Array {
  const { name, picture, digits, scale, length } = item;
  if (!NUMBER.test(text)) throw new Trouble(`${name} is numeric. Give a number, such as 12 or -3.5.`);
  const value = numberWritten(text, ".");
  const units = BigInt(unitsOf(value, scale));
  const fits = String(units).replace("-", "").length <= digits && (units >= 0n || isSigned(form));
  if (!fits || compare(decimal(units, scale), value) !== 0) {
    throw new Trouble(`${text} does not fit ${name}, whose PICTURE is ${picture}.`);
  }
  const characters = new Uint8Array(length);
  writeNumber(characters, 0, { form, digits, length }, units, code);
  return characters;
}
