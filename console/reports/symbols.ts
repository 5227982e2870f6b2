/** Reads the object program's map against core: which statement an order is of, and which item a field is. */
import type { Machine } from "../../emulator/machine.ts";
import type { Area, ItemEntry, ObjectProgram, StatementEntry } from "../../emulator/object/program.ts";
import { readNumber } from "../../emulator/order-code/numbers.ts";
import { numberLength } from "../../emulator/order-code/operand.ts";
import { Families } from "./families.ts";
import { isComputational, showContents, showValue } from "./values.ts";

const POINTER_DIGITS = 8;
const LITERAL = /"[^"]*"|'[^']*'/g;
const SUBSCRIPTED = /(?<![\w-])([\w-]+)(?: (?:OF|IN) [\w-]+){0,50} ?\(([^():]*)\)/g;
const SUBSCRIPT = /(\w[\w-]*)(?: ([+-]) (\d+))?/g;

/** An item, or one element of a table, where it lies in core now. */
export interface Occurrence extends Area {
  readonly item: ItemEntry;
  readonly subscripts: readonly number[];
}

export const subscripted = (name: string, subscripts: readonly number[]): string =>
  subscripts.length === 0 ? name : `${name} (${subscripts.join(", ")})`;

export class Symbols {
  readonly #program: ObjectProgram;
  readonly #machine: Machine;
  #families: Families | undefined;

  constructor(machine: Machine) {
    this.#program = machine.program;
    this.#machine = machine;
  }

  get families(): Families {
    this.#families ??= new Families(this.#program.map.items);
    return this.#families;
  }

  /** "RATE (2, 3)", or "RATE OF LOAN". */
  nameOf({ item, subscripts }: Occurrence): string {
    return subscripted(this.families.nameOf(item), subscripts);
  }

  /** The statement that the order at an address belongs to. By default it is the next or failing order. */
  statementAt(address = this.#machine.processor.address): StatementEntry | undefined {
    const { statements } = this.#program.map;
    const overlay = this.#overlayAt(address);
    let low = 0;
    for (let high = statements.length; low < high; ) {
      const middle = (low + high) >> 1;
      const entry = statements[middle];
      if (entry && (entry.overlay - overlay || entry.address - address) <= 0) low = middle + 1;
      else high = middle;
    }
    const found = statements[low - 1];
    const loaded = overlay > 0 || address < this.#program.image.length;
    return loaded && found?.overlay === overlay ? found : undefined;
  }

  /** "pay.cob:41". */
  placeOf({ source, line }: StatementEntry): string {
    return `${this.#program.map.sources[source]}:${line}`;
  }

  /** The place of the order at an address, even if it belongs to no statement. */
  placeAt(address = this.#machine.processor.address): string {
    const statement = this.statementAt(address);
    return statement ? this.placeOf(statement) : `${this.#program.name}, address ${address}`;
  }

