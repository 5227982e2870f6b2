/** Chapter 6: the REDEFINES clause. Analysis has seen to it that the item redefined comes just before. */
import { ancestry, clause } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import { subdivision } from "../procedure/operands.ts";
import { beyond, rule, wrong } from "../rule.ts";

/** Previous-data-name may not be subscripted nor subject to REDEFINES. */
const redefinable = rule<Item>("redefines-subject", ({ entry, redefines: old }) => {
  const name = clause(entry.clauses, "redefines")?.name;
  if (!name || !old) return;
  const { text, at } = name;
  if (text !== old.name) return wrong(at, `${text} is itself a redefinition. Write REDEFINES ${old.name}.`);
  if (old.occurs) return wrong(at, `${text} is a table. Put it in a group, and redefine that.`);
  const outer = ancestry(old).find((group) => group.redefines);
  if (!outer) return;
  const fact = `${text} is part of the redefinition ${outer.name}, so Mini-COBOL does not let it be redefined.`;
  return beyond(at, `${fact} Add another redefinition after ${outer.name}.`);
});

/** The memory areas described by previous-data-name and by data-name must be the same... */
const sameArea = rule<Item>("redefines-size", ({ name, at, size, redefines: old }) => {
  if (!old || size === old.size) return;
  const fact = `${name} has ${size} characters, but ${old.name}, which it redefines, has ${old.size}.`;
  return (size < old.size ? beyond : wrong)(at, `${fact} Make them the same size.`);
});

/** ...and any sub-division into elementary items must subdivide the area in the same way. */
const sameSubdivision = rule<Item>("redefines-subdivision", (item) => {
  const old = item.redefines;
  if (item.category !== "group" || old?.category !== "group") return;
  const [parts, oldParts] = [subdivision(item), subdivision(old)];
  const place = parts.findIndex((part, n) => part.size !== oldParts[n]?.size);
  const [part, oldPart] = [parts[place], oldParts[place]];
  if (!part || !oldPart) return;
  return beyond(
    item.at,
    `In Mini-COBOL ${item.name} must be divided in the same way as ${old.name}, but ${part.name} has ` +
      `${part.size} characters where ${oldPart.name} has ${oldPart.size}. Make each pair the same size.`,
  );
});

export const REDEFINITION_RULES = [redefinable, sameArea, sameSubdivision];
