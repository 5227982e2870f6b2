/** Chapter 7: the ranges of PERFORM statements. */
import type { Procedure, Program } from "../../analysis/model.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import type { Span } from "../../source/span.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { statementsOfParagraph } from "../../syntax/walk.ts";
import { beyond, enforce, rule, wrong } from "../rule.ts";

/** Ranges followed from any one PERFORM. It bounds the work, far above what a Mini-COBOL program needs. */
const MOST_FOLLOWED = 200;

interface Performed {
  readonly at: Span;
  readonly start: Procedure;
  readonly exit: Procedure;
  readonly thru: boolean;
}

const nameOf = ({ start, exit, thru }: Performed) => (thru ? `${start.name} THRU ${exit.name}` : start.name);

function lastStatement({ paragraph }: Procedure): Statement | undefined {
  const last = paragraph?.sentences.findLast(({ statements }) => statements[0]?.kind !== "note");
  return last?.statements.at(-1);
}

const hasExit = ({ paragraph }: Procedure) =>
  paragraph !== undefined &&
  statementsOfParagraph(paragraph).some(({ kind }) => kind === "exit" || kind === "faulty");

const RANGE_RULES = [
  /** The sequence commences with the first paragraph and terminates with the EXIT. */
  rule<Performed>("perform-exit", ({ at, start, exit, thru }) => {
    if (!thru || hasExit(exit)) return;
    if (exit.first < start.first && hasExit(start)) {
      return wrong(
        at,
        `${start.name} is the exit, and comes last. Write PERFORM ${exit.name} THRU ${start.name}.`,
      );
    }
    if (exit.paragraph?.sentences.length === 0) {
      return beyond(
        at,
        `In Mini-COBOL, THRU names a paragraph with EXIT in it, and ${exit.name} is empty. Write EXIT there.`,
      );
    }
    return beyond(
      at,
      `In Mini-COBOL, THRU names a paragraph that has only EXIT in it, and ${exit.name} is not one. Add such a paragraph after ${exit.name}, and name that.`,
    );
  }),

  /** The last statement of a performed paragraph must not be a GO TO statement. */
  rule<Performed>("perform-go-to", ({ at, exit }) => {
    const last = lastStatement(exit);
    if (last?.kind !== "go-to") return;
    return beyond(
      at,
      `${exit.name} ends with the GO TO on line ${last.at.line}, so this PERFORM would never return. Write GO TO ${exit.name}, or PERFORM it THRU an EXIT paragraph.`,
    );
  }),
];

/**
 * An included PERFORM's range must be totally included in the other, or totally excluded from it, and must
 * not contain or specify the other's exit paragraph.
 */
const nesting = rule<readonly [inner: Performed, outer: Performed]>("perform-nesting", ([inner, outer]) => {
  const [start, exit] = [inner.start.first, inner.exit.first];
  const [outerStart, outerExit] = [outer.start.first, outer.exit.first];
  const apart = exit < outerStart || start > outerExit;
  const inside = start >= outerStart && exit < outerExit;
  if (exit !== outerExit && (apart || inside || exit < start)) return;
  const during = `This PERFORM is obeyed while ${nameOf(outer)} is being performed`;
  if (start === outerStart && exit === outerExit) {
    return wrong(inner.at, `${during}, and a procedure cannot perform itself. Make a loop with GO TO.`);
  }
  const clash = exit === outerExit ? `both end at ${outer.exit.name}` : "the two ranges overlap";
  return wrong(
    inner.at,
    `${during}, and ${clash}. Put its range wholly inside or wholly outside the other, with an exit of its own.`,
  );
});

function performsIn({ paragraph }: Procedure, program: Program): Performed[] {
  return (paragraph ? statementsOfParagraph(paragraph) : []).flatMap((statement) => {
    const range = statement.kind === "perform" ? statement.range : undefined;
    const start = range && program.procedures.get(range.first);
    const exit = range?.last ? program.procedures.get(range.last) : start;
    return start?.paragraph && exit?.paragraph
      ? { at: statement.head, start, exit, thru: range?.last !== undefined }
      : [];
  });
}

export function checkPerforms(program: Program, diagnostics: Diagnostics): void {
  const performs = program.paragraphs.map((paragraph) => performsIn(paragraph, program));
  // A range that breaks a rule is reported at the first PERFORM that names it.
  const ranges = new Map<string, Performed>();
  for (const each of performs.flat()) if (!ranges.has(nameOf(each))) ranges.set(nameOf(each), each);
  const lawful = [...ranges.values()].filter((range) => enforce(RANGE_RULES, range, diagnostics));
  const reported = new Set<Performed>();
  const reachedFrom = new Array<Performed | undefined>(performs.length);

  /** Follows every PERFORM that can be obeyed while `outer` is in progress, however indirectly. */
  function follow(outer: Performed): void {
    const reached = [outer];
    for (const range of reached) {
      for (let place = range.start.first; place <= range.exit.first; place++) {
        if (reachedFrom[place] === outer) continue;
        reachedFrom[place] = outer;
        for (const inner of performs[place] ?? []) {
          if (reported.has(inner)) continue;
          if (!enforce([nesting], [inner, outer] as const, diagnostics)) reported.add(inner);
          else if (reached.length < MOST_FOLLOWED) reached.push(inner);
        }
      }
    }
  }

  for (const range of lawful) follow(range);
}
