/** From a file's text to the parser's words: cards, lines, text words, COPY, REPLACE, words. */
import type { Context } from "../compilation.ts";
import { startOf } from "./layout/cards.ts";
import { copyMembers } from "./library/copy.ts";
import { applyReplace } from "./library/replace.ts";
import { Reading } from "./reading.ts";
import type { Card, SourceFile, SourceText } from "./word.ts";
import { scan, type TextWord } from "./words/text-words.ts";
import { wordsOf } from "./words/words.ts";

/** There are no words only after an error that says why, and then nothing more should be said. */
export function readSource(file: SourceFile, context: Context): SourceText {
  const reading = new Reading(context);
  const deck = scan(file, context.free ?? false, reading);
  reading.mayGrow(deck.words.length + deck.cards.length, startOf(file));
  const { cards, words: text } = copyMembers(deck, reading);
  const words = reading.abandoned
    ? []
    : separatePrograms(text).flatMap((program) => wordsOf(applyReplace(program, reading), reading));
  if (words.length === 0 && !reading.abandoned) reportEmpty(file, cards, reading);
  return { words: reading.abandoned ? [] : words, cards, uses: reading.uses, free: deck.free };
}

/** REPLACE, DEBUGGING MODE and DECIMAL-POINT hold to the end of an outermost program, and no further. */
function separatePrograms(words: readonly TextWord[]): TextWord[][] {
  const programs: TextWord[][] = [];
  let start = 0;
  let depth = 0;
  words.forEach((word, place) => {
    if (word.key === "PROGRAM-ID") depth++;
    if (word.kind !== "full-stop" || words[place - 3]?.key !== "END") return;
    if (words[place - 2]?.key !== "PROGRAM" || --depth !== 0) return;
    programs.push(words.slice(start, place + 1));
    start = place + 1;
  });
  return [...programs, words.slice(start)];
}

function reportEmpty(file: SourceFile, cards: readonly Card[], reading: Reading): void {
  const cause =
    cards.length === 0 ? "This file is empty." : "This file has only comments and sequence numbers.";
  reading.abandon(
    "empty-source",
    startOf(file),
    `${cause} A program begins with IDENTIFICATION DIVISION, in column 8.`,
  );
}
