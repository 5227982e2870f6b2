/** ALTER. Each GO TO that can be altered has a number in core that says which way it now goes. */
import { FAILURES } from "../../../emulator/order-code/extracodes.ts";
import type { NumberField } from "../../../emulator/order-code/operand.ts";
import { ALWAYS, EQUAL } from "../../../emulator/order-code/orders.ts";
import type { Procedure } from "../../analysis/model.ts";
import type { Alter, GoTo } from "../../syntax/tree/statements.ts";
import { statementsOf } from "../../syntax/walk.ts";
import type { Coder } from "../coder.ts";
import { Label } from "../object/assembler.ts";
import { COUNTER } from "../object/storage.ts";
import { wordsLiteral } from "../operands/literals.ts";
import { refuse } from "../refusal.ts";
import { jump, procedureOf } from "../verbs/control.ts";
import { isIndependent } from "./segments.ts";

interface Switch {
  readonly paragraph: Procedure;
  /** 0 for the way that was written, or a place in `ways` counted from 1. */
  readonly setting: NumberField;
  readonly ways: Procedure[];
}

export class Alterations {
  readonly #coder: Coder;
  readonly #switches = new Map<GoTo, Switch>();

  /** Undefined for a program with nothing to alter. */
  static of(coder: Coder): Alterations | undefined {
    const statements = statementsOf(coder.program.tree);
    const alters = statements.filter((each) => each.kind === "alter");
    const needed =
      alters.length > 0 || statements.some((each) => each.kind === "go-to" && each.targets.length === 0);
    return needed ? new Alterations(alters, coder) : undefined;
  }

  private constructor(alters: readonly Alter[], coder: Coder) {
    this.#coder = coder;
    for (const change of alters.flatMap(({ changes }) => changes)) {
      const [paragraph, way] = [change.paragraph, change.to].map((name) =>
        coder.program.procedures.get(name),
      );
      const goTo = paragraph && this.#goToIn(paragraph);
      if (!goTo || !way) continue;
      const known = this.#switches.get(goTo) ?? {
        paragraph,
        setting: coder.run.storage.number(COUNTER),
        ways: [],
      };
      if (!known.ways.includes(way)) known.ways.push(way);
      this.#switches.set(goTo, known);
    }
  }

  alter({ changes }: Alter): void {
    const coder = this.#coder;
    for (const change of changes) {
      const [paragraph, way] = [procedureOf(change.paragraph, coder), procedureOf(change.to, coder)];
      const goTo = this.#goToIn(paragraph);
      const known =
        (goTo && this.#switches.get(goTo)) ??
        refuse(
          "alter",
          change.paragraph.at,
          `ALTER changes a GO TO, so ${paragraph.name} must hold one GO TO and nothing else.`,
        );
      coder.set(known.setting, known.ways.indexOf(way) + 1);
      coder.debugging?.altered(paragraph, way);
    }
  }

  /** Takes the way that an ALTER has chosen, if one has. */
  goTo(statement: GoTo): void {
    const coder = this.#coder;
    const known = this.#switches.get(statement);
    known?.ways.forEach((way, place) => {
      const next = new Label();
      coder.branchIf(known.setting, ALWAYS & ~EQUAL, place + 1, next);
      jump(way, coder);
      coder.code.mark(next);
    });
    if (statement.targets.length === 0)
      coder.extracode(
        "FAIL",
        FAILURES.indexOf("unaltered-go-to"),
        wordsLiteral(coder.paragraph?.name || "this paragraph", coder),
      );
  }

  /** An independent segment is as it was written each time that it is entered from another. */
  entering({ section }: Procedure): void {
    if (!isIndependent(section) || section.segment === this.#coder.paragraph?.section.segment) return;
    for (const { paragraph, setting } of this.#switches.values())
      if (paragraph.section.segment === section.segment) this.#coder.set(setting, 0);
  }

  #goToIn({ first }: Procedure): GoTo | undefined {
    const statement = this.#coder.program.paragraphs[first]?.paragraph?.sentences[0]?.statements[0];
    return statement?.kind === "go-to" && !statement.depending ? statement : undefined;
  }
}
