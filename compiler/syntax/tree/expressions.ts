/** The tree of operands, arithmetic expressions and conditions. */
import type { Span } from "../../source/span.ts";

export interface Node {
  readonly at: Span;
}

/** A user's word, in upper case. */
export interface Name extends Node {
  readonly text: string;
}

/** A use of a name that is not a procedure's: data, condition, index, file, mnemonic or special register. */
export interface Reference extends Node {
  readonly kind: "reference";
  readonly name: Name;
  /** Innermost first, as they are written. */
  readonly qualifiers: readonly Name[];
  readonly subscripts: readonly Subscript[];
  readonly slice?: Slice;
}

/** `I + 1` is a binary expression. `ALL` stands only in the argument of a function. */
export type Subscript = Expression | (Node & { readonly kind: "all" });

/** Reference modification. */
export interface Slice {
  readonly start: Expression;
  readonly length?: Expression;
}

export interface ProcedureName extends Node {
  readonly kind: "procedure-name";
  readonly name: Name;
  readonly section?: Name;
}

export interface NumberLiteral extends Node {
  readonly kind: "number";
  /** As the word has it, such as "-012.50". */
  readonly text: string;
}

export interface TextLiteral extends Node {
  readonly kind: "string" | "national" | "hexadecimal";
  readonly text: string;
}

export interface Figurative extends Node {
  readonly kind: "figurative";
  readonly value: "zero" | "space" | "high-value" | "low-value" | "quote";
  /** ZERO, ZEROS or ZEROES, and so on. */
  readonly spelling: string;
}

/** ALL literal. A reference here is a symbolic character. ALL before a figurative constant is dropped. */
interface Repeated extends Node {
  readonly kind: "repeated";
  readonly of: TextLiteral | Reference;
}

export type Literal = NumberLiteral | TextLiteral | Figurative | Repeated;

export interface FunctionCall extends Node {
  readonly kind: "function";
  readonly name: Name;
  readonly arguments: readonly Expression[];
  readonly slice?: Slice;
}

export type Value = Reference | Literal | FunctionCall;

export interface Binary extends Node {
  readonly kind: "binary";
  readonly operator: "+" | "-" | "*" | "/" | "**";
  readonly left: Expression;
  readonly right: Expression;
}

export interface Unary extends Node {
  readonly kind: "unary";
  readonly operator: "+" | "-";
  readonly operand: Expression;
}

export type Expression = Value | Binary | Unary;

export type RelationalOperator = "<" | "=" | ">" | "<=" | ">=";

/**
 * Abbreviated relations stay as they were written, because only the data can tell `A = B OR C` from a test
 * of the condition-name C. So a relation may lack its subject, and a `bare` operand is either an abbreviated
 * object or a condition-name.
 */
export type Condition = Node &
  (
    | {
        readonly kind: "relation";
        readonly subject?: Expression;
        readonly negated: boolean;
        readonly operator: RelationalOperator;
        readonly object: Expression;
      }
    | { readonly kind: "bare"; readonly operand: Expression }
    | {
        readonly kind: "class";
        readonly subject: Expression;
        readonly negated: boolean;
        readonly test: ClassTest | Reference;
      }
    | {
        readonly kind: "sign";
        readonly subject: Expression;
        readonly negated: boolean;
        readonly test: "positive" | "negative" | "zero";
      }
    | { readonly kind: "not"; readonly operand: Condition }
    | { readonly kind: "and" | "or"; readonly left: Condition; readonly right: Condition }
  );

export type ClassTest = "numeric" | "alphabetic" | "alphabetic-lower" | "alphabetic-upper";
