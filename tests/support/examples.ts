/** Tables of small COBOL-85 examples. One compilation serves a whole table, which keeps the tests quick. */
import type { Test } from "tape";
import type { Fragment } from "./decks.ts";
import { cobol85, type Setting } from "./machine-room.ts";

const PARTITION = "-- NEXT --";

/** Statements, and the lines that they display, joined by " / ". */
export type Example = readonly [statements: string, shown: string];

/** Obeys the examples in order. The fragment's `procedure` follows them, for paragraphs that they perform. */
export function showing(
  t: Test,
  fragment: Fragment,
  examples: readonly Example[],
  setting: Setting = {},
): void {
  const sentences = examples.map(([statements]) => `${statements}.\nDISPLAY "${PARTITION}".`).join("\n");
  const procedure = `EXAMPLES SECTION.\n${sentences}\nSTOP RUN.\n${fragment.procedure ?? ""}`;
  const { paper, typed, report } = cobol85({ ...fragment, procedure }, { free: true, ...setting }).run();
  const shown = (paper || `${typed.join("\n")}\n`).split(`${PARTITION}\n`);
  examples.forEach(([statements, expected], place) => {
    t.equal(shown[place]?.replace(/\n$/, "").replaceAll("\n", " / "), expected, statements);
  });
  t.equal(report, "");
}

/** A line of source, and the one diagnostic that it draws: "rule: words of the message". */
export type Fault = readonly [line: string, diagnostic?: string];

/** `build` puts the lines into a program. One with no diagnostic given must draw none. */
export function faulting(
  t: Test,
  build: (lines: string) => Fragment | string | readonly Fragment[],
  faults: readonly Fault[],
  setting: Setting = {},
): void {
  const { diagnostics } = cobol85(build(faults.map(([line]) => line).join("\n")), { free: true, ...setting });
  const expected = new Map(faults.map(([line, diagnostic]) => [line, diagnostic]));
  const drawn = diagnostics.map(({ card = "", severity, rule, message }) => {
    const heading = `${severity === "warning" ? "warning " : ""}${rule}: `;
    const wanted = expected.get(card);
    const fits = wanted?.startsWith(heading) && message.includes(wanted.slice(heading.length));
    return [card, fits ? wanted : heading + message];
  });
  t.deepEqual(
    drawn,
    faults.filter(([, diagnostic]) => diagnostic),
  );
}
