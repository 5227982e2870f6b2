/** The generator's hand while it writes one program: its orders, index registers and working fields. */
import type { ExtracodeName } from "../../emulator/order-code/extracodes.ts";
import {
  INDEX_REGISTERS,
  NONE,
  type NumberField,
  type Operand,
  type TextField,
} from "../../emulator/order-code/operand.ts";
import { ALWAYS, type Order, QUIET } from "../../emulator/order-code/orders.ts";
import type { Procedure, Program } from "../analysis/model.ts";
import type { Context } from "../compilation.ts";
import type { Span } from "../source/span.ts";
import type { Expression } from "../syntax/tree/expressions.ts";
import type { Statement } from "../syntax/tree/statements.ts";
import { phrasesOf } from "../syntax/walk.ts";
import type { Alterations } from "./cobol85/alter.ts";
import type { Debugging } from "./cobol85/debugging.ts";
import { type Assembler, Label, type Note } from "./object/assembler.ts";
import { COUNTER, type NumberShape, textField } from "./object/storage.ts";
import { integerLiteral } from "./operands/literals.ts";
import { Refusal, refuse } from "./refusal.ts";
import type { RunUnit } from "./run-unit.ts";

/** An extracode's operand, where a number stands for a literal and `undefined` for none. */
export type Argument = Operand | number | boolean | undefined;

export class Coder {
  readonly program: Program;
  readonly run: RunUnit;
  readonly context: Context;
  readonly code: Assembler;
  /** The paragraph in hand, and the end of the sentence in hand. */
  paragraph: Procedure | undefined;
  nextSentence = new Label();
  /** Where the program ends, and returns to its caller. */
  readonly ending = new Label();
  alterations: Alterations | undefined;
  debugging: Debugging | undefined;
  /** Expressions that have been worked out once and for all. */
  readonly known = new Map<Expression, NumberField>();
  readonly #translate: (statement: Statement, coder: Coder) => void;
  readonly #done = new Set<Statement>();
  #note: Note | undefined;
  #at: Span;
  #registers = 0;
  /** Working fields by shape. One statement never uses a field twice, and the next may use them all again. */
  readonly #numbers = new Map<string, NumberField[]>();
  readonly #texts = new Map<string, TextField[]>();
  readonly #inUse = new Map<string, number>();

  constructor(program: Program, run: RunUnit, translate: (statement: Statement, coder: Coder) => void) {
    this.program = program;
    this.run = run;
    this.context = run.context;
    this.code = run.code;
    this.#translate = translate;
    this.#at = program.tree.name.at;
  }

  /** Where the statement in hand was written. */
  get at(): Span {
    return this.#at;
  }

  /** Writes the orders of some statements, then goes back to the one that they are nested in. */
  block(statements: readonly Statement[]): void {
    const [note, at] = [this.#note, this.#at];
    if (statements.length > 0) this.debugging?.entering();
    for (const statement of statements) this.#statement(statement);
    if (note && statements.length > 0) this.#begin({ ...note, resumed: true }, at);
  }

  /** The orders that follow are the compiler's own, on behalf of what stands at `at`. */
  aside(at: Span, text: string): void {
    this.#begin(this.run.map.noteAt(at, text), at);
  }

  /** Reports a refusal, unless something within `span` is known to be wrong already. */
  attempt<Result>(span: Span, work: () => Result): Result | undefined {
    const { diagnostics } = this.context;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.message && !diagnostics.hasErrorWithin(span))
        diagnostics.error(error.rule, error.at, error.message);
      this.run.complete = false;
      return undefined;
    }
  }

  emit(order: Order): void {
    try {
      this.code.emit(order);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      refuse(
        "too-large",
        this.#at,
        "This is too large for one of the machine's orders. Split it, or use smaller items.",
      );
    }
  }

  extracode(name: ExtracodeName, ...given: readonly (Argument | readonly Argument[])[]): void {
    this.emit({ op: "EXTRACODE", name, operands: given.flat().map((each) => this.operand(each)) });
  }

  operand(given: Argument): Operand {
    return typeof given === "object"
      ? given
      : given === undefined
        ? NONE
        : integerLiteral(Number(given), this);
  }

  set(to: Operand, from: Argument): void {
    this.emit({ op: "TRANSFER", variant: QUIET, from: this.operand(from), to });
  }

  calculate(
    left: Argument,
    op: "ADD" | "SUBTRACT" | "MULTIPLY" | "DIVIDE",
    right: Argument,
    to: Operand,
  ): void {
    this.emit({ op, variant: QUIET, left: this.operand(left), right: this.operand(right), to });
  }

  move(from: TextField, to: TextField, variant = 0): void {
    this.emit({ op: "MOVE", variant, from, to });
  }

  /** Branches if `left` stands to `right` in one of the ways that `condition` has bits for. */
  branchIf(left: Argument, condition: number, right: Argument, target: Label): void {
    this.emit({ op: "COMPARE", variant: 0, left: this.operand(left), right: this.operand(right) });
    this.code.branch(target, condition);
  }

  /** The orders that `write` gives are obeyed only when the comparison indicator fits `condition`. */
  when(condition: number, write: () => void): void {
    const past = new Label();
    this.code.branch(past, ALWAYS & ~condition);
    write();
    this.code.mark(past);
  }

  register(): number {
    if (++this.#registers < INDEX_REGISTERS) return this.#registers;
    return refuse(
      "too-large",
      this.#at,
      "This statement has more subscripted items than the machine has index registers. Split it.",
    );
  }

  /** The index registers that `write` takes are free again afterwards. */
  briefly(write: () => void): void {
    const registers = this.#registers;
    write();
    this.#registers = registers;
  }

  workingNumber(shape: NumberShape = COUNTER): NumberField {
    const { form, digits, scale } = shape;
    return this.#working(this.#numbers, `${form} ${digits} ${scale}`, () =>
      this.run.storage.number({ form, digits, scale }),
    );
  }

  workingText(length: number): TextField {
    return this.#working(this.#texts, `${length}`, () => textField(this.run.storage.reserve(length)));
  }

  #working<Field>(pools: Map<string, Field[]>, shape: string, make: () => Field): Field {
    const pool = pools.get(shape) ?? [];
    const used = this.#inUse.get(shape) ?? 0;
    const field = pool[used] ?? make();
    pool[used] = field;
    pools.set(shape, pool);
    this.#inUse.set(shape, used + 1);
    return field;
  }

  #begin(note: Note, at: Span): void {
    this.code.note(note);
    [this.#note, this.#at, this.#registers] = [note, at, 0];
    this.#inUse.clear();
  }

  #statement(statement: Statement): void {
    if (this.#done.has(statement)) return;
    this.#done.add(statement);
    this.#begin(this.run.map.noteOf(statement, this.program), statement.head);
    const write = () => this.#translate(statement, this);
    this.attempt(statement.head, () => (this.debugging ? this.debugging.around(statement, write) : write()));
    // After a refusal, the statements nested in this one may still have errors to show.
    if (!this.run.complete) for (const phrase of phrasesOf(statement)) this.block(phrase.statements);
  }
}
