/**
 * The generator's hand while it writes one program: its orders, index registers and working fields.
 * mini.ts completes it for Mini-COBOL, and cobol85/program.ts for COBOL-85.
 */
import type { ExtracodeName } from "../../emulator/order-code/extracodes.ts";
import { INDEX_REGISTERS, NONE, type Operand, type TextField } from "../../emulator/order-code/operand.ts";
import { type Order, type OrderOf, QUIET } from "../../emulator/order-code/orders.ts";
import { decimalOf } from "../analysis/literals.ts";
import type { Procedure, Program } from "../analysis/model.ts";
import type { Context } from "../compilation.ts";
import type { Span } from "../source/span.ts";
import type { Expression } from "../syntax/tree/expressions.ts";
import type { Sentence } from "../syntax/tree/program.ts";
import type { Statement } from "../syntax/tree/statements.ts";
import { phrasesOf } from "../syntax/walk.ts";
import type { Assembler, Label, Note } from "./object/assembler.ts";
import { numberLiteral } from "./object/literal-fields.ts";
import { WorkingFields } from "./object/working-fields.ts";
import type { Datum } from "./operands/datum.ts";
import { giveUp, Refusal, refuse } from "./refusal.ts";
import type { RunUnit } from "./run-unit.ts";

/** An extracode's operand, where a number stands for a literal and `undefined` for none. */
export type Argument = Operand | number | boolean | undefined;

type Step = Pick<OrderOf<"INDEX">, "value" | "high"> &
  Partial<Pick<OrderOf<"INDEX">, "base" | "low" | "stride">>;

export abstract class Coder {
  readonly program: Program;
  readonly run: RunUnit;
  readonly context: Context;
  readonly code: Assembler;
  readonly working: WorkingFields;
  /** The paragraph in hand. */
  paragraph: Procedure | undefined;
  readonly #done = new Set<Statement>();
  #note: Note | undefined;
  #at: Span;
  #registers = 0;

  constructor(program: Program, run: RunUnit) {
    this.program = program;
    this.run = run;
    this.context = run.context;
    this.code = run.code;
    this.working = new WorkingFields(run.storage);
    this.#at = program.tree.name.at;
  }

  /** Writes the orders of the whole Procedure Division. */
  abstract writeProcedures(): void;

  /** Writes any orders that are needed to find an operand. `receiving` says that it is about to be changed. */
  abstract datum(expression: Expression, receiving?: boolean): Datum;

  protected abstract translate(statement: Statement): void;

  /** Gives the program's data its places in core. */
  layOut(): void {
    this.run.places.layOut(this.program);
    this.run.map.addItems(this.program, this.run.places);
  }

  /** The orders that follow begin a section or a paragraph. */
  arrive(procedure: Procedure): void {
    this.code.mark(this.run.entries.of(procedure));
    this.paragraph = procedure;
  }

  sentence({ statements }: Sentence): void {
    this.block(statements);
  }

  /** Where the statement in hand was written. */
  get at(): Span {
    return this.#at;
  }

  /** Writes the orders of some statements, then goes back to the one that they are nested in. */
  block(statements: readonly Statement[]): void {
    const note = this.#note;
    const at = this.#at;
    for (const statement of statements) this.#statement(statement);
    if (note && statements.length > 0) this.#begin({ ...note, resumed: true }, at);
  }

  /** The orders that follow are the compiler's own, on behalf of what stands at `at`. */
  aside(at: Span, text: string): void {
    this.#begin(this.run.map.noteAt(at, text), at);
  }

  /** The orders that follow test a phrase of the statement in hand, which has its own line in a trace or a report. */
  phrase(at: Span, operands: unknown): void {
    this.code.note(this.run.map.noteOf(at, operands, this.program));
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
    if (given === undefined) return NONE;
    if (typeof given === "object") return given;
    return numberLiteral(decimalOf({ text: String(Number(given)) }), this.context.profile.code);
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

  compare(left: Argument, right: Argument, variant = 0): void {
    this.emit({ op: "COMPARE", variant, left: this.operand(left), right: this.operand(right) });
  }

  /** Branches if `left` stands to `right` in one of the ways that `condition` has bits for. */
  branchIf(left: Argument, condition: number, right: Argument, target: Label): void {
    this.compare(left, right);
    this.code.branch(target, condition);
  }

  /** Emits an INDEX order, and returns its register: the one given, or else a fresh one. */
  index(step: Step, given = 0): number {
    const register = given || this.#freshRegister();
    this.emit({ op: "INDEX", register, base: 0, low: 0, stride: 1, ...step });
    return register;
  }

  #freshRegister(): number {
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

  #begin(note: Note, at: Span): void {
    this.code.note(note);
    this.#note = note;
    this.#at = at;
    this.#registers = 0;
    this.working.release();
  }

  #statement(statement: Statement): void {
    if (this.#done.has(statement)) return;
    this.#done.add(statement);
    this.#begin(this.run.map.noteOf(statement.head, statement, this.program), statement.head);
    this.attempt(statement.head, () => this.translate(statement));
    // After a refusal, the statements nested in this one may still have errors to show.
    if (!this.run.complete) for (const phrase of phrasesOf(statement)) this.block(phrase.statements);
  }
}

/** The generator of each kind of statement. */
export type Verbs<Hand extends Coder> = {
  readonly [Kind in Statement["kind"]]: (statement: Statement & { kind: Kind }, coder: Hand) => void;
};

export const noOrders = (): void => undefined;

/** The language check has refused such a thing already, in better words. */
export function notMini(at: Span, { context }: Coder): never {
  if (context.diagnostics.errorCount > 0) giveUp(at);
  return refuse("not-mini-cobol", at, "Mini-COBOL does not have this. Use --language cobol85.");
}
