/** The CORRESPONDING phrase: pairs the items of two groups that have the same names. */
import type { Item } from "../../../analysis/model.ts";
import { type Datum, inWords } from "../../operands/datum.ts";
import { refuse } from "../../refusal.ts";
import { partDatum } from "../operands/references.ts";

export function correspondingPairs(from: Datum, to: Datum): (readonly [Datum, Datum])[] {
  return pairs(groupOf(from), groupOf(to)).map(([one, other]) => [
    partDatum(from, one),
    partDatum(to, other),
  ]);
}

function groupOf(datum: Datum): Item {
  if (datum.item && datum.category === "group") return datum.item;
  return refuse(
    "corresponding",
    datum.at,
    `CORRESPONDING pairs the parts of two groups, and ${datum.name} is ${inWords(datum)}. Remove the word.`,
  );
}

const takesPart = (item: Item) =>
  item.entry.name && !item.redefines && !item.occurs && item.usage !== "index";

function pairs(from: Item, to: Item): [Item, Item][] {
  const partners = new Map(to.children.filter(takesPart).map((child) => [child.name, child]));
  return from.children.filter(takesPart).flatMap((one): [Item, Item][] => {
    const other = partners.get(one.name);
    if (!other) return [];
    return one.category === "group" && other.category === "group" ? pairs(one, other) : [[one, other]];
  });
}
