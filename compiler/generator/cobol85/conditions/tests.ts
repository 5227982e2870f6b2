/** The simple conditions that COBOL-85 adds to relations: class, sign, condition-name and switch. */
import { isField } from "../../../../emulator/order-code/operand.ts";
import { EQUAL, HIGH, LOW } from "../../../../emulator/order-code/orders.ts";
import type { ConditionName } from "../../../analysis/model.ts";
import type { Condition, Expression, Reference } from "../../../syntax/tree/expressions.ts";
import type { ValueRange } from "../../../syntax/tree/program.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { textLiteral } from "../../object/literal-fields.ts";
import { type Datum, rawText } from "../../operands/datum.ts";
import { meaningOf } from "../../operands/items.ts";
import { literalDatum } from "../../operands/literals.ts";
import { numberOf } from "../../operands/numbers.ts";
import { giveUp, refuse } from "../../refusal.ts";
import { branchOnStates, notACondition } from "../../verbs/conditions.ts";
import { findItem } from "../operands/references.ts";
import { isConditionName } from "./abbreviations.ts";
import { compare } from "./comparison.ts";

const UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LETTERS = {
  alphabetic: UPPER + UPPER.toLowerCase(),
  "alphabetic-upper": UPPER,
  "alphabetic-lower": UPPER.toLowerCase(),
};

export function testClass({ subject, test }: Extract<Condition, { kind: "class" }>, coder: Coder): number {
  const datum = coder.datum(subject);
  const { code } = coder.context.profile;
  if (datum.category === "national")
    refuse(
      "national",
      datum.at,
      `${datum.name} is national, and a class holds only ordinary characters. Compare it with national literals.`,
    );
  if (test === "numeric") coder.extracode("NUMERIC", isField(datum.operand) ? datum.operand : rawText(datum));
  else if (typeof test !== "string")
    coder.extracode("CLASS", rawText(datum), textLiteral(meaningOf(test, ["class"], coder).members));
  else {
    // On a machine with no lower case, a small letter must not be folded into a member.
    const members = [...` ${LETTERS[test]}`].filter(
      (letter) => code.graphicOf(code.codeOf(letter) ?? code.space) === letter,
    );
    coder.extracode("CLASS", rawText(datum), textLiteral(code.encode(members.join(""))));
  }
  return EQUAL;
}

export function testSign({ subject, test }: Extract<Condition, { kind: "sign" }>, coder: Coder): number {
  const zero = { kind: "figurative", value: "zero", spelling: "ZERO", at: subject.at } as const;
  // Programs also say IS ZERO of an alphanumeric item, and mean that it is all zeros.
  if (test === "zero") return compare(coder.datum(subject), EQUAL, coder.datum(zero), coder);
  coder.compare(numberOf(subject, coder), 0);
  return test === "positive" ? HIGH : LOW;
}

export function testName(operand: Expression, wanted: boolean, target: Label, coder: Coder): void {
  if (operand.kind !== "reference" || !isConditionName(operand, coder)) notACondition(operand, coder);
  const meaning = meaningOf(operand, ["condition", "switch-status"], coder);
  if (meaning.kind === "switch-status") {
    coder.extracode("SENSE", meaning.number);
    branchOnStates(EQUAL, wanted === meaning.on, target, coder);
    return;
  }
  const variable = conditionalVariable(meaning, operand, coder);
  const past = new Label();
  meaning.ranges.forEach((range, place) => {
    const isLast = place === meaning.ranges.length - 1;
    testRange(variable, range, isLast ? wanted : true, isLast || wanted ? target : past, coder);
  });
  coder.code.mark(past);
}

export function conditionalVariable(
  { parent }: ConditionName,
  { subscripts, at }: Reference,
  coder: Coder,
  receiving = false,
): Datum {
  return parent.faulty ? giveUp(at) : findItem(parent, subscripts, at, coder, receiving);
}

function testRange(
  variable: Datum,
  { from, to }: ValueRange,
  wanted: boolean,
  target: Label,
  coder: Coder,
): void {
  const test = (relation: number, value: ValueRange["from"]) =>
    compare(variable, relation, literalDatum(value, coder), coder);
  const past = new Label();
  if (to) coder.code.branch(wanted ? past : target, test(LOW, from));
  branchOnStates(to ? test(LOW | EQUAL, to) : test(EQUAL, from), wanted, target, coder);
  coder.code.mark(past);
}
