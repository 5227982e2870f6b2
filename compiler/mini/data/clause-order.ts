/** Chapter 6: any clauses used must be present in the order specified. */
import type { Node } from "../../syntax/tree/expressions.ts";
import { beyond, type Rule, rule } from "../rule.ts";

interface Entry {
  readonly clauses: readonly (Node & { readonly kind: string })[];
}

/** `words` gives each kind of clause its words, in the order of the format. Other kinds may stand anywhere. */
export function clauseOrder(words: Readonly<Record<string, string>>): Rule<Entry> {
  const kinds = Object.keys(words);
  return rule("clause-order", (entry) => {
    const clauses = entry.clauses.filter(({ kind }) => kinds.includes(kind));
    for (const [place, late] of clauses.entries()) {
      const early = clauses[place - 1];
      if (!early || kinds.indexOf(early.kind) <= kinds.indexOf(late.kind)) continue;
      return beyond(
        late.at,
        `Mini-COBOL's clauses come in a fixed order: ${Object.values(words).join(", ")}. ` +
          `Put ${words[late.kind]} before ${words[early.kind]}.`,
      );
    }
    return undefined;
  });
}
