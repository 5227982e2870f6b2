/**
 * Turns AFTER into BEFORE. Every line gives the least spacing of its file to the line below, which only moves
 * the whole printout up the paper. Spacing beyond that is fed by a blank line, and as a file has but one
 * record area, the line that is waiting is put aside meanwhile.
 */
import { clause, itemOf } from "../../analysis/meaning.ts";
import type { CobolFile, Program } from "../../analysis/model.ts";
import { writesAfter } from "../../quirks/subjects.ts";
import type { AdvancingPhrase, Write } from "../../syntax/tree/statements.ts";
import { statementsOf } from "../../syntax/walk.ts";
import { type Alteration, cardAt, type Draft, inAreaA } from "../draft.ts";
import { addRecord, entryCard, fillerCards } from "../entries.ts";
import { appendParagraph } from "../paragraphs.ts";

const RULE = "before-only";

export const beforeOnly: Alteration = (draft, program) => {
  if (draft.route.to.quirks.beforeOnly) turnAfterIntoBefore(draft, program, () => true);
};

export function turnAfterIntoBefore(
  draft: Draft,
  program: Program,
  wanted: (writes: Write[]) => boolean,
): void {
  const all = statementsOf(program.tree).flatMap((statement) =>
    statement.kind === "write" ? statement : [],
  );
  const storage: string[] = [];
  for (const file of program.files) {
    const writes = all.filter((write) => itemOf(program, write.record)?.file === file);
    if (wanted(writes)) storage.push(...respace(draft, program, file, writes));
  }
  if (storage.length > 0) addToWorkingStorage(draft, program, storage);
}

const linesOf = (advancing: AdvancingPhrase | undefined) =>
  advancing?.by !== "page" && advancing?.by.kind === "number" ? Number(advancing.by.text) : undefined;

/** The spacing that every line of the file has above it. */
export const leastSpacing = (writes: readonly Write[]): number =>
  writes.reduce(
    (least, write) => Math.min(least, (writesAfter(write) && linesOf(write.advancing)) || 0),
    Number.POSITIVE_INFINITY,
  );

/** Gives the cards that working storage then needs. */
function respace(draft: Draft, program: Program, file: CobolFile, writes: readonly Write[]): string[] {
  const least = leastSpacing(writes);
  const feeder = new Feeder(draft, program, file);
  for (const write of writes.filter(writesAfter)) {
    const { at, by } = write.advancing;
    if (clause(file.entry?.clauses, "linage")) {
      draft.remark(
        "undecided",
        RULE,
        at,
        "With LINAGE, BEFORE would change where the pages end. Respace this file.",
      );
      continue;
    }
    const lines = linesOf(write.advancing);
    const beyond = by === "page" ? "PAGE" : lines === undefined ? draft.textOf(by.at) : String(lines - least);
    if (beyond !== "0") {
      const indent = draft.indentOf(write.at);
      draft.insertBefore(
        write.at,
        feeder.feed(beyond).map((statement) => cardAt(indent, statement)),
      );
    }
    draft.replace(at, `BEFORE ${least}`);
    const fed = beyond === "0" ? "" : `, after a blank line BEFORE ${beyond}`;
    draft.remark("changed", RULE, at, `${draft.textOf(at)} is now BEFORE ${least}${fed}.`);
  }
  return feeder.storage;
}

class Feeder {
  readonly storage: string[] = [];
  readonly #draft: Draft;
  readonly #program: Program;
  readonly #file: CobolFile;
  readonly #paragraphs = new Map<string, string>();
  #names: { line: string; kept: string } | undefined;

  constructor(draft: Draft, program: Program, file: CobolFile) {
    this.#draft = draft;
    this.#program = program;
    this.#file = file;
  }

  /** The statements that feed the paper. A COBOL-85 program may run off its end, so it gets no paragraph there. */
  feed(spacing: string): string[] {
    this.#names ??= this.#describe();
    const { line, kept } = this.#names;
    const statements = [
      `MOVE ${line} TO ${kept}`,
      `MOVE SPACES TO ${line}`,
      `WRITE ${line} BEFORE ${spacing}`,
      `MOVE ${kept} TO ${line}`,
    ];
    if (this.#draft.route.language !== "mini") return statements;
    const name = this.#paragraphs.get(spacing) ?? this.#draft.coin("FEED");
    if (!this.#paragraphs.has(spacing)) {
      appendParagraph(
        this.#draft,
        this.#program,
        name,
        statements.map((statement) => `${statement}.`),
      );
      this.#paragraphs.set(spacing, name);
    }
    return [`PERFORM ${name}`];
  }

  #describe(): { line: string; kept: string } {
    const program = this.#program;
    const width = Math.max(...this.#file.records.map(({ size }) => size));
    const items = fillerCards(program, 2, width);
    const kept = this.#draft.coin("KEPT");
    this.storage.push(entryCard(program, 1, kept), ...items);
    return { line: addRecord(this.#draft, program, this.#file, items, "GAP"), kept };
  }
}

function addToWorkingStorage(draft: Draft, { tree }: Program, cards: readonly string[]): void {
  const header = "WORKING-STORAGE SECTION";
  const last = tree.workingStorage.at(-1);
  const next = tree.headers.get("LINKAGE SECTION") ?? tree.headers.get("PROCEDURE DIVISION");
  if (last) draft.insertAfter(last.at, cards);
  else if (next)
    draft.insertBefore(next, tree.headers.has(header) ? cards : [inAreaA(`${header}.`), ...cards]);
}
