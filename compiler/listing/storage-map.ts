/** Where each data item lies in core. */
import { ancestry, recordOf } from "../analysis/meaning.ts";
import type { Item, Program } from "../analysis/model.ts";
import { type CardNumbers, NUMBER_WIDTH } from "./card-numbers.ts";
import type { Part } from "./pages.ts";

export function storageMap(
  program: Program,
  addresses: ReadonlyMap<Item, number>,
  numbers: CardNumbers,
): Part {
  const nameWidth = program.items.reduce((widest, item) => Math.max(widest, labelOf(item).length), 16);
  const row = (line: string, label: string, address: string, size: string, category: string, rest: string) =>
    [
      line.padStart(NUMBER_WIDTH),
      label.padEnd(nameWidth),
      address.padStart(8),
      size.padStart(7),
      category.padEnd(19),
      rest,
    ].join("  ");
  const lines = program.items.map((item) => {
    const record = addresses.get(recordOf(item));
    // A record of the Linkage Section has no place of its own, so its items are counted from its start.
    const address = record === undefined ? `+${item.offset}` : String(record + item.offset);
    const line = item.section === "register" ? "" : numbers.of(item.at);
    return item.faulty && item.children.length === 0
      ? row(line, labelOf(item), "", "", "IN ERROR", "")
      : row(
          line,
          labelOf(item),
          address,
          String(item.size),
          item.category.toUpperCase(),
          descriptionOf(item),
        );
  });
  const columns = row("LINE", "LEVEL AND NAME", "ADDRESS", "SIZE", "CATEGORY", "DESCRIPTION");
  return { program: program.name, title: "STORAGE MAP", columns, lines };
}

function labelOf(item: Item): string {
  return `${"  ".repeat(ancestry(item).length - 1)}${String(item.level).padStart(2, "0")} ${item.name}`;
}

function descriptionOf({ picture, usage, occurs, redefines, file, parent, section }: Item): string {
  return [
    picture?.text,
    usage !== "display" && usage.toUpperCase(),
    occurs && `OCCURS ${occurs.count}`,
    redefines && `REDEFINES ${redefines.name}`,
    !parent && file && `RECORD OF ${file.name}`,
    !parent && section === "linkage" && "LINKAGE",
  ]
    .filter(Boolean)
    .join("  ");
}
