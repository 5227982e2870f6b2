// Turns compiler/syntax/grammar/*.ne into TypeScript in which every builder is type-checked against its rule.
// cobol.ne sets out the conventions.
import { readFileSync, writeFileSync } from "node:fs";
import nearley from "nearley";
import notation from "nearley/lib/nearley-language-bootstrapped.js";

const FOLDER = "compiler/syntax/grammar";

function statementsOf(file) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(notation));
  const [statements] = parser.feed(`${readFileSync(`${FOLDER}/${file}`, "utf8")}\n`).results;
  if (!statements) throw new Error(`${file} ends in the middle of a rule`);
  return statements.flatMap((statement) => (statement.include ? statementsOf(statement.include) : statement));
}

/** By name: { alternatives: { symbols, builder }[], yields?, repeats?, optional? }. */
const rules = new Map();

function define(name, written, yields) {
  if (rules.has(name)) throw new Error(`The rule ${name} is defined twice`);
  const rule = { yields };
  rules.set(name, rule);
  rule.alternatives = written.map(({ tokens, postprocess }) => ({
    symbols: tokens.filter((token) => token !== "null").map((token) => symbolFor(token, name)),
    builder: postprocess?.trim(),
  }));
  return name;
}

function symbolFor(token, owner) {
  if (typeof token === "string") return token;
  if (token.literal) return { type: token.literal, kept: false };
  if (token.token) return { type: token.token.replaceAll("_", "-"), kept: true };
  const name = `${owner}$${rules.size}`;
  if (token.subexpression) return define(name, token.subexpression);
  const rule = {};
  rules.set(name, rule);
  const part = symbolFor(token.ebnf, owner);
  const shapes = {
    ":?": [{ symbols: [] }, { symbols: [part] }],
    ":*": [
      { symbols: [], listing: "() => []" },
      { symbols: [name, part], listing: "append" },
    ],
    ":+": [
      { symbols: [part], listing: "begin" },
      { symbols: [name, part], listing: "append" },
    ],
  };
  Object.assign(rule, { alternatives: shapes[token.modifier], repeats: token.modifier !== ":?" && part });
  return name;
}

/** Whether a symbol hands a value to the builder of the rule that it stands in. */
function hasValue(symbol) {
  if (typeof symbol !== "string") return symbol.kept;
  const rule = rules.get(symbol);
  if (!rule) throw new Error(`There is no rule ${symbol}`);
  if (rule.repeats) return hasValue(rule.repeats);
  rule.valued ??=
    rule.yields !== undefined ||
    rule.alternatives.some(({ builder }) => builder) ||
    rule.alternatives.some(({ symbols }) => symbols.some(hasValue));
  return rule.valued;
}

function mayBeEmpty(symbol, within = []) {
  if (typeof symbol !== "string" || within.includes(symbol)) return false;
  const { alternatives } = rules.get(symbol);
  return alternatives.some(({ symbols }) => symbols.every((part) => mayBeEmpty(part, [...within, symbol])));
}

const typeOf = (symbol) => (typeof symbol === "string" ? `$${symbol}` : "Token");
const elementOf = (name) =>
  /^[A-Z]\w*$/.test(name) ? name.replace(/(?<=.)[A-Z]|(?<=[a-z])\d/g, "-$&").toLowerCase() : undefined;

/** The code that declares an alternative's builder, the builder's name and the type that it yields. */
function buildingOf(name, { symbols, builder, listing }, index) {
  const { yields } = rules.get(name);
  const parts = symbols.filter(hasValue).map(typeOf);
  if (!hasValue(name)) return {};
  if (listing) return { build: listing };
  if (!builder) {
    if (parts.length === 1) return { type: parts[0] };
    if (parts.length === 0) return { build: "() => undefined", type: "undefined" };
    return { build: "together", type: `[${parts.join(", ")}]` };
  }
  const build = `${name}$$${index}`;
  const signature = `(...parts: [${[...parts, "Span"].join(", ")}]) => ${yields ?? "unknown"}`;
  return {
    build,
    code: `const ${build} = (${builder}) satisfies ${signature};`,
    type: yields ?? `ReturnType<typeof ${build}>`,
  };
}

function declarationsOf(name, buildings) {
  const { yields, repeats } = rules.get(name);
  if (!hasValue(name)) return [];
  const union = repeats
    ? `${typeOf(repeats)}[]`
    : [...new Set(buildings.map(({ type }) => type))].join(" | ");
  const type = yields ? `${yields};\nexport type $$${name} = Within<${yields}, ${union}>` : union;
  return [...buildings.flatMap(({ code }) => code ?? []), `export type $${name} = ${type};`];
}

const prelude = [];
let yields;
for (const statement of statementsOf("cobol.ne")) {
  if (statement.body) prelude.push(statement.body);
  if (statement.name) define(statement.name, statement.rules, yields);
  yields = statement.config === "yields" ? statement.value : undefined;
}

const declarations = [];
const productions = [];
for (const [name, { alternatives }] of rules) {
  const buildings = alternatives.map((alternative, index) => buildingOf(name, alternative, index));
  declarations.push(...declarationsOf(name, buildings));
  for (const [index, { symbols }] of alternatives.entries()) {
    const data = { name, symbols, parts: symbols.filter(hasValue).length, element: elementOf(name) };
    productions.push(`{ ${JSON.stringify(data).slice(1, -1)}, build: ${buildings[index].build} },`);
  }
}
const named = [...rules.keys()].filter((name) => !name.includes("$") && hasValue(name));

writeFileSync(
  `${FOLDER}/cobol.generated.ts`,
  [
    "// Generated by scripts/generate-grammar.js.",
    ...prelude,
    'import { append, begin, type Production, together } from "./production.ts";',
    "type Within<Declared, Built extends Declared> = Built;",
    ...declarations,
    `export interface Yields {\n${named.map((name) => `${name}: $${name};`).join("\n")}\n}`,
    `export const MAY_BE_EMPTY = ${JSON.stringify([...rules.keys()].filter((name) => mayBeEmpty(name)))};`,
    `export const productions = (): Production[] => [\n${productions.join("\n")}\n];\n`,
  ].join("\n"),
);
