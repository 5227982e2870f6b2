/** Adds the clauses that a maker's compiler wants in an FD, and takes out those that it will not have. */
import type { CobolFile } from "../../analysis/model.ts";
import { fileClauses, filesOn, hasClause, inputFiles, mediumOf } from "../../quirks/subjects.ts";
import type { FileClause } from "../../syntax/tree/program.ts";
import { type Alteration, type Draft, endOf, inAreaB } from "../draft.ts";

export const addClauses: Alteration = (draft, program) => {
  const { quirks } = draft.route.to;
  for (const file of quirks.recordingMode ? filesOn(program, "reader", "printer", "punch") : []) {
    if (!hasClause(file, "recording-mode")) add(draft, file, "RECORDING MODE IS F", "recording-mode");
  }
  for (const file of quirks.inputType ? inputFiles(program) : []) {
    if (!hasClause(file, "type")) add(draft, file, `TYPE IS ${mediumOf(file)}`, "input-type");
  }
};

function add(draft: Draft, { entry, name }: CobolFile, words: string, rule: string): void {
  if (!entry) return;
  const next = entry.clauses[0]?.at.line === entry.name.at.endLine ? `\n${inAreaB("")}` : "";
  draft.replace(endOf(entry.name.at), ` ${words}${next}`);
  draft.remark("changed", rule, entry.name.at, `${name} now has ${words}.`);
}

/** One alteration for each kind, since two clauses that stand side by side cannot be taken out at once. */
const dropClause =
  (kind: FileClause["kind"], rule: string, unwanted: (route: Draft["route"]) => boolean): Alteration =>
  (draft, program) => {
    for (const { at } of unwanted(draft.route) ? fileClauses(program, kind) : []) draft.drop(rule, at);
  };

export const dropValueOf = dropClause(
  "value-of",
  "value-of",
  ({ to }) => to.quirks.valueOfClause !== "obeyed",
);

export const dropType = dropClause("type", "input-type", ({ to }) => !to.quirks.inputType);

export const dropRecordingMode = dropClause(
  "recording-mode",
  "recording-mode",
  ({ to, language }) => !to.quirks.recordingMode && language === "mini",
);
