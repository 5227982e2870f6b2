/** A comparison on 80 columns: the table, then each difference once, with the machines that share it. */
import { COLUMNS, clipped, table, wrapped } from "../terminal/layout.ts";
import { duration, harmless } from "../terminal/text.ts";
import type { Comparison, Difference, Verdict } from "./comparison.ts";
import type { Divergence } from "./trial.ts";

const MOST_PLACES = 3;
const WIDEST_NAME = 20;
/** Of each of two printed lines, side by side. */
const WINDOW = 34;

export function reportOf({ deck, reference, machines }: Comparison): string {
  const rows = machines.map(({ machine, result, seconds, differences }) => [
    clipped(machine, WIDEST_NAME),
    result,
    seconds === null ? "-" : duration(seconds),
    [...new Set(differences.filter(({ severity }) => severity === "error").map(({ rule }) => rule))].join(
      ", ",
    ),
  ]);
  const lines = [
    ...wrapped(`${deck} on ${machines.length} machines, compared with ${reference}`),
    "",
    ...table([["Machine", "Result", "Time", "Because of"], ...rows], { right: [2] }),
    ...shared(machines).flatMap(({ difference, verdicts }) => [
      "",
      ...account(difference, verdicts, reference),
    ]),
  ];
  return `${harmless(lines.join("\n"))}\n`;
}

/** The causes that are found by comparing what was printed. */
const PRINTING_RULES = ["point-needs-v", "collating-sequence", "character-code"];
const outputFor = ({ rule }: Difference, { output }: Verdict) =>
  PRINTING_RULES.includes(rule) ? output : [];

function shared(machines: readonly Verdict[]) {
  const groups = new Map<string, { difference: Difference; verdicts: [Verdict, ...Verdict[]] }>();
  for (const verdict of machines) {
    for (const difference of verdict.differences) {
      const key = JSON.stringify([difference, outputFor(difference, verdict)]);
      const group = groups.get(key);
      if (group) group.verdicts.push(verdict);
      else groups.set(key, { difference, verdicts: [verdict] });
    }
  }
  return [...groups.values()];
}

function account(difference: Difference, verdicts: [Verdict, ...Verdict[]], reference: string): string[] {
  const { rule, severity, message, places } = difference;
  const notes = [
    difference.class && `appendix, class ${difference.class}`,
    severity === "warning" && "only a warning",
  ];
  const kind = notes.filter(Boolean).join("; ");
  const others = places.slice(MOST_PLACES).map(({ line }) => line);
  return [
    ...wrapped(`${rule}${kind && ` (${kind})`}: ${verdicts.map(({ machine }) => machine).join(", ")}`, 0, 4),
    ...wrapped(message, 2),
    ...places
      .slice(0, MOST_PLACES)
      .flatMap(({ file, line, text }) =>
        wrapped(`${file}:${line}: ${text.replace(/ {3,}(?=PIC)/, " ")}`, 2, 6),
      ),
    ...(others.length > 0
      ? [clipped(`  and at line${others.length > 1 ? "s" : ""} ${others.join(", ")}`, COLUMNS)]
      : []),
    ...sideBySide(outputFor(difference, verdicts[0]), reference, verdicts[0].machine),
  ];
}

/** The lines are seen through one window, placed so that it takes in the first character that differs. */
function sideBySide(output: readonly Divergence[], reference: string, machine: string): string[] {
  const [first] = output;
  if (!first) return [];
  const shown = (text: string | null) => harmless(text ?? "");
  const [one, other] = [shown(first.expected), shown(first.found)];
  let column = 0;
  while (column < one.length && one[column] === other[column]) column++;
  const widest = Math.max(one.length, other.length);
  const from = Math.max(0, Math.min(column - 4, widest - WINDOW));
  const window = (text: string | null) =>
    text === null ? "(no such line)" : shown(text).slice(from, from + WINDOW);
  const row = (line: string, left: string, right: string) =>
    `  ${line.padStart(6)} ${left.padEnd(WINDOW)} | ${right}`.trimEnd();
  const heading = `  First lines that differ on the ${first.device}${from > 0 ? `, from position ${from + 1}` : ""}:`;
  return [
    heading,
    row("line", clipped(reference, WINDOW), clipped(machine, WINDOW)),
    ...output.map(({ line, expected, found }) => row(String(line), window(expected), window(found))),
  ];
}
