/** Every input has exactly one parse: sentences are drawn from the grammar itself, and parsed back. */
import fc from "fast-check";
import test from "tape";
import { productions } from "../../../compiler/syntax/grammar/cobol.generated.ts";
import { derive, type Start } from "../../../compiler/syntax/grammar/derivation.ts";
import type { Production, Terminal } from "../../../compiler/syntax/grammar/production.ts";

const STARTS: Start[] = [
  "header",
  "programEntry",
  "sourceComputer",
  "objectComputer",
  "specialNames",
  "Select",
  "inputOutputControl",
  "fileEntry",
  "DataDescription",
  "CommunicationDescription",
  "reportEntry",
  "procedureHeader",
  "use",
  "piece",
];
const ALL = productions();
const RULES = new Map(ALL.map(({ name }) => [name, ALL.filter((each) => each.name === name)]));
const rulesIn = ({ symbols }: Production) => symbols.filter((symbol) => typeof symbol === "string");

/** For each rule, the alternative by which it ends soonest. */
const SHORTEST = new Map<string, Production>();
while (SHORTEST.size < RULES.size) {
  const ending = ALL.filter(
    (each) => !SHORTEST.has(each.name) && rulesIn(each).every((rule) => SHORTEST.has(rule)),
  );
  for (const each of ending.reverse()) SHORTEST.set(each.name, each);
}

/** For each rule, a way to it from a start: the alternatives that it lies within, innermost first. */
const WAYS = new Map<string, { start: Start; within: Production[] }>(
  STARTS.map((start) => [start, { start, within: [] }]),
);
for (const [name, { start, within }] of WAYS) {
  for (const each of RULES.get(name) ?? [])
    for (const rule of rulesIn(each))
      if (!WAYS.has(rule)) WAYS.set(rule, { start, within: [each, ...within] });
}

/** Parses a piece that uses one alternative, and is otherwise chosen by `dice` for as long as they last. */
function faultOfPieceUsing(alternative: Production, dice: number[]): string[] {
  const expand = (symbol: string | Terminal): string[] => {
    if (typeof symbol !== "string") return [symbol.type];
    const [choices = [], die] = [RULES.get(symbol), dice.pop()];
    const chosen = die === undefined ? SHORTEST.get(symbol) : choices[die % choices.length];
    return chosen?.symbols.flatMap(expand) ?? [];
  };
  const { start = "piece", within = [] } = WAYS.get(alternative.name) ?? {};
  let [inner, types] = [alternative.name, alternative.symbols.flatMap(expand)];
  for (const { name, symbols } of within) {
    const place = symbols.indexOf(inner);
    [inner, types] = [name, symbols.flatMap((symbol, at) => (at === place ? types : expand(symbol)))];
  }
  try {
    return "steps" in derive(start, types) ? [] : [`No parse for ${start}: ${types.join(" ")}`];
  } catch (ambiguity) {
    return [String(ambiguity)];
  }
}

test("every rule of the grammar is in use", (t) => {
  t.deepEqual(
    [...RULES.keys()].filter((name) => !WAYS.has(name)),
    [],
  );
  t.end();
});

test("a piece has exactly one parse, whichever alternatives it is made of", (t) => {
  const dice = fc.array(fc.nat(999), { minLength: 5, maxLength: 60, size: "max" });
  const faults = ALL.flatMap((alternative, seed) =>
    fc.sample(dice, { seed, numRuns: 3 }).flatMap((thrown) => faultOfPieceUsing(alternative, thrown)),
  );
  t.deepEqual(faults, []);
  t.end();
});
