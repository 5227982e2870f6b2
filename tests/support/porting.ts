/** Ports a deck in this process, as the command would. */
import { portDeck } from "../../console/commands/port.ts";
import { describeDiagnostics } from "../../console/reports/diagnostics.ts";

export function ported(text: string, to: string, options = {}) {
  const porting = portDeck({ name: "test.cob", text }, { to, ...options });
  if ("faulty" in porting) throw new Error(`The deck has errors:\n${describeDiagnostics(porting.faulty)}`);
  const undecided = porting.remarks.filter(({ kind }) => kind === "undecided");
  return { ...porting, undecided: undecided.map(({ line, rule }) => [line, rule]) };
}
