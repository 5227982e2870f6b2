/** The architecture, as far as imports show it. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import test from "tape";
import { projectPath } from "./support/decks.ts";

const IMPORT = /(?:\bfrom |^import |\bimport\()"([^"]+)"/gm;
const VALUE_IMPORT = /^(?:import|export) (?!type )(?:[^;"]* from )?"(\.[^"]+)"/gm;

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

/** A chain of imports that comes back to a module, if there is one. Those of types alone vanish in the build. */
function cycleAmong(modules: readonly { path: string; text: string }[]): string[] | undefined {
  const texts = new Map(modules.map(({ path, text }) => [path, text]));
  const cleared = new Set<string>();
  function follow(path: string, chain: readonly string[]): string[] | undefined {
    if (chain.includes(path)) return [...chain.slice(chain.indexOf(path)), path];
    if (cleared.has(path)) return undefined;
    for (const [, target = ""] of texts.get(path)?.matchAll(VALUE_IMPORT) ?? []) {
      const cycle = follow(posix.join(path, "..", target), [...chain, path]);
      if (cycle) return cycle;
    }
    cleared.add(path);
    return undefined;
  }
  return modules.map(({ path }) => follow(path, [])).find(Boolean);
}

test("imports run in no circle", async (t) => {
  t.equal(cycleAmong(["compiler", "console", "emulator"].flatMap(modulesIn))?.join(" -> "), undefined);
  const circle = [
    { path: "a.ts", text: 'import type { B } from "./b.ts";\nimport {\n  c,\n} from "./c.ts";' },
    { path: "b.ts", text: 'import { a } from "./a.ts";' },
    { path: "c.ts", text: 'export { b } from "./b.ts";' },
  ];
  t.deepEqual(cycleAmong(circle), ["a.ts", "c.ts", "b.ts", "a.ts"], "one would be noticed");
});

test("a stray import would be noticed", async (t) => {
  t.ok(strayImports("console", /^console\//).includes("console/api.ts imports compiler/compile.ts"));
});
