/** Paragraphs and tables that fit a terminal, which has 80 columns unless a width is given. */

export const COLUMNS = 80;

/** Breaks text between words, and within a word only if it is wider than the room. */
export function folded(text: string, width: number, laterWidth = width): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    for (let rest = paragraph; rest !== "" || lines.length === 0; ) {
      const room = Math.max(lines.length === 0 ? width : laterWidth, 1);
      const space = rest.length > room ? rest.lastIndexOf(" ", room) : rest.length;
      const end = space > 0 ? space : room;
      lines.push(rest.slice(0, end).trimEnd());
      rest = rest.slice(end).trimStart();
    }
    return lines;
  });
}

/** A paragraph with its margins. */
export function wrapped(text: string, indent = 0, hanging = indent): string[] {
  const lines = text === "" ? [] : folded(text, COLUMNS - indent, COLUMNS - hanging);
  return lines.map((line, at) => " ".repeat(at === 0 ? indent : hanging) + line);
}

export const clipped = (text: string, width: number): string =>
  text.length > width ? `${text.slice(0, width - 3)}...` : text;

/** The last column takes the room that is left, and wraps. `right` lists the columns of numbers. */
export function table(
  rows: readonly (readonly string[])[],
  { right = [], width = COLUMNS }: { right?: number[]; width?: number } = {},
): string[] {
  const widths: number[] = [];
  for (const [column, cell] of rows.flatMap((row) => [...row.entries()])) {
    widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  const padded = (cell: string, column: number) =>
    `${cell[right.includes(column) ? "padStart" : "padEnd"](widths[column] ?? 0)}  `;
  return rows.flatMap((row) => {
    const head = row.slice(0, -1).map(padded).join("");
    return folded(row.at(-1) ?? "", width - head.length).map((line, at) =>
      ((at === 0 ? head : " ".repeat(head.length)) + line).trimEnd(),
    );
  });
}
