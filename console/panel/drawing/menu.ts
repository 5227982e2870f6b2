/** A menu, or the page of keys. */
import type { Menu } from "../controls/menu.ts";
import type { Canvas } from "./canvas.ts";
import { glyphsFor } from "./glyphs.ts";

const PAGE_COLUMN = 38;

export function drawMenu(canvas: Canvas, { choices, chosen, selected, viewport }: Menu): string {
  const columns = chosen ? 1 : Math.min(Math.max(Math.floor(canvas.width / PAGE_COLUMN), 1), 2);
  const rows = Math.ceil(choices.length / columns);
  const body = canvas.part(2, canvas.height > rows ? 1 : 0, canvas.width - 4);
  const top = viewport.settle(rows, body.height, selected);
  const names = choices.reduce((most, { name }) => Math.max(most, name.length), 0);
  choices.forEach(({ name, description }, place) => {
    const [x, y] = [Math.floor(place / rows) * PAGE_COLUMN, (place % rows) - top];
    const lit = chosen && place === selected;
    if (lit) body.fillRow(y, "current");
    if (lit) body.write(x, y, glyphsFor(canvas).current, "current");
    body.write(x + 2, y, name, lit ? "current" : "changed");
    body.write(x + names + 4, y, description, lit ? "current" : "text");
  });
  return top + body.height < rows ? "more below" : "";
}
