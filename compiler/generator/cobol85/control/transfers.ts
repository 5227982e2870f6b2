/** GO TO, which may choose its way or be altered, and PERFORM, which may loop or stand in line. */
import type { Procedure } from "../../../analysis/model.ts";
import type { Alter, GoTo, Perform, Range } from "../../../syntax/tree/statements.ts";
import { wordsLiteral } from "../../operands/literals.ts";
import { integerOf } from "../../operands/numbers.ts";
import { refuse } from "../../refusal.ts";
import { link, procedureOf } from "../../verbs/control.ts";
import type { FullCoder } from "../coder.ts";
import { fail, whenEqual } from "../flow.ts";
import { loop } from "./loops.ts";

export function goTo(statement: GoTo, coder: FullCoder): void {
  const targets = statement.targets.map((name) => procedureOf(name, coder));
  const stray = targets.find(({ section }) => section.declarative && !coder.paragraph?.section.declarative);
  if (stray)
    refuse(
      "declaratives",
      statement.head,
      `${stray.name} is among the declaratives, which GO TO cannot enter. PERFORM it.`,
    );
  const jump = (procedure: Procedure) => {
    coder.announce(procedure, "");
    coder.code.branch(coder.run.entries.of(procedure));
  };
  if (statement.depending) {
    const choice = integerOf(statement.depending, "The item after DEPENDING ON", coder);
    for (const [place, target] of targets.entries()) {
      whenEqual(choice, place + 1, coder, () => {
        coder.debugging?.entering();
        jump(target);
      });
    }
    return;
  }
  coder.alterations.goTo(statement, jump);
  if (targets[0]) jump(targets[0]);
  else fail("unaltered-go-to", wordsLiteral(coder.paragraph?.name || "this paragraph", coder), coder);
}

export function perform(statement: Perform, coder: FullCoder): void {
  const { range, statements } = statement;
  const body = () => (range ? performRange(range, "PERFORM LOOP", coder) : coder.block(statements));
  if (statement.loop) loop(statement.loop, body, coder);
  else body();
}

export function performRange({ first, last = first }: Range, reason: string, coder: FullCoder): void {
  const start = procedureOf(first, coder);
  coder.announce(start, reason);
  link(start, procedureOf(last, coder), coder.program, coder);
}

export function alter({ changes }: Alter, coder: FullCoder): void {
  for (const change of changes) {
    const [paragraph, way] = [procedureOf(change.paragraph, coder), procedureOf(change.to, coder)];
    coder.alterations.alter(paragraph, way, change.paragraph.at);
    coder.debugging?.altered(paragraph, way);
  }
}
