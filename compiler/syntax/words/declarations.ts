/** A first look through the words, to see which names the programs give to things. */
import type { Word } from "../../source/word.ts";
import { isKeyword, wordSet } from "./reserved.ts";
import { BEFORE_PROCEDURE_NAME, DATA_CLAUSE_WORDS, isTerminator, LEVEL_INDICATORS } from "./roles.ts";

export interface Declarations {
  /** The words that stand where a name is given to something. */
  readonly places: ReadonlySet<Word>;
  readonly names: ReadonlySet<string>;
  /** The procedure names that begin in area A. */
  readonly atMarginA: ReadonlySet<string>;
  /** Every word outside the Procedure Divisions, among which are all the data names. */
  readonly described: ReadonlySet<string>;
  /** Every word that stands where the name of a procedure might. */
  readonly targets: ReadonlySet<string>;
}

const WITHOUT_DATA_ENTRIES = wordSet("PROCEDURE REPORT SCREEN");
const WHOLE_SENTENCES = wordSet("CONTINUE DECLARATIVES EXIT GO GOBACK NOTE SUPPRESS");

export function declarationsIn(words: readonly Word[]): Declarations {
  const places = new Set<Word>();
  const described = new Set<string>();
  const targets = new Set<string>();
  const labels: Word[] = [];
  let part = "";
  words.forEach((word, place) => {
    if (word.kind !== "word") return;
    const before = words[place - 1];
    const after = words[place + 1];
    if (after?.text === "DIVISION" || word.text === "PROGRAM-ID") part = word.text;
    else if (after?.text === "SECTION" && part !== "PROCEDURE") part = word.text;
    if (part !== "PROCEDURE") described.add(word.text);
    if (before?.kind === "word" && BEFORE_PROCEDURE_NAME.has(before.text)) targets.add(word.text);
    if (!WITHOUT_DATA_ENTRIES.has(part) && namesEntry(words, place)) places.add(word);
    const endsHeader = after?.kind === "full-stop" || after?.text === "SECTION";
    if (
      part === "PROCEDURE" &&
      word.text !== part &&
      endsHeader &&
      (before?.kind === "full-stop" || word.inAreaA)
    )
      labels.push(word);
  });
  for (const word of labels) if (namesProcedure(word, targets)) places.add(word);
  const textsOf = (some: Iterable<Word>) => new Set(Array.from(some, ({ text }) => text));
  const atMarginA = textsOf(labels.filter(({ inAreaA }) => inAreaA));
  return { places, names: textsOf(places), atMarginA, described, targets };
}

function namesEntry(words: readonly Word[], place: number): boolean {
  const [earlier, before, word, after] = [-2, -1, 0, 1].map((offset) => words[place + offset]);
  if (!before || !word) return false;
  if (before.kind === "word") {
    if (before.text === "SELECT") return word.text !== "OPTIONAL" && word.text !== "ASSIGN";
    return before.text === "OPTIONAL" || (LEVEL_INDICATORS.has(before.text) && after?.text !== "RECORDS");
  }
  if (before.kind !== "number" || earlier?.kind !== "full-stop" || word.text === "FILLER") return false;
  if (word.text === "INDEX") return after?.text === "PICTURE" || after?.text === "PIC";
  return !DATA_CLAUSE_WORDS.has(word.text) || (word.text === "BINARY" && after?.text === "PICTURE");
}

/** A keyword before a full stop is more likely a statement, whole or not, unless it looks like a header. */
function namesProcedure({ text, inAreaA }: Word, targets: ReadonlySet<string>): boolean {
  if (!isKeyword(text)) return true;
  return WHOLE_SENTENCES.has(text) || isTerminator(text)
    ? inAreaA && targets.has(text)
    : inAreaA || targets.has(text);
}
