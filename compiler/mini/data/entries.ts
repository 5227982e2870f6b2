/** Chapter 6: data description entries, their levels, and the order in which their clauses are judged. */
import type { Quirks } from "../../../emulator/profile/profile.ts";
import { ancestry, clause } from "../../analysis/meaning.ts";
import type { Item, Program } from "../../analysis/model.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import type { DataEntry } from "../../syntax/tree/program.ts";
import { beyond, enforce, rule, wrong } from "../rule.ts";
import { clauseOrder } from "./clause-order.ts";
import { PICTURE_RULES } from "./pictures.ts";
import { REDEFINITION_RULES } from "./redefinitions.ts";
import { notBoth, tableCount, tableSize, withinTable } from "./tables.ts";
import { checkValue } from "./values.ts";

const DEEPEST_LEVEL = 5;
/** The feature table refuses the levels above this: 66, 77 and 88. */
const DEEPEST_IN_COBOL = 49;

/** Chapter 2: a level number is composed of two digits, and has one of the values from 01 to 05. */
const levelNumber = rule<DataEntry>("level-number", ({ level, levelAt: at }) => {
  if (level > DEEPEST_LEVEL) {
    return beyond(at, `Mini-COBOL's levels run from 01 to 05, not to ${level}. Number them 01, 02, 03.`);
  }
  if (at.endColumn - at.column === 2) return;
  return beyond(at, `A Mini-COBOL level number has two digits. Write 0${level}.`);
});

const inOrder = clauseOrder({ redefines: "REDEFINES", occurs: "OCCURS", picture: "PICTURE", value: "VALUE" });

/** FILLER, REDEFINES, and OCCURS are not permitted at level 01. */
const recordLevel = rule<Item>("level-01", ({ name, at, level, occurs, entry, file }) => {
  if (level !== 1) return;
  if (!entry.name) return beyond(at, "Mini-COBOL has no FILLER at level 01. Give this record a name.");
  if (occurs) return wrong(occurs.at, `A record cannot be a table. Put the OCCURS on an 02 item in ${name}.`);
  const redefines = clause(entry.clauses, "redefines");
  const advice = file
    ? "Leave it out: the records of a file share one area already."
    : "Put both descriptions at level 02 of one record.";
  return redefines && beyond(redefines.at, `Mini-COBOL has no REDEFINES at level 01. ${advice}`);
});

const withParts = (item: Item): Item[] => [item, ...item.children.flatMap(withParts)];

/** Returns the items whose size or category is in doubt, of which the statements should say nothing. */
export function checkData(program: Program, { pointNeedsV }: Quirks, diagnostics: Diagnostics): Set<Item> {
  const unsound = new Set<Item>();
  const spoil = (item: Item) => {
    for (const each of ancestry(item)) unsound.add(each);
  };
  const isSound = (item: Item) => !item.faulty && !unsound.has(item);
  const items = program.items.filter(
    ({ entry, level, section }) => !entry.faulty && level <= DEEPEST_IN_COBOL && section !== "register",
  );
  for (const item of items) {
    const { entry, picture } = item;
    const at = clause(entry.clauses, "picture")?.picture.at;
    enforce([levelNumber], entry, diagnostics);
    enforce([inOrder], entry, diagnostics);
    if (!enforce([recordLevel, withinTable, notBoth], item, diagnostics)) withParts(item).forEach(spoil);
    if (picture && at && !enforce(PICTURE_RULES, { ...picture, at, pointNeedsV }, diagnostics)) spoil(item);
  }
  // Sizes mean something only once the pictures are known to be right.
  for (const item of items) if (isSound(item) && !enforce([tableSize], item, diagnostics)) spoil(item);
  for (const item of items.filter(isSound)) {
    if (item.redefines && isSound(item.redefines)) enforce(REDEFINITION_RULES, item, diagnostics);
    checkValue(item, diagnostics);
  }
  enforce([tableCount], program, diagnostics);
  return unsound;
}
