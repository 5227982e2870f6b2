/** Finds the statements whose outcome hangs on the machine's collating sequence. */
import type { CharacterCode } from "../../emulator/profile/character-code.ts";
import { itemOf } from "../analysis/meaning.ts";
import type { Program } from "../analysis/model.ts";
import { testsOf } from "../standards/analysed/operands.ts";
import type { Condition, Expression } from "../syntax/tree/expressions.ts";
import type { Statement } from "../syntax/tree/statements.ts";
import { statementsOf } from "../syntax/walk.ts";

/** "space, digits, letters". */
export function orderInWords(code: CharacterCode): string {
  const kinds = { space: " ", digits: "0", letters: "A" };
  return Object.entries(kinds)
    .sort(([, one], [, other]) => (code.codeOf(one) ?? 0) - (code.codeOf(other) ?? 0))
    .map(([kind]) => kind)
    .join(", ");
}

/** Whether the characters that both codes have are in the same order. */
export function collateAlike(one: CharacterCode, other: CharacterCode): boolean {
  const shared = (code: CharacterCode, also: CharacterCode) =>
    Array.from({ length: code.size }, (_, value) => code.graphicOf(value) ?? "")
      .filter((graphic) => graphic !== "" && also.graphicOf(also.codeOf(graphic) ?? -1) === graphic)
      .join("");
  return shared(one, other) === shared(other, one);
}

export function collatingStatements(program: Program): Statement[] {
  const isText = (operand: Expression | undefined) => {
    const category = operand && itemOf(program, operand)?.category;
    return operand?.kind === "string" || (category !== undefined && category !== "numeric");
  };
  const orders = (test: Condition) =>
    test.kind === "relation" && test.operator !== "=" && (isText(test.subject) || isText(test.object));
  return statementsOf(program.tree).filter(
    (statement) =>
      testsOf(statement).some(orders) ||
      ("keys" in statement && statement.keys.some(({ item }) => isText(item))),
  );
}
