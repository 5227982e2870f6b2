/** The three kinds of deck that a user can name on the command line, told apart by their cards. */
import type { SourceFile } from "../compiler/source/word.ts";
import { isObjectDeck, ObjectDeckError } from "../emulator/object/cards.ts";
import type { ObjectProgram } from "../emulator/object/program.ts";
import type { Profile } from "../emulator/profile/profile.ts";
import { isJobDeck } from "./jobs/job-deck.ts";
import { readDeck } from "./media/text-file.ts";
import { EXIT, Trouble } from "./trouble.ts";

export function kindOf({ text }: SourceFile): "source" | "object" | "job" {
  return isObjectDeck(text) ? "object" : isJobDeck(text) ? "job" : "source";
}

/** Only source decks can be linked, so a deck of another kind must be alone. */
export function readDecks(paths: readonly string[]): SourceFile[] {
  const decks = paths.map((path) => readDeck(path));
  if (decks.length > 1) requireSources(decks, "Run it by itself.");
  const data = decks.length > 1 && decks.find(({ text }) => !/DIVISION|PROGRAM-ID|COPY/i.test(text));
  if (data)
    throw new Trouble(
      `${data.name} has no program in it. If it holds data, give it as --cards ${data.name}.`,
    );
  return decks;
}

/** For a command that needs the COBOL. */
export function readSources(paths: readonly string[]): SourceFile[] {
  const decks = paths.map((path) => readDeck(path));
  requireSources(decks, "This command needs a source deck.");
  return decks;
}

function requireSources(decks: readonly SourceFile[], advice: string): void {
  for (const deck of decks) {
    const kind = kindOf(deck);
    if (kind !== "source")
      throw new Trouble(`${deck.name} is ${kind === "job" ? "a job" : "an object"} deck. ${advice}`);
  }
}

export async function loadObjectDeck({ name, text }: SourceFile, profile: Profile): Promise<ObjectProgram> {
  const { readObjectDeck } = await import("../emulator/object/read.ts");
  try {
    return readObjectDeck(text, profile);
  } catch (error) {
    if (!(error instanceof ObjectDeckError)) throw error;
    throw new Trouble(`${name}:${error.line}:1: error: ${error.message} [object-deck]`, EXIT.deckErrors);
  }
}
