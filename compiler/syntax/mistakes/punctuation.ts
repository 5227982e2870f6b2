/** Full stops and spaces in the wrong place. They are put right before anything is cut into pieces. */
import type { Context } from "../../compilation.ts";
import { spanning } from "../../source/span.ts";
import type { Word } from "../../source/word.ts";
import type { Declarations } from "../words/declarations.ts";
import { isKeyword, wordSet } from "../words/reserved.ts";
import { MINI_VERBS } from "../words/roles.ts";

const NEVER_FIRST = wordSet(`
  AFTER AND BEFORE BY EQUAL FROM GIVING GREATER INTO LESS OR RECORDS THAN THRU TO UNTIL USING VARYING`);
const NEVER_LAST = wordSet(
  "ADD AT FD IF IS MEMORY MOVE OCCURS OPEN PERFORM PIC PICTURE READ SELECT THAN THRU UNTIL WRITE",
);
const LAST_OF_PHRASE = wordSet("DIVISION ROUNDED SECTION");

const spellingOf = (word: Word | undefined) => (word?.kind === "word" ? word.text : "");

function isStrayStop(words: readonly Word[], place: number, division: string, mini: boolean): boolean {
  const [before, after] = [words[place - 1], words[place + 1]];
  if (!before || !after || before.kind === "commentary" || after.kind === "full-stop") return false;
  if (!after.startsLine && LAST_OF_PHRASE.has(spellingOf(after))) return true;
  if (division === "IDENTIFICATION") return false;
  // A reserved word between two full stops is more likely being used as a paragraph's name.
  if (NEVER_FIRST.has(spellingOf(after)) && words[place + 2]?.kind !== "full-stop") return true;
  if (after.startsLine) return false;
  if (after.kind === "symbol") return "(=<>".includes(after.text.charAt(0));
  const opensEntry = words[place - 2]?.kind === "full-stop";
  if (before.kind === "number") return division === "DATA" && opensEntry && after.kind === "word";
  if (division === "PROCEDURE" && before.inAreaA) return false;
  return NEVER_LAST.has(spellingOf(before)) || (mini && spellingOf(before) === "TO");
}

export function withoutStrayStops(words: readonly Word[], { diagnostics, language }: Context): Word[] {
  let division = "";
  return words.filter((word, place) => {
    if (spellingOf(word) === "DIVISION") division = spellingOf(words[place - 1]);
    if (spellingOf(word) === "PROGRAM-ID") division = "IDENTIFICATION";
    if (word.kind !== "full-stop" || !isStrayStop(words, place, division, language === "mini")) return true;
    diagnostics.error(
      "early-full-stop",
      word.at,
      "This full stop comes too soon, since more must follow. Take it out.",
    );
    return false;
  });
}

/** What follows these may be the name of a function or a device, which no entry declares. */
const BEFORE_UNDECLARED = wordSet("ADVANCING AFTER BEFORE ENTER FROM FUNCTION SET UPON");
const GLUED_KEYWORDS = [...MINI_VERBS, "TO", "FROM", "BY", "INTO", "GIVING", "INPUT", "OUTPUT", "THRU"];
const CONSTANT = /^(?:\d+|ZERO|SPACES)$/;

/** MOVEZERO, or TOTALGIVING. */
function divided(text: string, { names }: Declarations): [string, string] | undefined {
  for (const keyword of GLUED_KEYWORDS) {
    const [head, tail] = [text.slice(0, -keyword.length), text.slice(keyword.length)];
    if (text.startsWith(keyword) && (names.has(tail) || CONSTANT.test(tail))) return [keyword, tail];
    if (text.endsWith(keyword) && (names.has(head) || CONSTANT.test(head))) return [head, keyword];
  }
  return undefined;
}

/** GROSS PAY for GROSS-PAY, or GI VING. */
function joined(first: string, second: string, { names }: Declarations): string | undefined {
  if (names.has(`${first}-${second}`)) return `${first}-${second}`;
  return names.has(first + second) || (isKeyword(first + second) && !isKeyword(first))
    ? first + second
    : undefined;
}

const respelt = (word: Word, text: string): Word => ({
  ...word,
  kind: /^\d+$/.test(text) ? "number" : "word",
  text,
});

/** Only a word that means nothing where it stands is taken for part of another, or for two. */
export function withSpacesMended(
  words: readonly Word[],
  declared: Declarations,
  { diagnostics }: Context,
): Word[] {
  const { names, described, targets } = declared;
  const isStrange = (place: number) => {
    const text = spellingOf(words[place]);
    if (text === "" || isKeyword(text) || described.has(text) || names.has(text)) return false;
    return !BEFORE_UNDECLARED.has(spellingOf(words[place - 1]));
  };
  const mended: Word[] = [];
  words.forEach((word, place) => {
    const last = mended.at(-1);
    const strange = isStrange(place);
    const mayJoin =
      last?.kind === "word" && word.kind === "word" && !word.startsLine && (strange || isStrange(place - 1));
    const whole = mayJoin && joined(last.text, word.text, declared);
    const parts = strange && !targets.has(word.text) && divided(word.text, declared);
    if (whole) {
      const at = spanning(last.at, word.at);
      diagnostics.error("misspelt-word", at, `A word has no space in it. Did you mean ${whole}?`);
      mended.splice(-1, 1, respelt({ ...last, at }, whole));
    } else if (parts) {
      diagnostics.error(
        "misspelt-word",
        word.at,
        `${word.text} is not a word. Did you mean ${parts.join(" ")}?`,
      );
      const [first, second] = parts;
      mended.push(respelt(word, first), { ...respelt(word, second), startsLine: false, inAreaA: false });
    } else mended.push(word);
  });
  return mended;
}
