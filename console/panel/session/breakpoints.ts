/** Breakpoints, which are set on lines of the source and follow their statements when the deck is edited. */
import { basename } from "node:path";
import { didYouMean } from "../../../compiler/suggestion.ts";
import type { ObjectProgram, StatementEntry } from "../../../emulator/object/program.ts";
import { Trouble } from "../../trouble.ts";
import { type Line, lineOf, sameLine } from "./deck.ts";

export interface Breakpoint extends Line {
  readonly text: string;
}

const startsOf = ({ map }: ObjectProgram) => map.statements.filter(({ resumed }) => !resumed);

const breakpointOn = (program: ObjectProgram, statement: StatementEntry): Breakpoint => ({
  ...lineOf(program, statement),
  text: statement.text,
});

/** `52`, `member.cpy:7` or a paragraph's name. A line with no statement stands for the next that has one. */
export function findBreakpoint(typed: string, usualFile: string, program: ObjectProgram): Breakpoint {
  const [, named, number] = /^(?:(.+):)?(\d+)$/.exec(typed) ?? [];
  if (number === undefined) return atProcedure(typed.toUpperCase(), program);
  const inFile = (file: string) =>
    named === undefined ? file === usualFile : [file, basename(file)].includes(named);
  const [first] = startsOf(program)
    .map((statement) => breakpointOn(program, statement))
    .filter(({ file, line }) => inFile(file) && line >= Number(number))
    .sort((left, right) => left.line - right.line);
  if (first) return first;
  const other = program.map.sources.find((file) => !inFile(file));
  const hint = other === undefined ? "" : ` For another file, type as in ${basename(other)}:${number}.`;
  throw new Trouble(`${basename(named ?? usualFile)} has no statement on line ${number} or after it.${hint}`);
}

function atProcedure(name: string, program: ObjectProgram): Breakpoint {
  const { procedures } = program.map;
  const procedure = procedures.find((each) => each.name === name);
  if (!procedure) {
    const known = procedures.map((each) => each.name);
    throw new Trouble(`There is no paragraph called ${name}.${didYouMean(name, known)}`);
  }
  const first = startsOf(program).find(
    ({ overlay, address }) => overlay === procedure.overlay && address >= procedure.address,
  );
  if (!first) throw new Trouble(`${name} has no statements.`);
  return breakpointOn(program, first);
}

/** The nearest statement with the same words, or else whatever is on the same line. */
export function followed(old: Breakpoint, program: ObjectProgram): Breakpoint | undefined {
  const all = startsOf(program).map((statement) => breakpointOn(program, statement));
  const distance = ({ line }: Line) => Math.abs(line - old.line);
  const alike = all.filter(({ file, text }) => file === old.file && text === old.text);
  return (
    alike.sort((left, right) => distance(left) - distance(right))[0] ??
    all.find((each) => sameLine(each, old))
  );
}

/** The first statement on each of the lines. A COPY member's line may have been compiled more than once. */
export function statementsOn(lines: readonly Line[], program: ObjectProgram): StatementEntry[] {
  if (lines.length === 0) return [];
  return startsOf(program).filter((statement, place, starts) => {
    const [here, before] = [lineOf(program, statement), starts[place - 1]];
    const continues = before && before.text !== statement.text && sameLine(here, lineOf(program, before));
    return !continues && lines.some((line) => sameLine(line, here));
  });
}
