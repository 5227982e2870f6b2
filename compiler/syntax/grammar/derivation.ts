/**
 * Runs nearley. How a piece of program derives depends only on the types of its tokens, and programs repeat
 * the same few shapes. So each shape is parsed once, into steps that build the tree for any piece like it.
 */
import nearley from "nearley";
import { type Span, spanning } from "../../source/span.ts";
import type { ElementUse } from "../../source/word.ts";
import type { Token } from "../words/tokens.ts";
import { MAY_BE_EMPTY, productions, type Yields } from "./cobol.generated.ts";
import { rulesAhead } from "./lookahead.ts";
import type { Production } from "./production.ts";

export type Start = keyof Yields;

/** Takes the token at a place, or applies a production to the tokens from one place up to another. */
type Step = number | { readonly production: Production; readonly from: number; readonly to: number };

export interface Derivation {
  readonly steps: readonly Step[];
}

export interface Impasse {
  /** How many tokens made sense. It is all of them when the piece ends too soon. */
  readonly place: number;
  /** The types that could have come next. */
  readonly expected: ReadonlySet<string>;
}

interface Branch {
  readonly production: Production;
  readonly children: readonly (Branch | nearley.Token)[];
}

/** It says what will come next before it gives each token, which is when nearley makes its predictions. */
class TypeLexer implements nearley.Lexer {
  readonly #types: readonly string[];
  readonly #foresee: (type: string) => void;
  #place = 0;

  constructor(types: readonly string[], foresee: (type: string) => void) {
    this.#types = types;
    this.#foresee = foresee;
    foresee(types[0] ?? "");
  }

  next() {
    const type = this.#types[this.#place++];
    this.#foresee(this.#types[this.#place] ?? "");
    return type ? { type, value: type } : undefined;
  }

  reset(): void {}
  save = () => ({});
  formatError = () => "";
}

class QuietParser extends nearley.Parser {
  declare table: { scannable: { rule: nearley.Rule; dot: number }[] }[];

  /** nearley's own report is slow, and speaks of the grammar's rules. */
  reportError(): string {
    return "";
  }

  impasse(): Impasse {
    const states = this.table[this.current]?.scannable ?? [];
    return { place: this.current, expected: new Set(states.map(({ rule, dot }) => rule.symbols[dot].type)) };
  }
}

function load() {
  const rules = productions().map(
    (production) =>
      new nearley.Rule(production.name, production.symbols, (children) => ({ production, children })),
  );
  const grammar = new nearley.Grammar(rules);
  return { grammar, everyRule: grammar.byName, rulesBefore: rulesAhead(rules, new Set(MAY_BE_EMPTY)) };
}

let loaded: ReturnType<typeof load> | undefined;

/** Only a parse that does not look ahead can tell all that was expected. */
function run(start: Start, types: readonly string[], looksAhead: boolean): Derivation | Impasse {
  loaded ??= load();
  const { grammar, everyRule, rulesBefore } = loaded;
  grammar.start = start;
  const lexer = new TypeLexer(types, (type) => {
    grammar.byName = looksAhead ? rulesBefore(type) : everyRule;
  });
  const parser = new QuietParser(grammar, { lexer });
  try {
    parser.feed("");
  } catch (error) {
    if (error instanceof Error && "offset" in error) return parser.impasse();
    throw error;
  }
  const [root, another]: (Branch | undefined)[] = parser.results;
  if (another) throw new Error(`The grammar is ambiguous for ${start}: ${types.join(" ")}`);
  return root ? { steps: stepsOf(root) } : parser.impasse();
}

export function derive(start: Start, types: readonly string[]): Derivation | Impasse {
  const result = run(start, types, true);
  if ("steps" in result) return result;
  let whole: Derivation | Impasse | undefined;
  return {
    place: result.place,
    get expected() {
      whole ??= run(start, types, false);
      return "expected" in whole ? whole.expected : result.expected;
    },
  };
}

/** Children before parents. A long list is a deep tree, so this does not recurse. */
function stepsOf(root: Branch): Step[] {
  const steps: Step[] = [];
  const path = [{ branch: root, from: 0, next: 0 }];
  let place = 0;
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const { production, children } = top.branch;
    const symbol = production.symbols[top.next];
    const child = children[top.next++];
    if (symbol === undefined) {
      if (production.build || production.element) steps.push({ production, from: top.from, to: place });
      path.pop();
    } else if (typeof symbol === "object") {
      if (symbol.kept) steps.push(place);
      place++;
    } else if (typeof child === "object" && "production" in child) {
      path.push({ branch: child, from: place, next: 0 });
    }
  }
  return steps;
}

/** What is left out is placed at the token before it. */
function spanOf(tokens: readonly Token[], from: number, to: number): Span {
  const first = tokens[from < to ? from : Math.max(from - 1, 0)];
  const last = tokens[to - 1] ?? first;
  if (!first || !last) throw new RangeError("A piece has at least one token");
  return first === last ? first.at : spanning(first.at, last.at);
}

/** Builds the tree of a piece, and notes the elements that it uses. */
export function build<Rule extends Start>(
  { steps }: Derivation,
  tokens: readonly Token[],
  uses: ElementUse[],
): Yields[Rule] {
  const values: unknown[] = [];
  for (const step of steps) {
    if (typeof step === "number") {
      values.push(tokens[step]);
      continue;
    }
    const { build, parts, element } = step.production;
    const at = spanOf(tokens, step.from, step.to);
    if (element) uses.push({ element, at });
    if (!build) continue;
    const given = new Array<unknown>(parts + 1);
    given[parts] = at;
    for (let part = parts - 1; part >= 0; part--) given[part] = values.pop();
    values.push(Reflect.apply(build, undefined, given));
  }
  return values[0] as Yields[Rule];
}
