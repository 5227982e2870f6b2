/** Gives each word the type by which the grammar knows it. */
import type { Context } from "../../compilation.ts";
import type { Word } from "../../source/word.ts";
import type { Declarations } from "./declarations.ts";
import { isKeyword, isReserved, wordSet } from "./reserved.ts";
import { BEFORE_OPERAND, isTerminator, OPENERS, VERBS } from "./roles.ts";

export interface Token extends Word {
  /** A keyword or symbol is its own type. The others are in lower case: name, integer, number, string... */
  readonly type: string;
}

export function retyped(word: Word, type: string): Token {
  const { kind, text, at, startsLine, inAreaA, spaced } = word;
  return { type, kind, text, at, startsLine, inAreaA, spaced };
}

/** A token that the deck ought to have had, in the place of one that it has. */
export const standIn = (type: string, place: Word): Token => ({ ...place, type, text: type });

const NAMES = wordSet("name DEBUG-CONTENTS DEBUG-ITEM DEBUG-LINE DEBUG-NAME");
const OPERAND_ENDS = wordSet(`
  integer number string national hexadecimal ) ZERO ZEROS ZEROES LINAGE-COUNTER
  LINE-COUNTER PAGE-COUNTER RETURN-CODE TALLY DEBUG-SUB-1 DEBUG-SUB-2 DEBUG-SUB-3`);

const cuts = (type: string) => VERBS.has(type) || OPENERS.has(type) || isTerminator(type);

const isText = (word: Word | undefined) =>
  /^(string|national|hexadecimal|word (SPACE|QUOTE|ZERO|ZEROE|(HIGH|LOW)-VALUE)S?$)/.test(
    `${word?.kind} ${word?.text}`,
  );

export function tokensOf(words: readonly Word[], declared: Declarations, context: Context): Token[] {
  const tokens: Token[] = [];
  /** The types of the parentheses that are open. */
  const brackets: string[] = [];

  /** GO TO END, or GO TO EXIT. */
  function namesMissingParagraph({ text, startsLine }: Word, place: number): boolean {
    const afterGoTo = tokens[place - 1]?.type === "TO" && tokens[place - 2]?.type === "GO";
    return afterGoTo && cuts(text) && !startsLine && words[place + 1]?.kind === "full-stop";
  }

  function typeOfWord(word: Word, place: number): string {
    const { text } = word;
    const before = tokens[place - 1];
    if (!isKeyword(text) || before?.type === "FUNCTION" || declared.places.has(word)) return "name";
    if (context.language !== "mini" && namesProgram(tokens, word)) return "name";
    if (text === "ALL" && brackets.at(-1) === "list(" && !isText(words[place + 1])) return "list-ALL";
    if (namesMissingParagraph(word, place)) return "name";
    if (!declared.names.has(text) || words[place + 1]?.text === "DIVISION") return text;
    if (!isReserved(text, context) || /^(ZERO|SPACE|QUOTE)/.test(text)) return "name";
    // The reserved word is reported where it is declared. Here it must not be taken to start a statement.
    return cuts(text) && !word.startsLine && BEFORE_OPERAND.has(before?.type ?? "") ? "name" : text;
  }

  /** Arguments and subscripts have only spaces or commas between them, so `A (B)` and `A -B` need a ruling. */
  function typeOfSymbol(word: Word, place: number): string {
    const { text } = word;
    const before = tokens[place - 1]?.type ?? "";
    const inList = brackets.at(-1) === "list(";
    const startsItem = inList && word.afterComma === true;
    const named = NAMES.has(before) || (isKeyword(before) && declared.names.has(before));
    if (text === ")") brackets.pop();
    if (text === "(") {
      brackets.push(named && !startsItem ? "list(" : "(");
      return brackets.at(-1) ?? text;
    }
    if (text !== "+" && text !== "-") return text;
    const clings = inList && word.spaced && words[place + 1]?.spaced === false;
    return startsItem || clings || !(named || OPERAND_ENDS.has(before)) ? `unary${text}` : text;
  }

  function typeOf(word: Word, place: number): string {
    switch (word.kind) {
      case "word":
        return typeOfWord(word, place);
      case "symbol":
        return typeOfSymbol(word, place);
      case "number":
        return /^\d+$/.test(word.text) ? "integer" : "number";
      case "full-stop":
        brackets.length = 0;
        return ".";
      default:
        return word.kind;
    }
  }

  for (const word of words) tokens.push(retyped(word, typeOf(word, tokens.length)));
  return tokens;
}

/** Today's compilers let a program be called TEST or REPORT. */
function namesProgram(before: readonly Token[], word: Word): boolean {
  const [first, second] = [before.at(-2)?.type, before.at(-1)?.type];
  if (first === "PROGRAM-ID" && second === ".")
    return !word.text.match(/^(ENVIRONMENT|DATA|PROCEDURE|AUTHOR)$/);
  return first === "END" && second === "PROGRAM";
}
