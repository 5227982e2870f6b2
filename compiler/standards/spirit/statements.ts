/** SPIRIT's limits on statements. */
import { itemOf } from "../../analysis/meaning.ts";
import type { Program } from "../../analysis/model.ts";
import type { Expression } from "../../syntax/tree/expressions.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { namesIn, phrasesOf } from "../../syntax/walk.ts";
import { expressionsOf, isOperand, numberIn, sizeOf, termsOf, testsIn } from "../analysed/operands.ts";
import { countLimit, limit, type Measure, total } from "./measure.ts";

const transfer = limit(7, 220, "characters in an ACCEPT or DISPLAY operand");
const searchWhens = limit(25, 12, "WHEN phrases or keys in a SEARCH");
const sortKeys = limit(27, 12, "keys of a sort");
const subscripts = limit(29, 7, "subscripts");
const expressionOperands = limit(35, 30, "operands in an expression");
const exponentDigits = limit(36, 9, "digits in an exponent");
const selections = limit(41, 30, "subjects and objects in an EVALUATE");
const evaluateDepth = limit(42, 29, "levels of nested EVALUATE");
const times = limit(45, 65000, "TIMES");
const advancing = limit(53, 16, "lines of ADVANCING");
const sortOutputs = countLimit(56, 1, "GIVING file");
const delimiters = limit(60, 30, "delimiters in an UNSTRING");
const parameters = limit(62, 62, "parameters of a CALL");
const sortInputs = countLimit(63, 12, "USING files");
const labels = limit(68, 255, "names in a GO TO DEPENDING");
const ifDepth = limit(69, 30, "levels of nested IF");
const sortKeySize = limit(72, 255, "characters in the keys of a sort");
const indexValue = limit(73, 65000, "as a value in SET");
const occurrence = limit(74, 65000, "as a subscript");

const operandsOf = (item: number, most: number, verb: string) => limit(item, most, `operands in ${verb}`);

const OPERANDS = {
  add: operandsOf(37, 40, "ADD"),
  compute: operandsOf(38, 30, "COMPUTE"),
  display: operandsOf(39, 40, "DISPLAY"),
  divide: operandsOf(40, 40, "DIVIDE"),
  initialize: operandsOf(43, 40, "INITIALIZE"),
  multiply: operandsOf(44, 40, "MULTIPLY"),
  set: operandsOf(46, 40, "SET"),
  string: operandsOf(47, 30, "STRING"),
  subtract: operandsOf(48, 40, "SUBTRACT"),
  unstring: operandsOf(49, 36, "UNSTRING"),
  inspect: operandsOf(70, 16, "INSPECT"),
};

/** How many operands stand in some part of a statement. One that is shared, as a counter may be, counts once. */
function countOperands(part: unknown, met = new Set<unknown>()): number {
  if (typeof part !== "object" || part === null) return 0;
  const isValue = "kind" in part && !("head" in part) && part.kind !== "binary" && part.kind !== "unary";
  if (isValue) return met.add(part).size;
  for (const [key, inner] of Object.entries(part))
    if (key !== "on" && key !== "notOn") countOperands(inner, met);
  return met.size;
}

function measureVerb(statement: Statement, program: Program): Measure[] {
  const head = { at: statement.head };
  switch (statement.kind) {
    case "accept":
      return [transfer(sizeOf(program, statement.item) ?? 0, statement.item)];
    case "display":
      return statement.values.map((value) => transfer(sizeOf(program, value) ?? 0, value));
    case "search": {
      const tests = statement.whens.flatMap(({ condition }) =>
        statement.all ? testsIn(condition) : condition,
      );
      return [searchWhens(tests.length, head)];
    }
    case "sort":
    case "merge":
      return [
        sortKeys(statement.keys.length, head),
        sortKeySize(total(statement.keys.map(({ item }) => sizeOf(program, item))), head),
        ...sortInputs(statement.using),
        ...sortOutputs(statement.giving),
      ];
    case "evaluate":
      return [
        selections(
          statement.subjects.length + total(statement.whens.map(({ objects }) => objects.length)),
          head,
        ),
      ];
    case "perform":
      return statement.loop?.how === "times" ? [times(numberIn(statement.loop.count), head)] : [];
    case "write":
      return statement.advancing ? [advancing(numberIn(statement.advancing.by), statement.advancing)] : [];
    case "unstring":
      return [delimiters(statement.delimiters.length, head)];
    case "call":
      return [parameters(statement.using.length, head)];
    case "go-to":
      return [labels(statement.targets.length, head)];
    case "set":
      return statement.settings.flatMap((each) =>
        "value" in each ? indexValue(numberIn(each.value), each.value) : [],
      );
    default:
      return [];
  }
}

function measureExpression(expression: Expression, program: Program): Measure[] {
  const terms = termsOf(expression);
  const digitsOf = (term: Expression) =>
    term.kind === "number"
      ? term.text.replace(/\D/g, "").length
      : (itemOf(program, term)?.picture?.digits ?? 0);
  return [
    expressionOperands(terms.filter(isOperand).length, expression),
    ...terms.flatMap((term) =>
      term.kind === "binary" && term.operator === "**"
        ? exponentDigits(digitsOf(term.right), term.right)
        : [],
    ),
  ];
}

const isCounted = (kind: string): kind is keyof typeof OPERANDS => kind in OPERANDS;

function measureHead(statement: Statement, program: Program): Measure[] {
  const references = namesIn(statement).filter((name) => name.kind === "reference");
  return [
    ...(isCounted(statement.kind)
      ? [OPERANDS[statement.kind](countOperands(statement), { at: statement.head })]
      : []),
    ...measureVerb(statement, program),
    ...expressionsOf(statement).flatMap((expression) => measureExpression(expression, program)),
    ...references.map((reference) => subscripts(reference.subscripts.length, reference)),
    ...references.flatMap((reference) =>
      reference.subscripts.map((each) => occurrence(numberIn(each), each)),
    ),
  ];
}

export function measureStatements(program: Program): Measure[] {
  const measures: Measure[][] = [];
  function visit(statement: Statement, outer: { if: number; evaluate: number }): void {
    const depth = { ...outer };
    if (statement.kind === "if" || statement.kind === "evaluate") {
      const nesting = (statement.kind === "if" ? ifDepth : evaluateDepth)(++depth[statement.kind], {
        at: statement.head,
      });
      if (nesting.found === nesting.most + 1) measures.push([nesting]);
    }
    measures.push(measureHead(statement, program));
    for (const phrase of phrasesOf(statement)) for (const inner of phrase.statements) visit(inner, depth);
  }
  const sentences = program.paragraphs.flatMap(({ paragraph }) => paragraph?.sentences ?? []);
  for (const { statements } of sentences) for (const each of statements) visit(each, { if: 0, evaluate: 0 });
  return measures.flat();
}
