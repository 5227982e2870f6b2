/** The Debug module: fills DEBUG-ITEM and performs a USE FOR DEBUGGING section wherever its subject is met. */
import type { NumberField, TextField } from "../../../../emulator/order-code/operand.ts";
import { EQUAL, HIGH } from "../../../../emulator/order-code/orders.ts";
import { isCompiled } from "../../../analysis/meaning.ts";
import type { CobolFile, Meaning, Procedure } from "../../../analysis/model.ts";
import { registerNamed } from "../../../analysis/registers.ts";
import type { Reference } from "../../../syntax/tree/expressions.ts";
import type { Statement } from "../../../syntax/tree/statements.ts";
import { namesIn } from "../../../syntax/walk.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { COUNTER, textField } from "../../object/storage.ts";
import { type Datum, rawText } from "../../operands/datum.ts";
import { itemDatum } from "../../operands/items.ts";
import { wordsLiteral } from "../../operands/literals.ts";
import { numberOf } from "../../operands/numbers.ts";
import { giveUp } from "../../refusal.ts";
import { link } from "../../verbs/control.ts";
import { when } from "../flow.ts";
import { changedBy } from "./changes.ts";

const DEBUGGING_SWITCH = 0;
const LINE_DIGITS = 6;
const LONGEST_REASON = "START PROGRAM".length;

interface Watcher {
  readonly section: Procedure;
  readonly allReferences: boolean;
}

/** The watched items of a statement, which are shown once: before the first nested statement, or else at its end. */
interface Watch {
  readonly statement: Statement;
  readonly references: readonly Reference[];
  readonly shown?: NumberField;
}

export class Debugging {
  readonly #coder: Coder;
  readonly #watchers = new Map<Meaning | Procedure, Watcher>();
  /** The line that last passed control on, and how it did. */
  readonly #line: TextField;
  readonly #reason: TextField;
  #watch: Watch | undefined;
  #started = false;

  /** Undefined for a program with no debugging sections. */
  static of(coder: Coder): Debugging | undefined {
    const sections = coder.program.sections.filter(
      ({ section }) => section.use?.kind === "debugging" && isCompiled(section, coder.program),
    );
    return sections.length > 0 ? new Debugging(sections, coder) : undefined;
  }

  private constructor(sections: readonly Procedure[], coder: Coder) {
    const { program, run } = coder;
    this.#coder = coder;
    this.#line = textField(run.storage.reserve(LINE_DIGITS));
    this.#reason = textField(run.storage.reserve(LONGEST_REASON));
    for (const section of sections) {
      const { use } = section.section;
      if (use?.kind !== "debugging") continue;
      const procedures = use.allProcedures ? [...program.sections, ...program.paragraphs] : [];
      for (const each of procedures)
        if (each.name && each.section.use?.kind !== "debugging")
          this.#watchers.set(each, { section, allReferences: false });
      for (const target of use.targets) {
        const watched = program.watched.get(target);
        if (watched) this.#watchers.set(watched, { section, allReferences: target.allReferences });
      }
    }
  }

  /** Control is about to pass to a procedure. */
  leaving(reason: string): void {
    const coder = this.#coder;
    coder.move(this.#lineInHand(), this.#line);
    coder.move(wordsLiteral(this.#started ? reason || " " : "START PROGRAM", coder), this.#reason);
  }

  arrived(procedure: Procedure): void {
    // The start of the program is the first procedure that has a name.
    this.#started ||= procedure.name !== "";
    this.#coder.attempt(procedure.at, () =>
      this.#report(procedure, procedure.name, this.#line, () => this.#reason),
    );
  }

  altered(paragraph: Procedure, way: Procedure): void {
    this.#report(paragraph, paragraph.name, this.#lineInHand(), () => wordsLiteral(way.name, this.#coder));
  }

  /** A READ shows its file only when it has found a record. */
  recordRead(file: CobolFile): void {
    const area = this.#coder.run.places.recordAreas.get(file);
    this.#report(file, file.name, this.#lineInHand(), () => area && textField(area));
  }

  around(statement: Statement, write: () => void): void {
    const outer = this.#watch;
    const references =
      statement.kind === "perform" && statement.loop?.how !== "times"
        ? []
        : this.#watchedIn(statement, changedBy(statement));
    const shown = references.length > 0 ? this.#coder.run.storage.number(COUNTER) : undefined;
    this.#watch = { statement, references, shown };
    if (shown) this.#coder.set(shown, 0);
    try {
      write();
      this.entering();
    } finally {
      this.#watch = outer;
    }
  }

  /** The statement in hand has done its own work, so its watched items are due to be shown. */
  entering(): void {
    const { shown, references = [] } = this.#watch ?? {};
    if (!shown) return;
    const past = new Label();
    this.#coder.branchIf(shown, HIGH, 0, past);
    this.#coder.set(shown, 1);
    for (const reference of references) this.#reportItem(reference);
    this.#coder.code.mark(past);
  }

  /** A PERFORM has just set an item, or is about to test a condition. */
  touched(node: unknown): void {
    for (const reference of this.#watchedIn(node, namesIn(node))) this.#reportItem(reference);
  }

  #watchedIn(node: unknown, changed: readonly unknown[]): Reference[] {
    const first = new Map<Meaning, Reference>();
    for (const use of namesIn(node)) {
      const item = use.kind === "reference" && this.#coder.program.meanings.get(use);
      const watcher = item && this.#watchers.get(item);
      if (watcher && (watcher.allReferences || changed.includes(use)) && !first.has(item))
        first.set(item, use);
    }
    return [...first.values()];
  }

  #reportItem(reference: Reference): void {
    const coder = this.#coder;
    const item = coder.program.meanings.get(reference) ?? giveUp(reference.at);
    const name = [reference.name, ...reference.qualifiers].map(({ text }) => text).join(" OF ");
    this.#report(item, name, this.#lineInHand(), () => {
      reference.subscripts.slice(0, 3).forEach((subscript, place) => {
        if (subscript.kind !== "all")
          coder.set(this.#field(`DEBUG-SUB-${place + 1}`).operand, numberOf(subscript, coder));
      });
      const whole =
        item.kind === "file" || (item.kind === "item" && item.occurs && reference.subscripts.length === 0);
      return whole ? undefined : rawText(coder.datum(reference));
    });
  }

  #report(
    watched: Meaning | Procedure,
    name: string,
    line: TextField,
    contents: () => TextField | undefined,
  ): void {
    const coder = this.#coder;
    const watcher = this.#watchers.get(watched);
    // What a debugging section does is not itself watched.
    if (!watcher || coder.paragraph?.section.use?.kind === "debugging") return;
    coder.extracode("SENSE", DEBUGGING_SWITCH);
    when(EQUAL, coder, () =>
      coder.briefly(() => {
        coder.move(line, rawText(this.#field("DEBUG-ITEM")));
        coder.move(wordsLiteral(name, coder), rawText(this.#field("DEBUG-NAME")));
        const value = contents();
        if (value) coder.move(value, rawText(this.#field("DEBUG-CONTENTS")));
        link(watcher.section, watcher.section, coder.program, coder);
      }),
    );
  }

  #field(name: string): Datum {
    const coder = this.#coder;
    return itemDatum(registerNamed(coder.program, name) ?? giveUp(coder.at), [], coder.at, coder);
  }

  #lineInHand(): TextField {
    return wordsLiteral(String(this.#coder.at.line).padStart(LINE_DIGITS), this.#coder);
  }
}
