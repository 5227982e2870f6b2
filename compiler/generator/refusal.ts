import type { Span } from "../source/span.ts";

/** Thrown when a statement or clause makes no sense. The generator reports it and goes on to the next. */
export class Refusal {
  readonly rule: string;
  readonly at: Span;
  /** Absent when the cause has been reported already, as that of an undefined name has. */
  readonly message: string | undefined;

  constructor(rule: string, at: Span, message?: string) {
    this.rule = rule;
    this.at = at;
    this.message = message;
  }
}

export function refuse(rule: string, at: Span, message: string): never {
  throw new Refusal(rule, at, message);
}

export function giveUp(at: Span): never {
  throw new Refusal("reported", at);
}
