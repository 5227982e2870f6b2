/** SPIRIT's limits on programs, files and data items. */
import { clause, itemOf } from "../../analysis/meaning.ts";
import type { CobolFile, Item, Program } from "../../analysis/model.ts";
import type { DataEntry, ProgramTree } from "../../syntax/tree/program.ts";
import { entriesOf } from "../analysed/data.ts";
import { numberIn, sizeOf } from "../analysed/operands.ts";
import { countLimit, limit, type Measure, total } from "./measure.ts";

const groupSize = limit(4, 65000, "characters in a group item");
const integer = limit(8, 65000, "as an integer in a format");
const recordSize = limit(10, 30000, "characters in a record of a file");
const sameClauses = countLimit(11, 10, "SAME clauses");
const alternateKeys = countLimit(13, 32, "alternate keys");
const programName = limit(19, 8, "characters in a program-name");
const externalName = limit(20, 8, "characters in an external name");
const tableKeys = limit(21, 12, "keys of a table");
const indexes = limit(22, 12, "indexes of a table");
const textSize = limit(23, 32767, "characters in an alphanumeric item");
const replication = limit(24, 32767, "as a count in a PICTURE");
const storageSize = limit(31, 1048575, "characters in a working-storage item");
const occurrences = limit(32, 65000, "occurrences in a table");
const editedSize = limit(33, 150, "characters in an alphanumeric edited item");
const conditionValues = limit(34, 102, "literals in a level 88 entry");
const fileCount = countLimit(50, 25, "files");
const pageLength = limit(51, 255, "lines on a LINAGE page");
const useStatements = countLimit(52, 25, "USE statements");
const containedPrograms = countLimit(54, 40, "programs within another");
const linkageSize = limit(55, 65535, "characters in a linkage item");
const parameters = countLimit(61, 62, "parameters of a program");
const linkageRecords = countLimit(61, 62, "entries of level 01 or 77 in the Linkage Section");
const tableSize = limit(64, 1048575, "characters in a table");
const tableKeySize = limit(65, 256, "characters in the keys of a table");
const numericEditedSize = limit(66, 31, "characters in a numeric edited item");
const recordKeySize = limit(71, 120, "characters in a record key");
const allKeysSize = limit(75, 8248, "characters in the keys of a file");
const alternateKeySize = limit(76, 254, "characters in an alternate key");

const containedIn = ({ nested }: ProgramTree): ProgramTree[] =>
  nested.flatMap((tree) => [tree, ...containedIn(tree)]);

export function measureDescriptions(program: Program): Measure[] {
  const { tree, files, items } = program;
  return [
    programName(tree.name.text.length, tree.name),
    ...containedPrograms(program.parent ? [] : containedIn(tree)),
    ...sameClauses(tree.environment.sameAreas),
    ...fileCount(files.filter(({ entry }) => entry?.indicator !== "SD")),
    ...useStatements(tree.sections.flatMap(({ use }) => use ?? [])),
    ...parameters(tree.using),
    ...linkageRecords(program.records.filter(({ section }) => section === "linkage")),
    ...files.flatMap((file) => measureFile(file, program)),
    ...entriesOf(tree).flatMap(measureEntry),
    ...items.flatMap((item) => measureItem(item, program)),
  ];
}

function measureFile(file: CobolFile, program: Program): Measure[] {
  const { select, entry, records } = file;
  const keys = select?.clauses.filter(({ kind }) => kind === "record-key" || kind === "alternate-key") ?? [];
  const sizes = keys.map((key) => ("item" in key ? (sizeOf(program, key.item) ?? 0) : 0));
  return [
    ...records.map((record) => recordSize(record.size, record)),
    ...alternateKeys(keys.filter(({ kind }) => kind === "alternate-key")),
    ...keys.map((key, place) =>
      (key.kind === "record-key" ? recordKeySize : alternateKeySize)(sizes[place] ?? 0, key),
    ),
    allKeysSize(total(sizes), file),
    ...(entry?.clauses ?? []).flatMap((each) => {
      if (each.kind === "block") return integer(each.size, each);
      if (each.kind === "record") return recordSize(each.to ?? 0, each);
      if (each.kind === "linage") return pageLength(numberIn(each.body), each);
      return each.kind === "external" ? externalName(file.name.length, each) : [];
    }),
  ];
}

function measureEntry(entry: DataEntry): Measure[] {
  return entry.clauses.flatMap((each) => {
    if (each.kind === "external") return externalName(entry.name?.text.length ?? 0, entry);
    if (each.kind === "value") return conditionValues(total(each.ranges.map(({ to }) => (to ? 2 : 1))), each);
    if (each.kind !== "picture") return [];
    return (each.picture.text.match(/(?<=\()\d+/g) ?? []).map((count) => replication(Number(count), each));
  });
}

const ITEM_SIZES = {
  group: groupSize,
  alphabetic: textSize,
  alphanumeric: textSize,
  national: textSize,
  "alphanumeric-edited": editedSize,
  "numeric-edited": numericEditedSize,
};

function measureItem(item: Item, program: Program): Measure[] {
  const { category, size, section, parent } = item;
  const measures = category === "numeric" ? [] : [ITEM_SIZES[category](size, item)];
  if (!parent && section !== "file")
    measures.push((section === "linkage" ? linkageSize : storageSize)(size, item));
  const occurs = clause(item.entry.clauses, "occurs");
  if (!occurs) return measures;
  return [
    ...measures,
    occurrences(occurs.count, occurs),
    tableSize(occurs.count * size, occurs),
    indexes(occurs.indexes.length, occurs),
    tableKeys(occurs.keys.length, occurs),
    tableKeySize(total(occurs.keys.map((key) => itemOf(program, key.item)?.size)), occurs),
  ];
}
