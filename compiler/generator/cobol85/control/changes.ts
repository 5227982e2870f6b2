import type { Reference, Value } from "../../../syntax/tree/expressions.ts";
import type { Statement } from "../../../syntax/tree/statements.ts";

/** The operands that a statement acts on, which is when the Debug module shows them. */
export function changedBy(statement: Statement): readonly (Reference | Value | undefined)[] {
  if ("resultants" in statement) {
    return [
      ...statement.resultants.map(({ item }) => item),
      "remainder" in statement ? statement.remainder : undefined,
    ];
  }
  switch (statement.kind) {
    case "move":
      return statement.to;
    case "initialize":
      return statement.items;
    case "set":
      return statement.settings.flatMap(({ targets }) => targets);
    case "accept":
      return [statement.item];
    case "read":
    case "return":
      return [statement.into];
    case "write":
    case "rewrite":
    case "release":
      return [statement.record];
    case "open":
    case "close":
      return statement.files.map(({ file }) => file);
    case "start":
    case "delete":
      return [statement.file];
    case "search":
      return [statement.varying];
    case "string":
      return [statement.into, statement.pointer];
    case "unstring":
      return [
        ...statement.into.flatMap(({ item, delimiter, count }) => [item, delimiter, count]),
        statement.pointer,
        statement.tally,
      ];
    case "inspect": {
      const replaces = statement.replacing.length > 0 || statement.converting;
      return [replaces ? statement.subject : undefined, ...statement.tallying.map(({ counter }) => counter)];
    }
    case "examine":
      return [statement.by && statement.subject];
    default:
      return [];
  }
}
