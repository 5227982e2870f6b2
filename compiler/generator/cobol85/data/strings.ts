/** STRING and UNSTRING, each of which is one extracode. */
import { isField, type Operand, type TextField } from "../../../../emulator/order-code/operand.ts";
import { EQUAL } from "../../../../emulator/order-code/orders.ts";
import type { Reference, Value } from "../../../syntax/tree/expressions.ts";
import type { Outcomes, StringStatement, Unstring } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { type Datum, inWords, rawText } from "../../operands/datum.ts";
import { receiver } from "../../operands/items.ts";
import { isLiteral } from "../../operands/literals.ts";
import { integerOf } from "../../operands/numbers.ts";
import { refuse } from "../../refusal.ts";
import { isGuarded } from "../../verbs/arithmetic.ts";
import { outcomes } from "../../verbs/conditions.ts";
import { justification } from "../../verbs/move.ts";
import { nationalText } from "../operands/national.ts";
import { widthOf } from "../operands/slices.ts";
import { textOf } from "../operands/text.ts";

export function string(statement: StringStatement, coder: Coder): void {
  const target = asCharacters(receiver(statement.into, coder), "STRING");
  const text = (value: Value | undefined) => value && likeText(coder.datum(value), target, coder);
  const parts = statement.parts.flatMap(({ values, delimiter }) => {
    const end = text(delimiter);
    return values.flatMap((value) => [text(value), end]);
  });
  coder.extracode("STRING", widthOf(target), rawText(target), counterOf(statement.pointer, coder), parts);
  onOverflow(statement, coder);
}

export function unstring(statement: Unstring, coder: Coder): void {
  const source = asCharacters(coder.datum(statement.source), "UNSTRING");
  const delimiters = statement.delimiters.flatMap(({ all, value }) => [
    all,
    likeText(coder.datum(value), source, coder),
  ]);
  const receivers = statement.into.flatMap(({ item, delimiter, count }) => {
    const to = receiver(item, coder);
    checkAlike(to, source);
    return [
      justification(to),
      to.operand,
      delimiter && likeText(receiver(delimiter, coder), source, coder),
      counterOf(count, coder),
    ];
  });
  const counters = [counterOf(statement.pointer, coder), counterOf(statement.tally, coder)];
  coder.extracode(
    "UNSTRING",
    widthOf(source),
    rawText(source),
    counters,
    statement.delimiters.length,
    delimiters,
    receivers,
  );
  onOverflow(statement, coder);
}

export function asCharacters(datum: Datum, verb: string): Datum {
  if (datum.category !== "numeric" || datum.item?.usage === "display") return datum;
  return refuse(
    "not-text",
    datum.at,
    `${datum.name} is a number that is not held as characters, which ${verb} needs. Use a DISPLAY item.`,
  );
}

function onOverflow(statement: Outcomes, coder: Coder): void {
  if (isGuarded(statement)) outcomes(statement, EQUAL, coder);
}

export function counterOf(reference: Reference | undefined, coder: Coder): Operand | undefined {
  return reference && integerOf(reference, "A count or a pointer", coder);
}

/** An operand's characters, which must be national if the subject's are, and only then. */
export function likeText(datum: Datum, subject: Datum, coder: Coder): TextField {
  if (subject.category === "national" && isLiteral(datum)) return nationalText(datum, coder);
  checkAlike(datum, subject);
  return datum.item?.usage === "display" && isField(datum.operand) ? rawText(datum) : textOf(datum, coder);
}

function checkAlike(datum: Datum, subject: Datum): void {
  if (widthOf(datum) === widthOf(subject)) return;
  refuse(
    "national",
    datum.at,
    `${datum.name} is ${inWords(datum)} and ${subject.name} is ${inWords(subject)}. Either both must be national, or neither.`,
  );
}
