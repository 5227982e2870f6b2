/** What the grammar yields that is not yet a node of the tree: the flat pieces that are nested afterwards. */
import type { Name, Reference, RelationalOperator } from "../tree/expressions.ts";
import type { DataEntry, Environment, FileEntry, Select, SpecialName } from "../tree/program.ts";
import type { Selection, Statement } from "../tree/statements.ts";

type Unplaced<Each> = Each extends unknown ? Omit<Each, "at" | "head"> : never;

/** A statement up to its first phrase or nested statement. */
export type Head = Unplaced<Statement>;

/** What may befall a statement, and so open one of its phrases. */
export type Outcome =
  "SIZE ERROR" | "AT END" | "INVALID KEY" | "END-OF-PAGE" | "OVERFLOW" | "EXCEPTION" | "NO DATA";

/** The words that open a phrase. */
export type Opener =
  | { readonly kind: "outcome"; readonly outcome: Outcome; readonly negated: boolean }
  | { readonly kind: "when"; readonly objects: readonly Selection[] }
  | { readonly kind: "else" }
  | { readonly kind: "when-other" };

export interface Terminator {
  readonly kind: "terminator";
  readonly verb: string;
}

export type SentencePart = Head | Opener | Terminator;

export interface Header {
  /** Such as "DATA DIVISION". */
  readonly words: string;
  readonly using?: readonly Reference[];
  /** The program that END PROGRAM names. */
  readonly name?: Name;
}

/** All that ends with a full stop in the first three divisions, but for the headers. */
export type Entry =
  | { readonly kind: "program"; readonly name: Name; readonly common: boolean; readonly initial: boolean }
  | { readonly kind: "computer"; readonly settings: Settings }
  | { readonly kind: "special-names"; readonly clauses: readonly SpecialName[] }
  | { readonly kind: "select"; readonly select: Select }
  | ({ readonly kind: "input-output-control" } & Pick<Environment, "sameAreas" | "multipleFiles">)
  | { readonly kind: "file"; readonly file: Omit<FileEntry, "records"> }
  | { readonly kind: "data"; readonly entry: DataEntry }
  /** An entry of Communication or Report Writer. */
  | { readonly kind: "unrunnable" };

export type Settings = Partial<Omit<Environment, "specialNames" | "selects" | "sameAreas" | "multipleFiles">>;

export interface Comparison {
  readonly negated: boolean;
  readonly operator: RelationalOperator;
}
