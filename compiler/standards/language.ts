/** Holds a deck to the language that it is compiled in. */
import type { Context, Unit } from "../compilation.ts";
import type { Diagnostic } from "../diagnostics.ts";
import type { ElementUse } from "../source/word.ts";

export function checkLanguage(uses: readonly ElementUse[], context: Context): void {
  if (context.language !== "mini") return;
  for (const { element, at } of uses) {
    if (element === "else") context.diagnostics.error("not-mini-cobol", at, "Mini-COBOL has no ELSE.");
  }
}

export function fullCobolAdvice(_units: readonly Unit[], _context: Context): Diagnostic | undefined {
  return undefined;
}
