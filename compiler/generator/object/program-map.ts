/** The tables by which failure reports, the trace and the panel turn addresses back into lines and names. */
import type { ItemEntry } from "../../../emulator/object/program.ts";
import { recordOf, tablesOf } from "../../analysis/meaning.ts";
import type { IndexName, Item, Meaning, Program } from "../../analysis/model.ts";
import type { Unit } from "../../compilation.ts";
import type { Span } from "../../source/span.ts";
import { namesIn } from "../../syntax/walk.ts";
import type { Note } from "./assembler.ts";
import type { Places } from "./places.ts";
import { fieldOf } from "./storage.ts";

/** A statement's text is for a one-line report, and must stay short however many cards it has. */
const LONGEST_TEXT = 240;
const [INDICATOR, MARGIN_R] = [6, 72];

export class MapMaker {
  readonly sources: string[] = [];
  readonly items: ItemEntry[] = [];
  readonly #numbers = new Map<Meaning, number>();
  readonly #decks = new Map<string, { free: boolean; images: string[] }>();

  constructor(units: readonly Unit[]) {
    for (const { cards, free } of units.map((unit) => unit.text)) {
      for (const { file, line, image } of cards) {
        const deck = this.#decks.get(file) ?? { free, images: [] };
        deck.images[line] = image;
        this.#decks.set(file, deck);
      }
    }
  }

  addItems(program: Program, places: Places): void {
    const add = (meaning: Item | IndexName, entry: Omit<ItemEntry, "name" | "program">) =>
      this.#numbers.set(
        meaning,
        this.items.push({ name: meaning.name, program: program.name, ...entry }) - 1,
      );
    for (const item of program.items.filter((each) => each.entry.name)) add(item, entryOf(item, places));
    for (const index of [...program.names.values()].flat()) {
      const field = index.kind === "index" && places.indexes.get(index);
      if (!field) continue;
      const { address, length, form, digits, scale } = field;
      add(index, { level: 77, address, length, form, digits, scale, picture: "INDEX", dimensions: [] });
    }
  }

  /** `operands` is the part of the tree that stands at `at`. */
  noteOf(at: Span, operands: unknown, program: Program): Note {
    const items = new Set<number>();
    for (const use of namesIn(operands)) {
      const meaning = use.kind === "reference" ? program.meanings.get(use) : undefined;
      const number = meaning && this.#numbers.get(meaning.kind === "condition" ? meaning.parent : meaning);
      if (number !== undefined) items.add(number);
    }
    return {
      source: this.#sourceOf(at),
      line: at.line,
      text: this.#textOf(at),
      resumed: false,
      items: [...items],
    };
  }

  /** For orders that the compiler adds of its own. */
  noteAt(at: Span, text: string): Note {
    return { source: this.#sourceOf(at), line: at.line, text, resumed: true, items: [] };
  }

  #sourceOf({ file }: Span): number {
    if (!this.sources.includes(file)) this.sources.push(file);
    return this.sources.indexOf(file);
  }

  #textOf({ file, line, column, endLine, endColumn }: Span): string {
    const { free = false, images = [] } = this.#decks.get(file) ?? {};
    let text = "";
    for (let next = line; next <= endLine && text.length < LONGEST_TEXT; next++) {
      const image = images[next] ?? "";
      if (!free && next > line && /[*/]/.test(image[INDICATOR] ?? "")) continue;
      const start = next === line ? column - 1 : free ? 0 : INDICATOR + 1;
      text += ` ${image.slice(start, next === endLine ? endColumn - 1 : free ? undefined : MARGIN_R).trim()}`;
    }
    return text.trim().slice(0, LONGEST_TEXT);
  }
}

function entryOf(item: Item, places: Places): Omit<ItemEntry, "name" | "program"> {
  const record = recordOf(item);
  const field = fieldOf(item, (places.records.get(record) ?? 0) + item.offset);
  const base = places.pointers.get(record)?.address;
  return {
    level: item.level,
    address: field.address,
    ...(base !== undefined && { base }),
    length: item.size,
    form: item.category === "group" || item.category === "national" ? item.category : field.form,
    digits: field.form === "text" ? 0 : field.digits,
    scale: field.form === "text" ? 0 : field.scale,
    picture: item.picture?.text ?? "",
    dimensions: tablesOf(item).map((table) => ({ count: table.occurs?.count ?? 1, stride: table.size })),
  };
}
