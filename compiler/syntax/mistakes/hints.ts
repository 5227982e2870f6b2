/** Mistakes that are common enough to have a message of their own. */
import type { Start } from "../grammar/derivation.ts";
import type { Token } from "../words/tokens.ts";

export interface Mistake {
  readonly start: Start;
  /** The piece's words, with a space before and after each. */
  readonly words: string;
  readonly first: Token;
  /** The token that made no sense, and the one before it. */
  readonly found: Token | undefined;
  readonly before: Token | undefined;
  readonly mini: boolean;
}

/** What later standards and other compilers have, and how to do without it. */
const LATER: readonly (readonly [RegExp, string])[] = [
  [/EXIT (?:PARAGRAPH|SECTION)/, "GO TO a closing paragraph that has only EXIT."],
  [/EXIT PERFORM/, "Set an item that the UNTIL tests, or GO TO a paragraph after the loop."],
  [/PERFORM FOREVER/, "Write PERFORM UNTIL and a condition."],
  [/BY VALUE/, "Write BY CONTENT."],
  [/RETURNING/, "Pass the result in a USING item, or in RETURN-CODE."],
  [/ADDRESS OF|(?<=USAGE (?:IS )?)POINTER/, "Use a table and a subscript."],
  [
    /COMP(?:UTATIONAL)?-[126X]|FLOAT-\w+|BINARY-\w+/,
    "Use BINARY or COMP-3 with a PICTURE of up to 18 digits.",
  ],
  [/LOCAL-STORAGE SECTION/, "Put its items in the WORKING-STORAGE SECTION of an INITIAL program."],
  [/SCREEN SECTION/, "Use ACCEPT and DISPLAY, a line at a time."],
  [/REPOSITORY/, "Take the paragraph out, and write FUNCTION before each function's name."],
  [/RECURSIVE/, "Keep a table as a stack, and loop."],
  [/FOR TRAILING/, "INSPECT FUNCTION REVERSE of the item FOR LEADING."],
];

export function laterCobol(words: string): string | undefined {
  for (const [pattern, advice] of LATER) {
    const [construct] = new RegExp(`(?<= )(?:${pattern.source})(?= )`).exec(words) ?? [];
    if (construct) return `${construct} is not in COBOL-85, and this compiler does not have it. ${advice}`;
  }
  return undefined;
}

const HINTS: readonly ((mistake: Mistake) => string | false | undefined)[] = [
  ({ words }) => laterCobol(words),
  ({ start, before, words, mini }) =>
    start === "piece" &&
    !before &&
    words.includes(" = ") &&
    `A statement begins with a verb. To give an item a value, write ${mini ? "MOVE a TO b, or ADD a b GIVING c" : "MOVE a TO b, or COMPUTE b = a"}.`,
  ({ start, first }) =>
    start === "piece" &&
    first.text === "PRINT" &&
    "COBOL has no PRINT. Write DISPLAY for the console, or WRITE a record to the printer.",
  ({ start, first, words, mini }) =>
    start === "piece" &&
    mini &&
    first.type === "name" &&
    first.inAreaA &&
    /^( [\w-]+){2,3} $/.test(words) &&
    `A paragraph name is one word, and a statement begins with a verb. For a name, write ${words.trim().replaceAll(" ", "-")}.`,
  ({ first, found }) =>
    first.type === "DISPLAY" &&
    (found?.kind ?? "word") === "word" &&
    found?.type !== "UPON" &&
    'DISPLAY is followed by the name of an item, or by text in quotation marks, as in DISPLAY "END OF JOB".',
  ({ first, found, mini }) =>
    /^(MOVE|ADD|SUBTRACT|MULTIPLY|DIVIDE)$/.test(first.type) &&
    /^[-+*/]$/.test(found?.text ?? "") &&
    `${first.type} cannot calculate with ${found?.text}. ${mini ? "Use one ADD, SUBTRACT, MULTIPLY or DIVIDE for each step." : "Use COMPUTE."}`,
  ({ start, before, first }) =>
    start === "DataDescription" &&
    !before &&
    `An entry begins with its level number, such as 01 or 02, and ${first.text} is not one. Put one first.`,
  ({ start, before, found }) =>
    start === "DataDescription" &&
    before?.type === "picture" &&
    (found?.text === "(" || /^[9XZV]+$/.test(found?.text ?? "")) &&
    `A picture has no spaces in it. Take out the one after ${before.text}.`,
  ({ start, before, found }) =>
    start === "DataDescription" &&
    (before?.type === "name" || before?.type === "FILLER") &&
    /^[S9XZV]+$/.test(found?.text ?? "") &&
    `The word PICTURE is missing. Write it after ${before.text}.`,
  ({ start, before, found }) =>
    (start === "DataDescription" || start === "programEntry") &&
    before?.type === "name" &&
    found?.type === "name" &&
    `${found.text} cannot follow the name ${before.text}. A name is one word, with no space in it. If ${found.text} is not part of it, take it out.`,
];

export function hintFor(mistake: Mistake): string | undefined {
  for (const hint of HINTS) {
    const message = hint(mistake);
    if (message) return message;
  }
  return undefined;
}
