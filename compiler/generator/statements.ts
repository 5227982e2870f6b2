/** Hands each statement to the generator of its verb. Mini-COBOL's verbs are in verbs/, the rest in cobol85/. */
import type { Statement } from "../syntax/tree/statements.ts";
import { accept } from "./cobol85/accept.ts";
import { call, cancel, exitProgram } from "./cobol85/calls.ts";
import { evaluateStatement } from "./cobol85/evaluate.ts";
import { initialize } from "./cobol85/initialize.ts";
import { examine, inspect } from "./cobol85/inspect.ts";
import { deleteRecord, start } from "./cobol85/keyed-files.ts";
import { search } from "./cobol85/search.ts";
import { set } from "./cobol85/set.ts";
import { sort } from "./cobol85/sort.ts";
import { string, unstring } from "./cobol85/strings.ts";
import type { Coder } from "./coder.ts";
import { refuseModule } from "./procedures.ts";
import { giveUp } from "./refusal.ts";
import { arithmetic, compute } from "./verbs/arithmetic.ts";
import { goTo, ifStatement, perform, stopRun } from "./verbs/control.ts";
import { display, stop } from "./verbs/display.ts";
import { close, open, read, write } from "./verbs/files.ts";
import { moveStatement } from "./verbs/move.ts";

type Verbs = {
  readonly [Kind in Statement["kind"]]: (statement: Statement & { kind: Kind }, coder: Coder) => void;
};

const nothing = () => undefined;

const VERBS: Verbs = {
  add: arithmetic,
  subtract: arithmetic,
  multiply: arithmetic,
  divide: arithmetic,
  move: moveStatement,
  if: ifStatement,
  "go-to": goTo,
  perform,
  exit: nothing,
  note: nothing,
  stop,
  "stop-run": (_, coder) => stopRun(coder),
  display,
  open,
  close,
  read,
  write,

  accept,
  alter: (statement, coder) => coder.alterations?.alter(statement),
  call,
  cancel,
  compute,
  continue: nothing,
  delete: deleteRecord,
  enter: nothing,
  evaluate: evaluateStatement,
  examine,
  "exit-program": exitProgram,
  goback: exitProgram,
  initialize,
  inspect,
  merge: sort,
  "next-sentence": (_, coder) => coder.code.branch(coder.nextSentence),
  release: write,
  return: read,
  rewrite: write,
  search,
  set,
  sort,
  start,
  string,
  unstring,

  faulty: ({ at }) => giveUp(at),
  unrunnable: ({ module, head }, { context, program }) =>
    context.readOnly || program.tree.unrunnable.length > 0 ? giveUp(head) : refuseModule(module, head),
};

export function translate<Kind extends Statement["kind"]>(
  statement: Statement & { kind: Kind },
  coder: Coder,
): void {
  const verb: Verbs[Kind] = VERBS[statement.kind];
  verb(statement, coder);
}
