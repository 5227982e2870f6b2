// Draws a terminal's screen, as tmux captures it with its colours, in SVG.

const CELL = { width: 8.43, height: 16.3, baseline: 13 };
const BORDER = 8;
const PLAIN = { foreground: 252, background: 233, bold: false };

/** Of xterm's colour cube and grey ramp. The panel uses none of the first sixteen. */
function colourOf(number: number): string {
  const cube = [36, 6, 1].map((step) => Math.floor((number - 16) / step) % 6);
  const levels = cube.map((level) => (number >= 232 ? 8 + 10 * (number - 232) : level && 55 + 40 * level));
  return `#${Buffer.from(levels).toString("hex")}`;
}

function restyle(style: typeof PLAIN, parameters: string): void {
  for (const [code, colour] of parameters.matchAll(/[34]8;5;(\d+)|\d+|^$/g)) {
    if (colour) style[code.startsWith("3") ? "foreground" : "background"] = Number(colour);
    else if (code === "1") style.bold = true;
    else if (Number(code) === 0) Object.assign(style, PLAIN);
  }
}

const escaped = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const across = (columns: number) => (columns * CELL.width).toFixed(1);
const down = (rows: number) => (rows * CELL.height).toFixed(1);

export function svgOf(capture: string, columns: number): string {
  const lines = capture.replace(/\n$/, "").split("\n");
  const style = { ...PLAIN };
  const grounds: string[] = [];
  const words: string[] = [];
  lines.forEach((line, row) => {
    let column = 0;
    for (const piece of line.split("\x1b")) {
      const [, parameters, text = ""] = /^(?:\[([\d;]*)m)?(.*)$/.exec(piece) ?? [];
      if (parameters !== undefined) restyle(style, parameters);
      if (text && style.background !== PLAIN.background) {
        const size = `width="${across(text.length + 0.05)}" height="${down(1.03)}"`;
        grounds.push(
          `<rect x="${across(column)}" y="${down(row)}" ${size} fill="${colourOf(style.background)}"/>`,
        );
      }
      // Each word is placed and sized, so that the columns line up in whatever font the reader has.
      for (const { 0: word, index } of text.matchAll(/[!-~]+|([^ -~])\1*/g)) {
        const place = `x="${across(column + index)}" y="${down(row + CELL.baseline / CELL.height)}"`;
        const ink = `fill="${colourOf(style.foreground)}"${style.bold ? ' font-weight="bold"' : ""}`;
        words.push(`<text ${place} textLength="${across(word.length)}" ${ink}>${escaped(word)}</text>`);
      }
      column += text.length;
    }
  });
  const [width, height] = [columns * CELL.width, lines.length * CELL.height].map(
    (size) => Math.ceil(size) + 2 * BORDER,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>The operator's panel</title>
<rect width="${width}" height="${height}" rx="${BORDER}" fill="${colourOf(PLAIN.background)}"/>
<g transform="translate(${BORDER} ${BORDER})" font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="14">
${[...grounds, ...words].join("\n")}
</g>
</svg>
`;
}
