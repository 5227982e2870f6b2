/** The elements of statements that depend on what their names mean, or on how many operands they have. */

import { clause, enclosing, itemOf } from "../../analysis/meaning.ts";
import type { Program } from "../../analysis/model.ts";
import { CARD_WIDTH } from "../../source/layout/cards.ts";
import type { Condition, Expression, Reference, Subscript } from "../../syntax/tree/expressions.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { expressionsOf, isLongAll, isNumeric, isOperand, sizeOf, termsOf, testsIn } from "./operands.ts";
import type { Sightings } from "./sighting.ts";

const kindOf = (program: Program, value: Subscript) =>
  value.kind === "reference" ? program.meanings.get(value)?.kind : undefined;

const isNumber = (program: Program, value: Expression) => isNumeric(itemOf(program, value));

const isLiteral = (value: Expression) =>
  isOperand(value) && value.kind !== "reference" && value.kind !== "function";

const isIndex = (program: Program, value: Expression) =>
  kindOf(program, value) === "index" || itemOf(program, value)?.usage === "index";

export function fileOf(program: Program, name: Reference) {
  const meaning = program.meanings.get(name);
  return meaning?.kind === "file" ? meaning : meaning?.kind === "item" ? meaning.file : undefined;
}

/** The name in `name + 1`, or else the subscript itself. */
function baseOf(subscript: Subscript): Subscript {
  const isRelative =
    subscript.kind === "binary" && "+-".includes(subscript.operator) && subscript.right.kind === "number";
  return isRelative && subscript.left.kind === "reference" ? subscript.left : subscript;
}

export const OF_REFERENCES: Sightings<Reference> = {
  "mnemonic-omitted": (name, program) =>
    /device|switch$/.test(kindOf(program, name) ?? "") &&
    !enclosing(program).some(({ names }) => names.has(name.name.text)) &&
    name.at,
  "fourth-dimension": ({ subscripts }) => subscripts[3]?.at,
  "relative-data-subscript": ({ subscripts }, program) =>
    subscripts.map((each) => baseOf(each) !== each && kindOf(program, baseOf(each)) === "item" && each.at),
  "subscript-expression": ({ subscripts }) =>
    subscripts
      .map(baseOf)
      .map(
        (each) =>
          (each.kind === "reference" ? each.subscripts.length > 0 : !/number|all/.test(each.kind)) && each.at,
      ),
  "mixed-subscripts": ({ subscripts, at }, program) => {
    const kinds = subscripts.map((each) => kindOf(program, baseOf(each)));
    return kinds.includes("index") && kinds.includes("item") && at;
  },
};

export const OF_TESTS: Sightings<Condition> = {
  "condition-name-test": (test, program) =>
    test.kind === "bare" && kindOf(program, test.operand) === "condition" && test.at,
  "two-literals": (test) =>
    test.kind === "relation" && test.subject && isLiteral(test.subject) && isLiteral(test.object) && test.at,
  "all-literal-number": (test, program) =>
    test.kind === "relation" &&
    test.subject &&
    isNumber(program, test.subject) &&
    isLongAll(test.object) &&
    test.object.at,
  "unequal-comparison": (test, program) => {
    if (test.kind !== "relation" || !test.subject) return false;
    const sides = [test.subject, test.object];
    const [left, right] = sides.map((side) => sizeOf(program, side));
    const numeric = sides.every((side) => itemOf(program, side)?.category === "numeric");
    return left !== undefined && right !== undefined && left !== right && !numeric && test.at;
  },
};

type Of<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

/** A sighting among the statements of some verbs. */
function inThe<const Kind extends Statement["kind"], Found>(
  kinds: readonly Kind[],
  sight: (statement: Of<Kind>, program: Program) => Found,
) {
  const isOne = (statement: Statement): statement is Of<Kind> =>
    kinds.some((kind) => kind === statement.kind);
  return (statement: Statement, program: Program) => isOne(statement) && sight(statement, program);
}

