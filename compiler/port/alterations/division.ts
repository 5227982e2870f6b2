/** Tests each divisor first, for a machine on which division by zero is fatal. */
import type { Span } from "../../source/span.ts";
import { operationsIn } from "../../standards/analysed/operands.ts";
import type { Expression } from "../../syntax/tree/expressions.ts";
import type { Sentence } from "../../syntax/tree/program.ts";
import type { Arithmetic, Compute, Statement } from "../../syntax/tree/statements.ts";
import { phrasesOf } from "../../syntax/walk.ts";
import { type Alteration, cardAt, type Draft, endOf, inAreaB, startOf } from "../draft.ts";
import { appendParagraph, type Cut, cutParagraphs, leaves } from "../paragraphs.ts";

const RULE = "zero-divide-fatal";

interface Division {
  readonly statement: Arithmetic | Compute;
  /** As it is written. */
  readonly divisor: string;
}

/** A statement that one test before it cannot guard: it has several divisors, or does more than calculate. */
interface Puzzle {
  readonly at: Span;
}

/**
 * A guard copies the statements of SIZE ERROR, so a division among them must be guarded first. The one that holds
 * it waits for the next round, and after the last round it is left to a person.
 */
export const guardDivisions =
  ({ lastRound }: { lastRound: boolean }): Alteration =>
  (draft, program) => {
    if (!draft.route.to.quirks.zeroDivideFatal) return;
    const outOfLine: [name: string, sentence: string][] = [];
    cutParagraphs(draft, program, (sentence, cut, previous) => {
      const known = leavesOnZero(draft, previous?.statements.at(-1));
      for (const division of unguarded(draft, sentence.statements, known)) {
        if ("at" in division) {
          const message =
            "Division by zero is fatal on this machine. Make sure that no divisor here can be zero.";
          if (lastRound) draft.remark("undecided", RULE, division.at, message);
          continue;
        }
        const { statement, divisor } = division;
        if (draft.route.language !== "mini") enclose(draft, division);
        else if (sentence.statements.includes(statement)) guardInSentence(draft, division, sentence, cut);
        else outOfLine.push(moveOut(draft, division));
        draft.remark("changed", RULE, statement.at, `The division is skipped when ${divisor} is zero.`);
      }
    });
    for (const [name, sentence] of outOfLine) appendParagraph(draft, program, name, [sentence]);
  };

/** `known` is a divisor that cannot be zero at the first statement. */
function unguarded(
  draft: Draft,
  statements: readonly Statement[],
  known: string | undefined,
): (Division | Puzzle)[] {
  return statements.flatMap((statement, place) => {
    const test = zeroTest(draft, statement);
    const nested = phrasesOf(statement).flatMap((phrase, branch) => {
      const isElse = branch > 0;
      return unguarded(draft, phrase.statements, test?.zero === isElse ? test.operand : undefined);
    });
    const [first, ...others] = divisorsOf(statement).filter((each) => !isNonzeroLiteral(each));
    const divisor = first && draft.textOf(first.at);
    if (!divisor || (place === 0 && divisor.toUpperCase() === known && others.length === 0)) return nested;
    const calculates = statement.kind === "divide" || statement.kind === "compute";
    const isSimple = calculates && others.length === 0 && first.kind !== "number" && nested.length === 0;
    return [isSimple ? { statement, divisor } : { at: statement.head }, ...nested];
  });
}

const isNonzeroLiteral = (operand: Expression) => operand.kind === "number" && Number(operand.text) !== 0;

function divisorsOf(statement: Statement): Expression[] {
  const written = operationsIn(statement).flatMap(({ operator, right }) => (operator === "/" ? right : []));
  return statement.kind === "divide" ? [...statement.operands, ...written] : written;
}

/** For an IF that compares with zero: whether its condition means "is zero", or rules zero out. */
function zeroTest(
  draft: Draft,
  statement: Statement | undefined,
): { operand: string; zero: boolean } | undefined {
  if (statement?.kind !== "if" || statement.condition.kind !== "relation") return undefined;
  const { subject, negated, operator, object } = statement.condition;
  const withZero =
    object.kind === "figurative" ? object.value === "zero" : /^[0.]+$/.test(draft.textOf(object.at));
  if (!subject || !withZero || (operator !== "=" && (negated || operator.length > 1))) return undefined;
  return { operand: draft.textOf(subject.at).toUpperCase(), zero: operator === "=" && !negated };
}

function leavesOnZero(draft: Draft, statement: Statement | undefined): string | undefined {
  const test = zeroTest(draft, statement);
  return test?.zero && statement?.kind === "if" && !statement.otherwise && leaves(statement.statements)
    ? test.operand
    : undefined;
}

function copyOfSizeError(draft: Draft, { on }: Division["statement"], indent: number): string[] {
  return (on?.statements ?? []).map(({ at }) => cardAt(indent + 4, draft.textOf(at)));
}

/** COBOL-85 lets an IF stand anywhere. */
function enclose(draft: Draft, { statement, divisor }: Division): void {
  const indent = draft.indentOf(statement.at);
  const copy = copyOfSizeError(draft, statement, indent);
  const test = cardAt(indent, `IF ${divisor} ${copy.length > 0 ? "" : "NOT "}EQUAL TO ZERO`);
  draft.insertBefore(statement.at, copy.length > 0 ? [test, ...copy, cardAt(indent, "ELSE")] : [test]);
  draft.replace(endOf(statement.at), `\n${cardAt(indent, "END-IF")}`);
}

/** In Mini-COBOL an IF is a sentence, so the division is first made into one. */
function guardInSentence(draft: Draft, { statement, divisor }: Division, sentence: Sentence, cut: Cut): void {
  const place = sentence.statements.indexOf(statement);
  const [previous, next] = [sentence.statements[place - 1], sentence.statements[place + 1]];
  if (previous) draft.endSentence(previous.at);
  if (next) draft.endSentence(statement.at);
  if (!statement.on) {
    const indent = cardAt(draft.indentOf(sentence.at) + 4, "");
    draft.replace(startOf(statement.at), `\n${inAreaB(`IF ${divisor} NOT EQUAL TO ZERO`)}\n${indent}`);
    return;
  }
  const copy = copyOfSizeError(draft, statement, draft.indentOf(sentence.at));
  if (!leaves(statement.on.statements)) copy.push(inAreaB(`    GO TO ${cut.resumeAfter(sentence)}`));
  draft.insertBefore(statement.at, [inAreaB(`IF ${divisor} EQUAL TO ZERO`), `${copy.join("\n")}.`]);
}

/** Mini-COBOL has no IF within a conditional statement, but it has PERFORM. */
function moveOut(draft: Draft, { statement, divisor }: Division): [name: string, sentence: string] {
  const name = draft.coin("DIV");
  const text = draft.textOf(statement.at);
  draft.replace(statement.at, `PERFORM ${name}`);
  return [name, `IF ${divisor} NOT EQUAL TO ZERO\n${inAreaB(`    ${text}.`)}`];
}
