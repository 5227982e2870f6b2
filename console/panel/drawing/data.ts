/** Data items by name, with their live values: first those of the moment, and then all of them. */
import type { ItemEntry } from "../../../emulator/object/program.ts";
import { type Occurrence, subscripted } from "../../reports/symbols.ts";
import type { Job } from "../session/job.ts";
import { samePlace } from "../session/traps.ts";
import type { Canvas } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";
import type { PaneDrawing, Scene } from "./scene.ts";

const MOST_CHANGES = 6;
/** Of one table. Any more would bury the items after it. */
const MOST_ELEMENTS = 1000;
const SHORTEST_VALUE = 12;

interface Entry {
  readonly name: string;
  readonly value: string;
  readonly fresh: boolean;
  readonly watched?: boolean;
}

/** Rows that are worked out only if they come into sight. A string is a rule, with that heading. */
interface Rows {
  readonly count: number;
  at(place: number): Entry | string;
}

const oneRow = (at: Rows["at"]): Rows => ({ count: 1, at });

/** The items that the last statement or deposit changed. */
function changedPlaces({ history, symbols }: Job): Occurrence[] {
  return history.changes
    .slice(0, MOST_CHANGES)
    .flatMap((area) => symbols.itemAt(area, symbols.statementAt(history.lastAddress)) ?? []);
}

function rowsOfTheMoment({ job, session, supervisor }: Scene, changed: readonly Occurrence[]): Rows[] {
  const { symbols } = job;
  const watched = session.traps.watched.map(({ place }) => place);
  const examined = session.traps.examined.map(({ place }) => place);
  // While the machine runs, rows that came and went with each statement could not be read.
  const passing = supervisor.running ? [] : [...changed, ...symbols.operandsOf(symbols.statementAt())];
  return [...watched, ...examined, ...passing]
    .filter((place, at, all) => all.findIndex((other) => samePlace(other, place)) === at)
    .map((place) =>
      oneRow(() => ({
        name: symbols.nameOf(place),
        value: symbols.valueOf(place),
        fresh: changed.some((each) => samePlace(each, place)),
        watched: watched.includes(place),
      })),
    );
}

/** A table has a row for each element when the pane is zoomed, and otherwise as many as fit on one row. */
function rowsOfItem(
  item: ItemEntry,
  { job, view }: Scene,
  changed: readonly Occurrence[],
  width: number,
): Rows {
  const { symbols } = job;
  const indent = item.level === 1 || item.level === 77 ? "" : " ";
  const count = Math.min(
    item.dimensions.reduce((product, { count }) => product * count, 1),
    MOST_ELEMENTS,
  );
  const element = (place: number): Entry => {
    const subscripts = subscriptsAt(item, place);
    const found = symbols.locate(item, subscripts);
    const name = indent + subscripted(item.name, subscripts);
    if (!found) return { name, value: "not passed", fresh: false };
    const fresh = changed.some((each) => samePlace(each, found));
    return { name, value: symbols.valueOf(found), fresh };
  };
  if (item.dimensions.length === 0 || view.zoomed) return { count, at: element };
  return oneRow(() => {
    let value = "";
    for (let place = 0; place < count && value.length <= width; place++) {
      const newRow = place > 0 && subscriptsAt(item, place).at(-1) === 1;
      value += `${newRow ? "/ " : ""}${element(place).value.replace(/(?<=[^ ]) +"$/, '"')} `;
    }
    const fresh = changed.some((each) => each.item === item);
    return { name: `${indent}${item.name} ()`, value: value.trimEnd(), fresh };
  });
}

/** Of the element at a place, counting from 0, with the last subscript varying fastest. */
function subscriptsAt({ dimensions }: ItemEntry, place: number): number[] {
  return dimensions.map(({ count }, at) => {
    const inner = dimensions.slice(at + 1).reduce((product, each) => product * each.count, 1);
    return (Math.floor(place / inner) % count) + 1;
  });
}

/** The program that the machine has stopped in comes first, as far as the items lately named can tell it. */
function programsInOrder({ job: { machine, symbols }, supervisor }: Scene): string[] {
  const { items, statements } = machine.program.map;
  const next = supervisor.running ? undefined : symbols.statementAt();
  const telling = statements.findLast(
    ({ source, address, items }) => source === next?.source && address <= next.address && items.length > 0,
  );
  return [...new Set([...symbols.itemsOf(telling).slice(0, 1), ...items].map(({ program }) => program))];
}

/** A long name gives way to its value, and a value that is cut must not pass for the whole. */
function drawEntry(row: Canvas, { name, value, fresh, watched }: Entry, column: number, left: number): void {
  if (watched) row.write(0, 0, glyphsFor(row).watched, "breakpoint");
  else if (fresh) row.write(0, 0, "*", "changed");
  const room = Math.max(row.width - 1 - Math.min(value.length, SHORTEST_VALUE), column - 1);
  const end = row.part(0, 0, room).writeCut(1, 0, name, fresh ? "changed" : "title");
  row.part(Math.max(end + 1, column), 0).writeCut(-left, 0, value, fresh ? "changed" : "text");
}

function drawRule(row: Canvas, heading: string): void {
  row.fillRow(0, "rule", glyphsFor(row).perforation);
  if (heading) row.write(2, 0, ` ${heading} `, "faint");
}

export const drawData: PaneDrawing = (canvas, scene) => {
  const viewport = scene.view.viewport("data");
  const items = scene.job.machine.program.map.items.filter(({ name }) => name !== "FILLER");
  const changed = changedPlaces(scene.job);
  const programs = programsInOrder(scene);
  const list = rowsOfTheMoment(scene, changed);
  for (const program of programs) {
    if (programs.length > 1 || list.length > 0) list.push(oneRow(() => (programs.length > 1 ? program : "")));
    for (const item of items) {
      if (item.program === program) list.push(rowsOfItem(item, scene, changed, viewport.left + canvas.width));
    }
  }
  const longest = items.reduce(
    (most, { name, dimensions }) => Math.max(most, name.length + 6 + 3 * dimensions.length),
    0,
  );
  const column = Math.min(longest, Math.floor(canvas.width * 0.45)) + 2;
  const total = list.reduce((sum, { count }) => sum + count, 0);
  let y = -viewport.settle(total, canvas.height, 0);
  for (const rows of list) {
    for (let place = Math.max(-y, 0); place < rows.count && y + place < canvas.height; place++) {
      const [row, entry] = [canvas.part(0, y + place), rows.at(place)];
      if (typeof entry === "string") drawRule(row, entry);
      else drawEntry(row, entry, column, viewport.left);
    }
    y += rows.count;
  }
  return y > canvas.height && !scene.view.zoomed ? "v shows all" : "";
};