export const OF_STATEMENTS: Sightings<Statement> = {
  "zero-in-expression": (statement) =>
    expressionsOf(statement)
      .flatMap((expression) => (isOperand(expression) ? [] : termsOf(expression)))
      .map(({ kind, at }) => kind === "figurative" && at),
  "partial-when": inThe(["evaluate"], ({ whens }) =>
    whens.flatMap(({ objects }) =>
      objects.map((each) => {
        const first = each.kind === "test" ? testsIn(each.condition)[0] : undefined;
        return first?.kind === "relation" && !first.subject && each.at;
      }),
    ),
  ),
  "depending-on-one": inThe(
    ["go-to"],
    ({ depending, targets, head }) => depending && targets.length === 1 && head,
  ),
  "third-after": inThe(["perform"], ({ loop }) => loop?.how === "varying" && loop.levels[3]?.item.at),
  "all-literal-number": inThe(
    ["move"],
    ({ from, to }, program) => isLongAll(from) && to.some((each) => isNumber(program, each)) && from.at,
  ),
  "de-editing": inThe(
    ["move"],
    ({ from, to }, program) =>
      itemOf(program, from)?.category === "numeric-edited" &&
      to.some((each) => isNumber(program, each)) &&
      from.at,
  ),
  "spaces-to-number": inThe(
    ["move"],
    ({ from, to }, program) =>
      from.kind === "figurative" &&
      from.value === "space" &&
      to.some((each) => !each.slice && isNumber(program, each)) &&
      from.at,
  ),
  "set-without-index": inThe(
    ["set"],
    ({ settings, head }, program) =>
      settings.some(
        (each) =>
          "value" in each && ![...each.targets, each.value].some((operand) => isIndex(program, operand)),
      ) && head,
  ),
  "long-accept": inThe(
    ["accept"],
    ({ item, from }, program) => !from && (sizeOf(program, item) ?? 0) > CARD_WIDTH && item.at,
  ),
  "extend-with-linage": inThe(["open"], ({ files }, program) =>
    files.map(
      ({ file, mode }) =>
        mode === "extend" && clause(fileOf(program, file)?.entry?.clauses, "linage") && file.at,
    ),
  ),
  "page-with-end-of-page": inThe(
    ["write"],
    ({ advancing, on, notOn }) => advancing?.by === "page" && (on ?? notOn)?.at,
  ),
  "set-mixed": inThe(
    ["set"],
    ({ settings: [setting], head }, program) =>
      new Set(setting?.targets.map((each) => kindOf(program, each))).size > 1 && head,
  ),
  "string-into-group": inThe(
    ["string"],
    ({ into }, program) => itemOf(program, into)?.category === "group" && into.at,
  ),
  "carriage-control": inThe(
    ["write"],
    ({ advancing }, program) =>
      typeof advancing?.by === "object" &&
      itemOf(program, advancing.by)?.category === "alphanumeric" &&
      advancing.by.at,
  ),
  "display-all": inThe(["display"], ({ values }) => values.map(({ kind, at }) => kind === "repeated" && at)),
  "inspect-for-several": inThe(["inspect"], ({ tallying, replacing }, program) =>
    [...tallying, ...replacing]
      .flatMap(({ pattern, before, after }) => [pattern, before, after])
      .map((operand) => (sizeOf(program, operand) ?? 1) > 1 && operand?.at),
  ),
  "inspect-series": inThe(
    ["inspect"],
    ({ tallying, replacing, head }) => (tallying.length > 1 || replacing.length > 1) && head,
  ),
  "replacing-characters-series": inThe(
    ["inspect"],
    ({ replacing, head }) =>
      replacing.length > 1 && replacing.some(({ how }) => how === "characters") && head,
  ),
  "subordinate-parameter": inThe(["call"], ({ using }, program) =>
    using.map(({ value }) => itemOf(program, value)?.parent && value.at),
  ),
  "optional-output": inThe(["open"], ({ files }, program) =>
    files.map(
      ({ file, mode }) =>
        (mode === "i-o" || mode === "extend") && fileOf(program, file)?.select?.optional && file.at,
    ),
  ),
  "into-from-varying": inThe(["read", "return"], ({ file, into }, program) => {
    const { records = [], entry } = fileOf(program, file) ?? {};
    return (
      (new Set(records.map(({ size }) => size)).size > 1 || clause(entry?.clauses, "record")?.varying) &&
      into?.at
    );
  }),
  "sort-keyed-file": inThe(["sort", "merge"], ({ using, giving }, program) =>
    [...using, ...giving].map(
      (file) => /relative|indexed/.test(fileOf(program, file)?.organization ?? "") && file.at,
    ),
  ),
  "sort-paragraph": inThe(["sort", "merge"], ({ input, output }, { procedures }) =>
    [input, output].map((range) => range && procedures.get(range.first)?.paragraph && range.first.at),
  ),
};
