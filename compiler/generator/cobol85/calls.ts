/** Inter-program communication. A CALL is a LINK to a program's entry, which a RETURN at its end follows back. */
import { CLOSE_OPTIONS, FAILURES, FUNCTIONS } from "../../../emulator/order-code/extracodes.ts";
import type { Field } from "../../../emulator/order-code/operand.ts";
import { ALWAYS, EQUAL, HIGH, LOW } from "../../../emulator/order-code/orders.ts";
import { enclosing } from "../../analysis/meaning.ts";
import type { Program } from "../../analysis/model.ts";
import type { Value } from "../../syntax/tree/expressions.ts";
import type { Call, Cancel, Simple } from "../../syntax/tree/statements.ts";
import type { Coder } from "../coder.ts";
import { Label } from "../object/assembler.ts";
import { isExternal, isReturnCode } from "../object/places.ts";
import { textField } from "../object/storage.ts";
import { rawText } from "../operands/datum.ts";
import { evaluate } from "../operands/expressions.ts";
import { fieldOf, meaningOf } from "../operands/items.ts";
import { isLiteral, wordsLiteral } from "../operands/literals.ts";
import { refuse } from "../refusal.ts";
import type { RunUnit } from "../run-unit.ts";
import { stopRun } from "../verbs/control.ts";

const isMain = ({ program, run }: Coder) => program === run.programs[0];

export function checkProgramNames({ programs, context }: RunUnit): void {
  const seen = new Map<Program | undefined, Map<string, Program>>();
  for (const program of programs) {
    const sisters = seen.get(program.parent) ?? new Map<string, Program>();
    const twin = sisters.get(program.name)?.tree.name.at;
    if (twin)
      context.diagnostics.error(
        "name-repeated",
        program.tree.name.at,
        `There is already a program ${program.name}, in ${twin.file}. Give this one another name.`,
      );
    seen.set(program.parent, sisters.set(program.name, program));
  }
}

/** RETURN-CODE is one item for the whole run. */
export function returnCode({ run }: Coder): Field | undefined {
  const item = run.programs.flatMap(({ records }) => records).find(isReturnCode);
  return item && fieldOf(item, run.places.records.get(item) ?? 0);
}

export function enterProgram(coder: Coder): void {
  const { program, run } = coder;
  const { using, initial } = program.tree;
  const name = wordsLiteral(program.name, coder);
  const failIf = (left: Field, condition: number, right: number, failure: (typeof FAILURES)[number]) => {
    coder.emit({ op: "COMPARE", variant: 0, left, right: coder.operand(right) });
    coder.when(condition, () => coder.extracode("FAIL", FAILURES.indexOf(failure), name));
  };
  if (!isMain(coder)) {
    failIf(run.running.of(program), HIGH, 0, "recursive-call");
    coder.set(run.running.of(program), 1);
    if (initial) reset(program, coder);
  }
  if (using.length > 0) failIf(run.parameters.of(0), LOW, using.length, "missing-parameter");
  using.forEach((parameter, place) => {
    const item = meaningOf(parameter, ["item"], coder);
    const pointer =
      run.places.pointers.get(item) ??
      refuse(
        "linkage",
        parameter.at,
        `${item.name} is a parameter, so it must be at level 01 or 77 in the Linkage Section.`,
      );
    coder.set(pointer, run.parameters.of(place + 1));
  });
}

export function leaveProgram(coder: Coder): void {
  const { program, run, code } = coder;
  code.mark(coder.ending);
  if (isMain(coder)) {
    stopRun(coder);
    return;
  }
  if (program.tree.initial) for (const each of withNested(program, run)) closeFiles(each, coder);
  coder.set(run.running.of(program), 0);
  code.exit(run.exits.of(program));
}

/** In the main program EXIT PROGRAM does nothing, while GOBACK ends the run. */
export function exitProgram({ kind }: Simple, coder: Coder): void {
  if (kind === "goback" || !isMain(coder)) coder.code.branch(coder.ending);
}

