/** The marks that the panel is drawn with, and their stand-ins for a terminal without Unicode. */
import type { Canvas } from "./canvas.ts";

const UNICODE = {
  across: "─",
  down: "│",
  reel: [" ▄▄▄ ", "▐███▌", " ▀▀▀ "],
  /** Off, glowing and on. */
  lamps: "○●●",
  /** Off and on. */
  switches: "▽▲",
  current: "►",
  breakpoint: "●",
  watched: "◆",
  sprocket: "∘",
  perforation: "╌",
  /** Two rows of a card's column: no hole, the upper, the lower and both. */
  holes: " ▘▖▌",
  hole: "▮",
  cutCorner: "◤",
  head: "╨",
  spokes: "│╱─╲",
  separator: "·",
};

const ASCII: typeof UNICODE = {
  across: "-",
  down: "|",
  reel: [" .-. ", "(   )", " '-' "],
  lamps: ".o*",
  switches: "-^",
  current: ">",
  breakpoint: "B",
  watched: "W",
  sprocket: "o",
  perforation: "-",
  holes: " '.:",
  hole: "#",
  cutCorner: "/",
  head: "^",
  spokes: "|/-\\",
  separator: "-",
};

export const glyphsFor = (canvas: Canvas): typeof UNICODE => (canvas.unicode ? UNICODE : ASCII);
