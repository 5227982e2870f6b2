/** What the SELECT of a relative or indexed file must say, and the keys that it names. */
import type { Context } from "../compilation.ts";
import { clause, isKeyed, itemOf } from "./meaning.ts";
import type { CobolFile, Program } from "./model.ts";

export function checkOrganization(file: CobolFile, program: Program, { diagnostics }: Context): void {
  const { select, assignment } = file;
  if (!select || diagnostics.hasErrorWithin(select.at)) return;
  const fault = organizationFault(file);
  if (fault) diagnostics.error("organization", select.name.at, `${file.name} ${fault}`);

  const word =
    assignment.device === "disc" && select.assign.words.every(({ quoted }) => !quoted) && assignment.name;
  if (word && program.names.get(word)?.some((each) => each.kind === "item" && each.section !== "file")) {
    const message = `${word} is a data item, but a file's name cannot vary. Write the name here, in quotation marks.`;
    diagnostics.error("unit-name", select.assign.at, message);
  }

  for (const { name, item } of recordKeysOf(file, program)) {
    if (!item || item.file === file) continue;
    const message = `${item.name} is not in a record of ${file.name}. A key must be part of the record.`;
    diagnostics.error("record-key", name.at, message);
  }
}

function organizationFault(file: CobolFile): string | undefined {
  const { select, organization, access, assignment } = file;
  if (!isKeyed(file)) {
    return access === "sequential"
      ? undefined
      : `is sequential, so it cannot have ${access} access. Add ORGANIZATION RELATIVE or INDEXED.`;
  }
  if (assignment.device !== "disc" && assignment.device !== "sort")
    return `is ${organization}, so it must be on the disc. ASSIGN it to a name in quotation marks.`;
  if (organization === "relative" && access !== "sequential" && !clause(select?.clauses, "relative-key"))
    return `has ${access} access, so it needs a RELATIVE KEY clause.`;
  if (organization === "indexed" && !clause(select?.clauses, "record-key"))
    return "is indexed, so it needs a RECORD KEY clause.";
  return undefined;
}

/** The prime key, then the alternates. `item` is absent after an error. */
export function recordKeysOf({ select, organization }: CobolFile, program: Program) {
  const clauses = organization === "indexed" ? (select?.clauses ?? []) : [];
  const prime = clause(clauses, "record-key");
  const alternates = clauses.filter((each) => each.kind === "alternate-key");
  return (prime ? [{ ...prime, duplicates: false }, ...alternates] : []).map(
    ({ item: name, duplicates }) => ({
      name,
      item: itemOf(program, name),
      duplicates,
    }),
  );
}
