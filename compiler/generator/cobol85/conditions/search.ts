/** SEARCH, which steps through a table, and SEARCH ALL, which halves it. */
import { isField, STACK } from "../../../../emulator/order-code/operand.ts";
import { HIGH, LOW } from "../../../../emulator/order-code/orders.ts";
import { enclosing, itemOf } from "../../../analysis/meaning.ts";
import type { IndexName, Item } from "../../../analysis/model.ts";
import { spanning } from "../../../source/span.ts";
import type { Condition } from "../../../syntax/tree/expressions.ts";
import type { Search } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { ANY_NUMBER } from "../../object/storage.ts";
import type { Datum } from "../../operands/datum.ts";
import { meaningOf, receiver } from "../../operands/items.ts";
import { literalDatum } from "../../operands/literals.ts";
import { asNumber } from "../../operands/numbers.ts";
import { giveUp, refuse } from "../../refusal.ts";
import { indexDatum, occurrencesOf } from "../operands/references.ts";
import { compare } from "./comparison.ts";
import { branchOn } from "./conditions.ts";
import { conditionalVariable } from "./tests.ts";

export function search(statement: Search, coder: Coder): void {
  const { code } = coder;
  const table = meaningOf(statement.table, ["item"], coder);
  const [missing, end] = [new Label(), new Label()];
  const found = statement.whens.map(() => new Label());
  (statement.all ? halve : step)(statement, table, { missing, found }, coder);
  code.mark(missing);
  coder.block(statement.atEnd?.statements ?? []);
  statement.whens.forEach(({ statements }, place) => {
    code.branch(end);
    code.mark(found[place]);
    coder.block(statements);
  });
  code.mark(end);
}

interface Exits {
  readonly missing: Label;
  readonly found: readonly Label[];
}

function firstIndexOf(table: Item, { at }: Search["table"], coder: Coder): IndexName {
  const name =
    table.occurs?.indexes[0]?.text ??
    refuse("search", at, `${table.name} is not a table with an index. Give it OCCURS and INDEXED BY.`);
  const meanings = enclosing(coder.program).flatMap(({ names }) => names.get(name) ?? []);
  return (
    meanings.find((each): each is IndexName => each.kind === "index" && each.parent === table) ?? giveUp(at)
  );
}

function step(
  { table: name, varying, whens }: Search,
  table: Item,
  { missing, found }: Exits,
  coder: Coder,
): void {
  const other = varying && coder.program.meanings.get(varying);
  const own = other?.kind === "index" && other.parent === table ? other : undefined;
  const index = indexDatum(own ?? firstIndexOf(table, name, coder), name.at, coder).operand;
  const again = coder.code.mark();
  coder.branchIf(index, HIGH, occurrencesOf(table, name.at, coder), missing);
  whens.forEach(({ condition, at }, place) => {
    coder.phrase(spanning(at, condition.at), condition);
    branchOn(condition, true, found[place] ?? missing, coder);
  });
  for (const counter of varying && !own ? [index, asNumber(receiver(varying, coder), coder)] : [index])
    coder.calculate(counter, "ADD", 1, counter);
  coder.code.branch(again);
}

function halve({ table: name, whens }: Search, table: Item, { missing, found }: Exits, coder: Coder): void {
  const { code } = coder;
  const index = indexDatum(firstIndexOf(table, name, coder), name.at, coder).operand;
  const keys = (table.occurs?.keys ?? []).map(({ item, descending }) => ({
    item: itemOf(coder.program, item),
    descending,
  }));
  if (keys.length === 0)
    refuse(
      "search",
      name.at,
      `SEARCH ALL needs to know the order of ${table.name}. Give it an ASCENDING or DESCENDING KEY.`,
    );
  const [first, last] = [coder.working.number(), coder.working.number()];
  const [later, earlier] = [new Label(), new Label()];
  coder.set(first, 1);
  coder.set(last, occurrencesOf(table, name.at, coder));
  const again = code.mark();
  coder.branchIf(first, HIGH, last, missing);
  coder.calculate(first, "ADD", last, STACK);
  coder.calculate(STACK, "DIVIDE", 2, index);

  const tests = equalities(whens[0]?.condition ?? giveUp(name.at), coder).map((sides) => {
    const side = sides.findIndex(({ item }) => keys.some((key) => key.item === item));
    const [key, value] = side === 1 ? [sides[1], sides[0]] : sides;
    if (side < 0)
      refuse(
        "search",
        key.at,
        `${key.name} is not a KEY of ${table.name}. SEARCH ALL can test only its keys.`,
      );
    return { key, value, rank: keys.findIndex(({ item }) => item === key.item) };
  });
  for (const { key, value, rank } of tests.sort((one, other) => one.rank - other.rank)) {
    const before = compare(key, keys[rank]?.descending ? HIGH : LOW, value, coder);
    code.branch(later, before);
    code.branch(earlier, (LOW | HIGH) & ~before);
  }
  code.branch(found[0] ?? missing);
  code.mark(later);
  coder.calculate(index, "ADD", 1, first);
  code.branch(again);
  code.mark(earlier);
  coder.calculate(index, "SUBTRACT", 1, last);
  code.branch(again);
}

/** The two sides of each test in the WHEN of a SEARCH ALL. */
function equalities(condition: Condition, coder: Coder): [Datum, Datum][] {
  if (condition.kind === "and")
    return [...equalities(condition.left, coder), ...equalities(condition.right, coder)];
  if (
    condition.kind === "relation" &&
    condition.subject &&
    condition.operator === "=" &&
    !condition.negated
  ) {
    return [[coder.datum(condition.subject), settled(coder.datum(condition.object), coder)]];
  }
  if (condition.kind === "bare" && condition.operand.kind === "reference") {
    const name = meaningOf(condition.operand, ["condition"], coder);
    const value = name.ranges[0]?.from ?? giveUp(condition.at);
    return [[conditionalVariable(name, condition.operand, coder), literalDatum(value, coder)]];
  }
  return refuse(
    "search",
    condition.at,
    "SEARCH ALL can test only that keys are EQUAL to values, joined by AND. Use a plain SEARCH for anything else.",
  );
}

/** A test may be skipped, so its value cannot wait on the stack. */
function settled(datum: Datum, coder: Coder): Datum {
  if (isField(datum.operand)) return datum;
  const operand = coder.working.number(ANY_NUMBER);
  coder.set(operand, datum.operand);
  return { ...datum, operand };
}
