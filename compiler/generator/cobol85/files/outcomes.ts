/** What follows a file's extracode: FILE STATUS, the USE procedures, and phrases such as AT END. */
import { ENQUIRIES, OPEN_MODES, type OpenMode } from "../../../../emulator/order-code/extracodes.ts";
import type { Operand } from "../../../../emulator/order-code/operand.ts";
import { EQUAL, HIGH, LOW } from "../../../../emulator/order-code/orders.ts";
import { clause, declarativesOf, enclosing } from "../../../analysis/meaning.ts";
import type { Procedure, Program } from "../../../analysis/model.ts";
import type { Outcomes } from "../../../syntax/tree/statements.ts";
import type { Coder } from "../../coder.ts";
import { Label } from "../../object/assembler.ts";
import { type Datum, rawText } from "../../operands/datum.ts";
import { refuse } from "../../refusal.ts";
import { link } from "../../verbs/control.ts";
import type { UsedFile } from "../../verbs/files.ts";
import type { FullCoder } from "../coder.ts";
import { whenEqual } from "../flow.ts";
import { clauseDatum } from "../operands/references.ts";

interface Conclusion {
  readonly phrases?: Outcomes;
  /** The statement can meet the end of the file or an invalid key, which is an error unless a phrase takes it. */
  readonly mayEnd?: boolean;
  /** In place of a phrase, where the compiler reads a file for itself. */
  readonly atEnd?: Label;
  /** The mode of an OPEN. */
  readonly mode?: OpenMode;
  readonly success?: () => void;
  /** What follows an error that the program has provided for, in place of the next statement. */
  readonly afterError?: () => void;
}

export function conclude(
  file: UsedFile,
  { phrases = {}, mayEnd, atEnd, mode, success, afterError }: Conclusion,
  coder: FullCoder,
): void {
  const { code } = coder;
  const [fine, ended, done] = [new Label(), atEnd ?? new Label(), new Label()];
  const status = clause(file.select?.clauses, "status");
  if (status) enquire(file, "status", statusField(clauseDatum(status.item, coder)), coder);

  const caught = phrases.on !== undefined || atEnd !== undefined;
  const troubles = (file.description.recovers ? HIGH : 0) | (mayEnd && !caught ? LOW : 0);
  if (troubles) {
    code.branch(fine, EQUAL | (caught || mayEnd ? 0 : LOW));
    if (caught) code.branch(ended, LOW);
    performUse(file, mode, status !== undefined, coder);
    afterError?.();
    code.branch(done);
  } else if (atEnd) code.branch(atEnd, LOW);
  else if (caught) code.branch(fine, EQUAL);

  const beyond = phrases.on && (phrases.notOn || success);
  if (phrases.on) {
    code.mark(ended);
    coder.block(phrases.on.statements);
    if (beyond) code.branch(done);
  }
  code.mark(fine);
  success?.();

  coder.block(phrases.notOn?.statements ?? []);
  code.mark(done);
}

export function enquire(
  file: UsedFile,
  subject: (typeof ENQUIRIES)[number],
  result: Operand,
  coder: Coder,
): void {
  coder.extracode("ENQUIRE", file.number, ENQUIRIES.indexOf(subject), result);
}

function statusField(datum: Datum): Operand {
  if (datum.size !== 2)
    refuse(
      "file-status",
      datum.at,
      `A FILE STATUS has two characters, and ${datum.name} has ${datum.size}. Give it the PICTURE XX.`,
    );
  return rawText(datum);
}

interface Handler {
  readonly section: Procedure;
  readonly owner: Program;
  /** Absent when it names the file. */
  readonly mode?: OpenMode;
}

/** The USE procedures that may apply, in the order of their precedence. */
function handlersOf(file: UsedFile, coder: FullCoder): Handler[] {
  return enclosing(coder.program).flatMap((owner) => {
    const handlers = declarativesOf(owner).flatMap((section): Handler[] => {
      const { use } = section.section;
      if (use?.kind !== "error" || (owner !== coder.program && !use.global)) return [];
      return use.mode || use.files.some((each) => owner.meanings.get(each) === file.meaning)
        ? [{ section, owner, mode: use.mode }]
        : [];
    });
    return [...handlers.filter(({ mode }) => !mode), ...handlers.filter(({ mode }) => mode)];
  });
}

function performUse(
  file: UsedFile,
  opening: OpenMode | undefined,
  hasStatus: boolean,
  coder: FullCoder,
): void {
  const done = new Label();
  const handlers = handlersOf(file, coder).filter(({ mode }) => !mode || !opening || mode === opening);
  for (const { section, owner, mode } of handlers) {
    const use = () => {
      coder.debugging?.leaving("USE PROCEDURE");
      link(section, section, owner, coder);
      coder.code.branch(done);
    };
    if (mode && !opening) {
      const current = coder.working.number();
      enquire(file, "mode", current, coder);
      whenEqual(current, OPEN_MODES.indexOf(mode), coder, use);
    } else use();
  }
  if (!hasStatus) coder.extracode("COMPLAIN", file.number);
  coder.code.mark(done);
}
