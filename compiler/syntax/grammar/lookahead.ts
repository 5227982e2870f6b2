/**
 * nearley predicts every alternative of a rule, whatever token comes next. Showing it only those that could
 * begin with that token spares most of its work.
 */
import type nearley from "nearley";

type RulesByName = nearley.Grammar["byName"];

/** Makes the function that gives the rules worth predicting before a type of token. */
export function rulesAhead(
  rules: readonly nearley.Rule[],
  mayBeEmpty: ReadonlySet<string>,
): (type: string) => RulesByName {
  const byRule = new Map<string, nearley.Rule[]>();
  const byToken = new Map<string, nearley.Rule[]>();
  const empty: RulesByName = {};
  for (const rule of rules) {
    const solid = rule.symbols.findIndex((symbol) => !mayBeEmpty.has(symbol));
    if (solid < 0) empty[rule.name] = [...(empty[rule.name] ?? []), rule];
    for (const symbol of solid < 0 ? rule.symbols : rule.symbols.slice(0, solid + 1)) {
      const [index, key] = typeof symbol === "string" ? [byRule, symbol] : [byToken, symbol.type];
      if (!index.get(key)?.push(rule)) index.set(key, [rule]);
    }
  }

  function gather(type: string): RulesByName {
    const byName: RulesByName = Object.create(empty);
    const reached = new Set(byToken.get(type));
    for (const rule of reached) {
      const known = byName[rule.name] ?? [];
      if (!known.includes(rule)) byName[rule.name] = [...known, rule];
      for (const outer of byRule.get(rule.name) ?? []) reached.add(outer);
    }
    return byName;
  }

  const gathered = new Map<string, RulesByName>();
  return (type) => {
    const byName = gathered.get(type) ?? gather(type);
    gathered.set(type, byName);
    return byName;
  };
}
