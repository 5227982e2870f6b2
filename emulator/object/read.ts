/** Reads an object deck back into a program, trusting nothing in it. */
import * as v from "valibot";
import type { Profile } from "../profile/profile.ts";
import { type Entry, FORMAT, type Kind, ObjectDeckError, type Place, readCards, VERSION } from "./cards.ts";
import { codeSum, keysOf, ROWS, type Row } from "./layout.ts";
import type { Area, FileDescription, ObjectProgram, Overlay } from "./program.ts";

/** Repeats let a few cards stand for a great deal of core. */
const MOST_OVERLAY_CHARACTERS = 64_000_000;

function valuesIn(text: string): unknown[] | undefined {
  try {
    return JSON.parse(`[${text}]`);
  } catch {
    return undefined;
  }
}

/** The deck's entries, taken in their fixed order. */
class Entries {
  readonly #cards: Iterator<Entry & Place, undefined>;
  #next: (Entry & Place) | undefined;
  #place: Place = { card: 1, line: 1 };

  constructor(deck: string) {
    this.#cards = readCards(deck);
  }

  /** An error in the entry last looked at. */
  refuse(complaint: string, advice?: string): ObjectDeckError {
    return new ObjectDeckError(this.#place, complaint, advice);
  }

  nextIs(kind: Kind | undefined): boolean {
    this.#next ??= this.#cards.next().value;
    this.#place = this.#next ?? this.#place;
    return this.#next?.kind === kind;
  }

  take<K extends Kind>(kind: K): Row<K> {
    if (!this.nextIs(kind)) throw this.refuse(`should be a ${kind} card`);
    const values = valuesIn(this.#next?.text ?? "") ?? [];
    this.#next = undefined;
    const present = keysOf(kind)
      .map((key, at) => [key, values[at] ?? undefined])
      .filter(([, value]) => value !== undefined);
    const row = v.safeParse(ROWS[kind], Object.fromEntries(present));
    if (!row.success) throw this.refuse(`is not a proper ${kind} card`);
    return row.output;
  }

  takeAll<K extends Kind>(kind: K, sound: (row: Row<K>) => boolean = () => true): Row<K>[] {
    const rows: Row<K>[] = [];
    while (this.nextIs(kind)) {
      const row = this.take(kind);
      if (!sound(row)) throw this.refuse("refers to something that is not in the program");
      rows.push(row);
    }
    return rows;
  }
}

function readHead(entries: Entries, profile: Profile): Row<"PROG"> {
  const { format, version } = entries.take("DECK");
  if (format !== FORMAT || version !== VERSION) {
    const advice = "Use a later minicobol, or compile the source again.";
    throw entries.refuse(`says that the deck is of format version ${version}, and not ${VERSION}`, advice);
  }
  const head = entries.take("PROG");
  if (head.machine !== profile.id) {
    const advice = `Run it with --machine ${head.machine}, or compile the source for ${profile.id}.`;
    throw entries.refuse(
      `says that the deck is for the machine ${head.machine}, and this is ${profile.id}`,
      advice,
    );
  }
  if (head.code !== codeSum(profile))
    throw entries.refuse(`says that the deck is in another character code than this ${profile.id}'s`);
  return head;
}

function readCore(entries: Entries, { address, length }: Area, profile: Profile): Uint8Array {
  if (address + length > profile.core) {
    const advice = `Run it with --core ${address + length} or more.`;
    throw entries.refuse(`asks for more core than this machine's ${profile.core} characters`, advice);
  }
  const image = new Uint8Array(length);
  for (let at = 0; at < length; ) {
    if (entries.nextIs("REPT")) {
      const repeat = entries.take("REPT");
      if (repeat.distance > at || at + repeat.length > length)
        throw entries.refuse("repeats core that is not there");
      for (const end = at + repeat.length; at < end; at++) image[at] = image[at - repeat.distance] ?? 0;
    } else {
      const codes = (entries.take("CORE").characters.match(/../g) ?? []).map((pair) =>
        Number.parseInt(pair, 16),
      );
      if (at + codes.length > length || Math.max(...codes) >= profile.code.size) {
        throw entries.refuse("holds characters that do not fit the core");
      }
      image.set(codes, at);
      at += codes.length;
    }
  }
  return image;
}

function readOverlays(entries: Entries, profile: Profile): Overlay[] {
  const overlays: Overlay[] = [];
  for (let total = 0; entries.nextIs("OVLY"); ) {
    const area = entries.take("OVLY");
    total += area.length;
    if (total > MOST_OVERLAY_CHARACTERS)
      throw entries.refuse(`takes the overlays past ${MOST_OVERLAY_CHARACTERS} characters`);
    overlays.push({ address: area.address, image: readCore(entries, area, profile) });
  }
  return overlays;
}

function fitsCore({ record, buffer, keys, shortestRecord }: FileDescription, core: number): boolean {
  return (
    [record, buffer ?? record].every(({ address, length }) => address + length <= core) &&
    keys.every(({ offset, length }) => offset + length <= record.length) &&
    shortestRecord <= record.length
  );
}

/** Throws ObjectDeckError. */
export function readObjectDeck(deck: string, profile: Profile): ObjectProgram {
  const entries = new Entries(deck);
  const { name, machine, language, addressWidth, length, entry } = readHead(entries, profile);
  const image = readCore(entries, { address: 0, length }, profile);
  const overlays = readOverlays(entries, profile);
  const files = entries.takeAll("FILE", (file) => fitsCore(file, length));
  const sources = entries.takeAll("SRCE").map((source) => source.name);
  const statements = entries.takeAll("STMT", ({ source }) => source < sources.length);
  const items = entries.takeAll("ITEM");
  const procedures = entries.takeAll("PROC");
  if (!entries.nextIs(undefined)) throw entries.refuse("is not where a card of its kind belongs");
  const map = { sources, statements, items, procedures };
  return { name, machine, language, addressWidth, image, entry, overlays, files, map };
}
