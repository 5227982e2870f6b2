/** The tree of a source program. Clauses stay in the order written, each with its span. */
import type { OpenMode } from "../../../emulator/order-code/extracodes.ts";
import type { Span } from "../../source/span.ts";
import type { Literal, Name, Node, Reference, Value } from "./expressions.ts";
import type { SortKey, Statement } from "./statements.ts";

export interface ProgramTree extends Node {
  readonly name: Name;
  readonly common: boolean;
  readonly initial: boolean;
  /** The headers that were written, by their words: "DATA DIVISION", "FILE SECTION", "FILE-CONTROL". */
  readonly headers: ReadonlyMap<string, Span>;
  readonly environment: Environment;
  readonly files: readonly FileEntry[];
  readonly workingStorage: readonly DataEntry[];
  readonly linkage: readonly DataEntry[];
  /** Where the program first uses the data of Communication or Report Writer. */
  readonly unrunnable: readonly (Node & { readonly module: "Communication" | "Report Writer" })[];
  readonly using: readonly Reference[];
  readonly sections: readonly Section[];
  readonly nested: readonly ProgramTree[];
  /** Names that stood in entries or headers which the parser has reported, so that their uses draw no more. */
  readonly spoiled: ReadonlySet<string>;
}

export interface Environment {
  /** A computer's name may be several words, which are joined by single spaces. */
  readonly sourceComputer?: Name;
  readonly objectComputer?: Name;
  readonly debuggingMode: boolean;
  readonly memory?: Node & { readonly size: number; readonly unit: "characters" | "words" | "modules" };
  readonly collatingSequence?: Name;
  readonly segmentLimit?: number;
  readonly specialNames: readonly SpecialName[];
  readonly selects: readonly Select[];
  readonly sameAreas: readonly SameArea[];
  /** The files of MULTIPLE FILE TAPE, each with its place on the reel. */
  readonly multipleFiles: readonly { readonly name: Name; readonly position: number }[];
}

/** One literal, a THRU range, or in an alphabet a literal with its ALSOs. */
export interface ValueRange {
  readonly from: Literal | Reference;
  readonly to?: Literal | Reference;
  readonly also?: readonly (Literal | Reference)[];
}

export type SpecialName = Node &
  (
    | {
        readonly kind: "implementor";
        readonly implementor: Name;
        readonly mnemonic?: Name;
        readonly on?: Name;
        readonly off?: Name;
      }
    /** `standard` is STANDARD-1, STANDARD-2, NATIVE or an implementor's name. Otherwise it has ranges. */
    | {
        readonly kind: "alphabet";
        readonly name: Name;
        readonly standard?: Name;
        readonly ranges: readonly ValueRange[];
      }
    | {
        readonly kind: "symbolic";
        readonly characters: readonly { readonly name: Name; readonly ordinal: number }[];
        readonly alphabet?: Name;
      }
    | { readonly kind: "class"; readonly name: Name; readonly ranges: readonly ValueRange[] }
    | { readonly kind: "currency"; readonly symbol: string }
    | { readonly kind: "decimal-comma" }
  );

export interface Select extends Node {
  readonly name: Name;
  readonly optional: boolean;
  /** All that follows ASSIGN [TO], such as `'SYS004' UNIT-RECORD 1403`. */
  readonly assign: Node & { readonly words: readonly { readonly text: string; readonly quoted: boolean }[] };
  readonly clauses: readonly SelectClause[];
}

export type SelectClause = Node &
  (
    | {
        readonly kind: "organization";
        readonly value: "sequential" | "line-sequential" | "relative" | "indexed";
      }
    | { readonly kind: "access"; readonly value: "sequential" | "random" | "dynamic" }
    | { readonly kind: "relative-key" | "record-key" | "status"; readonly item: Reference }
    | { readonly kind: "alternate-key"; readonly item: Reference; readonly duplicates: boolean }
    | { readonly kind: "reserve" | "padding" | "record-delimiter" }
  );

