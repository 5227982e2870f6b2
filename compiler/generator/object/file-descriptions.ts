/** Describes each file to the executive. */
import type { FileDescription } from "../../../emulator/object/program.ts";
import { clause, declarativesOf, enclosing, itemOf, variableTableIn } from "../../analysis/meaning.ts";
import type { CobolFile, Item } from "../../analysis/model.ts";
import { recordKeysOf } from "../../analysis/organization.ts";
import type { Coder } from "../coder.ts";
import { giveUp } from "../refusal.ts";
import type { RunUnit } from "../run-unit.ts";
import { isExternal } from "./places.ts";

export function describeFiles(coder: Coder): void {
  const { run } = coder;
  for (const file of coder.program.files) {
    const twin = isExternal(file)
      ? [...run.files].find(([other]) => isExternal(other) && other.name === file.name)?.[1]
      : undefined;
    coder.attempt(file.select?.at ?? file.at, () => {
      const keys = recordKeysOf(file, coder.program).map(({ item = giveUp(file.at), duplicates }) => ({
        item,
        duplicates,
      }));
      const description = twin?.description ?? describe(file, keys, coder);
      const number = twin?.number ?? run.descriptions.push(description) - 1;
      run.files.set(file, { number, description, keys: keys.map(({ item }) => item) });
    });
  }
}

function describe(
  file: CobolFile,
  keys: readonly { item: Item; duplicates: boolean }[],
  { run, program, context }: Coder,
): FileDescription {
  const { select, entry, organization, access } = file;
  const record = run.places.recordAreas.get(file);
  if (!select || !entry || !record || file.records.some((each) => each.faulty)) return giveUp(file.at);
  if (context.diagnostics.hasErrorWithin(select.at)) giveUp(file.at);
  const stated = clause(entry.clauses, "record");
  const lengths = file.records.map(leastLength);
  const differ = lengths.some((length) => length !== record.length);
  // Blocks on tape are of whole record areas unless the program asks for otherwise.
  const variable = stated
    ? stated.varying
    : differ && (file.assignment.device === "disc" || file.assignment.device === "sort");
  const block = clause(entry.clauses, "block");
  const recordsPerBlock = Math.max(
    1,
    block?.unit === "characters" ? Math.floor(block.size / record.length) : (block?.size ?? 1),
  );
  const blocked = file.assignment.device === "tape" && recordsPerBlock > 1 && !variable;
  const label = clause(entry.clauses, "value-of")?.labels.find(
    ({ name, value }) => /^(FILE-)?ID/.test(name.text) && value.kind === "string",
  )?.value;
  const relativeKey = clause(select.clauses, "relative-key");
  const position = program.tree.environment.multipleFiles.find(
    ({ name }) => name.text === file.name,
  )?.position;
  return {
    name: file.name,
    assignment:
      file.assignment.device === "tape" && position ? { ...file.assignment, position } : file.assignment,
    organization,
    access,
    optional: select.optional,
    record,
    shortestRecord: variable ? (stated?.from ?? Math.min(...lengths)) : Math.min(record.length, ...lengths),
    variable,
    recordsPerBlock,
    ...(blocked && { buffer: run.storage.reserve(recordsPerBlock * record.length) }),
    labelled: clause(entry.clauses, "label")?.standard ?? false,
    ...(label?.kind === "string" &&
      context.profile.quirks.valueOfClause === "obeyed" && { identification: label.text }),
    keys: keys.map(({ item, duplicates }) => ({ offset: item.offset, length: item.size, duplicates })),
    ...(relativeKey && { relativeKeyDigits: itemOf(program, relativeKey.item)?.picture?.digits }),
    linage: clause(entry.clauses, "linage") !== undefined,
    printed: namesakes(file, run).some((each) => each.printed),
    recovers: namesakes(file, run).some((each) => recovers(each, run)),
  };
}

/** The descriptions, in any program, that are of this same file. */
function namesakes(file: CobolFile, run: RunUnit): CobolFile[] {
  if (!isExternal(file)) return [file];
  return run.programs
    .flatMap((program) => program.files)
    .filter((each) => isExternal(each) && each.name === file.name);
}

function recovers(file: CobolFile, run: RunUnit): boolean {
  if (clause(file.select?.clauses, "status")) return true;
  const users = run.programs.filter((program) =>
    enclosing(program).some(({ files }) => files.includes(file)),
  );
  return users
    .flatMap(enclosing)
    .some((owner) =>
      declarativesOf(owner).some(
        ({ section: { use } }) =>
          use?.kind === "error" && (use.mode || use.files.some((each) => owner.meanings.get(each) === file)),
      ),
    );
}

function leastLength(record: Item): number {
  const table = variableTableIn(record);
  return record.size - (table?.occurs ? table.size * (table.occurs.count - (table.occurs.least ?? 1)) : 0);
}
