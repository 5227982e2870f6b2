/** Chapters 2 to 4: the character set, literals and names. */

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

/** Chapter 2: a literal is a string of not more than 30 characters... */
const stringSize = rule<Word>("literal-size", ({ kind, text, at }) => {
  if (kind !== "string" || text.length <= MOST_CHARACTERS) return;
  const fact = `This literal has ${text.length} characters, and Mini-COBOL allows ${MOST_CHARACTERS}.`;
  return beyond(at, `${fact} Divide it between two items.`);
});

/** ...or of not more than ten numeric characters. */
const numberSize = rule<Word>("literal-size", ({ kind, text, at }) => {
  const digits = kind === "number" ? text.replace(/\D/g, "").length : 0;
  if (digits <= MOST_DIGITS) return;
  return beyond(at, `This number has ${digits} digits, and Mini-COBOL allows ${MOST_DIGITS}. Use fewer.`);
});

/** Chapter 2: a plus sign is implied in the absence of a minus sign. */
const noPlusSign = rule<Word>("plus-sign", ({ kind, text, at }) => {
  if (kind !== "number" || !text.startsWith("+")) return;
  return beyond(at, `Mini-COBOL has no plus sign. Write ${text.slice(1)}.`);
});

/** Chapter 7: a NOTE may have any of the allowable characters, excluding only the period. */
const noPeriodInNote = rule<Word>("note-period", ({ kind, text, at }) => {
  if (kind !== "commentary" || !text.includes(".")) return;
  return beyond(at, "The only full stop in a Mini-COBOL NOTE is the last. Write POINT for any other.");
});

/** Chapter 2: the complete character set consists of 41 characters. */
const characterSet = rule<Word>("mini-character-set", ({ kind, text, at }) => {
  const character = (kind === "string" || kind === "commentary") && OUTSIDE_THE_41.exec(text)?.[0];
  if (!character) return;
  const fact = `${character} is not one of Mini-COBOL's 41 characters, so another machine may lack it.`;
  return caution(at, `${fact} Keep to letters, digits, spaces and - . " ( ).`);
});

const WORD_RULES = [stringSize, numberSize, noPlusSign, noPeriodInNote, characterSet];

export function checkWords({ text, uses }: Unit, diagnostics: Diagnostics): void {
  text.words.forEach((word, place) => {
    // The feature table has already refused AUTHOR and its kind, whatever they say.
    const isCommentEntry = word.kind === "commentary" && text.words[place - 1]?.text !== "NOTE";
    if (!isCommentEntry) enforce(WORD_RULES, word, diagnostics);
  });
  const comments = text.words.length > 0 ? uses.filter(({ element }) => element === "comment-line") : [];
  for (const [place, { at }] of comments.entries()) {
    // A block of them is one comment.
    if (comments[place - 1]?.at.line === at.line - 1) continue;
    diagnostics.warning(
      "comment-card",
      at,
      "Mini-COBOL has no comment cards, so this comment is ignored. Write a NOTE as the last sentence of a paragraph.",
    );
  }
}

/** Chapter 2: a word is a string of not more than six characters... */
const wordSize = rule<Name>("word-size", ({ text, at }) => {
  if (text.length <= LONGEST_WORD) return;
  const fact = `${text} has ${text.length} characters, and a Mini-COBOL name has at most ${LONGEST_WORD}.`;
  return beyond(at, `${fact} Shorten it wherever it is used.`);
});

/** ...of which the first is alphabetic. */
const wordStart = rule<Name>("word-start", ({ text, at }) => {
  if (!/^\d/.test(text)) return;
  return beyond(at, `A Mini-COBOL name begins with a letter, and ${text} does not. Put one first.`);
});

/** Chapter 4: the program-name must conform to the rules for a word and must not include hyphen. */
const programName = rule<Name>("program-name", ({ text, at }) => {
  if (!text.includes("-")) return;
  const plain = text.replaceAll("-", "").slice(0, LONGEST_WORD);
  return beyond(at, `A Mini-COBOL program-name has no hyphen. Write ${plain}.`);
});

interface Definition extends Name {
  readonly isParagraph: boolean;
  readonly program: Program;
}

/** Qualification has been dropped, so every name must be unique. */
const unique = rule<Definition>("name-repeated", ({ text, at, isParagraph, program }) => {
  const first = program.names.get(text)?.[0];
  if (!first || first.at === at) return;
  const clash = `${text} is already the name of ${kindInWords(first.kind)}, on line ${first.at.line}.`;
  return isParagraph || first.kind !== "item"
    ? wrong(at, `${clash} Give this one another name.`)
    : beyond(at, `${clash} Every name in Mini-COBOL is unique, so give this one another.`);
});

/** Chapter 7: a paragraph-name is not used in any other division. */
const notTheProgram = rule<Definition>("name-repeated", ({ text, at, isParagraph, program }) => {
  if (!isParagraph || text !== program.name) return;
  return caution(
    at,
    `${text} is also the program's name, which a compiler may refuse. Rename the paragraph.`,
  );
});

const DEFINITION_RULES = [unique, notTheProgram, wordSize, wordStart];

/** A name is judged where it is defined, and not again wherever it is used. */
export function checkNames(program: Program, diagnostics: Diagnostics): void {
  enforce([programName, wordSize, wordStart], program.tree.name, diagnostics);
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
