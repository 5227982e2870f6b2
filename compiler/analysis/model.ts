/** What a program's names mean: its items, files and procedures. Every check and the generator read this. */
import type { Assignment, Organization } from "../../emulator/object/program.ts";
import type { NumberForm } from "../../emulator/order-code/operand.ts";
import type { Span } from "../source/span.ts";
import type { ProcedureName, Reference } from "../syntax/tree/expressions.ts";
import type {
  DataClause,
  DataEntry,
  DebugTarget,
  FileEntry,
  Paragraph,
  ProgramTree,
  Section,
  Select,
  Usage,
  ValueRange,
} from "../syntax/tree/program.ts";

export type Category =
  "group" | "alphabetic" | "alphanumeric" | "alphanumeric-edited" | "numeric" | "numeric-edited" | "national";

export interface Picture {
  readonly text: string;
  /** With each recurrence written out, and CR and DB as one symbol each. Plain text, being long, has each only once. */
  readonly symbols: readonly string[];
  readonly category: Exclude<Category, "group">;
  /** Character positions, without S, V or P. */
  readonly size: number;
  readonly digits: number;
  readonly scale: number;
  readonly signed: boolean;
}

export type Occurs = Extract<DataClause, { kind: "occurs" }>;

export interface Item {
  readonly kind: "item";
  /** FILLER for an item with no name. */
  readonly name: string;
  readonly at: Span;
  /** A special register's is the compiler's own. */
  readonly entry: DataEntry;
  readonly level: number;
  readonly section: "file" | "working-storage" | "linkage" | "register";
  readonly parent?: Item;
  /** Without levels 66 and 88. */
  readonly children: Item[];
  /** The file whose record it is, or is part of. */
  readonly file?: CobolFile;
  category: Category;
  picture?: Picture;
  usage: Usage;
  /** How a numeric item lies in core. */
  form?: NumberForm;
  redefines?: Item;
  occurs?: Occurs;
  /** From the start of its record, to the first occurrence. */
  offset: number;
  /** Characters in one occurrence, with any variable table in it at its largest. */
  size: number;
  /** Its description has drawn an error, so checks say no more about it. */
  faulty: boolean;
}

export interface ConditionName {
  readonly kind: "condition";
  readonly name: string;
  readonly at: Span;
  readonly parent: Item;
  readonly ranges: readonly ValueRange[];
}

/** An index holds an occurrence number. */
export interface IndexName {
  readonly kind: "index";
  readonly name: string;
  readonly at: Span;
  readonly parent: Item;
}

export interface CobolFile {
  readonly kind: "file";
  readonly name: string;
  readonly at: Span;
  /** Either is absent only after an error. */
  readonly select?: Select;
  readonly entry?: FileEntry;
  readonly records: Item[];
  readonly assignment: Assignment;
  readonly organization: Organization;
  readonly access: "sequential" | "random" | "dynamic";
  /** It has LINAGE, or some WRITE spaces it. */
  printed: boolean;
}

/** A name from SPECIAL-NAMES, or one of the implementor's own. */
export type SpecialMeaning = { readonly name: string; readonly at: Span } & (
  | {
      readonly kind: "device";
      readonly device: "sysin" | "sysout" | "console" | "printer" | "punch" | "top-of-page" | "no-spacing";
    }
  | { readonly kind: "switch"; readonly number: number }
  | { readonly kind: "switch-status"; readonly number: number; readonly on: boolean }
  /** `ranks` gives each code's place in the sequence. */
  | {
      readonly kind: "alphabet";
      readonly ranks: Uint8Array;
      readonly lowest: number;
      readonly highest: number;
    }
  | { readonly kind: "class"; readonly members: Uint8Array }
  | { readonly kind: "symbolic"; readonly code: number }
);

export type Meaning = Item | ConditionName | IndexName | CobolFile | SpecialMeaning;

export interface Procedure {
  /** Empty for a section or paragraph with no header. */
  readonly name: string;
  readonly at: Span;
  readonly section: Section;
  /** Absent for a section. */
  readonly paragraph?: Paragraph;
  /** The places in `Program.paragraphs` where it starts and ends. They differ only for a section. */
  readonly first: number;
  readonly last: number;
}

export interface Program {
  readonly name: string;
  readonly tree: ProgramTree;
  readonly parent?: Program;
  /** Levels 01 and 77 of every section, and the special registers that it uses. */
  readonly records: Item[];
  /** Every item in the order written, level 66 among them. */
  readonly items: Item[];
  readonly files: CobolFile[];
  readonly sections: Procedure[];
  /** Every section has at least one. */
  readonly paragraphs: Procedure[];
  /** All that it defines, but for procedures, by name. */
  readonly names: Map<string, Meaning[]>;
  /** Each use of a name. One that is absent here has drawn an error. */
  readonly meanings: Map<Reference, Meaning>;
  readonly procedures: Map<ProcedureName, Procedure>;
  /** What each USE FOR DEBUGGING names. */
  readonly watched: Map<DebugTarget, Meaning | Procedure>;
  readonly currency: string;
  readonly decimalComma: boolean;
}
