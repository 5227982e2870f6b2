/** Applies the rules that the profile switches on. */
import type { Context, Unit } from "../compilation.ts";
import { statementsOf } from "../syntax/walk.ts";

export function checkQuirks(unit: Unit, { profile, diagnostics }: Context): void {
  if (!profile.quirks.beforeOnly) return;
  for (const statement of unit.programs.flatMap((program) => statementsOf(program.tree))) {
    if (statement.kind !== "write" || statement.advancing?.when !== "after") continue;
    diagnostics.error("before-only", statement.advancing.at, `The ${profile.name} compiler has no AFTER.`);
  }
}
