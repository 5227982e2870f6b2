/**
 * Programs mark the end of a file by filling its record with HIGH-VALUES, and go on comparing and moving
 * its numeric keys. This finds the records in which a number may hold such a mark.
 */
import type { Reference, Value } from "../syntax/tree/expressions.ts";
import { statementsOf } from "../syntax/walk.ts";
import { clause, enter, itemOf, recordOf } from "./meaning.ts";
import type { CobolFile, Item, Program } from "./model.ts";

/** The records of one file share their characters. */
type Holder = Item | CobolFile;

const holderOf = (item: Item): Holder => item.file ?? recordOf(item).redefines ?? recordOf(item);
const isMark = (value: Value | undefined) => value?.kind === "figurative" && /^(high|low)-/.test(value.value);

const found = new WeakMap<Program, ReadonlySet<Holder>>();

export const mayHoldSentinel = (item: Item, program: Program): boolean =>
  item.form === "unsigned" && isMarked(holderOf(item), program);

function isMarked(holder: Holder, program: Program | undefined): boolean {
  if (!program) return false;
  const marked = found.get(program) ?? markedIn(program);
  found.set(program, marked);
  return marked.has(holder) || isMarked(holder, program.parent);
}

function markedIn(program: Program): Set<Holder> {
  const marked = new Set<Holder>();
  const flows = new Map<Holder, Holder[]>();
  const holderNamed = (value: Value) => {
    const item = itemOf(program, value);
    return item && holderOf(item);
  };
  const pass = (from: Value, to: Reference) => {
    const [source, target] = [holderNamed(from), holderNamed(to)];
    if (target && (isMark(from) || (source && isMarked(source, program.parent)))) marked.add(target);
    else if (target && source) enter(flows, source, target);
  };

  for (const meaning of [...program.names.values()].flat()) {
    if (meaning.kind === "condition" && isMark(meaning.ranges[0]?.from)) marked.add(holderOf(meaning.parent));
  }
  for (const item of program.items)
    if (isMark(clause(item.entry.clauses, "value")?.ranges[0]?.from)) marked.add(holderOf(item));
  for (const statement of statementsOf(program.tree)) {
    if (statement.kind === "move") for (const to of statement.to) pass(statement.from, to);
  }
  for (const holder of marked) for (const target of flows.get(holder) ?? []) marked.add(target);
  return marked;
}
