/** The compiler's listing, as the line printer of the time would have given it. */
import type { Compilation } from "../compilation.ts";
import { CardNumbers, cardKey } from "./card-numbers.ts";
import { crossReference } from "./cross-reference.ts";
import { objectCode } from "./object-code.ts";
import { type Part, paginate } from "./pages.ts";
import { remark, sourceProgram } from "./source-program.ts";
import { storageMap } from "./storage-map.ts";

export function listing(compilation: Compilation): string {
  const { units, addresses, object, options } = compilation;
  const listed = new Set(units.flatMap(({ text }) => text.cards).map(cardKey));
  const cardless = compilation.diagnostics.filter(({ at }) => !listed.has(cardKey(at)));
  const beside = objectCode(object, options.profile.code, units);
  const source = sourceProgram(compilation.diagnostics, beside);
  const parts = units.flatMap((unit) => {
    const numbers = new CardNumbers(unit.text.cards);
    const referencesOf = crossReference(unit.programs, numbers);
    const tables = unit.programs.flatMap((program) => [
      storageMap(program, addresses, numbers),
      referencesOf(program),
    ]);
    return [source(unit, numbers), ...tables];
  });
  return paginate([...parts, summary(compilation, cardless.flatMap(remark))], options);
}

function summary({ units, diagnostics, object, options }: Compilation, remarks: readonly string[]): Part {
  const fatal = diagnostics.filter(({ severity }) => severity === "error").length;
  const row = (label: string, figure: number, rest = "") =>
    `${label.padEnd(14)}${String(figure).padStart(8)}${rest}`;
  const core = object
    ? [
        row("CORE USED", object.image.length, ` OF ${options.profile.core} CHARACTERS`),
        ...object.overlays.map(({ address, image }, place) =>
          row(`OVERLAY ${place + 1}`, image.length, ` CHARACTERS AT ${address}`),
        ),
      ]
    : ["NO OBJECT PROGRAM"];
  const cards = units.reduce((sum, { text }) => sum + text.cards.length, 0);
  // The two words are kept for the messages themselves, so that a search for either finds only those.
  const counts = [row("CARDS", cards), row("ERRORS", fatal), row("WARNINGS", diagnostics.length - fatal)];
  return {
    program: units[0]?.programs[0]?.name ?? "",
    title: "SUMMARY",
    lines: [...remarks, ...counts, ...core],
  };
}
