/** Every input has exactly one parse: sentences are drawn from the grammar itself, and parsed back. */
import fc from "fast-check";
import test from "tape";
import { productions } from "../../../compiler/syntax/grammar/cobol.generated.ts";
import { derive } from "../../../compiler/syntax/grammar/derivation.ts";

const STARTS = [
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
const alternativesOf = (name) => ALL.filter((each) => each.name === name);
const RULES = new Map(ALL.map(({ name }) => [name, alternativesOf(name)]));

/** For each rule, the alternative by which it ends soonest. */
const SHORTEST = new Map();
while (SHORTEST.size < RULES.size) {
  const ends = ({ symbols }) => symbols.every((symbol) => symbol.type || SHORTEST.has(symbol));
  for (const each of ALL.filter((each) => !SHORTEST.has(each.name) && ends(each)).reverse())
    SHORTEST.set(each.name, each);
}

/** For each rule, a way to it from a start: the alternative that it stands in. */
const WAYS = new Map(STARTS.map((name) => [name, undefined]));
for (const name of WAYS.keys()) {
  for (const each of RULES.get(name))
    for (const symbol of each.symbols) if (!symbol.type && !WAYS.has(symbol)) WAYS.set(symbol, each);
}

/** The types of a piece that uses one alternative, and is otherwise chosen by `dice` for as long as they last. */
function pieceUsing(alternative, dice) {
  const expand = (symbol) => {
    if (symbol.type) return [symbol.type];
    const choices = RULES.get(symbol);
    const chosen = dice.length > 0 ? choices[dice.pop() % choices.length] : SHORTEST.get(symbol);
    return chosen.symbols.flatMap(expand);
  };
  let [start, types] = [alternative.name, alternative.symbols.flatMap(expand)];
  for (let outer = WAYS.get(start); outer; outer = WAYS.get(start)) {
    const place = outer.symbols.indexOf(start);
    [start, types] = [
      outer.name,
      outer.symbols.flatMap((symbol, at) => (at === place ? types : expand(symbol))),
    ];
  }
  return { start, types };
}

test("every rule of the grammar is in use", (t) => {
  t.deepEqual(
    [...RULES.keys()].filter((name) => !WAYS.has(name)),
    [],
  );
  t.end();
});

test("a piece has exactly one parse, whichever alternatives it is made of", (t) => {
  const throws = fc.sample(fc.array(fc.nat(999), { minLength: 5, maxLength: 60, size: "max" }), {
    seed: 1969,
    numRuns: 3 * ALL.length,
  });
  const faults = throws.flatMap((dice, n) => {
    const { start, types } = pieceUsing(ALL[n % ALL.length], dice);
    try {
      return "steps" in derive(start, types) ? [] : `No parse for ${start}: ${types.join(" ")}`;
    } catch (error) {
      return error.message;
    }
  });
  t.deepEqual(faults, []);
  t.end();
});