  /** The items that a statement names. */
  itemsOf(statement: StatementEntry | undefined): ItemEntry[] {
    return statement?.items.flatMap((place) => this.#program.map.items[place] ?? []) ?? [];
  }

  /** What a statement would work on now. The map has no subscripts, so they are read from its text. */
  operandsOf(statement: StatementEntry | undefined): Occurrence[] {
    const items = [...new Set(this.itemsOf(statement))];
    const references = [...(statement?.text ?? "").toUpperCase().replace(LITERAL, "").matchAll(SUBSCRIPTED)];
    const subscriptOf = ([, word = "", sign = "+", offset = "0"]: string[]) => {
      const item = items.find(({ name }) => name === word);
      const place = item && this.locate(item);
      return Number(place ? this.valueOf(place) : word) + Number(sign + offset);
    };
    return items.flatMap((item) => {
      const written = references.filter(([, name]) => name === item.name).map(([, , list = ""]) => list);
      return [...new Set(["", ...written])].flatMap(
        (list) => this.locate(item, [...list.matchAll(SUBSCRIPT)].map(subscriptOf)) ?? [],
      );
    });
  }

  /** Absent if a subscript is missing or out of range, or the item is a parameter that was not passed. */
  locate(item: ItemEntry, subscripts: readonly number[] = []): Occurrence | undefined {
    let address = this.#startOf(item);
    if (address === undefined || subscripts.length !== item.dimensions.length) return undefined;
    for (const [place, { count, stride }] of item.dimensions.entries()) {
      const subscript = subscripts[place] ?? 0;
      if (!Number.isInteger(subscript) || subscript < 1 || subscript > count) return undefined;
      address += (subscript - 1) * stride;
    }
    const inCore = address + item.length <= this.#characters.length;
    return inCore ? { item, subscripts, address, length: item.length } : undefined;
  }

  /** The smallest item that holds a field. Several may share its core, so those of `statement` come first. */
  itemAt(field: Area, statement?: StatementEntry): Occurrence | undefined {
    return this.smallestHolding(field, this.itemsOf(statement)) ?? this.smallestHolding(field);
  }

  smallestHolding(field: Area, items = this.#program.map.items): Occurrence | undefined {
    let best: Occurrence | undefined;
    for (const item of items) {
      const found = item.length < field.length ? undefined : this.#holding(item, field);
      if (found && (!best || found.length < best.length || (found.length === best.length && isGroup(best)))) {
        best = found;
      }
    }
    return best;
  }

  /** The elementary items of a group that cannot be read as text. Anything else is its own only part. */
  readablePartsOf(whole: Occurrence): Occurrence[] {
    const members = this.families.membersOf(whole.item).filter(({ form }) => form !== "group");
    if (!members.some((item) => isComputational(item) || item.form === "national")) return [whole];
    const parts = members.flatMap((item) => this.locate(item, whole.subscripts) ?? []);
    return parts.length === members.length ? parts : [whole];
  }

  /** A number with its sign and point, or text in quotation marks. */
  valueOf(occurrence: Occurrence): string {
    return showValue(this.#charactersOf(occurrence), occurrence.item, this.#machine.processor.code);
  }

  /** The characters themselves, even of a number. */
  contentsOf(occurrence: Occurrence): string {
    return showContents(this.#charactersOf(occurrence), occurrence.item, this.#machine.processor.code);
  }

  /** For the item that is blamed for a failure: its characters, but the value of packed or binary ones. */
  evidenceIn(occurrence: Occurrence): string {
    return isComputational(occurrence.item) ? this.valueOf(occurrence) : this.contentsOf(occurrence);
  }

  get #characters(): Uint8Array {
    return this.#machine.processor.core.characters;
  }

  #charactersOf({ address, length }: Area): Uint8Array {
    return this.#characters.subarray(address, address + length);
  }

  #overlayAt(address: number): number {
    const number = this.#machine.overlay;
    const overlay = this.#program.overlays[number - 1];
    const inside = overlay && address >= overlay.address && address < overlay.address + overlay.image.length;
    return inside ? number : 0;
  }

  #startOf({ address, base }: ItemEntry): number | undefined {
    if (base === undefined) return address;
    const { code } = this.#machine.processor;
    const form = "native-unsigned";
    const length = numberLength(form, POINTER_DIGITS, code.bits);
    const passed = readNumber(this.#characters, base, { form, digits: POINTER_DIGITS, length }, code);
    return passed ? Number(passed) + address : undefined;
  }

  #holding(item: ItemEntry, field: Area): Occurrence | undefined {
    let offset = field.address - (this.#startOf(item) ?? Number.POSITIVE_INFINITY);
    if (offset < 0) return undefined;
    const subscripts = item.dimensions.map(({ stride }) => {
      const before = Math.floor(offset / stride);
      offset -= before * stride;
      return before + 1;
    });
    return offset + field.length <= item.length ? this.locate(item, subscripts) : undefined;
  }
}

const isGroup = ({ item }: Occurrence) => item.form === "group";
