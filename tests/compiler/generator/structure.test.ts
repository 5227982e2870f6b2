/** The generator can be read from the bottom up, and Mini-COBOL's part of it by itself. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import test from "tape";
import { projectPath } from "../../support/decks.ts";

const FOLDER = "compiler/generator";

const imports = new Map(
  readdirSync(projectPath(FOLDER), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => name.replaceAll("\\", "/"))
    .map((name) => {
      const text = readFileSync(projectPath(`${FOLDER}/${name}`), "utf8");
      return [name, [...text.matchAll(/ from "(\..+)";/g)].map(([, to = ""]) => posix.join(name, "..", to))];
    }),
);

function reachedFrom(start: string): string[] {
  const reached = new Set(imports.get(start));
  for (const name of reached) for (const next of imports.get(name) ?? []) reached.add(next);
  return [...reached];
}

test("no module of the generator leads back to itself, even by its types", async (t) => {
  t.deepEqual(
    [...imports.keys()].filter((name) => reachedFrom(name).includes(name)),
    [],
  );
});

test("nothing that compiles Mini-COBOL leads to cobol85/", async (t) => {
  const meetsCobol85 = (name: string) => reachedFrom(name).some((each) => each.startsWith("cobol85/"));
  const outside = [...imports.keys()].filter((name) => !name.startsWith("cobol85/"));
  t.deepEqual(outside.filter(meetsCobol85), ["generate.ts"]);
});
