/** The compiler's messages. Each says what is wrong and how to put it right. */
import { contains, type Span } from "./source/span.ts";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** A stable name in lower case with hyphens. */
  readonly rule: string;
  readonly message: string;
  readonly at: Span;
}

const lineKey = (file: string, line: number) => `${line} ${file}`;

export class Diagnostics {
  readonly #all: Diagnostic[] = [];
  readonly #byLine = new Map<string, Diagnostic[]>();
  readonly #said = new Set<string>();
  #errors = 0;

  get all(): readonly Diagnostic[] {
    return this.#all;
  }

  get errorCount(): number {
    return this.#errors;
  }

  /** The first error at a place is the one that is kept, so the more telling checks run first. */
  error(rule: string, at: Span, message: string): void {
    if (this.#on(at.file, at.line).some((old) => old.severity === "error" && old.at.column === at.column))
      return;
    this.#errors++;
    this.#add({ severity: "error", rule, message, at });
  }

  warning(rule: string, at: Span, message: string): void {
    if (
      this.#on(at.file, at.line).some(
        (old) => old.at.column === at.column && (old.severity === "error" || old.message === message),
      )
    )
      return;
    this.#add({ severity: "warning", rule, message, at });
  }

  /** What a program lacks throughout is said once. */
  hasSaid(message: string): boolean {
    return this.#said.has(message);
  }

  /** A later check asks this, so as to say nothing of what is already known to be wrong. */
  hasErrorWithin(span: Span, rule?: string): boolean {
    const fits = (old: Diagnostic) =>
      old.severity === "error" && contains(span, old.at) && old.rule === (rule ?? old.rule);
    for (let line = span.line; this.#errors > 0 && line <= span.endLine; line++) {
      if (this.#on(span.file, line).some(fits)) return true;
    }
    return false;
  }

  #on(file: string, line: number): readonly Diagnostic[] {
    return this.#byLine.get(lineKey(file, line)) ?? [];
  }

  #add(diagnostic: Diagnostic): void {
    const { file, line } = diagnostic.at;
    this.#all.push(diagnostic);
    this.#said.add(diagnostic.message);
    this.#byLine.set(lineKey(file, line), [...this.#on(file, line), diagnostic]);
  }
}
