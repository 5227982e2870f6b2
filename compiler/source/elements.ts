/** The language elements that reading notices. Each is a row of the feature table. */

export type SourceElement =
  /** An asterisk or a slant in column 7. */
  | "comment-line"
  /** `*>` */
  | "inline-comment"
  /** EJECT, and SKIP1 to SKIP3. */
  | "listing-control"
  | "debugging-line"
  | "continued-literal"
  /** A word, a number or a picture that goes on to a continuation line. */
  | "continued-word"
  | "free-format"
  /** Something other than digits in columns 1 to 6. */
  | "lettered-sequence"
  | "lower-case"
  /** A comma or a semicolon as a separator. */
  | "comma"
  | "apostrophe"
  | "hexadecimal-literal"
  | "national-literal"
  | "national-word"
  | "underscore"
  /** Over 30 characters, or 13 with a national one among them. */
  | "long-word"
  /** Over 160 characters. */
  | "long-literal"
  | "copy"
  /** OF or IN a library. */
  | "copy-library"
  | "copy-replacing"
  | "nested-copy"
  /** A member's name of over 8 characters. */
  | "long-text-name"
  /** Over 150 operands in one COPY or REPLACE. */
  | "many-replacings"
  | "replace";
