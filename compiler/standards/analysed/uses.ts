/** Every element that a unit uses, with those that only its analysed programs can show. */
import type { Program } from "../../analysis/model.ts";
import type { Unit } from "../../compilation.ts";
import type { ElementUse, SourceText } from "../../source/word.ts";
import type { DataEntry, ProgramTree } from "../../syntax/tree/program.ts";
import { namesIn, statementsOf, statementsOfParagraph } from "../../syntax/walk.ts";
import { OF_ENTRIES, OF_ITEMS } from "./data.ts";
import { testsOf } from "./operands.ts";
import { type Sightings, sighted } from "./sighting.ts";
import { OF_REFERENCES, OF_STATEMENTS, OF_TESTS } from "./statements.ts";

const LONGEST_LITERAL_OF_1974 = 120;
const SEQUENCE_AREA = 6;

const OF_TREES: Sightings<ProgramTree> = {
  "second-sort": (tree) =>
    statementsOf(tree)
      .filter(({ kind }) => kind === "sort")
      .slice(1)
      .map(({ head }) => head),
  "exit-program-shared": ({ sections }) =>
    sections
      .flatMap(({ paragraphs }) => paragraphs.map(statementsOfParagraph))
      .flatMap((all) => all.map(({ kind, at }) => kind === "exit-program" && all.length > 1 && at)),
  "scattered-segment": ({ sections }) => {
    const met = new Set<number>();
    return sections.map(({ segment = 0, at }, place) => {
      const isApart = met.has(segment) && (sections[place - 1]?.segment ?? 0) !== segment;
      met.add(segment);
      return isApart && at;
    });
  },
  "debugging-data": (_, { watched }) => [...watched].map(([{ at }, meaning]) => "kind" in meaning && at),
};

export const entriesOf = ({ files, workingStorage, linkage }: ProgramTree): DataEntry[] => [
  ...files.flatMap(({ records }) => records),
  ...workingStorage,
  ...linkage,
];

function usesOfProgram(program: Program): ElementUse[] {
  const statements = statementsOf(program.tree);
  const references = statements.flatMap((each) => namesIn(each)).filter((name) => name.kind === "reference");
  return [
    ...sighted(OF_TREES, [program.tree], program),
    ...sighted(OF_ENTRIES, entriesOf(program.tree), program),
    ...sighted(
      OF_ITEMS,
      program.items.filter(({ faulty }) => !faulty),
      program,
    ),
    ...sighted(OF_STATEMENTS, statements, program),
    ...sighted(OF_TESTS, statements.flatMap(testsOf), program),
    ...sighted(
      OF_REFERENCES,
      references.filter(({ subscripts }) => subscripts.length > 0),
      program,
    ),
  ];
}

function usesOfText({ words, cards, free }: SourceText): ElementUse[] {
  const lettered = free ? [] : cards.filter(({ image }) => /[^\d ]/.test(image.slice(0, SEQUENCE_AREA)));
  return [
    ...words
      .filter(({ kind, text }) => kind === "string" && text.length > LONGEST_LITERAL_OF_1974)
      .map(({ at }) => ({ element: "literal-over-120", at })),
    ...lettered.map(({ file, line }) => ({
      element: "lettered-sequence",
      at: { file, line, column: 1, endLine: line, endColumn: SEQUENCE_AREA + 1 },
    })),
  ];
}

export function usesOf({ uses, text, programs }: Unit): ElementUse[] {
  return [...uses, ...usesOfText(text), ...programs.flatMap(usesOfProgram)];
}
