/** The elements of data descriptions that depend on the entries around them. */
import { ancestry, clause, tablesOf } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import type { DataEntry } from "../../syntax/tree/program.ts";
import type { Sightings } from "./sighting.ts";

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
  "occurs-from-zero": ({ clauses }) =>
    clauses.map((each) => each.kind === "occurs" && each.least === 0 && each.at),
};

const groupsOf = (item: Item) => ancestry(item).slice(1);

const placeOf = (item: Item, kind: "redefines" | "value" | "sign" | "picture") =>
  clause(item.entry?.clauses, kind)?.at;

export const OF_ITEMS: Sightings<Item> = {
  "filler-group": (item) =>
    item.entry && !item.entry.name && (item.children.length > 0 || item.redefines) && item.at,
  "national-picture": (item) => item.category === "national" && placeOf(item, "picture"),
  "value-in-table": (item) => tablesOf(item).length > 0 && placeOf(item, "value"),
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
