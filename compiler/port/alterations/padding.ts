/** Lengthens records: a count word at the head of those on tape, and FILLER up to column 80 on cards. */
import { ancestry, clause, itemOf } from "../../analysis/meaning.ts";
import type { CobolFile, Item, Program } from "../../analysis/model.ts";
import { countWordOf, recordsOn } from "../../quirks/subjects.ts";
import { CARD_WIDTH } from "../../source/layout/cards.ts";
import type { Reference } from "../../syntax/tree/expressions.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { statementsOf } from "../../syntax/walk.ts";
import { type Alteration, cardAt, type Draft, endOf } from "../draft.ts";
import { entriesOf, entryCard, fillerCards, itemSizes, levelNumber, textEntry } from "../entries.ts";

const DEEPEST_MINI_LEVEL = 5;

export const countWords: Alteration = (draft, program) => {
  const { from, to } = draft.route;
  const { sourceComputer, objectComputer } = program.tree.environment;
  // A deck that names no computer has nothing but its count words to show that it has been ported.
  const dialect = sourceComputer || objectComputer || from.quirks.countWord ? from : to;
  const size = to.quirks.countWord ? to.charactersPerWord : 0;
  const resized = recordsOn(program, "tape").filter((record) => {
    const old = dialect.quirks.countWord ? countWordOf(record, dialect.charactersPerWord) : undefined;
    if ((old?.size ?? 0) === size) return false;
    if (old) changeCountWord(draft, program, record, old, size);
    else if (pad(draft, program, record, { head: size }, "count-word")) {
      draft.remark("changed", "count-word", record.at, `${record.name} now begins with a count word.`);
    }
    return true;
  });
  const files = new Set(resized.map(({ file }) => file));
  for (const statement of statementsOf(program.tree)) {
    if (!filesCopiedWhole(program, statement).some((file) => files.has(file))) continue;
    const message = "This copies a whole tape record, count word and all. Move the data by its own name.";
    draft.remark("undecided", "count-word", statement.head, message);
  }
  dropRecordClauses(draft, files, "count-word");
};

function changeCountWord(draft: Draft, program: Program, record: Item, old: Item, size: number): void {
  const betweenTapes = statementsOf(program.tree)
    .flatMap((statement) => (statement.kind === "move" ? [[statement.from, ...statement.to]] : []))
    .filter((operands) => operands.map((it) => itemOf(program, it)).every(isTapeRecord))
    .flat();
  for (const { at } of usesAsWhole(program, record).filter((use) => !betweenTapes.includes(use))) {
    const message = `${record.name} is used whole here, with its count word. Use the data by its own name.`;
    draft.remark("undecided", "count-word", at, message);
  }
  const picture = clause(old.entry.clauses, "picture")?.picture;
  if (!picture) return;
  if (size > 0) draft.replace(picture.at, `X(${size})`);
  else draft.remove(old.entry.at);
  const fate = size > 0 ? `now has ${size} characters` : "is removed";
  draft.remark("changed", "count-word", old.at, `The count word of ${record.name} ${fate}.`);
}

const isTapeRecord = (item: Item | undefined) => item?.level === 1 && item.file?.assignment.device === "tape";

function filesCopiedWhole(program: Program, statement: Statement): (CobolFile | undefined)[] {
  const fileOf = (name: Reference) => program.files.find((file) => file === program.meanings.get(name));
  if (statement.kind === "read") return statement.into ? [fileOf(statement.file)] : [];
  if (statement.kind === "sort" || statement.kind === "merge") {
    return [...statement.using, ...statement.giving].map(fileOf);
  }
  return "record" in statement && statement.from ? [itemOf(program, statement.record)?.file] : [];
}

