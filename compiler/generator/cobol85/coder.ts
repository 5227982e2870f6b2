/** What the generator must also keep track of in a COBOL-85 program. */
import type { NumberField } from "../../../emulator/order-code/operand.ts";
import type { Procedure, Program } from "../../analysis/model.ts";
import type { Expression } from "../../syntax/tree/expressions.ts";
import type { Sentence } from "../../syntax/tree/program.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { Coder } from "../coder.ts";
import { Label, RESIDENT } from "../object/assembler.ts";
import { type Datum, datumOf } from "../operands/datum.ts";
import type { RunUnit } from "../run-unit.ts";
import { Supply } from "../supply.ts";
import { Alterations } from "./control/alter.ts";
import type { Debugging } from "./control/debugging.ts";
import type { Linkage } from "./control/linkage.ts";
import { isOverlayable } from "./control/segments.ts";
import { datumOfExpression } from "./operands/expressions.ts";

export abstract class FullCoder extends Coder {
  readonly linkage: Linkage;
  readonly alterations = new Alterations(this);
  debugging: Debugging | undefined;
  /** Where the program ends, and returns to its caller. */
  readonly ending = new Label();
  nextSentence = new Label();
  /** Expressions that have been worked out once and for all. */
  readonly known = new Map<Expression, NumberField>();
  /** The overlay of each segment that has one. */
  readonly #overlays = new Supply<number | undefined, number>(() => this.linkage.newOverlay());

  constructor(program: Program, run: RunUnit, linkage: Linkage) {
    super(program, run);
    this.linkage = linkage;
  }

  datum(expression: Expression, receiving = false): Datum {
    const known = this.known.get(expression);
    if (known) return datumOf(known, { name: "The expression", at: expression.at });
    return datumOfExpression(expression, receiving, this);
  }

  override layOut(): void {
    const { storage } = this.run;
    const address = storage.size;
    super.layOut();
    this.alterations.layOut();
    this.linkage.ownData.set(this.program, { address, length: storage.size - address });
  }

  /** What must happen just before control passes to a procedure. */
  announce(procedure: Procedure, reason: string): void {
    this.alterations.entering(procedure);
    this.debugging?.leaving(reason);
  }

  override arrive(procedure: Procedure): void {
    const { section } = procedure;
    this.announce(procedure, "FALL THROUGH");
    const overlaid = this.run.overlaid && isOverlayable(section, this.program);
    this.code.continueIn(overlaid ? this.#overlays.of(section.segment) : RESIDENT);
    super.arrive(procedure);
    this.debugging?.arrived(procedure);
  }

  override sentence(sentence: Sentence): void {
    this.nextSentence = new Label();
    super.sentence(sentence);
    this.code.mark(this.nextSentence);
  }

  override block(statements: readonly Statement[]): void {
    if (statements.length > 0) this.debugging?.entering();
    super.block(statements);
  }
}
