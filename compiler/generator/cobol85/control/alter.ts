/** ALTER. Each GO TO that can be altered has a number in core that says which way it now goes. */
import type { NumberField } from "../../../../emulator/order-code/operand.ts";
import type { Procedure } from "../../../analysis/model.ts";
import type { Span } from "../../../source/span.ts";
import type { GoTo } from "../../../syntax/tree/statements.ts";
import { statementsOf } from "../../../syntax/walk.ts";
import type { Coder } from "../../coder.ts";
import { COUNTER } from "../../object/storage.ts";
import { refuse } from "../../refusal.ts";
import { Supply } from "../../supply.ts";
import { whenEqual } from "../flow.ts";
import { isIndependent } from "./segments.ts";

interface Switch {
  /** 0 for the way that was written, or a place in `ways` counted from 1. */
  readonly setting: NumberField;
  readonly ways: Procedure[];
}

export class Alterations {
  readonly #coder: Coder;
  readonly #switches = new Map<GoTo, Switch>();
  readonly #settingsBySegment = new Supply<number | undefined, NumberField[]>(() => []);

  constructor(coder: Coder) {
    this.#coder = coder;
  }

  /** The settings are part of the program's data, so CANCEL undoes every ALTER. */
  layOut(): void {
    const { program, run } = this.#coder;
    for (const change of statementsOf(program.tree).flatMap((each) =>
      each.kind === "alter" ? each.changes : [],
    )) {
      const [paragraph, way] = [change.paragraph, change.to].map((name) => program.procedures.get(name));
      const goTo = paragraph && this.#goToIn(paragraph);
      if (!goTo || !way) continue;
      const known = this.#switches.get(goTo) ?? { setting: run.storage.number(COUNTER), ways: [] };
      if (known.ways.length === 0) this.#settingsBySegment.of(paragraph.section.segment).push(known.setting);
      if (!known.ways.includes(way)) known.ways.push(way);
      this.#switches.set(goTo, known);
    }
  }

  alter(paragraph: Procedure, way: Procedure, at: Span): void {
    const goTo = this.#goToIn(paragraph);
    const known =
      (goTo && this.#switches.get(goTo)) ??
      refuse(
        "alter",
        at,
        `ALTER changes a GO TO, so ${paragraph.name} must hold one GO TO and nothing else.`,
      );
    this.#coder.set(known.setting, known.ways.indexOf(way) + 1);
  }

  /** Takes the way that an ALTER has chosen, if one has. */
  goTo(statement: GoTo, jump: (way: Procedure) => void): void {
    const { setting, ways = [] } = this.#switches.get(statement) ?? {};
    for (const [place, way] of ways.entries()) whenEqual(setting, place + 1, this.#coder, () => jump(way));
  }

  /** An independent segment is as it was written each time that it is entered from another. */
  entering({ section }: Procedure): void {
    if (!isIndependent(section) || section.segment === this.#coder.paragraph?.section.segment) return;
    for (const setting of this.#settingsBySegment.of(section.segment)) this.#coder.set(setting, 0);
  }

  #goToIn({ first }: Procedure): GoTo | undefined {
    const statement = this.#coder.program.paragraphs[first]?.paragraph?.sentences[0]?.statements[0];
    return statement?.kind === "go-to" && !statement.depending ? statement : undefined;
  }
}
