/** Punches an object program as a deck. The same program always gives the same cards. */
import type { Profile } from "../profile/profile.ts";
import { type Entry, FORMAT, hexadecimal, type Kind, punchCards, TEXT_COLUMNS, VERSION } from "./cards.ts";
import { codeSum, keysOf, type Row } from "./layout.ts";
import type { ObjectProgram } from "./program.ts";
import { repeatsIn } from "./repeats.ts";

/** Two hexadecimal digits each, between quotation marks. */
const CHARACTERS_ON_A_CARD = (TEXT_COLUMNS - 2) / 2;

type Fixed<T> = { readonly [K in keyof T]: Fixed<T[K]> };

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

function entry<K extends Kind>(kind: K, row: Fixed<Row<K>>): Entry {
  const values: Readonly<Record<string, unknown>> = row;
  const json = JSON.stringify(keysOf(kind).map((key) => values[key]));
  return { kind, text: json.slice(1, -1).replace(/[^ -~]/g, escaped) };
}

function* plainCore(characters: Uint8Array): Generator<Entry> {
  for (let at = 0; at < characters.length; at += CHARACTERS_ON_A_CARD) {
    let digits = "";
    for (const code of characters.subarray(at, at + CHARACTERS_ON_A_CARD)) digits += hexadecimal(code);
    yield entry("CORE", { characters: digits });
  }
}

function* core(image: Uint8Array): Generator<Entry> {
  let punched = 0;
  for (const repeat of repeatsIn(image)) {
    yield* plainCore(image.subarray(punched, repeat.start));
    yield entry("REPT", repeat);
    punched = repeat.start + repeat.length;
  }
  yield* plainCore(image.subarray(punched));
}

function* entries(program: ObjectProgram, profile: Profile): Generator<Entry> {
  const { image, overlays, files, map } = program;
  yield entry("DECK", { format: FORMAT, version: VERSION });
  yield entry("PROG", { ...program, code: codeSum(profile), length: image.length });
  yield* core(image);
  for (const overlay of overlays) {
    yield entry("OVLY", { address: overlay.address, length: overlay.image.length });
    yield* core(overlay.image);
  }
  for (const file of files) yield entry("FILE", file);
  for (const name of map.sources) yield entry("SRCE", { name });
  for (const statement of map.statements) yield entry("STMT", statement);
  for (const item of map.items) yield entry("ITEM", item);
  for (const procedure of map.procedures) yield entry("PROC", procedure);
  yield entry("LAST", {});
}

export const punchObjectDeck = (program: ObjectProgram, profile: Profile): string =>
  punchCards(entries(program, profile));
