/** OPEN, CLOSE, READ and WRITE with all their phrases, and their kin REWRITE, RETURN and RELEASE. */
import {
  CLOSE_OPTIONS,
  type CloseOption,
  type OpenMode,
  type OpenOption,
} from "../../../../emulator/order-code/extracodes.ts";
import type { TextField } from "../../../../emulator/order-code/operand.ts";
import { isKeyed, meaningIn } from "../../../analysis/meaning.ts";
import type { Close, Open, Read, Write } from "../../../syntax/tree/statements.ts";
import { receiver } from "../../operands/items.ts";
import {
  fileOf,
  fileOfRecord,
  openOrder,
  printOrder,
  type Spacing,
  type UsedFile,
} from "../../verbs/files.ts";
import type { FullCoder } from "../coder.ts";
import { move } from "../data/move.ts";
import { fetch, noteRelativeKey, relativeKeyOf } from "./keyed.ts";
import { countLines, layOutPage } from "./linage.ts";
import { conclude } from "./outcomes.ts";
import { afterReading, atStatedLength, putRecord } from "./records.ts";

export function open({ files }: Open, coder: FullCoder): void {
  for (const { file, mode, option } of files) openFile(fileOf(file, coder), mode, option, coder);
}

export function openFile(file: UsedFile, mode: OpenMode, option: OpenOption, coder: FullCoder): void {
  layOutPage(file, coder);
  openOrder(file, mode, option, coder);
  countLines(file, coder);
  conclude(file, { mode }, coder);
}

export function close({ files }: Close, coder: FullCoder): void {
  for (const { file, option } of files) closeFile(fileOf(file, coder), option, coder);
}

export function closeFile(file: UsedFile, option: CloseOption, coder: FullCoder): void {
  coder.extracode("CLOSE", file.number, CLOSE_OPTIONS.indexOf(option));
  conclude(file, {}, coder);
}

export function read(statement: Read, coder: FullCoder): void {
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

export function write(statement: Write, coder: FullCoder): void {
  const { kind, from, advancing } = statement;
  const file = fileOfRecord(statement.record, coder, kind === "release");
  if (from) move(coder.datum(from), receiver(statement.record, coder), coder);
  coder.debugging?.entering();
  const datum = coder.datum(statement.record);
  const put = (order: (record: TextField) => void) =>
    putRecord(file, atStatedLength(file, datum, coder), datum.item, coder, order);
  if (kind === "release") put((record) => coder.extracode("SORT-RELEASE", file.number, record));
  else if (kind === "write" && (advancing || file.description.linage)) {
    layOutPage(file, coder);
    put((record) => printOrder(file, record, spacingOf(statement, coder), coder));
    countLines(file, coder);
    conclude(file, { phrases: statement }, coder);
  } else {
    const key = file.access === "sequential" ? undefined : relativeKeyOf(file, coder);
    put((record) =>
      coder.extracode(kind === "write" ? "WRITE" : "REWRITE", file.number, record, key?.operand),
    );
    const success = kind === "write" && !key ? () => noteRelativeKey(file, coder) : undefined;
    conclude(file, { phrases: statement, mayEnd: isKeyed(file), success }, coder);
  }
}

function spacingOf({ advancing }: Write, { program }: FullCoder): Spacing {
  if (!advancing) return { when: "after", by: 1 };
  const { when, by } = advancing;
  const meaning = by !== "page" && by.kind === "reference" ? meaningIn(program, by) : undefined;
  if (meaning?.kind !== "device") return advancing;
  return { when, by: meaning.device === "top-of-page" ? "page" : 0 };
}
