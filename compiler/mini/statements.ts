/** Chapter 7: the operands of each statement. */
import { itemOf, tablesOf } from "../analysis/meaning.ts";
import type { CobolFile, Item, Program } from "../analysis/model.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Expression, Reference } from "../syntax/tree/expressions.ts";
import type { Statement, Write } from "../syntax/tree/statements.ts";
import { namesIn, statementsOf } from "../syntax/walk.ts";
import { MOVE_RULES } from "./moves.ts";
import { itemOperand, literalOperand, natureOf, type Operand } from "./operands.ts";
import { beyond, enforce, type Rule, rule, wrong } from "./rule.ts";
import { MOST_CHARACTERS } from "./words.ts";

interface Subscripted {
  readonly reference: Reference;
  readonly item: Item;
  readonly subscript?: Operand;
}

const SUBSCRIPT_RULES = [
  /** Chapter 6: an item with OCCURS must be subscripted whenever it is used, as must any subordinate item. */
  rule<Subscripted>("subscript-count", ({ reference: { subscripts, at }, item }) => {
    const [table] = tablesOf(item);
    if (!table)
      return (
        subscripts.length > 0 &&
        wrong(
          at,
          `${item.name} is not in a table, so it takes no subscript. Leave that out, or give ${item.name} an OCCURS clause.`,
        )
      );
    const place = table === item ? "a table" : `in the table ${table.name}`;
    return (
      subscripts.length === 0 &&
      wrong(
        at,
        `${item.name} is ${place}, so it needs a subscript. Say which element, as in ${item.name} (1).`,
      )
    );
  }),

  /** COBOL 65: a subscript is a whole number, and is not itself subscripted. */
  rule<Subscripted>("subscript", ({ item, subscript }) => {
    if (!subscript) return undefined;
    const { name, at, category } = subscript;
    if (!subscript.item) {
      const count = tablesOf(item)[0]?.occurs?.count ?? 0;
      const fits = /^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= count;
      return (
        !fits &&
        wrong(
          at,
          `The elements of ${item.name} are numbered from 1 to ${count}, and ${name} is not one of them. Choose one that is.`,
        )
      );
    }
    if (category !== "numeric" || (subscript.item.picture?.scale ?? 0) > 0) {
      return wrong(
        at,
        `A subscript is a whole number, and ${name} is not. Use an item with a PICTURE such as 99.`,
      );
    }
    return (
      tablesOf(subscript.item).length > 0 &&
      wrong(
        at,
        `A subscript cannot itself be in a table. Move the element of ${name} to another item, and use that.`,
      )
    );
  }),
];

/** Each literal must be numeric and ZERO must not be used. Every identifier must be a numeric elementary item. */
const calculable = rule<Operand>("arithmetic-operand", (operand) => {
  const { name, at, category, size, item } = operand;
  if (category === "numeric")
    return size === undefined && beyond(at, `Mini-COBOL does not use ${name} in arithmetic. Write 0.`);
  const advice =
    category === "numeric-edited"
      ? "An edited item can stand only after GIVING: calculate in a numeric one, and MOVE that."
      : item
        ? "Use an item with a PICTURE of 9s."
        : "Write a number, with no quotation marks.";
  return wrong(at, `Arithmetic needs numbers, and ${name} is ${natureOf(operand)}. ${advice}`);
});

const isAlphanumeric = ({ category }: Operand) => category === "alphanumeric" || category === "group";

const COMPARISON_RULES = [
  /** The two operands must be either both numeric or both alphabetic. */
  rule<readonly [Operand, Operand]>("compare-category", ([left, right]) => {
    if (
      isAlphanumeric(left)
        ? isAlphanumeric(right)
        : left.category === "numeric" && right.category === "numeric"
    )
      return undefined;
    const advice =
      left.category === "numeric-edited" || right.category === "numeric-edited"
        ? "Compare the number before it is edited."
        : right.item
          ? "Give them PICTUREs of one kind."
          : isAlphanumeric(left)
            ? "Write SPACES, or a literal in quotation marks."
            : "Write ZERO, or a number with no quotation marks.";
    return beyond(
      right.at,
      `${left.name} is ${natureOf(left)} and ${right.name} is ${natureOf(right)}, but Mini-COBOL compares only two numeric or two alphanumeric operands. ${advice}`,
    );
  }),

  /** Alphabetic operands must be of the same length. */
  rule<readonly [Operand, Operand]>("compare-length", ([left, right]) => {
    if (!isAlphanumeric(left) || left.size === undefined || (right.size ?? left.size) === left.size)
      return undefined;
    const paddable = !right.item && (right.size ?? 0) < left.size && left.size <= MOST_CHARACTERS;
    const advice = paddable
      ? `Write ${right.name.slice(0, -1).padEnd(left.size + 1)}".`
      : "Move the shorter to an item as long as the other, and compare that.";
    return beyond(
      right.at,
      `${left.name} has ${left.size} characters and ${right.name} has ${right.size}, but Mini-COBOL compares only equal lengths. ${advice}`,
    );
  }),
];

/** DISPLAY may operate on an item or a literal provided that its length does not exceed 30 characters. */
const displaySize = rule<Operand>(
  "display-size",
  ({ name, at, size = 1 }) =>
    size > MOST_CHARACTERS &&
    beyond(
      at,
      `${name} has ${size} characters, and Mini-COBOL displays at most ${MOST_CHARACTERS}. DISPLAY its parts one at a time.`,
    ),
);

/** A print record is written BEFORE or AFTER an integer, which may only be 0, 1 or 2. Any other has no spacing. */
const spacing = rule<Write & { readonly file: CobolFile }>(
  "write-spacing",
  ({ head, record, advancing, file }) => {
    const { device } = file.assignment;
    const { text } = record.name;
    if (!advancing) {
      return (
        device === "printer" &&
        beyond(
          head,
          `A Mini-COBOL WRITE to the printer says how to space the paper. Write WRITE ${text} BEFORE 1.`,
        )
      );
    }
    const { at, by } = advancing;
    if (device === "tape" || device === "punch")
      return beyond(
        at,
        `Only the printer has spacing, and ${file.name} is on a ${device}. Write just WRITE ${text}.`,
      );
    const lines = by !== "page" && literalOperand(by);
    const allowed =
      lines && lines.category === "numeric" && (lines.size === undefined || /^0*[012]$/.test(lines.name));
    return (
      !allowed &&
      beyond(at, "Mini-COBOL spaces the paper by 0, 1 or 2 lines. For more, WRITE a line of SPACES as well.")
    );
  },
);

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
    const item = operandOf(reference)?.item;
    const [subscript] = reference.subscripts;
    return (
      item && { reference, item, subscript: subscript?.kind === "all" ? undefined : operandOf(subscript) }
    );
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
        apply(COMPARISON_RULES, left && right && ([left, right] as const));
        break;
      }
      case "display":
        apply([displaySize], operandOf(statement.values[0]));
        break;
      case "write": {
        const record = itemOf(program, statement.record);
        apply([spacing], record?.file && !record.parent ? { ...statement, file: record.file } : undefined);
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
