/** Every way that the machine can stop has a name. */
import type { Area } from "./object/program.ts";

export type Stop =
  | { readonly kind: "finished"; readonly status: number }
  /** The clock has reached the time that it was run until, or the single order is done. */
  | { readonly kind: "paused" }
  | { readonly kind: "breakpoint" }
  | { readonly kind: "waiting"; readonly question: Question }
  | { readonly kind: "failed"; readonly failure: Failure };

export type FailureKind =
  | "machine-check"
  | "not-numeric"
  | "out-of-range"
  | "zero-divide"
  | "ran-off-end"
  | "bad-argument"
  | "bad-call"
  | "bad-card"
  | "file"
  | "abandoned";

/** Thrown by an order that cannot be obeyed. The order address stays at that order. */
export class Failure extends Error {
  readonly kind: FailureKind;
  /** The characters at fault, so that the report can name the item. */
  readonly field: Area | undefined;

  /** `message` is one or more sentences for a student: the cause, and the way out where there is one. */
  constructor(kind: FailureKind, message: string, field?: Area) {
    super(message);
    this.kind = kind;
    this.field = field;
  }
}

export type Topic = "stop" | "accept" | "no-reel" | "no-ring" | "wrong-label" | "end-of-reel" | "block-count";

export interface Question {
  readonly topic: Topic;
  readonly text: string;
  /** The replies that make sense, for a prompt. */
  readonly replies: readonly string[];
  /** The option that would have answered it, for a run with no operator. */
  readonly remedy: string;
}

/** Thrown by an extracode that needs the operator. The order is obeyed again after the reply. */
export class OperatorWanted extends Error {
  readonly question: Question;

  constructor(question: Question) {
    super(question.text);
    this.question = question;
  }
}
