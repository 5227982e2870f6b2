/** Where the national characters of a record lie. They take two positions each in core, and are UTF-8 outside it. */
import type { CobolFile, Item } from "./model.ts";

export const NATIONAL_WIDTH = 2;

/** The most bytes that one national character takes in UTF-8. */
const HOST_WIDTH = 3;

/** More than an extracode has room for, so that a record with more is refused. */
const MOST_RUNS = 4096;

export type Run = [national: boolean, length: number];

const holders = new WeakMap<Item, boolean>();

export function holdsNational(item: Item): boolean {
  const holds = holders.get(item) ?? (item.category === "national" || item.children.some(holdsNational));
  holders.set(item, holds);
  return holds;
}

/** Whether a file's records are lines of text on the host. Any other holds the characters of core. */
export function isHostText(file: Pick<CobolFile, "assignment" | "organization" | "printed">): boolean {
  return (
    file.printed ||
    file.organization === "line-sequential" ||
    /reader|printer|punch/.test(file.assignment.device)
  );
}

/** The most characters that some runs can need once they are UTF-8. */
export const hostLength = (runs: readonly Run[]): number =>
  runs.reduce(
    (sum, [national, length]) => sum + (national ? (length / NATIONAL_WIDTH) * HOST_WIDTH : length),
    0,
  );

/** How many characters they are to a person. */
export const columnsOf = (runs: readonly Run[]): number =>
  runs.reduce((sum, [national, length]) => sum + length / (national ? NATIONAL_WIDTH : 1), 0);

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
