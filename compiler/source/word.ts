/** Source text as the parser takes it: words, after continuation, COPY and REPLACE. */
import type { Span } from "./span.ts";

export interface SourceFile {
  readonly name: string;
  /** Decoded, but otherwise as it was saved. */
  readonly text: string;
  /** The number of its first line, for a deck that lies within a job deck. */
  readonly firstLine?: number;
}

export type WordKind =
  /** Reserved or the user's, in upper case. It has at least one letter or an inner hyphen. */
  | "word"
  /** With its sign if it has one, and with a full stop as its point even under DECIMAL-POINT IS COMMA. */
  | "number"
  /** The text is the value: no quotation marks, and doubled ones made single. */
  | "string"
  | "national"
  /** The text is the hexadecimal digits. */
  | "hexadecimal"
  /** What follows PICTURE [IS], in upper case. */
  | "picture"
  /** The text of a NOTE sentence, or of AUTHOR and its kind. A NOTE's is followed by its full stop. */
  | "commentary"
  /** One of ( ) : + - * / ** = < > <= >= */
  | "symbol"
  | "full-stop"
  /** It could not be made out, and has been reported. Nothing more is said of its entry or statement. */
  | "faulty";

export interface Word {
  readonly kind: WordKind;
  readonly text: string;
  readonly at: Span;
  /** Nothing stands before it on its card. */
  readonly startsLine: boolean;
  /** It begins in columns 8 to 11 of a fixed-format card. */
  readonly inAreaA: boolean;
  /** A separator or a line end comes before it. */
  readonly spaced: boolean;
  /** That separator is a comma or a semicolon, which tells `MAX(A, (B))` from a subscript. */
  readonly afterComma?: boolean;
}

/** One line of a deck or a member. */
export interface Card {
  readonly file: string;
  readonly line: number;
  /** With tabs expanded, so that a span's columns index it. */
  readonly image: string;
}

/** A use of a language element, which is a row of the feature table. */
export interface ElementUse {
  readonly element: string;
  readonly at: Span;
}

export interface SourceText {
  readonly words: readonly Word[];
  /** In the order of the listing: a member's cards follow its COPY. */
  readonly cards: readonly Card[];
  /** The elements that leave no trace among the words: comment lines, commas, lower case, COPY. */
  readonly uses: readonly ElementUse[];
  readonly free: boolean;
}

/** Finds a COPY member. */
export type Library = (member: string, library: string | undefined) => SourceFile | undefined;
