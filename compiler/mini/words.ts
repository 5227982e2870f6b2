/** Chapters 2 to 4: the character set, literals and names. */

import { decimalOf } from "../analysis/literals.ts";
import { kindInWords } from "../analysis/meaning.ts";
import type { Program } from "../analysis/model.ts";
import type { Unit } from "../compilation.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Word } from "../source/word.ts";
import type { Name } from "../syntax/tree/expressions.ts";
import { beyond, caution, enforce, rule, wrong } from "./rule.ts";

export const MOST_CHARACTERS = 30;
export const MOST_DIGITS = 10;
export const LONGEST_WORD = 6;

/** The apostrophe may stand for the quotation mark, and lower case is folded. */
const OUTSIDE_THE_41 = /[^A-Z\d\-."'() ]/iu;

const WORD_RULES = [
  /** Chapter 2: a literal is not more than 30 characters, or not more than ten digits. */
  rule<Word>("literal-size", ({ kind, text, at }) => {
    if (kind === "string" && text.length > MOST_CHARACTERS) {
      const advice = "Divide it between two items.";
      return beyond(
        at,
        `This literal has ${text.length} characters, and Mini-COBOL allows ${MOST_CHARACTERS}. ${advice}`,
      );
    }
    const digits = kind === "number" && text.length > MOST_DIGITS ? decimalOf({ text }).digits : 0;
    return (
      digits > MOST_DIGITS &&
      beyond(at, `This number has ${digits} digits, and Mini-COBOL allows ${MOST_DIGITS}. Use fewer.`)
    );
  }),

  /** Chapter 2: a plus sign is implied in the absence of a minus sign. */
  rule<Word>(
    "plus-sign",
    ({ kind, text, at }) =>
      kind === "number" &&
      text.startsWith("+") &&
      beyond(at, `Mini-COBOL has no plus sign. Write ${text.slice(1)}.`),
  ),

  /** Chapter 7: a NOTE may have any of the allowable characters, excluding only the period. */
  rule<Word>(
    "note-period",
    ({ kind, text, at }) =>
      kind === "commentary" &&
      text.includes(".") &&
      beyond(
        at,
        "The only full stop in a Mini-COBOL NOTE is the one that ends it. Write POINT for any other.",
      ),
  ),

  /** Chapter 2: the complete character set consists of 41 characters. */
  rule<Word>("mini-character-set", ({ kind, text, at }) => {
    const character = (kind === "string" || kind === "commentary") && OUTSIDE_THE_41.exec(text)?.[0];
    if (!character) return undefined;
    return caution(
      at,
      `${character} is not one of Mini-COBOL's 41 characters, so another machine may lack it. ` +
        'Keep to letters, digits, spaces and - . " ( ).',
    );
  }),
];

export function checkWords({ text, uses }: Unit, diagnostics: Diagnostics): void {
  text.words.forEach((word, place) => {
    // The feature table has already refused AUTHOR and its kind, whatever they say.
    const isCommentEntry = word.kind === "commentary" && text.words[place - 1]?.text !== "NOTE";
    if (!isCommentEntry) enforce(WORD_RULES, word, diagnostics);
  });
  for (const { element, at } of uses) {
    if (element !== "comment-line") continue;
    diagnostics.warning(
      "comment-card",
      at,
      "Mini-COBOL has no comment cards, so this one is ignored. Write a NOTE as the last sentence of a paragraph.",
    );
  }
}

const NAME_RULES = [
  /** Chapter 2: a word is a string of not more than six characters... */
  rule<Name>(
    "word-size",
    ({ text, at }) =>
      text.length > LONGEST_WORD &&
      beyond(
        at,
        `${text} has ${text.length} characters, and a Mini-COBOL name has at most ${LONGEST_WORD}. Shorten it wherever it is used.`,
      ),
  ),

  /** ...of which the first is alphabetic. */
  rule<Name>(
    "word-start",
    ({ text, at }) =>
      /^\d/.test(text) &&
      beyond(at, `A Mini-COBOL name begins with a letter, and ${text} does not. Put one first.`),
  ),
];

/** Chapter 4: the program-name must conform to the rules for a word and must not include hyphen. */
const programName = rule<Name>(
  "program-name",
  ({ text, at }) =>
    text.includes("-") &&
    beyond(
      at,
      `A Mini-COBOL program-name has no hyphen. Write ${text.replaceAll("-", "").slice(0, LONGEST_WORD)}.`,
    ),
);

interface Definition extends Name {
  readonly isParagraph: boolean;
  readonly program: Program;
}

const DEFINITION_RULES = [
  /** Qualification has been dropped, so every name must be unique. Chapter 7 says so of paragraph-names. */
  rule<Definition>("name-repeated", ({ text, at, isParagraph, program }) => {
    const first = program.names.get(text)?.[0];
    if (!first || first.at === at) return undefined;
    const clash = `${text} is already the name of ${kindInWords(first.kind)}, on line ${first.at.line}.`;
    return isParagraph || first.kind !== "item"
      ? wrong(at, `${clash} Give this one another name.`)
      : beyond(at, `${clash} Every name in Mini-COBOL is unique, so give this one another.`);
  }),

  rule<Definition>(
    "name-repeated",
    ({ text, at, isParagraph, program }) =>
      isParagraph &&
      text === program.name &&
      caution(
        at,
        `${text} is also the name of the program, which some compilers refuse. Rename the paragraph.`,
      ),
  ),

  ...NAME_RULES,
];

/** A name is judged where it is defined, and not again wherever it is used. */
export function checkNames(program: Program, diagnostics: Diagnostics): void {
  enforce([programName, ...NAME_RULES], program.tree.name, diagnostics);
  const data = [...program.names.values()]
    .flat()
    .filter((each) => each.kind !== "item" || each.section !== "register");
  for (const { name, at } of data) {
    enforce(DEFINITION_RULES, { text: name, at, isParagraph: false, program }, diagnostics);
  }
  for (const { name, at } of program.paragraphs) {
    if (name) enforce(DEFINITION_RULES, { text: name, at, isParagraph: true, program }, diagnostics);
  }
}
