/** The shape of a Mini-COBOL rule, and how its faults are reported. */
import type { Diagnostic, Diagnostics } from "../diagnostics.ts";
import type { Span } from "../source/span.ts";

export type Fault = Omit<Diagnostic, "rule">;

export interface Rule<Subject> {
  readonly name: string;
  readonly check: (subject: Subject) => Fault | false | undefined;
}

export function rule<Subject>(name: string, check: Rule<Subject>["check"]): Rule<Subject> {
  return { name, check };
}

/** What no COBOL allows. */
export const wrong = (at: Span, message: string): Fault => ({ severity: "error", at, message });

/** What is good COBOL, but outside Mini-COBOL. */
export const beyond = (at: Span, message: string): Fault =>
  wrong(at, `${message} Full COBOL has no such rule: use --language cobol85.`);

/** What the paper frowns on, though its meaning is plain. */
export const caution = (at: Span, message: string): Fault => ({ severity: "warning", at, message });

/**
 * Each subject draws at most one error, from the first rule that it breaks, and none at a place that has
 * one already. Says whether the subject keeps all the rules.
 */
export function enforce<Subject>(
  rules: readonly Rule<Subject>[],
  subject: Subject,
  diagnostics: Diagnostics,
): boolean {
  for (const { name, check } of rules) {
    const fault = check(subject);
    if (!fault) continue;
    if (!diagnostics.hasErrorWithin(fault.at)) diagnostics[fault.severity](name, fault.at, fault.message);
    if (fault.severity === "error") return false;
  }
  return true;
}
