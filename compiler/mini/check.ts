/**
 * Enforces the prose of Giles's Mini-COBOL, chapters 2 to 8. What its formats leave out, such as ELSE, is
 * in the feature table.
 */
import type { Context, Unit } from "../compilation.ts";
import { checkData } from "./data/entries.ts";
import { checkFiles } from "./data/files.ts";
import { checkMargins } from "./margins.ts";
import { checkFlow } from "./procedure/flow.ts";
import { checkPerforms } from "./procedure/performs.ts";
import { checkStatements } from "./procedure/statements.ts";
import { checkNames, checkWords } from "./words.ts";

export function checkMini(unit: Unit, context: Context): void {
  const { diagnostics, profile } = context;
  checkWords(unit, diagnostics);
  for (const program of unit.programs) {
    checkFiles(program, diagnostics);
    const unsound = checkData(program, profile.quirks, diagnostics);
    checkStatements(program, unsound, diagnostics);
    checkFlow(program, diagnostics);
    checkPerforms(program, diagnostics);
    // A name that is too long spoils nothing else about its entry, so that entry has had its other checks.
    checkNames(program, diagnostics);
  }
  checkMargins(unit, diagnostics);
}
