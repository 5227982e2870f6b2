/** The elements of data descriptions that depend on the entries around them. */

import { ancestry, clause, itemOf, tablesOf } from "../../analysis/meaning.ts";
import type { CobolFile, Item } from "../../analysis/model.ts";
import { MOST_DIGITS } from "../../analysis/picture.ts";
import type { DataEntry, ProgramTree } from "../../syntax/tree/program.ts";
import { isLongAll, isNumeric } from "./operands.ts";
import type { Sightings } from "./sighting.ts";

const LONGEST_PICTURE = 30;

export const entriesOf = ({ files, workingStorage, linkage }: ProgramTree): DataEntry[] => [
  ...files.flatMap(({ records }) => records),
  ...workingStorage,
  ...linkage,
];

const isNational = (name: string) => /\P{ASCII}/u.test(name);

export const OF_ENTRIES: Sightings<DataEntry> = {
  "level-over-10": ({ level, levelAt }) => level > 10 && level < 50 && levelAt,
  "level-of-one-digit": ({ levelAt }) => levelAt.endColumn - levelAt.column === 1 && levelAt,
  "name-from-digit": ({ name }) => name && /^\d/.test(name.text) && name.at,
  "name-repeated": ({ name }, { names }) => {
    const first = name && names.get(name.text)?.[0];
    return first && first.at !== name.at && name.at;
  },
  "picture-ending-in-point": ({ clauses }) => {
    const picture = clause(clauses, "picture")?.picture;
    return picture && /[.,]$/.test(picture.text) && picture.at;
  },
  "late-redefines": ({ clauses }) => clause(clauses.slice(1), "redefines")?.at,
  "national-external": ({ name, clauses }) =>
    name && isNational(name.text) && clause(clauses, "external")?.at,
  "occurs-on-record": ({ level, clauses }) => (level === 1 || level === 77) && clause(clauses, "occurs")?.at,
  "occurs-from-zero": ({ clauses }) =>
    clauses.map((each) => each.kind === "occurs" && each.least === 0 && each.at),
};

const groupsOf = (item: Item) => ancestry(item).slice(1);

const placeOf = (item: Item, kind: "redefines" | "value" | "sign" | "picture") =>
  clause(item.entry.clauses, kind)?.at;

const initialValueOf = (item: Item) => clause(item.entry.clauses, "value")?.ranges[0]?.from;

export const OF_ITEMS: Sightings<Item> = {
  "filler-group": (item) => !item.entry.name && (item.children.length > 0 || item.redefines) && item.at,
  "national-picture": (item) => item.category === "national" && placeOf(item, "picture"),
  "value-in-table": (item) => tablesOf(item).length > 0 && placeOf(item, "value"),
  "long-picture": (item) =>
    item.picture &&
    (item.picture.text.length > LONGEST_PICTURE || item.picture.digits > MOST_DIGITS) &&
    placeOf(item, "picture"),
  "v-beside-point": (item) =>
    ["V", "."].every((symbol) => item.picture?.symbols.includes(symbol)) && placeOf(item, "picture"),
  "value-outside-storage": (item) =>
    (item.section === "file" ||
      item.section === "linkage" ||
      ancestry(item).some(({ redefines }) => redefines)) &&
    placeOf(item, "value"),
  "number-for-text": (item) =>
    item.category !== "numeric" && initialValueOf(item)?.kind === "number" && placeOf(item, "value"),
  "all-literal-number": (item) =>
    isNumeric(item) && isLongAll(initialValueOf(item)) && placeOf(item, "value"),
  "nested-redefines": (item) =>
    item.redefines &&
    groupsOf(item).some((group) => group.redefines ?? group.occurs) &&
    placeOf(item, "redefines"),
  "short-redefines": (item) =>
    item.parent &&
    item.redefines &&
    item.size * (item.occurs?.count ?? 1) < item.redefines.size &&
    placeOf(item, "redefines"),
  "nested-sign": (item) => groupsOf(item).some((group) => placeOf(group, "sign")) && placeOf(item, "sign"),
  "fourth-dimension": (item) => item.occurs && tablesOf(item).length > 3 && item.occurs.at,
};

export const OF_FILES: Sightings<CobolFile> = {
  "national-external": ({ name, entry }) => isNational(name) && clause(entry?.clauses, "external")?.at,
  "scaled-relative-key": ({ select }, program) =>
    select?.clauses.map(
      (each) =>
        each.kind === "relative-key" && itemOf(program, each.item)?.picture?.symbols.includes("P") && each.at,
    ),
  "qualified-linage": ({ entry }) => {
    const { body, footing, top, bottom } = clause(entry?.clauses, "linage") ?? {};
    return [body, footing, top, bottom].map((each) => each?.kind === "reference" && each.qualifiers[0]?.at);
  },
};
