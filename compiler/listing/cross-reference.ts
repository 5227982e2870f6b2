/** Each name in alphabetical order, with the card that defines it and the cards that use it. */
import type { Meaning, Procedure, Program } from "../analysis/model.ts";
import type { Span } from "../source/span.ts";
import { type CardNumbers, gather, NUMBER_WIDTH } from "./card-numbers.ts";
import { filled, type Part } from "./pages.ts";

const KIND_WIDTH = 13;

type Named = Meaning | Procedure;
type Use = readonly [{ readonly at: Span }, Named];

function kindOf(named: Named): string {
  if (!("kind" in named)) return named.paragraph ? "PARAGRAPH" : "SECTION";
  if (named.kind !== "item") return named.kind.toUpperCase();
  return named.section === "register" ? "REGISTER" : named.parent ? "ITEM" : "RECORD";
}

/** Makes the function that gives one program's table. A GLOBAL name is used in the programs within it too. */
export function crossReference(
  programs: readonly Program[],
  numbers: CardNumbers,
): (program: Program) => Part {
  const uses = gather(
    programs.flatMap((each): Use[] => [...each.meanings, ...each.procedures]),
    ([, named]) => named,
  );

  function cardsUsing(named: Named): string[] {
    const places = (uses.get(named) ?? []).map(([{ at }]) => at);
    places.sort((a, b) => numbers.memberOf(a) - numbers.memberOf(b) || a.line - b.line);
    return [...new Set(places.map((at) => numbers.of(at)))];
  }

  return (program) => {
    const names: Named[] = [
      ...[...program.names.values()].flat(),
      ...program.sections,
      ...program.paragraphs,
    ].filter(({ name }) => name !== "");
    names.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    const width = names.reduce((widest, { name }) => Math.max(widest, name.length), "NAME".length);
    const label = (name: string, kind: string, defined: string) =>
      `${name.padEnd(width)}  ${kind.padEnd(KIND_WIDTH)}${defined.padStart(NUMBER_WIDTH)} `;
    const lines = names.flatMap((named) =>
      filled(
        label(named.name, kindOf(named), kindOf(named) === "REGISTER" ? "" : numbers.of(named.at)),
        cardsUsing(named),
      ),
    );
    return {
      program: program.name,
      title: "CROSS-REFERENCE",
      columns: `${label("NAME", "KIND", "DEFINED")} USED`,
      lines,
    };
  };
}
