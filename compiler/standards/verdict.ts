/** How portable a program is: the standards that it keeps to, and the lines that stand in the way of the rest. */
import { FEDERAL_LEVELS } from "./federal.ts";
import { type Flag, isObstacle } from "./flagger.ts";
import { FLAG_LEVELS, type FlagLevel } from "./levels.ts";

export interface Judgement {
  readonly level: FlagLevel;
  /** How many lines stand in the way. The program keeps to the level when none does. */
  readonly lines: number;
  readonly flags: readonly Flag[];
}

const linesOf = (flags: readonly Flag[]) => new Set(flags.map(({ at }) => `${at.line} ${at.file}`)).size;

export function judge(flagsAt: (level: FlagLevel) => Flag[]): Judgement[] {
  return FLAG_LEVELS.map((level) => {
    const flags = flagsAt(level);
    return { level, lines: linesOf(flags.filter(isObstacle)), flags };
  });
}

export function lowestFederalLevel(verdict: readonly Judgement[]): string | undefined {
  return FEDERAL_LEVELS.find(({ flag }) => verdict.some(({ level, lines }) => level === flag && lines === 0))
    ?.name;
}

const inLines = (count: number) => `${count} line${count === 1 ? "" : "s"}`;

export function describeVerdict(verdict: readonly Judgement[]): string {
  const at = (wanted: FlagLevel) => verdict.find(({ level }) => level === wanted) ?? { lines: 0, flags: [] };
  const answer = (level: FlagLevel) =>
    at(level).lines === 0 ? "yes" : `no, ${inLines(at(level).lines)} in the way`;
  const obsolete = linesOf(at("cobol85").flags.filter((each) => !isObstacle(each)));
  const missed = FEDERAL_LEVELS.filter(({ flag }) => at(flag).lines > 0);
  const rows = [
    ["Mini-COBOL", answer("mini")],
    ["Federal level", lowestFederalLevel(verdict) ?? "none"],
    ...missed.map(({ flag, name }) => [`  ${name}`, answer(flag)]),
    ["COBOL-85", answer("cobol85") + (obsolete > 0 ? ` (obsolete elements on ${inLines(obsolete)})` : "")],
    ["SPIRIT", answer("spirit")],
  ];
  const [nearest] = verdict.filter(({ lines }) => lines > 0).sort((one, other) => one.lines - other.lines);
  const hint = nearest ? `To see the lines, add --flag and a level, such as --flag ${nearest.level}.\n` : "";
  return rows.map(([name, text]) => `${`${name}:`.padEnd(21)}${text}\n`).join("") + hint;
}
