/** Data items by name, with their live values: first those of the moment, and then all of them. */
import type { ItemEntry } from "../../../emulator/object/program.ts";
import { nameOf } from "../../reports/symbols.ts";
import type { Job } from "../session/job.ts";
import type { Place } from "../session/places.ts";
import { samePlace } from "../session/traps.ts";
import type { Canvas } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";
import type { PaneDrawing, Scene } from "./scene.ts";

const MOST_CHANGES = 6;
const ELEMENTS_SHOWN = 40;
const SHORTEST_VALUE = 12;

/** The items that the last statement or deposit changed. */
function changedPlaces({ history, symbols }: Job): Place[] {
  return history.changes
    .slice(0, MOST_CHANGES)
    .flatMap((area) => symbols.itemAt(area, symbols.statementAt(history.lastAddress)) ?? []);
}

/** A table's elements in turn, along its last dimension. */
function valuesOf(item: ItemEntry, { symbols }: Job): string {
  const outer = item.dimensions.slice(1).map(() => 1);
  const count = Math.min(item.dimensions.at(-1)?.count ?? 1, ELEMENTS_SHOWN);
  const places = Array.from({ length: count }, (_, at) =>
    symbols.locate(item, item.dimensions.length > 0 ? [...outer, at + 1] : []),
  );
  return places.map((place) => (place ? symbols.valueOf(place) : "not passed")).join(" ");
}

function placesOfTheMoment({ job, session }: Scene, changed: readonly Place[]): Place[] {
  const { watched, examined } = session.traps;
  const named = job.symbols
    .itemsOf(job.symbols.statementAt())
    .flatMap((item) => job.symbols.locate(item) ?? []);
  const places = [...[...watched, ...examined].map(({ place }) => place), ...changed, ...named];
  return places.filter((place, at) => places.findIndex((other) => samePlace(other, place)) === at);
}

export const drawData: PaneDrawing = (canvas, scene) => {
  const { job, session, view, supervisor } = scene;
  const glyphs = glyphsFor(canvas);
  const viewport = view.viewport("data");
  const items = job.machine.program.map.items.filter(({ name }) => name !== "FILLER");
  const changed = changedPlaces(job);
  // While the machine runs, rows that came and went with each statement could not be read.
  const head = supervisor.running
    ? session.traps.watched.map(({ place }) => place)
    : placesOfTheMoment(scene, changed);
  const first = head.length > 0 ? head.length + 1 : 0;
  const longest = items.reduce((most, { name }) => Math.max(most, name.length + 6), 0);
  const column = Math.min(longest, Math.floor(canvas.width * 0.45)) + 2;

  function drawRow(row: Canvas, name: string, value: string, fresh: boolean): void {
    // A long name gives way to its value, and a value that is cut must not pass for the whole.
    const room = Math.max(row.width - 1 - Math.min(value.length, SHORTEST_VALUE), column - 1);
    const end = row.part(0, 0, room).writeCut(1, 0, name, fresh ? "changed" : "title");
    row.part(Math.max(end + 1, column), 0).writeCut(-viewport.left, 0, value, fresh ? "changed" : "text");
  }

  const top = viewport.settle(first + items.length, canvas.height, 0);
  for (let y = 0; y < canvas.height; y++) {
    const [row, place, item] = [canvas.part(0, y), head[top + y], items[top + y - first]];
    if (place) {
      const fresh = changed.some((each) => samePlace(each, place));
      const watched = session.traps.watched.some((each) => samePlace(each.place, place));
      row.write(0, 0, watched ? glyphs.watched : fresh ? "*" : "", watched ? "breakpoint" : "changed");
      drawRow(row, nameOf(place), job.symbols.valueOf(place), fresh);
    } else if (item) {
      const indent = item.level === 1 || item.level === 77 ? "" : " ";
      const table = item.dimensions.length > 0 ? " ()" : "";
      drawRow(
        row,
        indent + item.name + table,
        valuesOf(item, job),
        changed.some((each) => each.item === item),
      );
    } else if (top + y < first) row.fillRow(0, "rule", glyphs.perforation);
  }
  return "";
};
