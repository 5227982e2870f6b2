/** OPEN, CLOSE, READ and WRITE, and their kin REWRITE, RETURN and RELEASE. */
import {
  ADVANCINGS,
  CLOSE_OPTIONS,
  OPEN_MODES,
  OPEN_OPTIONS,
} from "../../../emulator/order-code/extracodes.ts";
import type { Operand } from "../../../emulator/order-code/operand.ts";
import type { CobolFile } from "../../analysis/model.ts";
import type { Reference } from "../../syntax/tree/expressions.ts";
import type { AdvancingPhrase, Close, Open, Read, Write } from "../../syntax/tree/statements.ts";
import { conclude } from "../cobol85/file-outcomes.ts";
import { fetch, noteRelativeKey, relativeKeyOf } from "../cobol85/keyed-files.ts";
import { countLines, layOutPage } from "../cobol85/linage.ts";
import { afterReading, recordToWrite } from "../cobol85/records.ts";
import type { Coder } from "../coder.ts";
import type { DescribedFile } from "../object/file-descriptions.ts";
import { evaluate, integerOf } from "../operands/expressions.ts";
import { meaningOf, receiver } from "../operands/items.ts";
import { giveUp, refuse } from "../refusal.ts";
import { move } from "./move.ts";

export type UsedFile = CobolFile & DescribedFile & { readonly meaning: CobolFile };

/** `sorting` says whether the statement is one of those that take a sort file. */
export function usedFile(meaning: CobolFile, at: Reference["at"], sorting: boolean, coder: Coder): UsedFile {
  const described = coder.run.files.get(meaning) ?? giveUp(at);
  if (sorting !== (meaning.entry?.indicator === "SD")) {
    const advice = sorting
      ? "is not a sort file. Describe it with SD."
      : "is a sort file, which only SORT, MERGE, RELEASE and RETURN can use.";
    refuse("sort-file", at, `${meaning.name} ${advice}`);
  }
  return { ...meaning, ...described, meaning };
}

export const fileOf = (name: Reference, coder: Coder, sorting = false): UsedFile =>
  usedFile(meaningOf(name, ["file"], coder), name.at, sorting, coder);

export function open({ files }: Open, coder: Coder): void {
  for (const { file, mode, option } of files) openFile(fileOf(file, coder), mode, option, coder);
}

export function openFile(
  file: UsedFile,
  mode: Open["files"][0]["mode"],
  option: Open["files"][0]["option"],
  coder: Coder,
): void {
  layOutPage(file, coder);
  coder.extracode("OPEN", file.number, OPEN_MODES.indexOf(mode), OPEN_OPTIONS.indexOf(option));
  countLines(file, coder);
  conclude(file, { mode }, coder);
}

export function close({ files }: Close, coder: Coder): void {
  for (const { file, option } of files) closeFile(fileOf(file, coder), option, coder);
}

export function closeFile(file: UsedFile, option: Close["files"][0]["option"], coder: Coder): void {
  coder.extracode("CLOSE", file.number, CLOSE_OPTIONS.indexOf(option));
  conclude(file, {}, coder);
}

export function read(statement: Read, coder: Coder): void {
  const file = fileOf(statement.file, coder, statement.kind === "return");
  if (statement.kind === "return") coder.extracode("SORT-RETURN", file.number);
  else if (file.access === "sequential" || statement.next) coder.extracode("READ", file.number);
  else fetch(file, statement.key, coder);
  const success = () => {
    afterReading(file, statement, coder);
    coder.debugging?.recordRead(file.meaning);
  };
  conclude(file, { phrases: statement, mayEnd: true, success }, coder);
}

export function write(statement: Write, coder: Coder): void {
  const { kind, from, advancing } = statement;
  const item = meaningOf(statement.record, ["item"], coder);
  if (!item.file?.records.includes(item)) {
    refuse(
      "not-a-record",
      statement.record.at,
      `${item.name} is not a record of a file. Name an 01 entry that follows an FD.`,
    );
  }
  const file = usedFile(item.file, statement.record.at, kind === "release", coder);
  if (from) move(evaluate(from, coder), receiver(statement.record, coder), coder);
  coder.debugging?.entering();
  const record = recordToWrite(file, statement.record, coder);
  if (kind === "release") coder.extracode("SORT-RELEASE", file.number, record);
  else if (kind === "write" && (advancing || file.description.linage)) print(file, record, statement, coder);
  else {
    const key = file.access === "sequential" ? undefined : relativeKeyOf(file, coder);
    coder.extracode(kind === "write" ? "WRITE" : "REWRITE", file.number, record, key?.operand);
    const keyed = file.organization === "relative" || file.organization === "indexed";
    const success = kind === "write" && !key ? () => noteRelativeKey(file, coder) : undefined;
    conclude(file, { phrases: statement, mayEnd: keyed, success }, coder);
  }
}

function print(file: UsedFile, record: Operand, statement: Write, coder: Coder): void {
  const { when = "after", by }: Partial<AdvancingPhrase> = statement.advancing ?? {};
  const meaning = by !== "page" && by?.kind === "reference" ? coder.program.meanings.get(by) : undefined;
  const device = meaning?.kind === "device" ? meaning.device : undefined;
  const page = by === "page" || device === "top-of-page";
  const lines = !by ? 1 : by === "page" || device ? 0 : integerOf(by, "A number of lines", coder);
  layOutPage(file, coder);
  coder.extracode("PRINT", file.number, record, ADVANCINGS.indexOf(page ? `${when}-page` : when), lines);
  countLines(file, coder);
  conclude(file, { phrases: statement }, coder);
}
