/** The alterations for GnuCOBOL, where the reader is standard input, the printer standard output, and a reel a file. */
import type { CobolFile } from "../../analysis/model.ts";
import { writesAfter } from "../../quirks/subjects.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { statementsOf } from "../../syntax/walk.ts";
import { type Alteration, type Draft, endOf, quoted } from "../draft.ts";
import { leastSpacing, turnAfterIntoBefore } from "./spacing.ts";

const RULE = "gnucobol";

/** A deck that has this comment has been ported already. */
export const BUILD_COMMENT = "Build with GnuCOBOL:";

/** A name that is not plain, or would not fit on the card, is left for the reader to fill in. */
export const buildComment =
  (fileName: string): Alteration =>
  (draft, program) => {
    const [first] = draft.text.words;
    if (!first || program !== draft.programs[0]) return;
    const name = /(?:^|[/\\])(\w[\w.-]{0,21})$/.exec(fileName)?.[1] ?? "FILE";
    const command = `cobc -x -O2 -frelax-syntax -fsign=EBCDIC${draft.text.free ? " -free" : ""} ${name}`;
    draft.insertBefore(first.at, [draft.comment(BUILD_COMMENT), draft.comment(command)]);
    draft.remark("changed", RULE, first.at, "The command that builds the program is now in a comment here.");
  };

function unitOf({ assignment }: CobolFile): string | undefined {
  if (assignment.device === "tape") return quoted(`TAPE${assignment.drive}`);
  if (assignment.device === "disc" || assignment.device === "sort") return undefined;
  return { reader: "KEYBOARD", printer: "DISPLAY", punch: quoted("PUNCH") }[assignment.device];
}

export const hostFiles: Alteration = (draft, program) => {
  for (const file of program.files) {
    const { select, assignment } = file;
    const unit = unitOf(file);
    if (!select || !unit) continue;
    const isText =
      assignment.device !== "tape" && !select.clauses.some(({ kind }) => kind === "organization");
    draft.change("unit-name", select.assign.at, isText ? `${unit} LINE SEQUENTIAL` : unit);
  }
  const { memory } = program.tree.environment;
  if (memory) draft.drop("memory-size", memory.at);
};

/** GnuCOBOL runs a line written AFTER into a following one written BEFORE, and does not tear off blank paper. */
export const evenSpacing: Alteration = (draft, program) =>
  turnAfterIntoBefore(
    draft,
    program,
    (writes) => leastSpacing(writes) === 1 || writes.some((write) => write.advancing && !writesAfter(write)),
  );

export const modernStatements: Alteration = (draft, program) => {
  const typed = draft.route.from.console.display === "typewriter";
  for (const sentence of program.paragraphs.flatMap(({ paragraph }) => paragraph?.sentences ?? [])) {
    if (sentence.statements[0]?.kind !== "note") continue;
    draft.commentOut(sentence.at);
    draft.remark("changed", RULE, sentence.at, "The NOTE is now a comment.");
  }
  for (const statement of statementsOf(program.tree)) {
    if (statement.kind === "stop") stopLiteral(draft, statement);
    if (statement.kind !== "display" || statement.upon || !typed) continue;
    draft.replace(endOf(statement.values.at(-1)?.at ?? statement.at), " UPON SYSERR");
    draft.remark("changed", RULE, statement.at, "DISPLAY goes to standard error, apart from the printer.");
  }
};

function stopLiteral(draft: Draft, { at }: Statement): void {
  const [verb] = draft.wordsIn(at);
  if (verb) draft.replace(verb.at, "DISPLAY");
  draft.replace(endOf(at), " UPON SYSERR");
  draft.remark("changed", RULE, at, "STOP with a literal is now DISPLAY, and does not wait.");
}

/** GnuCOBOL neither straightens curly quotes nor folds lower case, as our machines do. */
export const plainLiterals: Alteration = (draft, program) => {
  const { code } = draft.route.from;
  for (const { kind, text, at } of program === draft.programs[0] ? draft.text.words : []) {
    if (kind !== "string" || at.line !== at.endLine) continue;
    const held = code.lacks(text) ? text : code.decode(code.encode(text));
    if (held === text && /^(["']).*\1$/.test(draft.textOf(at))) continue;
    draft.change(RULE, at, quoted(held));
  }
};
