/** The builders that several rules of the grammar share, or that are too long to stand in one. */
import type { Span } from "../../source/span.ts";
import type {
  Binary,
  Condition,
  Expression,
  Figurative,
  Name,
  Reference,
  Value,
} from "../tree/expressions.ts";
import type { Arithmetic, Resultant } from "../tree/statements.ts";
import type { Token } from "../words/tokens.ts";
import type { Comparison, Head, Opener, Outcome, Terminator } from "./pieces.ts";

export const nameOf = ({ text, at }: Token): Name => ({ text, at });

export const joined = <Item>(first: Item, more: readonly Item[] = []): Item[] => [first, ...more];

export function merged<Part extends object>(parts: readonly Part[]): Partial<Part> {
  const whole: Partial<Part> = {};
  for (const part of parts) Object.assign(whole, part);
  return whole;
}

export function referenceTo(name: Name, qualifiers: readonly Name[] | undefined, at: Span): Reference {
  return { kind: "reference", name, qualifiers: qualifiers ?? [], subscripts: [], at };
}

export const figurative =
  (value: Figurative["value"]) =>
  ({ text, at }: Token): Figurative => ({ kind: "figurative", value, spelling: text, at });

export const binary =
  (operator: Binary["operator"]) =>
  (left: Expression, right: Expression, at: Span): Binary => ({ kind: "binary", operator, left, right, at });

/** `A = (B OR C)` is `(A = B OR C)`. */
export function distributed(subject: Expression, comparison: Comparison, objects: Condition): Condition {
  switch (objects.kind) {
    case "bare":
      return { kind: "relation", subject, ...comparison, object: objects.operand, at: objects.at };
    case "not":
      return { ...objects, operand: distributed(subject, comparison, objects.operand) };
    case "and":
    case "or":
      return { ...objects, left: distributed(subject, comparison, objects.left) };
    default:
      return objects;
  }
}

type Operation = Extract<Head, { kind: Arithmetic["kind"] }>;

export function inPlace(kind: Operation["kind"], operands: Value[], resultants: Resultant[]): Operation {
  return { kind, operands, resultants, giving: false, corresponding: false };
}

export function giving(
  kind: Operation["kind"],
  operands: Value[],
  other: Value | undefined,
  resultants: Resultant[],
): Operation {
  return { kind, operands, other, resultants, giving: true, corresponding: false };
}

export const opens = (outcome: Outcome, negated = false): Opener => ({ kind: "outcome", outcome, negated });

export const terminator = ({ text }: Token): Terminator => ({ kind: "terminator", verb: text.slice(4) });

export const communication = (): Head => ({ kind: "unrunnable", module: "Communication", statements: [] });

export const reportWriter = (): Head => ({ kind: "unrunnable", module: "Report Writer", statements: [] });
