/** Inter-program communication. A CALL is a LINK to a program's entry, which a RETURN at its end follows back. */
import { type FAILURES, FUNCTIONS } from "../../../../emulator/order-code/extracodes.ts";
import { type Field, NONE } from "../../../../emulator/order-code/operand.ts";
import { HIGH, LOW } from "../../../../emulator/order-code/orders.ts";
import type { Item, Program } from "../../../analysis/model.ts";
import type { Value } from "../../../syntax/tree/expressions.ts";
import type { Call, Cancel, Simple } from "../../../syntax/tree/statements.ts";
import { Label } from "../../object/assembler.ts";
import { isExternal } from "../../object/places.ts";
import { COUNTER, textField } from "../../object/storage.ts";
import { isNumeric, rawText } from "../../operands/datum.ts";
import { itemDatum, meaningOf } from "../../operands/items.ts";
import { isLiteral, wordsLiteral } from "../../operands/literals.ts";
import { refuse } from "../../refusal.ts";
import { halt } from "../../verbs/control.ts";
import type { FullCoder } from "../coder.ts";
import { closeIfOpen } from "../files/statements.ts";
import { fail, when, whenEqual } from "../flow.ts";

const isMain = ({ program, run }: FullCoder) => program === run.programs[0];

export function stopRun(coder: FullCoder): void {
  const item = coder.linkage.returnCode;
  halt("stop-run", item ? itemDatum(item, [], coder.at, coder).operand : NONE, coder);
}

export function enterProgram(coder: FullCoder): void {
  const { program, run, linkage } = coder;
  const { using, initial } = program.tree;
  const name = wordsLiteral(program.name, coder);
  const failIf = (left: Field, condition: number, right: number, failure: (typeof FAILURES)[number]) => {
    coder.compare(left, right);
    when(condition, coder, () => fail(failure, name, coder));
  };
  if (!isMain(coder)) {
    failIf(linkage.running.of(program), HIGH, 0, "recursive-call");
    coder.set(linkage.running.of(program), 1);
    if (initial) reset(program, coder);
  }
  if (isMain(coder) && using[0] && !coder.context.readOnly) {
    const message = `${program.name} takes parameters, so it cannot run first. Name the program that calls it before it.`;
    coder.context.diagnostics.warning("linkage", using[0].at, message);
  }
  if (using.length > 0) failIf(linkage.parameters.of(0), LOW, using.length, "missing-parameter");
  const seen = new Set<Item>();
  using.forEach((parameter, place) => {
    const item = meaningOf(parameter, ["item"], coder);
    if (seen.has(item))
      refuse("linkage", parameter.at, `${item.name} is a parameter already. Name each one once.`);
    seen.add(item);
    const pointer =
      run.places.pointers.get(item) ??
      refuse(
        "linkage",
        parameter.at,
        `${item.name} is a parameter, so it must be at level 01 or 77 in the Linkage Section.`,
      );
    coder.set(pointer, linkage.parameters.of(place + 1));
  });
}

export function leaveProgram(coder: FullCoder): void {
  const { program, run, code, linkage } = coder;
  code.mark(coder.ending);
  if (isMain(coder)) {
    stopRun(coder);
    return;
  }
  if (program.tree.initial) for (const each of linkage.withNested(program)) closeFiles(each, coder);
  coder.set(linkage.running.of(program), 0);
  code.exit(run.exits.of(program));
}

/** In the main program EXIT PROGRAM does nothing, while GOBACK ends the run. */
export function exitProgram({ kind }: Simple, coder: FullCoder): void {
  if (kind === "goback" || !isMain(coder)) coder.code.branch(coder.ending);
}

export function call(statement: Call, coder: FullCoder): void {
  const { run, code, linkage } = coder;
  const [called, end] = [new Label(), new Label()];
  statement.using.forEach(({ value, byContent }, place) => {
    coder.briefly(() =>
      coder.emit({
        op: "LOCATE",
        from: parameterOf(value, byContent, coder),
        to: linkage.parameters.of(place + 1),
      }),
    );
  });
  coder.set(linkage.parameters.of(0), statement.using.length);
  const { name, certain } = choose(statement.program, coder, (program) => {
    if (program === run.programs[0]) fail("recursive-call", wordsLiteral(program.name, coder), coder);
    else code.link(run.entries.of(program), run.exits.of(program));
    if (statement.on || statement.notOn || statement.program.kind !== "string") code.branch(called);
  });
  if (!statement.on && certain !== true) fail("no-such-program", name, coder);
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

export function cancel({ programs }: Cancel, coder: FullCoder): void {
  for (const name of programs) {
    choose(name, coder, (program) => {
      // A program that has yet to return cannot be cancelled.
      if (program !== coder.run.programs[0])
        whenEqual(coder.linkage.running.of(program), 0, coder, () => reset(program, coder));
    });
  }
}

function parameterOf(value: Value, byContent: boolean, coder: FullCoder): Field {
  const datum = coder.datum(value);
  // Callers pass LENGTH OF an item, which the called program takes as PICTURE S9(9) BINARY.
  if (value.kind === "function" && value.name.text === "LENGTH") {
    const number = coder.run.storage.number(COUNTER);
    coder.set(number, datum.operand);
    return number;
  }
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
  coder: FullCoder,
  act: (program: Program) => void,
): { name: Field; certain?: boolean } {
  const datum = coder.datum(value);
  if (isNumeric(datum))
    refuse(
      "call",
      datum.at,
      `${datum.name} is a number. Name a program, in quotation marks or in a PICTURE X item.`,
    );
  const name = rawText(datum);

  if (value.kind === "string") {
    const program = coder.linkage.named(value.text.trim().toUpperCase(), coder.program);
    if (program) act(program);
    return { name, certain: program !== undefined };
  }
  const known = coder.linkage.callableFrom(coder.program);
  const capitals = coder.working.text(
    known.reduce((most, each) => Math.max(most, each.name.length), datum.size),
  );
  coder.extracode("FUNCTION", FUNCTIONS.indexOf("UPPER-CASE"), capitals, undefined, name);
  for (const program of known)
    whenEqual(capitals, wordsLiteral(program.name, coder), coder, () => act(program));
  return { name };
}

/** Puts a program, and those within it, back as they were loaded. */
function reset(program: Program, coder: FullCoder): void {
  for (const each of coder.linkage.withNested(program)) {
    const data = coder.linkage.ownData.get(each);
    closeFiles(each, coder);
    if (data?.length) coder.extracode("RESTORE", textField(data));
  }
}

function closeFiles({ files }: Program, coder: FullCoder): void {
  for (const file of files.filter((each) => !isExternal(each) && each.entry?.indicator === "FD")) {
    closeIfOpen(coder.run.files.get(file)?.number, coder);
  }
}
