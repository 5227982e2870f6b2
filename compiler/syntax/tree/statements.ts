/** The tree of the Procedure Division's statements, nested as they run. */
import type { CloseOption, OpenMode, OpenOption } from "../../../emulator/order-code/extracodes.ts";
import type { Span } from "../../source/span.ts";
import type {
  Condition,
  Expression,
  Node,
  ProcedureName,
  Reference,
  RelationalOperator,
  Value,
} from "./expressions.ts";

interface Verb<Kind extends string> extends Node {
  readonly kind: Kind;
  /** The statement without its phrases and the statements nested in it. `at` takes in all of those. */
  readonly head: Span;
}

/** A phrase that holds statements, such as AT END. `at` is its opening words. */
export interface Phrase extends Node {
  readonly statements: readonly Statement[];
}

/** SIZE ERROR, AT END, INVALID KEY, END-OF-PAGE, OVERFLOW or EXCEPTION, and its NOT. */
export interface Outcomes {
  readonly on?: Phrase;
  readonly notOn?: Phrase;
}

export interface Resultant {
  readonly item: Reference;
  readonly rounded: boolean;
}

/**
 * `ADD a b TO c d` has operands a b and resultants c d. `ADD a TO b GIVING c` has operand a, `other` b
 * and resultant c. `DIVIDE a BY b GIVING c` is held as `DIVIDE b INTO a GIVING c`.
 */
export interface Arithmetic extends Verb<"add" | "subtract" | "multiply" | "divide">, Outcomes {
  readonly operands: readonly Value[];
  readonly other?: Value;
  readonly giving: boolean;
  readonly resultants: readonly Resultant[];
  readonly remainder?: Reference;
  readonly corresponding: boolean;
}

export interface Compute extends Verb<"compute">, Outcomes {
  readonly resultants: readonly Resultant[];
  readonly expression: Expression;
}

export interface Move extends Verb<"move"> {
  readonly from: Value;
  readonly to: readonly Reference[];
  readonly corresponding: boolean;
}

export type InitialCategory =
  "alphabetic" | "alphanumeric" | "numeric" | "alphanumeric-edited" | "numeric-edited" | "national";

export interface Initialize extends Verb<"initialize"> {
  readonly items: readonly Reference[];
  readonly replacing: readonly { readonly category: InitialCategory; readonly by: Value }[];
}

/** `SET a TO ON b TO OFF` has two settings. The other forms have one. */
export interface SetStatement extends Verb<"set"> {
  readonly settings: readonly Setting[];
}

export type Setting = { readonly targets: readonly Reference[] } & (
  | { readonly how: "to" | "up" | "down"; readonly value: Value }
  | { readonly how: "true" | "on" | "off" }
);

export interface If extends Verb<"if"> {
  readonly condition: Condition;
  readonly statements: readonly Statement[];
  readonly otherwise?: Phrase;
}

/** A lone operand or expression is a `bare` condition, and `NOT 5` is a `not` around one. */
export type Selection = Node &
  (
    | { readonly kind: "any" | "true" | "false" }
    | { readonly kind: "test"; readonly condition: Condition }
    | {
        readonly kind: "range";
        readonly negated: boolean;
        readonly from: Expression;
        readonly to: Expression;
      }
  );

export interface Evaluate extends Verb<"evaluate"> {
  readonly subjects: readonly Selection[];
  /** A WHEN with no statements shares those of the next. */
  readonly whens: readonly (Phrase & { readonly objects: readonly Selection[] })[];
  readonly otherwise?: Phrase;
}

export interface Search extends Verb<"search"> {
  readonly all: boolean;
  readonly table: Reference;
  readonly varying?: Reference;
  readonly atEnd?: Phrase;
  readonly whens: readonly (Phrase & { readonly condition: Condition })[];
}

export interface Range {
  readonly first: ProcedureName;
  readonly last?: ProcedureName;
}

export interface Varying {
  readonly item: Reference;
  readonly from: Value;
  readonly by: Value;
  readonly until: Condition;
}

export type Loop =
  | { readonly how: "times"; readonly count: Value }
  | { readonly how: "until"; readonly testAfter: boolean; readonly until: Condition }
  | { readonly how: "varying"; readonly testAfter: boolean; readonly levels: readonly Varying[] };

/** It has a range, or else statements in line. */
export interface Perform extends Verb<"perform"> {
  readonly range?: Range;
  readonly statements: readonly Statement[];
  readonly loop?: Loop;
}

export interface GoTo extends Verb<"go-to"> {
  readonly targets: readonly ProcedureName[];
  readonly depending?: Reference;
}

export interface Alter extends Verb<"alter"> {
  readonly changes: readonly { readonly paragraph: ProcedureName; readonly to: ProcedureName }[];
}

export interface StopLiteral extends Verb<"stop"> {
  readonly literal: Value;
}

