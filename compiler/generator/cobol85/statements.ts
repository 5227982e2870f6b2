/** The generator of each of COBOL-85's statements. */
import type { Statement } from "../../syntax/tree/statements.ts";
import { noOrders, type Verbs } from "../coder.ts";
import { giveUp, refuse } from "../refusal.ts";
import type { FullCoder } from "./coder.ts";
import { ifStatement } from "./conditions/conditions.ts";
import { evaluateStatement } from "./conditions/evaluate.ts";
import { search } from "./conditions/search.ts";
import { call, cancel, exitProgram, stopRun } from "./control/calls.ts";
import { alter, goTo, perform } from "./control/transfers.ts";
import { accept } from "./data/accept.ts";
import { compute, fullArithmetic } from "./data/arithmetic.ts";
import { display, stop } from "./data/display.ts";
import { initialize } from "./data/initialize.ts";
import { examine, inspect } from "./data/inspect.ts";
import { moveStatement } from "./data/move.ts";
import { set } from "./data/set.ts";
import { string, unstring } from "./data/strings.ts";
import { deleteRecord, start } from "./files/keyed.ts";
import { sort } from "./files/sort.ts";
import { close, open, read, write } from "./files/statements.ts";

export const COBOL_85_VERBS: Verbs<FullCoder> = {
  add: fullArithmetic,
  subtract: fullArithmetic,
  multiply: fullArithmetic,
  divide: fullArithmetic,
  move: moveStatement,
  if: ifStatement,
  "go-to": goTo,
  perform,
  exit: noOrders,
  note: noOrders,
  stop,
  "stop-run": (_, coder) => stopRun(coder),
  display,
  open,
  close,
  read,
  write,

  accept,
  alter,
  call,
  cancel,
  compute,
  continue: noOrders,
  delete: deleteRecord,
  enter: noOrders,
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

export function refuseModule(module: string, at: Statement["at"]): never {
  return refuse(
    "module-not-run",
    at,
    `This belongs to the ${module} module, which minicobol can check but not run. Rewrite it without that module, or use minicobol check.`,
  );
}
