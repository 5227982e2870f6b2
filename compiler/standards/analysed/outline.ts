/** The elements that lie in a program's names, and in how its sections, paragraphs and statements stand together. */
import { ancestry } from "../../analysis/meaning.ts";
import type { Item } from "../../analysis/model.ts";
import { definedNames } from "../../quirks/subjects.ts";
import type { Paragraph, ProgramTree } from "../../syntax/tree/program.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { phrasesOf, statementsOf, statementsOfParagraph } from "../../syntax/walk.ts";
import { ADDED_IN_1985, OF_1974 } from "../../syntax/words/reserved.ts";
import type { Sightings } from "./sighting.ts";

const fullNameOf = (item: Item) => [...ancestry(item), item.file].map((each) => each?.name).join(" ");

export const OF_TREES: Sightings<ProgramTree> = {
  "reserved-name": (_, program) => definedNames(program).map(({ text, at }) => OF_1974.has(text) && at),
  "name-reserved-in-85": ({ name }) => ADDED_IN_1985.has(name.text) && name.at,
  "unportable-program-name": ({ name }) => !/^[A-Z][A-Z\d]*$/.test(name.text) && name.at,
  "name-not-unique": (_, { items }) => {
    const firsts = new Map(items.toReversed().map((item) => [fullNameOf(item), item]));
    return items.map((item) => firsts.get(fullNameOf(item)) !== item && item.entry.name?.at);
  },
  "system-name-reused": ({ environment: { selects, specialNames } }, { names }) => [
    ...selects.map(
      ({ assign }) => assign.words.some(({ text, quoted }) => !quoted && names.has(text)) && assign.at,
    ),
    ...specialNames.map((each) => each.kind === "implementor" && names.has(each.implementor.text) && each.at),
  ],
  "switch-status-omitted": ({ environment }, { names }) =>
    environment.specialNames.map(
      (each) =>
        each.kind === "implementor" &&
        !(each.on ?? each.off) &&
        names.get(each.mnemonic?.text ?? "")?.[0]?.kind === "switch" &&
        each.at,
    ),
  "redefining-parameter": ({ using }, { meanings }) =>
    using.map((name) => {
      const meaning = meanings.get(name);
      return meaning?.kind === "item" && meaning.redefines && name.at;
    }),
  "section-omitted": ({ sections }) =>
    sections.some(({ name }) => name) && sections.find(({ name }) => !name)?.paragraphs[0]?.name?.at,
  "second-sort": (tree) =>
    statementsOf(tree)
      .filter(({ kind }) => kind === "sort")
      .slice(1)
      .map(({ head }) => head),
  "scattered-segment": ({ sections }) => {
    const met = new Set<number>();
    return sections.map(({ segment = 0, at }, place) => {
      const isApart = met.has(segment) && (sections[place - 1]?.segment ?? 0) !== segment;
      met.add(segment);
      return isApart && at;
    });
  },
  "debugging-data": (_, { watched }) =>
    [...watched].map(([{ name }, meaning]) => "kind" in meaning && name.at),
};

/** Where a statement that should stand alone has company. */
const accompanied = (kind: Statement["kind"], statements: readonly Statement[]) =>
  statements.length > 1 && statements.map((each) => each.kind === kind && each.at);

export const OF_PARAGRAPHS: Sightings<Paragraph> = {
  "exit-shared": (paragraph) =>
    accompanied(
      "exit",
      statementsOfParagraph(paragraph).filter(({ kind }) => kind !== "note"),
    ),
  "exit-program-shared": (paragraph) => accompanied("exit-program", statementsOfParagraph(paragraph)),
};

/** Each run of statements: a sentence, or a phrase within one. */
export const seriesIn = (paragraph: Paragraph): (readonly Statement[])[] =>
  [...paragraph.sentences, ...statementsOfParagraph(paragraph).flatMap(phrasesOf)].map(
    ({ statements }) => statements,
  );

const isJump = (statement: Statement) =>
  statement.kind === "stop-run" || (statement.kind === "go-to" && !statement.depending);

export const OF_SERIES: Sightings<readonly Statement[]> = {
  "next-sentence-shared": (statements) => accompanied("next-sentence", statements),
  "statement-out-of-reach": (statements) =>
    statements.map((each, place) => isJump(each) && statements[place + 1]?.head),
};
