/** OPEN, CLOSE, READ and WRITE with all their phrases, and their kin REWRITE, RETURN and RELEASE. */
import type { CloseOption, OpenMode, OpenOption } from "../../../../emulator/order-code/extracodes.ts";
import type { TextField } from "../../../../emulator/order-code/operand.ts";
import { isKeyed, meaningIn } from "../../../analysis/meaning.ts";
import type { Close, Open, Read, Write } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { rawText } from "../../operands/datum.ts";
import { receiver } from "../../operands/items.ts";
import { wordsLiteral } from "../../operands/literals.ts";
import { refuse } from "../../refusal.ts";
import {
  closeOrder,
  fileOf,
  fileOfRecord,
  openOrder,
  printOrder,
  type Spacing,
  type UsedFile,
} from "../../verbs/files.ts";
import type { FullCoder } from "../coder.ts";
import { move } from "../data/move.ts";
import { whenEqual } from "../flow.ts";
import { fetch, noteRelativeKey, relativeKeyOf } from "./keyed.ts";
import { countLines, layOutPage } from "./linage.ts";
import { conclude } from "./outcomes.ts";
import { afterReading, atStatedLength, putRecord } from "./records.ts";

export function open({ files }: Open, coder: FullCoder): void {
  for (const { file, mode, option } of files) openFile(fileOf(file, coder), mode, option, coder);
}

export function openFile(
  file: UsedFile,
  mode: OpenMode,
  option: OpenOption,
  coder: FullCoder,
  afterError?: () => void,
): void {
  layOutPage(file, coder);
  openOrder(file, mode, option, coder);
  countLines(file, coder);
  conclude(file, { mode, afterError }, coder);
}

export function close({ files }: Close, coder: FullCoder): void {
  for (const { file, option } of files) closeFile(fileOf(file, coder), option, coder);
}

export function closeFile(file: UsedFile, option: CloseOption, coder: FullCoder): void {
  closeOrder(file.number, option, coder);
  conclude(file, {}, coder);
}

/** For a file that is given up, which keeps the status that it had. */
export function closeIfOpen(number: number | undefined, coder: Coder): void {
  closeOrder(number, "if-open", coder);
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
    if (statement.on && !file.description.linage)
      refuse(
        "linage",
        statement.on.at,
        `${file.name} has no pages to reach the end of. Give its FD a LINAGE clause.`,
      );
    put((record) => print(file, record, statement, coder));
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

/** The carriage controls of IBM's compilers, by which a character says how to space. Any other means one line. */
const CARRIAGE_CONTROLS = [
  ["+", 0],
  ["0", 2],
  ["-", 3],
  ["1", "page"],
] as const;

function print(file: UsedFile, record: TextField, { advancing }: Write, coder: Coder): void {
  const { when, by } = advancing ?? ({ when: "after", by: 1 } satisfies Spacing);
  const space = (lines: Spacing["by"]) => printOrder(file, record, { when, by: lines }, coder);
  const name = typeof by === "object" && by.kind === "reference" ? by : undefined;
  const meaning = name && meaningIn(coder.program, name);
  if (meaning?.kind === "device") space(meaning.device === "top-of-page" ? "page" : 0);
  else if (name && meaning?.kind === "item" && meaning.category === "alphanumeric" && meaning.size === 1) {
    const [control, done] = [rawText(coder.datum(name)), new Label()];
    for (const [character, lines] of CARRIAGE_CONTROLS) {
      whenEqual(control, wordsLiteral(character, coder), coder, () => {
        space(lines);
        coder.code.branch(done);
      });
    }
    space(1);
    coder.code.mark(done);
  } else space(by);
}
