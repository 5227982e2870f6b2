/**
 * The extracodes: calls on the executive. Each comment gives the operands; `[x]` may be the operand `none`,
 * and `(x y)...` repeats. A choice from one of the lists below is passed as its place in the list.
 *
 * An extracode touches no core but its operands and the areas of the file that it names. One that has an
 * outcome sets the comparison indicator: EQUAL for success or truth; LOW for falsehood, overflow, end of
 * file, end of page or an invalid key; HIGH for any other file error.
 *
 * Object decks hold these by number, so the lists only ever grow at the end.
 */
export const EXTRACODES = [
  // All that Mini-COBOL needs.
  "OPEN", // file, mode, option
  "CLOSE", // file, option
  "READ", // file. Reads the next record into the file's record area
  "WRITE", // file, record, [relative key]
  "PRINT", // file, record, advancing, lines
  "DISPLAY", // unit, ends line (0 or 1), text...
  "PAUSE", // text. STOP literal

  // COBOL-85's files.
  "FETCH", // file, key. Reads by a relative key's value, or by the record key of that number (0 is prime)
  "REWRITE", // file, record, [relative key]
  "DELETE", // file, [relative key]
  "START", // file, relation (indicator bits), key as for FETCH, [characters of the key that count]
  "ENQUIRE", // file, enquiry, result. Leaves the indicator alone
  "LINAGE", // file, body, footing, top, bottom. Gives the page layout for the next OPEN or new page
  "COMPLAIN", // file. Fails with the file's last status, which the program has not provided for
  "SORT-BEGIN", // file, [collating table], (descending (0 or 1), key field in the record area)...
  "SORT-RELEASE", // file, record
  "SORT-ORDER", // file. A stable sort, which also serves MERGE
  "SORT-RETURN", // file
  "SORT-END", // file

  // COBOL-85's text handling. `width` is 1, or 2 for national characters.
  "STRING", // width, target, [pointer], (source, [delimiter])...
  "UNSTRING", // width, source, [pointer], [tally], n, n times (all, delimiter), (justified, to, [delimiter], [count])...
  "TALLY", // width, subject, (inspection, counter, [pattern], [before], [after])...
  "REPLACE", // width, subject, (inspection, [pattern], replacement, [before], [after])... A short replacement repeats
  "CONVERT", // width, subject, from, to, [before], [after]. A short `to` repeats
  "NUMERIC", // field. Does it hold a valid number of its form?
  "CLASS", // text, members. Is each character a member?
  "COLLATE", // table of each code's rank, repeated (0 or 1), left, right. COMPARE in another alphabet
  "DE-EDIT", // text, a "9" for each digit position and a space for each other, scale. Pushes the value

  // COBOL-85's arithmetic.
  "POWER", // base, exponent. Pushes the result
  "ARGUMENT", // starts a list (0 or 1), [value]. Builds the list of a FUNCTION that has ALL subscripts
  "FUNCTION", // function, result, [collating table], argument... One that needs arguments and has none takes the newest list

  // The rest of COBOL-85.
  "ACCEPT", // unit, text, [columns that it stands for]
  "TODAY", // reading, text
  "SENSE", // switch. Switch 0 is the debugging switch
  "SWITCH", // switch, on (0 or 1)
  "RESTORE", // text. Loads that area again from the object program
  "OVERLAY", // overlay. Loads it, unless it is in core already
  "FAIL", // failure, text

  // Between the machine's forms and the host's. A run of `count` characters is national (1) or plain (0).
  "SPELL", // value, decimal point, text, length. Writes a number with no idle zeros, and stores its length
  "WIDEN", // from, to, (national, count in `to`)... UTF-8 becomes national characters
  "NARROW", // from, to, [length], (national, count in `from`)... The reverse. With no length to store, it trims
] as const;
export type ExtracodeName = (typeof EXTRACODES)[number];

export const OPEN_MODES = ["input", "output", "i-o", "extend"] as const;
export type OpenMode = (typeof OPEN_MODES)[number];
export const OPEN_OPTIONS = ["none", "no-rewind", "reversed"] as const;
export type OpenOption = (typeof OPEN_OPTIONS)[number];
/** `if-open` is the silent CLOSE that CANCEL gives. */
export const CLOSE_OPTIONS = ["none", "reel", "reel-for-removal", "no-rewind", "lock", "if-open"] as const;
export type CloseOption = (typeof CLOSE_OPTIONS)[number];
export const ADVANCINGS = ["before", "after", "before-page", "after-page"] as const;
export type Advancing = (typeof ADVANCINGS)[number];
/** `status` is two characters of text. `mode` is that of the last OPEN tried, or 9 once the file is closed. */
export const ENQUIRIES = ["status", "length", "relative-key", "linage-counter", "mode"] as const;

/** `standard` is the card reader for ACCEPT, and wherever the profile sends it for DISPLAY. */
export const UNITS = ["standard", "console", "printer", "punch"] as const;
export const INSPECTIONS = ["characters", "all", "leading", "first"] as const;
/** These give 6, 5, 1, 8, 8 and 7 digits. */
export const READINGS = ["date", "day", "day-of-week", "time", "date-yyyymmdd", "day-yyyyddd"] as const;
/** The text of FAIL names the program or paragraph. */
export const FAILURES = [
  "no-such-program",
  "recursive-call",
  "missing-parameter",
  "unaltered-go-to",
] as const;

/** The intrinsic functions of the 1989 amendment. The compiler works out LENGTH and WHEN-COMPILED itself. */
export const FUNCTIONS = (
  "ACOS ANNUITY ASIN ATAN CHAR COS CURRENT-DATE DATE-OF-INTEGER DAY-OF-INTEGER FACTORIAL INTEGER " +
  "INTEGER-OF-DATE INTEGER-OF-DAY INTEGER-PART LOG LOG10 LOWER-CASE MAX MEAN MEDIAN MIDRANGE MIN MOD " +
  "NUMVAL NUMVAL-C ORD ORD-MAX ORD-MIN PRESENT-VALUE RANDOM RANGE REM REVERSE SIN SQRT " +
  "STANDARD-DEVIATION SUM TAN UPPER-CASE VARIANCE"
).split(" ");