export function call(statement: Call, coder: Coder): void {
  const { run, code } = coder;
  const [called, end] = [new Label(), new Label()];
  statement.using.forEach(({ value, byContent }, place) => {
    coder.briefly(() =>
      coder.emit({
        op: "LOCATE",
        from: parameterOf(value, byContent, coder),
        to: run.parameters.of(place + 1),
      }),
    );
  });
  coder.set(run.parameters.of(0), statement.using.length);
  const { name, certain } = choose(statement.program, coder, (program) => {
    if (program === run.programs[0])
      coder.extracode("FAIL", FAILURES.indexOf("recursive-call"), wordsLiteral(program.name, coder));
    else code.link(run.entries.of(program), run.exits.of(program));
    code.branch(called);
  });
  if (!statement.on && certain !== true) coder.extracode("FAIL", FAILURES.indexOf("no-such-program"), name);
  if (!statement.on && certain === false && !coder.context.readOnly) {
    const message =
      "No program of this name has been given, so the run will fail if it gets here. Put its source after the main program's.";
    coder.context.diagnostics.warning("no-such-program", statement.program.at, message);
  }
  coder.block(statement.on?.statements ?? []);
  if (statement.notOn) code.branch(end);
  code.mark(called);
  coder.block(statement.notOn?.statements ?? []);
  code.mark(end);
}

export function cancel({ programs }: Cancel, coder: Coder): void {
  for (const name of programs) choose(name, coder, (program) => reset(program, coder));
}

function parameterOf(value: Value, byContent: boolean, coder: Coder): Field {
  const datum = evaluate(value, coder);
  const text = rawText(datum);
  if (!byContent && !isLiteral(datum) && value.kind === "reference") return text;
  // The called program may change its copy, and may use the working fields of a GLOBAL procedure here.
  const copy = textField(coder.run.storage.reserve(datum.size));
  coder.move(text, copy);
  return copy;
}

/**
 * Writes `act` for the program that a literal names, or for each that an item may name. `certain` says whether
 * the program exists, where that is known before the run.
 */
function choose(
  value: Value,
  coder: Coder,
  act: (program: Program) => void,
): { name: Field; certain?: boolean } {
  const name = rawText(evaluate(value, coder));
  const known = callable(coder);
  if (value.kind === "string") {
    const program = known.find((each) => each.name === value.text.trim().toUpperCase());
    if (program) act(program);
    return { name, certain: program !== undefined };
  }
  const capitals = coder.workingText(Math.max(name.length, ...known.map((each) => each.name.length)));
  coder.extracode("FUNCTION", FUNCTIONS.indexOf("UPPER-CASE"), capitals, undefined, name);
  for (const program of known) {
    const next = new Label();
    coder.branchIf(capitals, ALWAYS & ~EQUAL, wordsLiteral(program.name, coder), next);
    act(program);
    coder.code.mark(next);
  }
  return { name };
}

/** The programs that this one can name, nearest first: its own, the COMMON ones around it, then the outermost. */
function callable({ program, run }: Coder): Program[] {
  const around = enclosing(program);
  return [
    ...around.flatMap((owner) =>
      run.programs.filter(
        (each) =>
          each.parent === owner && (owner === program || (each.tree.common && !around.includes(each))),
      ),
    ),
    ...run.programs.filter((each) => !each.parent),
  ];
}

const withNested = (program: Program, run: RunUnit) =>
  run.programs.filter((each) => enclosing(each).includes(program));

/** Puts a program, and those within it, back as they were loaded. */
function reset(program: Program, coder: Coder): void {
  for (const each of withNested(program, coder.run)) {
    const data = coder.run.ownData.get(each);
    closeFiles(each, coder);
    if (data?.length) coder.extracode("RESTORE", textField(data));
  }
}

function closeFiles({ files }: Program, coder: Coder): void {
  for (const file of files.filter((each) => !isExternal(each) && each.entry?.indicator === "FD")) {
    coder.extracode("CLOSE", coder.run.files.get(file)?.number, CLOSE_OPTIONS.indexOf("if-open"));
  }
}
