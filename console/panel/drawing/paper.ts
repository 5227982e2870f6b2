/** The two things that put ink on paper: the line printer and the console typewriter. */
import { folded } from "../../terminal/layout.ts";
import { clock, counted } from "../../terminal/text.ts";
import { glyphsFor } from "./glyphs.ts";
import type { PaneDrawing } from "./scene.ts";

const LINES_IN_A_BAR = 3;
const MARGIN = 2;
/** A narrower typewriter leaves out the times. */
const WIDTH_FOR_TIMES = 70;

export const drawPrinter: PaneDrawing = (canvas, { job, view }) => {
  const { paper } = job;
  const { sprocket, perforation } = glyphsFor(canvas);
  const viewport = view.viewport("printer");
  const top = viewport.settleAtEnd(paper.lineCount, canvas.height);
  const form = canvas.part(MARGIN, 0, canvas.width - 2 * MARGIN);
  for (let y = 0; y < canvas.height; y++) {
    const { text, startsPage } = paper.line(top + y);
    const ink = Math.floor((top + y) / LINES_IN_A_BAR) % 2 === 0 ? "greenBar" : "paper";
    const edge = startsPage ? "paper" : "sprocket";
    canvas.write(0, y, startsPage ? perforation.repeat(MARGIN) : `${sprocket} `, edge);
    canvas.writeRight(y, startsPage ? perforation.repeat(MARGIN) : ` ${sprocket}`, edge);
    form.fillRow(y, ink);
    form.write(-viewport.left, y, text, ink);
  }
  const whole = top === 0 && paper.lineCount <= canvas.height;
  const lines = whole
    ? counted(paper.lineCount, "line")
    : `lines ${top + 1}-${top + canvas.height} of ${paper.lineCount}`;
  return viewport.left > 0 ? `${lines}, from position ${viewport.left + 1}` : lines;
};

export const drawTypewriter: PaneDrawing = (canvas, { job, view }) => {
  const margin = canvas.width >= WIDTH_FOR_TIMES ? 10 : 1;
  // Unless it is being read, only the end of a long log is worth laying out.
  const lines = job.log.lines.slice(view.focus === "typewriter" ? 0 : -canvas.height);
  const rows = lines.flatMap(({ seconds, from, text }) =>
    folded(from === "operator" ? `> ${text}` : text, canvas.width - margin).map((part, place) => ({
      time: place === 0 && margin > 1 ? clock(seconds) : "",
      ink: from === "operator" ? ("operator" as const) : ("text" as const),
      part,
    })),
  );
  const viewport = view.viewport("typewriter");
  if (view.focus !== "typewriter") viewport.follow();
  const top = viewport.settleAtEnd(rows.length, canvas.height);
  rows.slice(top, top + canvas.height).forEach(({ time, ink, part }, y) => {
    canvas.write(1, y, time, "faint");
    canvas.write(margin, y, part, ink);
  });
  return "";
};
