/** Each row of the feature table is flagged just below its level, on the right line, and is silent at it. */
import { readFileSync } from "node:fs";
import test from "tape";
import { contains } from "../../../compiler/source/span.ts";
import { usesOf } from "../../../compiler/standards/analysed/uses.ts";
import { FEATURES } from "../../../compiler/standards/features.ts";
import { flagger } from "../../../compiler/standards/flagger.ts";
import { FLAG_LEVELS } from "../../../compiler/standards/levels.ts";
import { productions } from "../../../compiler/syntax/grammar/cobol.generated.ts";
import { compile, loadProfile } from "../../../console/api.ts";
import { elementsPage } from "../../../scripts/elements-page.ts";
import { projectPath, punched } from "../../support/decks.ts";
import { type Note, SPECIMENS } from "./specimens.ts";

const FEDERAL = ["Low", "Low-Intermediate", "High-Intermediate", "High"];

/** Section 10 of FIPS PUB 21-1: the level of each module that the four Federal levels have. */
const MODULES = {
  NUC: ["Nucleus", 1, 1, 2, 2],
  TBL: ["Table Handling", 1, 1, 2, 2],
  SEQ: ["Sequential I-O", 1, 1, 2, 2],
  REL: ["Relative I-O", 0, 1, 2, 2],
  INX: ["Indexed I-O", 0, 0, 0, 2],
  SRT: ["Sort-Merge", 0, 0, 1, 2],
  RPW: ["Report Writer", 0, 0, 0, 0],
  SEG: ["Segmentation", 0, 1, 1, 2],
  LIB: ["Library", 0, 1, 1, 2],
  DEB: ["Debug", 0, 1, 2, 2],
  IPC: ["Inter-Program Communication", 0, 1, 2, 2],
  COM: ["Communication", 0, 0, 2, 2],
};

/** What the flag of each level must say, or undefined where there must be none. */
function expectedOf({ standing = "", line }: Note): Record<string, string | undefined> {
  const [, code, level, mark] = /^([A-Z]{3})?(\w+)\/?(\w*)$/.exec(standing);
  const [module, ...levels] = MODULES[code] ?? [];
  const lowest = FEDERAL[levels.findIndex((has) => has >= Number(level))];
  const federal = /^[12]$/.test(level)
    ? `${module} level ${level}, which ${lowest ? `needs Federal level ${lowest}.` : "is standard but in no Federal level."}`
    : "non-standard";
  const outside = (name: string, rank: number) => [
    `fips-${name.toLowerCase()}`,
    levels[rank] >= Number(level) ? undefined : `on line ${line}: ${federal}`,
  ];
  const extension = level === "extension" && "an extension";
  const dropped = /RPW|SEG|DEB|COM/.test(code) && mark !== "kept" && `${module} module`;
  const marks = { obsolete: "obsolete", dropped: "COBOL-74 only" };
  return {
    ...Object.fromEntries(FEDERAL.map(outside)),
    cobol85: extension || (level === "national" ? "an extension" : marks[mark]),
    spirit: extension || dropped || { ...marks, limit: "limits" }[mark],
  };
}

const MEMBERS = { MEMBER: "DISPLAY N.", LONGMEMBER: "DISPLAY N.", NESTING: "COPY MEMBER." };

/** Notes that no card of a specimen can carry: one is in a member, and the other is met at SPIRIT's limits. */
const IN_MEMBER: Note = {
  element: "nested-copy",
  standing: "extension",
  mini: false,
  file: "NESTING",
  line: 1,
};
const AMONG_LIMITS = "many-replacings";

function faultsOf(cards: string, notes: readonly Note[]): string[] {
  const compilation = compile([{ name: "test.cob", text: cards }], {
    profile: loadProfile("spirit"),
    library: (name) => ({ name, text: punched(MEMBERS[name]) }),
    readOnly: true,
  });
  const errors = compilation.diagnostics.filter(({ severity }) => severity === "error");
  const uses = usesOf(compilation.units[0]);
  const flagsAt = flagger(compilation);
  const flags = Object.fromEntries(FLAG_LEVELS.map((level) => [level, flagsAt(level)]));

  function* faultsAt(note: Note) {
    const isIt = ({ element, at }) =>
      element === note.element && at.line === note.line && at.file === note.file;
    const use = uses.find(isIt);
    if (!use || !note.standing) return yield* use || note.standing ? [use ? "is seen" : "is not seen"] : [];
    for (const [level, words] of Object.entries(expectedOf(note))) {
      const said = flags[level].find(isIt)?.message;
      if (words ? !said?.includes(words) : said) yield `${level} says ${said}, and should say ${words}`;
    }
    const { mini } = FEATURES.get(note.element);
    if (note.mini !== (mini === true)) yield "is on the wrong side of Mini-COBOL";
    // One construct draws one flag, whatever lies within it.
    const isRefused = flags.mini.some((flag) => isIt(flag) || contains(flag.at, use.at));
    if (note.mini ? flags.mini.some(isIt) : !isRefused && !mini.part) yield "is misjudged at the level mini";
  }
  return [
    ...errors.map(({ at, message }) => `line ${at.line}: ${message}`),
    ...notes.flatMap((note) =>
      [...faultsAt(note)].map((fault) => `line ${note.line}: ${note.element} ${fault}`),
    ),
  ];
}

for (const { name, cards, notes } of SPECIMENS) {
  test(`${name} is flagged as its notes say`, async (t) => {
    t.deepEqual(faultsOf(cards, cards.includes("COPY NESTING") ? [...notes, IN_MEMBER] : notes), []);
  });
}

test("every row has a specimen", async (t) => {
  const notes = [IN_MEMBER, ...SPECIMENS.flatMap(({ notes }) => notes)].filter(({ standing }) => standing);
  const noted = new Set([AMONG_LIMITS, ...notes.map(({ element }) => element)]);
  t.deepEqual(
    [...FEATURES.keys()].filter((element) => !noted.has(element)),
    [],
  );
});

test("every grammar rule that names an element has a row", async (t) => {
  t.deepEqual(
    productions()
      .filter(({ element }) => element && !FEATURES.has(element))
      .map(({ name }) => name),
    [],
  );
});

test("no header, clause, statement or phrase can be written without a row", async (t) => {
  const plain = productions().filter(({ element }) => !element);
  const rowless = new Set<string>();
  for (let before = -1; before < rowless.size; ) {
    before = rowless.size;
    for (const { name, symbols } of plain)
      if (symbols.every((symbol) => typeof symbol !== "string" || rowless.has(symbol))) rowless.add(name);
  }
  const choices =
    "header procedureHeader specialName selectClause fileEntry fileClause dataClause use piece".split(" ");
  const isGuarded = (choice: string) => plain.some(({ name }) => name === choice) && !rowless.has(choice);
  t.deepEqual(
    choices.filter((choice) => !isGuarded(choice)),
    [],
  );
});

test("the manual's table is the feature table", async (t) => {
  // The formatter lines up the page's columns.
  const unpadded = (page: string) => page.replace(/ +/g, " ").replace(/-{3,}/g, "---");
  const isCurrent =
    unpadded(readFileSync(projectPath("docs/elements.md"), "utf8")) === unpadded(elementsPage());
  t.ok(isCurrent, "or else run node --import tsx scripts/publish-elements.ts");
});