export const fullCards: Alteration = (draft, program) => {
  if (!draft.route.to.quirks.fullCards) return;
  const short = recordsOn(program, "reader", "punch").filter(({ size }) => size < CARD_WIDTH);
  for (const record of short) {
    const blanked = sharedWithLongerCards(record).map((size) => ({ name: draft.coin("PAD"), size }));
    const rest = CARD_WIDTH - blanked.reduce((taken, { size }) => taken + size, record.size);
    const tail = [...blanked, ...itemSizes(rest).map((size) => ({ name: "FILLER", size }))];
    if (!pad(draft, program, record, { tail }, "full-cards")) continue;
    for (const write of blanked.length > 0 ? statementsOf(program.tree) : []) {
      if (write.kind !== "write" || itemOf(program, write.record) !== record) continue;
      const moves = blanked.map(({ name }) => cardAt(draft.indentOf(write.at), `MOVE SPACES TO ${name}`));
      draft.insertBefore(write.at, moves);
    }
    draft.remark(
      "changed",
      "full-cards",
      record.at,
      `${record.name} is padded from ${record.size} columns to 80.`,
    );
  }
  dropRecordClauses(draft, new Set(short.map(({ file }) => file)), "full-cards");
};

/** The items for the columns in which a padded card would be punched with what a longer one left behind. */
function sharedWithLongerCards({ file, size }: Item): number[] {
  if (file?.assignment.device !== "punch") return [];
  return itemSizes(Math.min(CARD_WIDTH, Math.max(...file.records.map((record) => record.size))) - size);
}

function dropRecordClauses(draft: Draft, files: ReadonlySet<CobolFile | undefined>, rule: string): void {
  for (const file of files) {
    const stated = clause(file?.entry?.clauses, "record");
    if (stated?.depending)
      draft.remark("undecided", rule, stated.at, "The records change length. Allow for that.");
    else if (stated) draft.remove(stated.at);
  }
}

/** Every use of a record's name but as the record of a WRITE. */
function usesAsWhole(program: Program, record: Item): Reference[] {
  const uses = [...program.meanings].filter(([, meaning]) => meaning === record).map(([use]) => use);
  const written = new Set(statementsOf(program.tree).flatMap((it) => ("record" in it ? it.record : [])));
  return uses.filter((use) => !written.has(use));
}

interface Padding {
  readonly head?: number;
  readonly tail?: readonly { readonly name: string; readonly size: number }[];
}

/** If the record is elementary or is used whole, what it held becomes an item within it, under a new name. */
function pad(
  draft: Draft,
  program: Program,
  record: Item,
  { head = 0, tail = [] }: Padding,
  rule: string,
): boolean {
  const entries = entriesOf(record);
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first?.name || !last) return false;
  const uses = usesAsWhole(program, record);
  const wrapped = uses.length > 0 || record.children.length === 0;
  const level = wrapped ? 2 : (record.children[0]?.level ?? 2);
  const opening = fillerCards(program, level, head);
  if (wrapped) {
    if (!demote(draft, record, rule)) return false;
    const name = draft.coin(record.name.replaceAll("-", ""));
    const cards = [...opening, entryCard(program, 2, name)].join("\n");
    draft.replace(endOf(first.name.at), `.\n${cards.replace(/\.$/, "")}`);
    for (const use of uses) draft.replace(use.name.at, name);
    draft.remark("changed", rule, record.at, `What ${record.name} held is now the item ${name} within it.`);
  } else if (head > 0) {
    draft.insertAfter(first.at, opening);
  }
  if (tail.length > 0)
    draft.insertAfter(
      last.at,
      tail.map(({ name, size }) => textEntry(program, level, name, size)),
    );
  return true;
}

/** Makes room for a group at level 02. */
function demote(draft: Draft, record: Item, rule: string): boolean {
  const beneath = (item: Item): Item[] => item.children.flatMap((child) => [child, ...beneath(child)]);
  const levels = beneath(record).map((item) => ({ entry: item.entry, level: ancestry(item).length + 1 }));
  if (draft.route.language === "mini" && levels.some(({ level }) => level > DEEPEST_MINI_LEVEL)) {
    const message = `${record.name} must be padded, but it is used whole and has no level to spare. Use its parts.`;
    draft.remark("undecided", rule, record.at, message);
    return false;
  }
  for (const { entry, level } of levels) draft.replace(entry.levelAt, `  ${levelNumber(level)}`);
  return true;
}
