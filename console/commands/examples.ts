/** `minicobol examples`: copies the decks and reels out of the package, for a user who has no checkout. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { print } from "../media/output.ts";
import { packagePath } from "../package-files.ts";
import { log } from "../terminal/log.ts";
import { counted, harmless } from "../terminal/text.ts";
import { attempt, EXIT } from "../trouble.ts";

function filesUnder(folder: string): string[] {
  return readdirSync(packagePath(folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name),
  );
}

/** A file that is already there may hold a student's work, so it is never replaced. */
function copy(file: string, target: string): boolean {
  const contents = readFileSync(packagePath(file));
  if (existsSync(target)) {
    if (!contents.equals(readFileSync(target)))
      log(`Kept your own ${target}, which differs from the example.`);
    return false;
  }
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, contents, { flag: "wx" });
  return true;
}

export function examples(folder: string): number {
  const copied = ["decks", "tapes"]
    .flatMap(filesUnder)
    .filter((file) => attempt("write", join(folder, file), () => copy(file, join(folder, file))));
  print(
    harmless(
      `Copied ${counted(copied.length, "file")} to ${folder}. Go to that folder and try:\n` +
        "  minicobol run decks/acceptance/payroll.cob --cards decks/acceptance/payroll.cards\n",
    ),
  );
  return EXIT.done;
}