export interface SameArea extends Node {
  readonly what: "area" | "record" | "sort";
  readonly files: readonly Name[];
}

export interface FileEntry extends Node {
  readonly indicator: "FD" | "SD";
  readonly name: Name;
  readonly clauses: readonly FileClause[];
  readonly records: readonly DataEntry[];
}

export type FileClause = Node &
  (
    | { readonly kind: "block"; readonly size: number; readonly unit: "records" | "characters" }
    | {
        readonly kind: "record";
        /** RECORD VARYING, or RECORD CONTAINS m TO n. */
        readonly varying: boolean;
        readonly from?: number;
        readonly to?: number;
        readonly depending?: Reference;
      }
    | { readonly kind: "label"; readonly standard: boolean }
    | {
        readonly kind: "value-of";
        readonly labels: readonly { readonly name: Name; readonly value: Value }[];
      }
    | { readonly kind: "data-records"; readonly names: readonly Name[] }
    | {
        readonly kind: "linage";
        readonly body: Value;
        readonly footing?: Value;
        readonly top?: Value;
        readonly bottom?: Value;
      }
    | { readonly kind: "code-set"; readonly alphabet: Name }
    | { readonly kind: "recording-mode"; readonly mode: string }
    /** The ICT 1300's TYPE clause. */
    | { readonly kind: "type" | "external" | "global" | "report" }
  );

/** Entries come flat, levels 66 and 88 among them. Analysis builds the hierarchy. */
export interface DataEntry extends Node {
  readonly level: number;
  readonly levelAt: Span;
  /** Absent for FILLER. */
  readonly name?: Name;
  readonly clauses: readonly DataClause[];
  /** The parser has reported it, and kept only its level and name. */
  readonly faulty: boolean;
}

export type Usage = "display" | "binary" | "packed" | "native" | "index";

export type DataClause = Node &
  (
    | { readonly kind: "redefines"; readonly name: Name }
    /** `picture.text` is the character-string. */
    | { readonly kind: "picture"; readonly picture: Name }
    | { readonly kind: "usage"; readonly usage: Usage }
    | { readonly kind: "sign"; readonly leading: boolean; readonly separate: boolean }
    | {
        readonly kind: "occurs";
        readonly least?: number;
        readonly count: number;
        readonly depending?: Reference;
        readonly keys: readonly SortKey[];
        readonly indexes: readonly Name[];
      }
    | { readonly kind: "value"; readonly ranges: readonly ValueRange[] }
    | { readonly kind: "renames"; readonly from: Reference; readonly to?: Reference }
    | { readonly kind: "justified" | "blank-when-zero" | "synchronized" | "external" | "global" }
  );

/** Paragraphs that come before any section header make a section with no name. */
export interface Section extends Node {
  readonly name?: Name;
  readonly segment?: number;
  readonly declarative: boolean;
  readonly use?: Use;
  readonly paragraphs: readonly Paragraph[];
}

/** Sentences that come before any paragraph name make a paragraph with none. */
export interface Paragraph extends Node {
  readonly name?: Name;
  readonly sentences: readonly Sentence[];
}

/** `at` takes in the full stop. */
export interface Sentence extends Node {
  readonly statements: readonly Statement[];
}

export type Use = Node &
  (
    | {
        readonly kind: "error";
        readonly global: boolean;
        readonly mode?: OpenMode;
        readonly files: readonly Reference[];
      }
    | {
        readonly kind: "debugging";
        readonly allProcedures: boolean;
        readonly targets: readonly DebugTarget[];
      }
    | { readonly kind: "reporting" }
  );

/** Only analysis can tell whether the name is a procedure's, a file's or an item's. */
export interface DebugTarget extends Node {
  readonly name: Name;
  readonly qualifiers: readonly Name[];
  readonly allReferences: boolean;
}
