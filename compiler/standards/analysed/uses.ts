/** Every element that a unit uses, with those that only its analysed programs can show. */
import type { Program } from "../../analysis/model.ts";
import type { Unit } from "../../compilation.ts";
import { INDICATOR, MARGIN_R } from "../../source/layout/cards.ts";
import type { ElementUse, Word } from "../../source/word.ts";
import { namesIn, statementsOf } from "../../syntax/walk.ts";
import { outermostFirst } from "../features.ts";
import { entriesOf, OF_ENTRIES, OF_FILES, OF_ITEMS } from "./data.ts";
import { testsOf } from "./operands.ts";
import { OF_PARAGRAPHS, OF_SERIES, OF_TREES, seriesIn } from "./outline.ts";
import { type Sightings, sighted } from "./sighting.ts";
import { OF_REFERENCES, OF_STATEMENTS, OF_TESTS } from "./statements.ts";

const LONGEST_LITERAL_OF_1974 = 120;

/** The order of the clauses of I-O-CONTROL in 1974. */
const CONTROL_ORDER = new Map([
  ["input-output-control", 0],
  ["rerun", 1],
  ["same-area", 2],
  ["same-record-area", 2],
  ["same-sort-area", 2],
  ["multiple-file-tape", 3],
]);

const OF_WORDS: Sightings<Word, Unit> = {
  "literal-over-120": ({ kind, text, at }) =>
    kind === "string" && text.length > LONGEST_LITERAL_OF_1974 && at,
  "empty-literal": ({ kind, text, at }) =>
    kind === "string" && text === " " && at.endColumn - at.column === 2 && at,
  "continued-picture": ({ kind, at }) => kind === "picture" && at.line < at.endLine && at,
};

const OF_UNITS: Sightings<Unit, Unit> = {
  "interrupted-continuation": ({ uses, text }) => {
    const idle = text.cards.filter(({ image }) => /^([*/]| *$)/.test(image.slice(INDICATOR, MARGIN_R)));
    const followers = new Set(idle.map(({ file, line }) => `${line + 1} ${file}`));
    return uses.map(
      ({ element, at }) => element.startsWith("continued-") && followers.has(`${at.line} ${at.file}`) && at,
    );
  },
  "control-misordered": ({ uses }) => {
    const clauses = outermostFirst(uses.filter(({ element }) => CONTROL_ORDER.has(element)));
    const ranks = clauses.map(({ element }) => CONTROL_ORDER.get(element) ?? 0);
    return ranks.map((rank, place) => rank > 0 && rank < (ranks[place - 1] ?? 0) && clauses[place]?.at);
  },
};

function usesOfProgram(program: Program): ElementUse[] {
  const { tree, files, items } = program;
  const paragraphs = tree.sections.flatMap((section) => section.paragraphs);
  const statements = statementsOf(tree);
  const references = statements.flatMap((each) => namesIn(each)).filter((name) => name.kind === "reference");
  const sound = items.filter(({ faulty, section }) => !faulty && section !== "register");
  return [
    ...sighted(OF_TREES, [tree], program),
    ...sighted(OF_FILES, files, program),
    ...sighted(OF_ENTRIES, entriesOf(tree), program),
    ...sighted(OF_ITEMS, sound, program),
    ...sighted(OF_PARAGRAPHS, paragraphs, program),
    ...sighted(OF_SERIES, paragraphs.flatMap(seriesIn), program),
    ...sighted(OF_STATEMENTS, statements, program),
    ...sighted(OF_TESTS, statements.flatMap(testsOf), program),
    ...sighted(OF_REFERENCES, references, program),
  ];
}

export function usesOf(unit: Unit): ElementUse[] {
  return [
    ...unit.uses,
    ...sighted(OF_UNITS, [unit], unit),
    ...sighted(OF_WORDS, unit.text.words, unit),
    ...unit.programs.flatMap(usesOfProgram),
  ];
}
