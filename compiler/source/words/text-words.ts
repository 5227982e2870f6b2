/** Cuts lines into text words, which are what COPY and REPLACE compare. */
import moo from "moo";
import { cardsOf } from "../layout/cards.ts";
import { joinContinuations, type Line, spanIn } from "../layout/lines.ts";
import { programText } from "../layout/reference-format.ts";
import { mayRead } from "../layout/size.ts";
import type { Reading } from "../reading.ts";
import { type Span, spanning } from "../span.ts";
import type { Card, SourceFile, Word, WordKind } from "../word.ts";
import { type Commentary, commentaryFinder } from "./commentary.ts";
import { strayCommentTest } from "./stray-comments.ts";

const RULES = {
  /** moo takes a lone character without a regular expression, and most spaces are alone. */
  space: [{ match: " " }, { match: /\s+/, lineBreaks: true }],
  literal: /[XNxn]?(?:(?:"[^"\n]*")+(?!")|(?:'[^'\n]*')+(?!'))/,
  unclosed: /[XNxn]?["'][^\n]*/,
  "pseudo-text": "==",
  bracket: /[():]/,
  "full-stop": /\.(?=\s|==|$)/,
  comma: /;|,(?=\s|==|$|[XNxn]?["'])/,
  /** A word, a number, an operator, part of a picture, or several of them with no space between. */
  characters: /[<>]=?|=|(?:[^\s"'():;,.<>=]+|[.,](?!\s|==|$|[XNxn]?["']))+|\./,
} satisfies moo.Rules;

/** What comes between a word and the one before it. */
type Gap = "none" | "space" | "line";

type Kind = keyof typeof RULES | "commentary";

export interface TextWord {
  readonly kind: Kind;
  /** As it was written. */
  readonly text: string;
  /** What is compared: the text in upper case, unless it is a literal. */
  readonly key: string;
  readonly at: Span;
  readonly startsLine: boolean;
  readonly inAreaA: boolean;
  readonly spaced: boolean;
  readonly afterComma: boolean;
  readonly debugging: boolean;
  readonly free: boolean;
}

type Spelling = Pick<TextWord, "text" | "key">;

/** A deck or a member, before any COPY in it is obeyed. */
export interface Scanned {
  readonly name: string;
  readonly cards: readonly Card[];
  readonly words: readonly TextWord[];
  readonly free: boolean;
}

let compiled: moo.Lexer | undefined;

const RULE_NAMES = new Set<string | undefined>(Object.keys(RULES));
const isRule = (type: string | undefined): type is keyof typeof RULES => RULE_NAMES.has(type);

export function scan(file: SourceFile, free: boolean, reading: Reading): Scanned {
  const cards = mayRead(file, reading) ? cardsOf(file, free) : [];
  const lines = joinContinuations(programText(cards, free, reading), reading);
  return { name: file.name, cards, words: textWords(lines, reading), free: lines[0]?.free ?? free };
}

function textWords(lines: readonly Line[], reading: Reading): TextWord[] {
  compiled ??= moo.compile(RULES);
  const lexer = compiled;
  const words: TextWord[] = [];
  const commentaryAfter = commentaryFinder(lines, words, reading);
  const isStrayComment = strayCommentTest(words, reading);
  /** Each spelling is kept once, in upper case too, since a deck uses few words many times. */
  const spellings = new Map<string, Spelling>();
  let afterComma = false;

  function spellingOf(kind: Kind, text: string): Spelling {
    const known = spellings.get(text);
    if (known) return known;
    const spelling = { text, key: kind === "characters" ? text.toUpperCase() : text };
    spellings.set(text, spelling);
    return spelling;
  }

  /** Reads to the end of the line, or as far as commentary, which the lexer must not see. */
  function readLine(line: Line, row: number, from: number): Commentary | undefined {
    if (from === 0 && (isStrayComment(line) || controlsListing(line, words.at(-1), reading)))
      return undefined;
    let gap: Gap = from === 0 ? "line" : "none";
    const origin = from || line.text.length - line.text.trimStart().length;
    lexer.reset(line.text.slice(origin));
    for (let token = lexer.next(); token; token = lexer.next()) {
      const { type, text } = token;
      const start = origin + token.offset;
      if (type === "comma") reading.use("comma", spanIn(line, start, start + 1));
      if (type === "space" || type === "comma" || !isRule(type)) {
        if (gap === "none") gap = "space";
        afterComma ||= type === "comma";
        continue;
      }
      const at = spanIn(line, start, start + text.length);
      if (!reading.hasRoom(words.length, at)) return undefined;
      words.push(textWord(type, spellingOf(type, text), at, line, gap, afterComma));
      gap = "none";
      afterComma = false;
      const commentary = commentaryAfter(row, start + text.length);
      if (commentary) return commentary;
    }
    return undefined;
  }

  for (let row = 0, from = 0, line = lines[0]; line; line = lines[row]) {
    const commentary = readLine(line, row, from);
    if (commentary) words.push(commentaryWord(commentary, line, lines.slice(row, commentary.lastRow + 1)));
    [row, from] = commentary ? [commentary.lastRow, commentary.end] : [row + 1, 0];
  }
  return words;
}

/** IBM's EJECT and SKIP space the listing. In area A, with a full stop or within a sentence, the word may be a name. */
function controlsListing(line: Line, last: TextWord | undefined, reading: Reading): boolean {
  if (line.free || line.inAreaA || (last && last.kind !== "full-stop")) return false;
  const [lead, word] = /^ *(EJECT|SKIP[123])$/.exec(line.text) ?? [];
  if (lead && word) reading.use("listing-control", spanIn(line, lead.length - word.length, lead.length));
  return lead !== undefined;
}

function textWord(
  kind: Kind,
  { text, key }: Spelling,
  at: Span,
  line: Line,
  gap: Gap,
  afterComma: boolean,
): TextWord {
  const { debugging, free } = line;
  const startsLine = gap === "line";
  const inAreaA = startsLine && line.inAreaA;
  return { kind, text, key, at, startsLine, inAreaA, spaced: gap !== "none", afterComma, debugging, free };
}

function commentaryWord({ start, end }: Commentary, first: Line, lines: readonly Line[]): TextWord {
  const parts = lines.map((line, row) =>
    line.text.slice(row ? 0 : start, row === lines.length - 1 ? end : undefined),
  );
  const at = spanning(spanIn(first, start, start), spanIn(lines.at(-1) ?? first, end, end));
  const text = parts.map((part) => part.trim()).join(" ");
  return textWord("commentary", { text: text.trim(), key: "" }, at, first, "space", false);
}

/** A word for the parser, which stands where a text word stood. */
export function wordFrom(
  { at, startsLine, inAreaA, spaced, afterComma }: TextWord,
  kind: WordKind,
  text: string,
): Word {
  return { kind, text, at, startsLine, inAreaA, spaced, afterComma };
}
