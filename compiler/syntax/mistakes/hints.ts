/** Mistakes that are common enough to have a message of their own. */
import type { Start } from "../grammar/derivation.ts";
import type { Piece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import type { Token } from "../words/tokens.ts";
import { laterCobol } from "./later-cobol.ts";

interface Mistake {
  readonly start: Start;
  readonly piece: Piece;
  readonly first: Token;
  /** The token that made no sense, and the one before it. */
  readonly found: Token | undefined;
  readonly before: Token | undefined;
  readonly reader: Reader;
}

type Hint = (mistake: Mistake) => string | false;

export const UNQUOTED_TEXT =
  'DISPLAY is followed by the name of an item, or by text in quotation marks, as in DISPLAY "END OF JOB".';

const has = (piece: Piece, text: string) =>
  piece.some((token) => token.type !== "string" && token.text === text);

/** For a statement whose first word is not a verb. */
const VERBLESS: readonly Hint[] = [
  ({ piece, reader }) =>
    reader.typeAt(reader.place - piece.length - 2) === "commentary" &&
    "A NOTE ends at its first full stop, so this is read as a statement. If it is more of the NOTE, take that full stop out.",
  ({ first }) =>
    first.text === "PRINT" &&
    "COBOL has no PRINT. Write DISPLAY for the console, or WRITE a record to the printer.",
  ({ first, reader }) =>
    /^(WHILE|FOR|REPEAT)$/.test(first.text) &&
    `COBOL has no ${first.text} statement. Make a loop with ${reader.mini ? "IF and GO TO" : "PERFORM UNTIL or PERFORM VARYING"}.`,
  ({ first }) =>
    first.text === "END-PROGRAM" && "END PROGRAM is two words. Put a space in place of the hyphen.",
  ({ piece, reader }) =>
    has(piece, "=") &&
    `A statement begins with a verb. To give an item a value, write MOVE a TO b, or ${reader.mini ? "ADD a b GIVING c" : "COMPUTE b = a"}.`,
  ({ piece, first }) =>
    piece[1]?.type === ":" && `A paragraph name ends with a full stop, not a colon. Write ${first.text}.`,
  ({ piece, first, reader }) =>
    reader.mini &&
    first.inAreaA &&
    (piece.length === 2 || piece.length === 3) &&
    piece.every(({ type }, place) => type === "name" || (place > 0 && /^[A-Z]|integer/.test(type))) &&
    `A paragraph name is one word, and a statement begins with a verb. For a name, write ${piece.map(({ text }) => text).join("-")}.`,
];

const IN_STATEMENT: readonly Hint[] = [
  ({ first, before, found }) =>
    first.type === "DISPLAY" && before === first && (found?.kind ?? "word") === "word" && UNQUOTED_TEXT,
  ({ first, found, reader }) =>
    /^(MOVE|ADD|SUBTRACT|MULTIPLY|DIVIDE)$/.test(first.type) &&
    /^[-+*/]$/.test(found?.text ?? "") &&
    `${first.type} cannot calculate with ${found?.text}. ${reader.mini ? "Use one ADD, SUBTRACT, MULTIPLY or DIVIDE for each step." : "Use COMPUTE."}`,
  ({ piece, first }) =>
    /^(MOVE|ADD|SUBTRACT)$/.test(first.type) &&
    /^(TO|FROM) (integer|number|string|ZERO|SPACE)/.test(`${piece.at(-2)?.type} ${piece.at(-1)?.type}`) &&
    `${first.type} changes what follows ${piece.at(-2)?.type}, and a literal cannot be changed. Put the item there${first.type === "MOVE" ? ", and the literal first" : ", or name one after GIVING"}.`,
  ({ before, found, reader }) =>
    /^(END|ERROR|ELSE)$/.test(before?.type ?? "") &&
    reader.declared.atMarginA.has(found?.text ?? "") &&
    `A statement must follow ${before?.type}, and ${found?.text} is a paragraph. Write GO TO or PERFORM before it.`,
  ({ before, found }) =>
    found?.type === "THAN" &&
    before?.type === "name" &&
    `COBOL has no ${before.text} THAN. Write GREATER THAN or LESS THAN.`,
  ({ before, found }) =>
    before?.type === "=" &&
    /^[<>]$/.test(found?.type ?? "") &&
    `COBOL has no =${found?.type}. Write ${found?.type}=.`,
  ({ before, found }) =>
    before?.type === "LENGTH" &&
    found?.text === "(" &&
    "The word FUNCTION is missing. Write it before LENGTH.",
  ({ first, before }) =>
    first.type === "PERFORM" &&
    before?.text === "WHILE" &&
    "COBOL has no WHILE. Write UNTIL, and the condition that ends the loop.",
];

const IN_ENTRY: readonly Hint[] = [
  ({ first, before }) =>
    before === first &&
    "After the level number comes a name that begins with a letter, or FILLER. Write one.",
  ({ before, first }) =>
    !before &&
    `An entry begins with its level number, such as 01 or 02, and ${first.text} is not one. Put one first.`,
  ({ before, found }) =>
    before?.type === "picture" &&
    (found?.text === "(" || /^[9XZV]+$/.test(found?.text ?? "")) &&
    `A picture has no spaces in it. Take out the one after ${before.text}.`,
  ({ before, found }) =>
    (before?.type === "name" || before?.type === "FILLER") &&
    /^[S9XZV]+$/.test(found?.text ?? "") &&
    `The word PICTURE is missing. Write it after ${before.text}.`,
  ({ first, before, found }) =>
    (before?.type === "picture" || (first.text === "88" && before?.type === "name")) &&
    /^(=|integer|number|string|ZERO|SPACE)/.test(found?.type ?? "") &&
    `The word VALUE is missing. Write it ${found?.type === "=" ? "in place of =" : `after ${before.text}`}.`,
];

const nameInTwo: Hint = ({ before, found }) =>
  before?.type === "name" &&
  found?.type === "name" &&
  `${found.text} cannot follow the name ${before.text}. A name is one word, with no space in it. If ${found.text} is not part of it, take it out.`;

const endProgram: Hint = ({ before, reader }) =>
  before?.type === "PROGRAM" &&
  (reader.mini
    ? "Mini-COBOL has no END PROGRAM. Leave it out."
    : "END PROGRAM is followed by the program's name. Write it here.");

const HINTS: Partial<Record<Start, readonly Hint[]>> = {
  piece: IN_STATEMENT,
  DataDescription: [...IN_ENTRY, nameInTwo],
  programEntry: [nameInTwo],
  header: [endProgram],
};

export function hintFor(mistake: Mistake): string | undefined {
  const { start, piece, before } = mistake;
  const hints = start === "piece" && !before ? VERBLESS : (HINTS[start] ?? []);
  return laterCobol(piece) ?? hints.map((hint) => hint(mistake)).find((message) => message !== false);
}
