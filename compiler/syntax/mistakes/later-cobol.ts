/** What later standards and other compilers have, and how to do without it. */
import type { Piece } from "../reading/piece.ts";
import type { Reader } from "../reading/reader.ts";
import { LONGEST_MENDED } from "./limits.ts";

/** Each pattern is sought among a piece's words, which have a space before and after each. */
const LATER: readonly (readonly [RegExp, string])[] = [
  [/EXIT (?:PARAGRAPH|SECTION)/, "GO TO a closing paragraph that has only EXIT."],
  [/EXIT PERFORM/, "Set an item that the UNTIL tests, or GO TO a paragraph after the loop."],
  [/PERFORM FOREVER/, "Write PERFORM UNTIL and a condition."],
  [/BY VALUE/, "Write BY CONTENT."],
  [/RETURNING/, "Pass the result in a USING item, or in RETURN-CODE."],
  [/ADDRESS OF|(?<=^ \d+ .*)POINTER/, "Use a table and a subscript."],
  [
    /COMP(?:UTATIONAL)?-[126X]|FLOAT-\w+|BINARY-\w+/,
    "Use BINARY or COMP-3 with a PICTURE of up to 18 digits.",
  ],
  [/LOCAL-STORAGE SECTION/, "Put its items in the WORKING-STORAGE SECTION of an INITIAL program."],
  [/SCREEN SECTION/, "Use ACCEPT and DISPLAY, a line at a time."],
  [/REPOSITORY/, "Take the paragraph out, and write FUNCTION before each function's name."],
  [/(?<=^ \d+ \S+ )CONSTANT/, "Give the item a PICTURE and a VALUE."],
  [/(?<=^ (?:88|SET) .*)FALSE/, "MOVE another value to the item that the condition tests."],
  [/(?<=FUNCTION )TRIM/, "Count the spaces with INSPECT, and take the rest as in ITEM (1:N)."],
  [/(?<=^ )AT \d{4}/, "Use ACCEPT and DISPLAY, a line at a time."],
  [/(?<=^ READ .*)PREVIOUS/, "Files are read only forwards, so keep what is needed in a table."],
  [/(?<=^ START .*)KEY (?:IS )?(?:<=?|LESS)/, "START finds a key with =, >, >= or NOT <."],
  [/(?<=^ )APPLY/, "Take the clause out, and count lines in place of FORM-OVERFLOW."],
  [/(?<=^ )EXHIBIT/, "DISPLAY each name and its item."],
  [/(?<=^ )TRANSFORM/, "Write INSPECT item CONVERTING a TO b."],
  [/(?:READY|RESET) TRACE/, "Run the program with --trace."],
  [/(?<=^ WRITE .*)POSITIONING/, "Write ADVANCING."],
  [/RECURSIVE/, "Keep a table as a stack, and loop."],
  [/FOR TRAILING/, "INSPECT FUNCTION REVERSE of the item FOR LEADING."],
];

const PATTERNS = LATER.map(
  ([{ source }, advice]) => [new RegExp(`(?<= )(?:${source})(?= )`), advice] as const,
);

export const notInCobol85 = (construct: string, advice: string) =>
  `${construct} is not in COBOL-85, and this compiler does not have it. ${advice}`;

/** The message for a piece that could not be read because it is of a later COBOL. */
export function laterCobol(piece: Piece): string | undefined {
  const texts = piece.slice(0, LONGEST_MENDED).map(({ kind, text }) => (kind === "string" ? '""' : text));
  const words = ` ${texts.join(" ")} `;
  for (const [pattern, advice] of PATTERNS) {
    const [construct] = pattern.exec(words) ?? [];
    if (construct) return notInCobol85(construct, advice);
  }
  return undefined;
}

/** Each of these makes all that follows it unreadable. */
const DIALECTS = new Map([
  ["END-EXEC", notInCobol85("Embedded SQL or CICS, between EXEC and END-EXEC,", "Keep the data in files.")],
  ["CLASS-ID", notInCobol85("A class", "Write each method as a program, and CALL it.")],
  ["FUNCTION-ID", notInCobol85("A function of one's own", "Write it as a program, and CALL it.")],
]);

/** One message for a whole deck in such a dialect. Says whether it gave it. */
export function refuseDialect(reader: Reader): boolean {
  const { tokens, declared, mini } = reader;
  // The advice to use full COBOL comes first.
  if (mini) return false;
  const word = tokens.find(
    ({ type, text }) => type === "name" && DIALECTS.has(text) && !declared.names.has(text),
  );
  if (word) reader.error("syntax", word.at, DIALECTS.get(word.text) ?? "");
  return word !== undefined;
}
