/** Chapter 7: the operands of each statement. */
import { itemOf, tablesOf } from "../../analysis/meaning.ts";
import type { CobolFile, Item, Program } from "../../analysis/model.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import type { Expression, Reference } from "../../syntax/tree/expressions.ts";
import type { Statement, Write } from "../../syntax/tree/statements.ts";
import { namesIn, statementsOf } from "../../syntax/walk.ts";
import { beyond, enforce, type Rule, rule, wrong } from "../rule.ts";
import { MOST_CHARACTERS } from "../words.ts";
import { COMPARISON_RULES } from "./comparisons.ts";
import { MOVE_RULES } from "./moves.ts";
import { itemOperand, literalOperand, natureOf, type Operand } from "./operands.ts";
import { SUBSCRIPT_RULES, type Subscripted } from "./subscripts.ts";

type Written = Write & { readonly file: CobolFile };

/** Each literal must be numeric and ZERO must not be used. Every identifier must be a numeric elementary item. */
const calculable = rule<Operand>("arithmetic-operand", (operand) => {
  const { name, at, category, size, item } = operand;
  if (category === "numeric") {
    return size === undefined && beyond(at, `Mini-COBOL does not use ${name} in arithmetic. Write 0.`);
  }
  const fact = `Arithmetic needs numbers, and ${name} is ${natureOf(operand)}.`;
  if (!item) return wrong(at, `${fact} Write a number, with no quotation marks.`);
  if (category !== "numeric-edited") return wrong(at, `${fact} Use an item with a PICTURE of 9s.`);
  return wrong(at, `${fact} It can stand only after GIVING: calculate in a numeric item, and MOVE that.`);
});

/** DISPLAY may operate on an item or a literal provided that its length does not exceed 30 characters. */
const displaySize = rule<Operand>("display-size", ({ name, at, size = 1 }) => {
  if (size <= MOST_CHARACTERS) return;
  const fact = `${name} has ${size} characters, and Mini-COBOL displays at most ${MOST_CHARACTERS}.`;
  return beyond(at, `${fact} DISPLAY its parts one at a time.`);
});

/** The formats give BEFORE or AFTER to a print record, and to no other. */
const spacedIfPrinted = rule<Written>("write-spacing", ({ head, record, advancing, file }) => {
  const { device } = file.assignment;
  const plain = `WRITE ${record.name.text}`;
  if (!advancing && device === "printer") {
    return beyond(
      head,
      `A Mini-COBOL WRITE to the printer says how to space the paper. Write ${plain} BEFORE 1.`,
    );
  }
  if (!advancing || (device !== "tape" && device !== "punch")) return;
  return beyond(
    advancing.at,
    `Only the printer has spacing, and ${file.name} is on a ${device}. Write just ${plain}.`,
  );
});

/** Vertical spacing is specified by integer, which may only take the value 0, 1 or 2. */
const spacing = rule<Written>("write-spacing", ({ advancing }) => {
  if (!advancing) return;
  const lines = advancing.by !== "page" && literalOperand(advancing.by);
  if (lines && /^(?:0*[012]|ZERO\w*)$/.test(lines.name)) return;
  const advice = "For more, WRITE a line of SPACES as well.";
  return beyond(advancing.at, `Mini-COBOL spaces the paper by the number 0, 1 or 2. ${advice}`);
});

export function checkStatements(
  program: Program,
  unsound: ReadonlySet<Item>,
  diagnostics: Diagnostics,
): void {
  const apply = <Subject>(rules: readonly Rule<Subject>[], subject: Subject | undefined) =>
    subject === undefined || enforce(rules, subject, diagnostics);

  function operandOf(value: Expression | undefined): Operand | undefined {
    const item = value && itemOf(program, value);
    if (!value || !item) return value && literalOperand(value);
    return unsound.has(item) ? undefined : itemOperand(item, value.at);
  }

  function subscripted(reference: Reference): Subscripted | undefined {
    const item = itemOf(program, reference);
    const subscript = reference.subscripts[0];
    if (!item || unsound.has(item) || (!subscript && tablesOf(item).length === 0)) return undefined;
    return { reference, item, subscript: subscript?.kind === "all" ? undefined : operandOf(subscript) };
  }

  function checkOperands(statement: Statement): void {
    switch (statement.kind) {
      case "move": {
        const [from, to] = [statement.from, statement.to[0]].map(operandOf);
        apply(MOVE_RULES, from && to && { from, to });
        break;
      }
      case "add":
      case "subtract":
      case "multiply":
      case "divide": {
        const resultant = operandOf(statement.resultants[0]?.item);
        for (const value of [...statement.operands, statement.other]) apply([calculable], operandOf(value));
        if (!statement.giving || resultant?.category !== "numeric-edited") apply([calculable], resultant);
        break;
      }
      case "if": {
        const { condition } = statement;
        const [left, right] =
          condition.kind === "relation" ? [condition.subject, condition.object].map(operandOf) : [];
        apply(COMPARISON_RULES, left && right && { left, right });
        break;
      }
      case "display":
        apply([displaySize], operandOf(statement.values[0]));
        break;
      case "write": {
        const record = itemOf(program, statement.record);
        apply(
          [spacedIfPrinted, spacing],
          record?.file && !record.parent ? { ...statement, file: record.file } : undefined,
        );
      }
    }
  }

  for (const statement of statementsOf(program.tree)) {
    if (diagnostics.hasErrorWithin(statement.head)) continue;
    for (const use of namesIn(statement))
      if (use.kind === "reference") apply(SUBSCRIPT_RULES, subscripted(use));
    checkOperands(statement);
  }
}
