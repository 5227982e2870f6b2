/** OPEN, CLOSE, READ and WRITE, each of which is one extracode. */
import {
  ADVANCINGS,
  CLOSE_OPTIONS,
  type CloseOption,
  OPEN_MODES,
  OPEN_OPTIONS,
  type OpenMode,
  type OpenOption,
} from "../../../emulator/order-code/extracodes.ts";
import type { Operand } from "../../../emulator/order-code/operand.ts";
import { EQUAL } from "../../../emulator/order-code/orders.ts";
import type { CobolFile } from "../../analysis/model.ts";
import type { Reference, Value } from "../../syntax/tree/expressions.ts";
import type { Close, Open, Read, Write } from "../../syntax/tree/statements.ts";
import type { Coder } from "../coder.ts";
import { rawText } from "../operands/datum.ts";
import { meaningOf } from "../operands/items.ts";
import { integerOf } from "../operands/numbers.ts";
import { giveUp, refuse } from "../refusal.ts";
import type { DescribedFile } from "../run-unit.ts";
import { outcomes } from "./conditions.ts";

export interface Spacing {
  readonly when: "before" | "after";
  readonly by: Value | number | "page";
}

export type UsedFile = CobolFile & DescribedFile & { readonly meaning: CobolFile };

export function simpleOpen({ files }: Open, coder: Coder): void {
  for (const { file, mode, option } of files) openOrder(fileOf(file, coder), mode, option, coder);
}

export function simpleClose({ files }: Close, coder: Coder): void {
  for (const { file, option } of files) closeOrder(fileOf(file, coder).number, option, coder);
}

export function simpleRead(statement: Read, coder: Coder): void {
  coder.extracode("READ", fileOf(statement.file, coder).number);
  outcomes(statement, EQUAL, coder);
}

export function simpleWrite({ record: name, advancing }: Write, coder: Coder): void {
  const file = fileOfRecord(name, coder);
  const record = rawText(coder.datum(name));
  if (advancing) printOrder(file, record, advancing, coder);
  else coder.extracode("WRITE", file.number, record, undefined);
}

export function openOrder(file: UsedFile, mode: OpenMode, option: OpenOption, coder: Coder): void {
  coder.extracode("OPEN", file.number, OPEN_MODES.indexOf(mode), OPEN_OPTIONS.indexOf(option));
}

export function closeOrder(file: number | undefined, option: CloseOption, coder: Coder): void {
  coder.extracode("CLOSE", file, CLOSE_OPTIONS.indexOf(option));
}

export function printOrder(file: UsedFile, record: Operand, { when, by }: Spacing, coder: Coder): void {
  const lines = by === "page" ? 0 : typeof by === "number" ? by : integerOf(by, "A number of lines", coder);
  coder.extracode(
    "PRINT",
    file.number,
    record,
    ADVANCINGS.indexOf(by === "page" ? `${when}-page` : when),
    lines,
  );
}

export function fileOfRecord(name: Reference, coder: Coder, sorting = false): UsedFile {
  const item = meaningOf(name, ["item"], coder);
  if (item.file && !item.parent && item.section === "file")
    return usedFile(item.file, name.at, sorting, coder);
  return refuse(
    "not-a-record",
    name.at,
    `${item.name} is not a record of a file. Name an 01 entry that follows an FD.`,
  );
}

/** `sorting` says whether the statement is one of those that take a sort file. */
function usedFile(meaning: CobolFile, at: Reference["at"], sorting: boolean, coder: Coder): UsedFile {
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