export interface Call extends Verb<"call">, Outcomes {
  readonly program: Value;
  readonly using: readonly { readonly value: Value; readonly byContent: boolean }[];
}

export interface Cancel extends Verb<"cancel"> {
  readonly programs: readonly Value[];
}

export interface Accept extends Verb<"accept"> {
  readonly item: Reference;
  /** A mnemonic-name or an implementor's name, or one of the clock's readings. */
  readonly from?: Reference | "date" | "day" | "day-of-week" | "time" | "date-yyyymmdd" | "day-yyyyddd";
}

export interface Display extends Verb<"display"> {
  readonly values: readonly Value[];
  readonly upon?: Reference;
  readonly advancing: boolean;
}

export interface Open extends Verb<"open"> {
  readonly files: readonly {
    readonly file: Reference;
    readonly mode: OpenMode;
    readonly option: OpenOption;
  }[];
}

export interface Close extends Verb<"close"> {
  readonly files: readonly { readonly file: Reference; readonly option: CloseOption }[];
}

export interface Read extends Verb<"read" | "return">, Outcomes {
  readonly file: Reference;
  readonly next: boolean;
  readonly into?: Reference;
  readonly key?: Reference;
}

/** `at` runs from BEFORE or AFTER to the end of the phrase. A reference may be a mnemonic-name. */
export interface AdvancingPhrase extends Node {
  readonly when: "before" | "after";
  readonly by: Value | "page";
}

export interface Write extends Verb<"write" | "rewrite" | "release">, Outcomes {
  readonly record: Reference;
  readonly from?: Value;
  readonly advancing?: AdvancingPhrase;
}

export interface Delete extends Verb<"delete">, Outcomes {
  readonly file: Reference;
}

export interface Start extends Verb<"start">, Outcomes {
  readonly file: Reference;
  /** NOT LESS is held as ">=". */
  readonly key?: { readonly operator: RelationalOperator; readonly item: Reference };
}

export interface SortKey {
  readonly item: Reference;
  readonly descending: boolean;
}

export interface Sort extends Verb<"sort" | "merge"> {
  readonly file: Reference;
  readonly keys: readonly SortKey[];
  readonly alphabet?: Reference;
  readonly using: readonly Reference[];
  readonly input?: Range;
  readonly giving: readonly Reference[];
  readonly output?: Range;
}

export interface StringStatement extends Verb<"string">, Outcomes {
  /** No delimiter means DELIMITED BY SIZE. */
  readonly parts: readonly { readonly values: readonly Value[]; readonly delimiter?: Value }[];
  readonly into: Reference;
  readonly pointer?: Reference;
}

export interface Unstring extends Verb<"unstring">, Outcomes {
  readonly source: Value;
  readonly delimiters: readonly { readonly value: Value; readonly all: boolean }[];
  readonly into: readonly {
    readonly item: Reference;
    readonly delimiter?: Reference;
    readonly count?: Reference;
  }[];
  readonly pointer?: Reference;
  readonly tally?: Reference;
}

export interface Bounds {
  readonly before?: Value;
  readonly after?: Value;
}

/** One operand of INSPECT, with the ALL, LEADING or FIRST that governs it. */
export interface Inspection extends Bounds {
  readonly how: "characters" | "all" | "leading" | "first";
  readonly pattern?: Value;
}

export interface Inspect extends Verb<"inspect"> {
  readonly subject: Value;
  readonly tallying: readonly (Inspection & { readonly counter: Reference })[];
  readonly replacing: readonly (Inspection & { readonly by: Value })[];
  readonly converting?: Bounds & { readonly from: Value; readonly to: Value };
}

/** COBOL-68's forerunner of INSPECT, which counts in the register TALLY. */
export interface Examine extends Verb<"examine"> {
  readonly subject: Reference;
  readonly tallying: boolean;
  readonly how: "all" | "leading" | "first" | "until-first";
  readonly pattern: Value;
  readonly by?: Value;
}

/** A statement of Communication or Report Writer, which is parsed and flagged but never run. */
interface Unrunnable extends Verb<"unrunnable"> {
  readonly module: "Communication" | "Report Writer";
  readonly statements: readonly Statement[];
}

/** The parser has reported an error in it. The statements that were nested in it are kept, to be checked. */
interface Faulty extends Verb<"faulty"> {
  readonly statements: readonly Statement[];
}

export type Simple = Verb<
  "continue" | "next-sentence" | "exit" | "exit-program" | "goback" | "stop-run" | "note" | "enter"
>;

export type Statement =
  | Arithmetic
  | Compute
  | Move
  | Initialize
  | SetStatement
  | If
  | Evaluate
  | Search
  | Perform
  | GoTo
  | Alter
  | StopLiteral
  | Call
  | Cancel
  | Accept
  | Display
  | Open
  | Close
  | Read
  | Write
  | Delete
  | Start
  | Sort
  | StringStatement
  | Unstring
  | Inspect
  | Examine
  | Unrunnable
  | Faulty
  | Simple;
