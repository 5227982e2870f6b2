/** Chapters 5 and 6: files, their units and their descriptions. */
import { clause } from "../../analysis/meaning.ts";
import type { CobolFile, Program } from "../../analysis/model.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { didYouMean } from "../../suggestion.ts";
import type { Select } from "../../syntax/tree/program.ts";
import { beyond, enforce, rule, wrong } from "../rule.ts";
import { clauseOrder } from "./clause-order.ts";

const MOST_FILES = 6;
const LONGEST_LABEL = 8;

const UNIT_RECORD: Partial<Record<CobolFile["assignment"]["device"], string>> = {
  reader: "the card reader",
  punch: "the card punch",
  printer: "the printer",
};

const unitOf = ({ assignment }: CobolFile) =>
  assignment.device === "tape" ? `tape drive ${assignment.drive}` : UNIT_RECORD[assignment.device];

/** Chapter 5: the number of files must not exceed six... */
const fileCount = rule<readonly Select[]>("file-count", (selects) => {
  const extra = selects[MOST_FILES];
  const fact = `This program has ${selects.length} files, and Mini-COBOL allows ${MOST_FILES}.`;
  return extra && beyond(extra.name.at, `${fact} Do with fewer.`);
});

/** ...and each must be assigned to a different hardware unit. */
const ownUnit = rule<{ file: CobolFile; holder: CobolFile }>("unit-shared", ({ file, holder }) => {
  if (!file.select || holder === file) return;
  return beyond(
    file.select.assign.at,
    `${holder.name} already has ${unitOf(file)}, and each Mini-COBOL file needs a unit of its own. ` +
      `Choose another, or describe the records of ${file.name} among the DATA RECORDS of ${holder.name}.`,
  );
});

/** A unit belongs to the first file that is selected for it. */
function checkUnits({ files }: Program, diagnostics: Diagnostics): void {
  const holders = new Map<string | undefined, CobolFile>();
  const assigned = files.filter((file) => file.entry && unitOf(file));
  for (const file of assigned.sort((a, b) => (a.select?.at.line ?? 0) - (b.select?.at.line ?? 0))) {
    const holder = holders.get(unitOf(file)) ?? file;
    holders.set(unitOf(file), holder);
    enforce([ownUnit], { file, holder }, diagnostics);
  }
}

const fileClauseOrder = clauseOrder({
  block: "BLOCK",
  label: "LABEL RECORDS",
  "value-of": "VALUE OF",
  "data-records": "DATA RECORDS",
});

/** Chapter 6: BLOCK must be omitted for a card reader, punch, or printer, or when integer takes the value 1. */
const blocking = rule<CobolFile>("block", ({ name, entry, assignment }) => {
  const block = clause(entry?.clauses, "block");
  const unit = UNIT_RECORD[assignment.device];
  if (!block) return;
  if (unit)
    return beyond(
      block.at,
      `${name} is on ${unit}, and in Mini-COBOL only a tape has blocks. Leave BLOCK out.`,
    );
  return (
    block.size < 2 &&
    beyond(block.at, "A Mini-COBOL block has two records or more. Leave BLOCK out for one record in each.")
  );
});

const LABEL_RULES = [
  /** Chapter 6: the implementor must specify when LABEL RECORDS STANDARD may be used. */
  rule<CobolFile>("label-unit", ({ name, entry, assignment }) => {
    const label = clause(entry?.clauses, "label");
    const unit = UNIT_RECORD[assignment.device];
    if (!label?.standard || !unit) return;
    return beyond(
      label.at,
      `${name} is on ${unit}, and only a tape has labels. Write LABEL RECORDS OMITTED.`,
    );
  }),

  /** Chapter 6: the literal must be nonnumeric and composed of not more than eight characters. */
  rule<CobolFile>("label-literal", ({ entry }) => {
    const value = clause(entry?.clauses, "value-of")?.labels[0]?.value;
    if (!value || (value.kind === "figurative" && value.value === "space")) return;
    if (value.kind !== "string") {
      return beyond(
        value.at,
        'A Mini-COBOL label is a literal in quotation marks, such as "STOCK-01". Write one here.',
      );
    }
    const { length } = value.text;
    return (
      length > LONGEST_LABEL &&
      beyond(
        value.at,
        `This label has ${length} characters, and Mini-COBOL allows ${LONGEST_LABEL}. Shorten it.`,
      )
    );
  }),
];

/** Chapter 6: every record-name must appear under level 01, in the same order as in the file description. */
const dataRecords = rule<CobolFile>("data-records", ({ name, entry, records }) => {
  const listed = clause(entry?.clauses, "data-records");
  if (!listed || records.length === 0 || records.some(({ entry, level }) => !entry?.name || level !== 1))
    return;
  const described = records.map((record) => record.name);
  const advice = `Write DATA RECORDS ${described.join(" ")}.`;
  const known = new Set(described);
  const stranger = listed.names.find(({ text }) => !known.has(text));
  if (stranger) {
    const guess = didYouMean(stranger.text, described) || ` Describe it after the FD, or leave it out.`;
    return wrong(stranger.at, `${name} has no record ${stranger.text} at level 01.${guess}`);
  }
  const named = new Set(listed.names.map(({ text }) => text));
  const unlisted = records.find((record) => !named.has(record.name));
  if (unlisted)
    return beyond(
      unlisted.at,
      `${unlisted.name} is a record of ${name}, but its FD does not name it. Add it to DATA RECORDS, or put WORKING-STORAGE SECTION before it.`,
    );
  const misplaced = listed.names.find(({ text }, place) => text !== described[place]);
  return (
    misplaced &&
    beyond(misplaced.at, `Mini-COBOL names a file's records in the order of their descriptions. ${advice}`)
  );
});

export function checkFiles(program: Program, diagnostics: Diagnostics): void {
  enforce([fileCount], program.tree.environment.selects, diagnostics);
  checkUnits(program, diagnostics);
  for (const file of program.files) {
    if (!file.entry) continue;
    enforce([fileClauseOrder], file.entry, diagnostics);
    for (const rules of [[blocking], LABEL_RULES, [dataRecords]]) enforce(rules, file, diagnostics);
  }
}
