/** A deck as the panel holds it: its cards, what the compiler said of them, and the object program if any. */
import type { Card } from "../../../compiler/source/word.ts";
import type { ObjectProgram, StatementEntry } from "../../../emulator/object/program.ts";
import type { Profile } from "../../../emulator/profile/profile.ts";
import { compileDecks, filesRead, profileOf, writeListing } from "../../compiling.ts";
import { kindOf, loadObjectDeck, readDecks } from "../../decks.ts";
import type { FileUse } from "../../media/file-identity.ts";
import { guardFiles, mountingsOf, type RunOptions } from "../../running/host-room.ts";
import { Trouble } from "../../trouble.ts";

export interface Line {
  readonly file: string;
  readonly line: number;
}

/** A message that is shown under its line. */
export interface Remark extends Line {
  readonly severity: "error" | "warning" | "failure";
  readonly message: string;
  /** The columns that it is about, counting from 1. The second is just past the last. */
  readonly columns?: readonly [number, number];
}

export interface Deck {
  readonly profile: Profile;
  /** Absent if the deck has errors. */
  readonly program: ObjectProgram | undefined;
  /** In the order of the listing. */
  readonly cards: readonly (Card & { readonly free: boolean })[];
  readonly remarks: readonly Remark[];
  /** The host's files that it came from, which nothing may overwrite. */
  readonly files: readonly FileUse[];
}

export const sameLine = (left: Line, right: Line | undefined): boolean =>
  left.line === right?.line && left.file === right.file;

export const lineOf = ({ map }: ObjectProgram, { source, line }: StatementEntry): Line => ({
  file: map.sources[source] ?? "",
  line,
});

export async function loadDeck(paths: readonly string[], options: RunOptions): Promise<Deck> {
  const profile = profileOf(options);
  const decks = readDecks(paths);
  const [first] = decks;
  if (first && kindOf(first) === "job") {
    throw new Trouble(
      `${first.name} is a job deck, and the panel takes one program. Give it to "minicobol run".`,
    );
  }
  if (first && kindOf(first) === "object") {
    const program = await loadObjectDeck(first, profile);
    return { profile, program, cards: cardsOfMap(program), remarks: [], files: filesRead(paths, options) };
  }
  const compilation = await compileDecks(decks, options, profile);
  const files = filesRead(paths, options, compilation);
  const reels = mountingsOf(options.tape, profile).map(({ name }) => name);
  guardFiles({ read: files, reels, programs: [compilation.object] }, options);
  await writeListing(compilation, options);
  return {
    profile,
    program: compilation.object,
    cards: compilation.units.flatMap(({ text }) => text.cards.map((card) => ({ ...card, free: text.free }))),
    remarks: compilation.diagnostics.map(({ at, severity, message }) => ({
      file: at.file,
      line: at.line,
      severity,
      message,
      columns: [at.column, at.endLine === at.line ? at.endColumn : Number.POSITIVE_INFINITY],
    })),
    files,
  };
}

/** An object deck carries the text of its statements. The source, even if it is at hand, may have changed since. */
function cardsOfMap(program: ObjectProgram): Deck["cards"] {
  const cards = new Map<string, Card & { free: true }>();
  for (const statement of program.map.statements.filter(({ resumed }) => !resumed)) {
    const key = `${statement.source} ${statement.line}`;
    const image = `${cards.get(key)?.image ?? ""} ${statement.text}`;
    cards.set(key, { ...lineOf(program, statement), image, free: true });
  }
  return [...cards.values()];
}
