/** Pairs each SELECT with its file description. */
import type { Context } from "../compilation.ts";
import { nearest } from "../suggestion.ts";
import type { FileEntry, Select } from "../syntax/tree/program.ts";
import { assignUnits } from "./assignment.ts";
import { buildRecords } from "./data.ts";
import { clause, define } from "./meaning.ts";
import type { CobolFile, Program } from "./model.ts";
import { supplyLinageCounter } from "./registers.ts";

export function defineFiles(program: Program, context: Context): void {
  const { files: entries, environment, spoiled } = program.tree;
  const { diagnostics } = context;
  const described = new Map(entries.toReversed().map((entry) => [entry.name.text, entry]));
  const selected = new Map(environment.selects.toReversed().map((select) => [select.name.text, select]));
  const units = assignUnits(
    environment.selects.filter((select) => described.get(select.name.text)?.indicator !== "SD"),
    context,
  );
  const undescribed = new Map([...selected].filter(([name]) => !described.has(name)));

  const add = ({ text, at }: Select["name"], select?: Select, entry?: FileEntry) => {
    const file: CobolFile = {
      kind: "file",
      name: text,
      at,
      select,
      entry,
      records: [],
      assignment: (select && units.get(select)) ?? { device: "sort" },
      organization: clause(select?.clauses, "organization")?.value ?? "sequential",
      access: clause(select?.clauses, "access")?.value ?? "sequential",
      printed: clause(entry?.clauses, "linage") !== undefined,
    };
    program.files.push(file);
    if (!program.names.has(text)) define(program, file);
    return file;
  };

  for (const entry of entries) {
    const { text, at } = entry.name;
    const first = described.get(text) === entry;
    if (!first)
      diagnostics.error(
        "file-repeated",
        at,
        `${text} is described twice. Give each file one ${entry.indicator}, and a name of its own.`,
      );
    else if (!selected.has(text) && !spoiled.has(text)) {
      // One misspelling is one error, whichever of the two entries has it.
      const meant = undescribed.size === 1 ? [...undescribed.keys()][0] : nearest(text, undescribed.keys());
      const select = undescribed.get(meant ?? "");
      if (select) add(select.name);
      undescribed.delete(meant ?? "");
      const advice = meant
        ? `Did you mean ${meant}?`
        : `Add SELECT ${text} ASSIGN and a unit's name to FILE-CONTROL.`;
      diagnostics.error("select-missing", at, `No SELECT names the file ${text}. ${advice}`);
    }
    const file = add(entry.name, first ? selected.get(text) : undefined, entry);
    for (const record of buildRecords(entry.records, { section: "file", file }, program, context))
      file.records.push(record);
    if (clause(entry.clauses, "linage")) supplyLinageCounter(file, program, context);
    if (
      file.records.length === 0 &&
      !clause(entry.clauses, "report") &&
      !diagnostics.hasErrorWithin(entry.at)
    ) {
      diagnostics.error(
        "record-missing",
        at,
        `${text} has no record. Describe one after the ${entry.indicator}, at level 01.`,
      );
    }
  }

  for (const select of environment.selects) {
    const { text, at } = select.name;
    if (selected.get(text) !== select)
      diagnostics.error("file-repeated", at, `${text} is selected twice. Keep one SELECT.`);
    else if (undescribed.has(text)) {
      add(select.name, select);
      if (!spoiled.has(text))
        diagnostics.error(
          "fd-missing",
          at,
          `${text} has no description. Add FD ${text} to the FILE SECTION, or remove this SELECT.`,
        );
    }
  }
}
