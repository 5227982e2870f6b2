/** Where the national characters of a record lie. They take two positions each in core, and are UTF-8 outside it. */
import { elementaryItems } from "./meaning.ts";
import type { Item } from "./model.ts";

export const NATIONAL_WIDTH = 2;

/** The most bytes that one national character takes in UTF-8. */
export const HOST_WIDTH = 3;

/** More than an extracode has room for, so that a record with more is refused. */
const MOST_RUNS = 4096;

export type Run = [national: boolean, length: number];

export const holdsNational = (item: Item) =>
  elementaryItems(item).some(({ category }) => category === "national");

/** The most characters that a record can need once it is UTF-8. */
export function hostLength(record: Item): number {
  return runsOf(record).reduce(
    (sum, [national, length]) => sum + (national ? (length / NATIONAL_WIDTH) * HOST_WIDTH : length),
    0,
  );
}

/** An item as stretches of national and of other characters. */
export function runsOf(item: Item): Run[] {
  if (item.children.length === 0 || !holdsNational(item)) return [[item.category === "national", item.size]];
  const runs: Run[] = [];
  for (const child of item.children.filter((each) => !each.redefines)) {
    const [parts, count] = [runsOf(child), child.occurs?.count ?? 1];
    const [only] = parts;
    if (only && parts.length === 1) runs.push([only[0], only[1] * count]);
    else for (let n = 0; n < Math.min(count, MOST_RUNS) && runs.length < MOST_RUNS; n++) runs.push(...parts);
  }
  return runs;
}
