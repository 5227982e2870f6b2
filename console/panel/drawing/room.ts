/** Draws the whole machine room from the state of the desk. */
import { folded } from "../../terminal/layout.ts";
import type { Desk } from "../controls/desk.ts";
import type { Pane } from "../controls/view.ts";
import type { Canvas } from "./canvas.ts";
import { drawCore } from "./core.ts";
import { drawData } from "./data.ts";
import { drawFooter } from "./footer.ts";
import { glyphsFor } from "./glyphs.ts";
import { drawLamps, drawNameplate, LAMP_ROWS } from "./lamps.ts";
import { layOut } from "./layout.ts";
import { drawMenu } from "./menu.ts";
import { drawOrders } from "./orders.ts";
import { drawPrinter, drawTypewriter } from "./paper.ts";
import { drawReader } from "./reader.ts";
import type { PaneDrawing, Scene } from "./scene.ts";
import { drawSource } from "./source.ts";
import { drawTapes } from "./tapes.ts";

const SMALLEST = { width: 60, height: 16 };
/** From this many lines up, the lamps have a margin. */
const TALL = 43;

const DRAWINGS: Readonly<Record<Pane, PaneDrawing>> = {
  source: drawSource,
  data: drawData,
  printer: drawPrinter,
  typewriter: drawTypewriter,
  orders: drawOrders,
  core: drawCore,
  reader: drawReader,
  tapes: drawTapes,
};

export function drawRoom(canvas: Canvas, desk: Desk): void {
  if (canvas.width < SMALLEST.width || canvas.height < SMALLEST.height) {
    const plea = folded(
      "The panel needs more room. Make the window 80x24, or press q to quit.",
      canvas.width,
    );
    for (const [y, line] of plea.entries()) canvas.write(0, y, line);
    return;
  }
  const { session, menu, view } = desk;
  const body = canvas.part(0, 1, canvas.width, canvas.height - 1 - drawFooter(canvas, desk));
  if (session) drawNameplate(canvas, session);
  else canvas.write(0, 0, " MINICOBOL  The machine room".padEnd(canvas.width), "nameplate");
  if (menu) framed(body, menu.title, true, (inside) => drawMenu(inside, menu));
  else if (session?.loaded)
    drawMachine(body, { ...session.loaded, session, view }, canvas.height >= TALL ? 1 : 0);
  else if (session) framed(body, "source", true, (inside) => drawSource(inside, { session, view }));
}

function drawMachine(canvas: Canvas, scene: Scene, margin: number): void {
  const cabinet = canvas.part(0, 0, canvas.width, LAMP_ROWS + 2 * margin);
  cabinet.fill("cabinet");
  drawLamps(cabinet.part(0, margin), scene);
  const floor = canvas.part(0, cabinet.height);
  for (const [pane, { x, y, width, height }] of layOut(floor, scene)) {
    for (let row = y; x > 0 && row < y + height; row++)
      floor.write(x - 1, row, glyphsFor(canvas).down, "rule");
    framed(floor.part(x, y, width, height), pane, pane === scene.view.focus, (inside) =>
      DRAWINGS[pane](inside, scene),
    );
  }
}

/** Puts a title bar over whatever `draw` draws, with the words that it gives. */
function framed(canvas: Canvas, title: string, focused: boolean, draw: (inside: Canvas) => string): void {
  const note = draw(canvas.part(0, 1));
  const name = title.toUpperCase();
  canvas.fillRow(0, "rule", glyphsFor(canvas).across);
  const x = canvas.write(0, 0, focused ? `[${name}]` : ` ${name} `, focused ? "focus" : "title");
  if (note) canvas.writeCut(focused ? x : x - 1, 0, ` ${note} `, "faint");
}
