/** The architecture, as far as imports show it. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import test from "tape";
import { projectPath } from "./support/decks.ts";

const IMPORT = /(?:\bfrom |^import |\bimport\()"([^"]+)"/gm;

function modulesIn(folder: string) {
  return readdirSync(projectPath(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(ts|ne)$/.test(name))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .map((path) => ({ path, text: readFileSync(projectPath(path), "utf8") }));
}

/** Each import in a folder of something that `allowed` does not match. */
function strayImports(folder: string, allowed: RegExp): string[] {
  return modulesIn(folder).flatMap(({ path, text }) =>
    [...text.matchAll(IMPORT)]
      .map(([, target = ""]) => (target.startsWith(".") ? posix.join(path, "..", target) : target))
      .filter((target) => !allowed.test(target))
      .map((target) => `${path} imports ${target}`),
  );
}

test("the emulator imports nothing of the compiler, the console or Node", async (t) => {
  t.deepEqual(strayImports("emulator", /^(emulator\/|(valibot|yaml|sorted-btree)$)/), []);
});

test("the compiler knows only the emulator's order code, object format and profiles", async (t) => {
  const allowed = /^(compiler\/|emulator\/(order-code|object|profile)\/|(nearley|moo|fastest-levenshtein)$)/;
  t.deepEqual(strayImports("compiler", allowed), []);
});

test("neither uses Node's globals, so both could run in a browser", async (t) => {
  const global = /\bBuffer\.|\bprocess\.[a-z]|\brequire\("/;
  const users = [...modulesIn("compiler"), ...modulesIn("emulator")].filter(({ text }) => global.test(text));
  t.deepEqual(
    users.map(({ path }) => path),
    [],
  );
});

test("only the panel imports blessed", async (t) => {
  const importers = strayImports("console", /^(?!blessed$)/);
  t.deepEqual(
    importers.filter((line) => !line.startsWith("console/panel/")),
    [],
  );
});

test("a stray import would be noticed", async (t) => {
  t.ok(strayImports("console", /^console\//).includes("console/api.ts imports compiler/compile.ts"));
});
