/** `minicobol compile`: punches an object deck. */
import { punchObjectDeck } from "../../emulator/object/punch.ts";
import { compileDecks, filesRead, type SourceOptions, writeListing } from "../compiling.ts";
import { readSources } from "../decks.ts";
import { refuseOverwrites } from "../media/file-identity.ts";
import { writeTextFile } from "../media/output.ts";
import { logDiagnostics } from "../reports/diagnostics.ts";
import { EXIT } from "../trouble.ts";

export async function compile(
  paths: readonly string[],
  options: SourceOptions & { output?: string },
): Promise<number> {
  const compilation = await compileDecks(readSources(paths), options);
  refuseOverwrites(filesRead(paths, options, compilation), [
    ["the object deck", options.output],
    ["the listing", options.listing],
  ]);
  logDiagnostics(compilation);
  await writeListing(compilation, options);
  if (!compilation.object) return EXIT.deckErrors;
  if (options.output !== undefined) {
    writeTextFile(options.output, punchObjectDeck(compilation.object, compilation.options.profile));
  }
  return EXIT.done;
}
