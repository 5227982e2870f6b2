/** Paragraphs and tables that fit a terminal of 80 columns. */

export const COLUMNS = 80;

/** Breaks text between words, and within a word only if it is wider than the room. */
export function wrapped(text: string, indent = 0, hanging = indent): string[] {
  const lines: string[] = [];
  for (let [rest, margin] = [text, indent]; rest !== ""; margin = hanging) {
    const room = Math.max(COLUMNS - margin, 1);
    const space = rest.length > room ? rest.lastIndexOf(" ", room) : rest.length;
    const end = space > 0 ? space : room;
    lines.push(" ".repeat(margin) + rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return lines;
}

export const clipped = (text: string, width: number): string =>
  text.length > width ? `${text.slice(0, width - 3)}...` : text;

/** The last column takes the room that is left, and wraps. `right` lists the columns of numbers. */
export function table(
  rows: readonly (readonly string[])[],
  { right = [] }: { right?: number[] } = {},
): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.flatMap((row) => {
    const head = row
      .slice(0, -1)
      .map(
        (cell, column) =>
          `${right.includes(column) ? cell.padStart(widthOf(column)) : cell.padEnd(widthOf(column))}  `,
      )
      .join("");
    const [first = "", ...more] = wrapped(row.at(-1) ?? "", head.length);
    return [(head + first.trimStart()).trimEnd(), ...more];
  });
}
