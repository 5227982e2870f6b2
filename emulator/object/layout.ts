/** What each kind of entry in an object deck holds. An entry is the values of its row in this order, as JSON. */
import * as v from "valibot";
import { NUMBER_FORMS } from "../order-code/operand.ts";
import type { Profile } from "../profile/profile.ts";
import { checksum, type Kind } from "./cards.ts";
import type { Assignment, FileDescription, ItemEntry, ProcedureEntry, StatementEntry } from "./program.ts";

const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const count = whole(0, 2 ** 31);
const size = whole(1, 2 ** 31);
const area = v.object({ address: count, length: count });
const [text, flag] = [v.string(), v.boolean()];

/** An object with every key of T, so that a key added to the program cannot be left out of the deck. */
const every =
  <T>() =>
  <Entries extends Record<keyof T, v.GenericSchema>>(entries: Entries) =>
    v.object(entries);

const assignment = v.variant("device", [
  v.object({ device: v.picklist(["reader", "printer", "punch", "sort"]) }),
  every<Extract<Assignment, { device: "tape" }>>()({
    device: v.literal("tape"),
    drive: whole(1, 6),
    position: v.optional(count),
  }),
  v.object({ device: v.literal("disc"), name: text }),
]);

/** Decks that users keep depend on these orders, so a row only ever gains optional values, at its end. */
export const ROWS = {
  DECK: v.object({ format: text, version: count }),
  PROG: v.object({
    name: text,
    machine: text,
    code: text,
    language: v.picklist(["mini", "cobol85"]),
    addressWidth: v.picklist([3, 4]),
    length: count,
    entry: count,
  }),
  OVLY: area,
  CORE: v.object({ characters: v.pipe(text, v.regex(/^(?:[0-9A-F]{2})+$/), v.maxLength(80)) }),
  REPT: v.object({ distance: size, length: size }),
  FILE: every<FileDescription>()({
    name: text,
    assignment,
    organization: v.picklist(["sequential", "line-sequential", "relative", "indexed"]),
    access: v.picklist(["sequential", "random", "dynamic"]),
    optional: flag,
    record: area,
    shortestRecord: count,
    variable: flag,
    recordsPerBlock: size,
    buffer: v.optional(area),
    labelled: flag,
    identification: v.optional(text),
    keys: v.array(v.object({ offset: count, length: size, duplicates: flag })),
    linage: flag,
    printed: flag,
    recovers: flag,
    relativeKeyDigits: v.optional(count),
  }),
  SRCE: v.object({ name: text }),
  STMT: every<StatementEntry>()({
    address: count,
    overlay: count,
    source: count,
    line: count,
    text,
    resumed: flag,
    items: v.array(count),
  }),
  ITEM: every<ItemEntry>()({
    name: text,
    program: text,
    level: whole(0, 99),
    address: count,
    base: v.optional(count),
    length: count,
    form: v.picklist([...NUMBER_FORMS, "text", "national", "group"]),
    digits: whole(0, 64),
    scale: whole(-64, 64),
    picture: text,
    dimensions: v.array(v.object({ count, stride: count })),
  }),
  PROC: every<ProcedureEntry>()({ name: text, address: count, overlay: count }),
  LAST: v.object({}),
} satisfies Record<Kind, unknown>;

export type Row<K extends Kind> = v.InferOutput<(typeof ROWS)[K]>;

const KEYS = new Map(Object.entries(ROWS).map(([kind, { entries }]) => [kind, Object.keys(entries)]));

export const keysOf = (kind: Kind): readonly string[] => KEYS.get(kind) ?? [];

/** Two profiles can share a name, but a program's characters only make sense in the code it was compiled in. */
export function codeSum({ code }: Profile): string {
  return checksum(Array.from({ length: code.size }, (_, at) => code.graphicOf(at) ?? "\0").join(""));
}
