/** The keys of a profile file. machines/profile.schema.json is made from this. */
import * as v from "valibot";
import { LARGEST_CORE, PROFILE_FORMAT, SMALLEST_CORE } from "./limits.ts";

const text = (longest = 200) =>
  v.pipe(
    v.string("must be text; put it in quotation marks"),
    v.minLength(1, "must not be empty"),
    v.maxLength(longest, `must have at most ${longest} characters`),
    v.regex(/^[ -~\xA0-\uFFFF]*$/, "must be one line of text, with no control characters"),
  );

function between(least: number, most: number) {
  const message = `must be a number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
}

const whole = (least: number, most: number) =>
  v.pipe(between(least, most), v.integer("must be a whole number"));

const flag = () => v.boolean("must be true or false");

const oneOf = <const Options extends (string | number)[]>(...options: Options) =>
  v.picklist(options, `must be ${options.join(" or ")}`);

const listOf = <Item extends v.GenericSchema>(item: Item, least: number, most: number) =>
  v.pipe(
    v.array(item, "must be a list, such as [A, B]"),
    v.minLength(least, `must have at least ${least} in its list`),
    v.maxLength(most, `must have at most ${most} in its list`),
  );

const keys = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, `must be a mapping with the keys ${Object.keys(entries).join(", ")}`);

const about = <Schema extends v.GenericSchema>(description: string, schema: Schema) =>
  v.pipe(schema, v.description(description));

const marks = () => ({
  basis: v.optional(about("paper, appendix (a), (b) or (c), assumed, or the name of a source", text())),
  assumed: v.optional(about("The part of the fact that its basis does not support", text(400))),
});

/** A bare value, or a value with its marks. */
const fact = <Value extends v.GenericSchema>(description: string, value: Value) =>
  about(description, v.union([value, keys({ value, ...marks() })]));

/** true or false, or just the marks, which switch it on. */
const quirk = (description: string) => about(description, v.union([flag(), keys(marks())]));

function code() {
  const character = text(2);
  const row = text(256);
  return keys({
    bits: oneOf(6, 8),
    utf8: v.optional(about("Codes from 128 up are the bytes of UTF-8", flag())),
    graphics: about(
      "Rows of characters in the order of their codes. A row follows the last unless it says where it starts",
      listOf(v.union([row, keys({ from: whole(0, 255), row })]), 1, 256),
    ),
    aliases: v.optional(
      about(
        "Further characters, each with the graphic that it reads as",
        v.record(character, character, 'must be a mapping, such as { "^": "↑" }'),
      ),
    ),
    ...marks(),
  });
}

function labels() {
  const column = whole(1, 400);
  const columns = v.strictTuple([column, column], "must be the first and last columns, such as [5, 21]");
  return keys({
    length: whole(20, 400),
    volume: v.optional(text(20)),
    header: text(20),
    "end-of-file": text(20),
    "end-of-reel": text(20),
    identification: columns,
    "reel-number": columns,
    date: columns,
    "record-length": v.optional(columns),
    "block-count": columns,
    ...marks(),
  });
}

function names() {
  const word = "[A-Z0-9]([A-Z0-9-]{0,28}[A-Z0-9])?";
  const part = `(${word}|'${word}')`;
  const advice = "must be COBOL words in capitals, such as CARD-READER 1";
  const name = (pattern: string) =>
    v.pipe(
      v.string(advice),
      v.maxLength(40, "must have at most 40 characters"),
      v.regex(new RegExp(pattern), advice),
    );
  const units = listOf(name(`^${part}( ${part})*$`), 1, 40);
  return {
    computers: fact(
      "Names for SOURCE-COMPUTER and OBJECT-COMPUTER",
      listOf(name(`^${word}( ${word})*$`), 1, 40),
    ),
    reader: fact("What follows ASSIGN for the card reader. port writes the first", units),
    printer: fact("What follows ASSIGN for the printer", units),
    punch: fact("What follows ASSIGN for the card punch", units),
    tapes: fact("A list of names for each of the six drives", listOf(units, 6, 6)),
    unreserved: fact(
      "Words that COBOL-85 reserves and this compiler did not",
      listOf(name(`^${word}$`), 0, 400),
    ),
  };
}

function quirks() {
  const zero = v.optional(oneOf("ZERO", "ZEROS", "ZEROES"));
  const space = v.optional(oneOf("SPACE", "SPACES"));
  const length = whole(3, 30);
  const off = v.literal(false, "must be false or a mapping");
  return {
    "before-only": quirk("WRITE has BEFORE but not AFTER"),
    "value-of": fact("What becomes of VALUE OF IDENTIFICATION", oneOf("obeyed", "ignored", "refused")),
    "redefines-storage-only": quirk("REDEFINES is allowed in working storage only"),
    "go-to-only": quirk("Only GO TO may follow AT END or SIZE ERROR"),
    "input-type": quirk("The FD of an input file is to have a TYPE clause"),
    "word-length": about(
      "The most characters in a name",
      v.union([length, off, keys({ value: length, ...marks() })]),
    ),
    "figurative-spelling": about(
      "Each spelling that is refused, with the one that is demanded",
      v.union([
        off,
        keys({ ZERO: zero, ZEROS: zero, ZEROES: zero, SPACE: space, SPACES: space, ...marks() }),
      ]),
    ),
    "count-word": quirk("Each tape record begins with a FILLER of one word"),
    "recording-mode": quirk("Card and printer files need RECORDING MODE"),
    "full-cards": quirk("Card records must describe all 80 columns"),
    "point-needs-v": quirk("Without V beside it, the point of an edited picture is a mere insertion"),
    "zero-divide-fatal": quirk("Division by zero ends the run, even under SIZE ERROR"),
  };
}

function facts() {
  return {
    language: fact("The language when --language is not given", oneOf("mini", "cobol85")),
    code: about("The character code, which is also the collating sequence", code()),
    core: fact("Characters of core", whole(SMALLEST_CORE, LARGEST_CORE)),
    "characters-per-word": fact("For MEMORY ... WORDS and the count word", whole(1, 16)),
    "data-checks": fact("Whether a non-digit in a number or a wild subscript stops the run", flag()),
    "printer-width": fact("Print positions", whole(20, 1000)),
    disc: fact("Whether there is a disc", flag()),
    labels: about("The layout of tape labels", labels()),
  };
}

function sections() {
  const rate = (description: string) => fact(description, between(1, 1e9));
  const pattern = (what: string) =>
    fact(`The line for ${what}; {program} and {text} are filled in`, text(80));
  return {
    speeds: {
      "cycle-microseconds": fact("The time to fetch or store one character", between(0.001, 1000)),
      "cards-read-per-minute": rate("The reader's speed"),
      "cards-punched-per-minute": rate("The punch's speed"),
      "lines-per-minute": rate("The printer's speed"),
      "typed-characters-per-second": rate("The console typewriter's speed"),
      "tape-characters-per-second": rate("The tape drives' speed"),
      "disc-access-milliseconds": fact("The time to reach a record on the disc", between(0, 10_000)),
    },
    tape: {
      "reel-feet": fact("The length of a reel", between(1, 1e9)),
      "characters-per-inch": rate("The density of recording"),
      "gap-inches": fact("The gap between blocks", between(0, 12)),
      "rewind-inches-per-second": rate("The speed of rewinding"),
    },
    names: names(),
    console: {
      display: fact("Where DISPLAY goes", oneOf("typewriter", "standard-output")),
      displayed: pattern("DISPLAY"),
      halted: pattern("STOP with a literal"),
      ended: pattern("the end of the run"),
    },
    quirks: quirks(),
  };
}

const some = <Entries extends v.ObjectEntries>(entries: Entries) => v.optional(v.partial(keys(entries)));

/** What one file may say. All that it leaves out comes from the profile that it extends. */
export function fileSchema() {
  const { speeds, tape, names, console, quirks } = sections();
  return keys({
    format: v.optional(
      about(
        "The version of this format",
        v.literal(PROFILE_FORMAT, `must be ${PROFILE_FORMAT}; a later format needs a later minicobol`),
      ),
    ),
    extends: v.optional(
      about("A machine's name, or the path of a profile from this file's folder", text(1000)),
    ),
    name: v.optional(about("The machine or compiler, as its maker wrote it", text(60))),
    ...v.partial(keys(facts())).entries,
    speeds: some(speeds),
    tape: some(tape),
    names: some(names),
    console: some(console),
    quirks: some(quirks),
  });
}

/** A profile with all that it inherits. */
export function descriptionSchema() {
  const { speeds, tape, names, console, quirks } = sections();
  return v.object({
    name: v.string(),
    ...facts(),
    speeds: keys(speeds),
    tape: keys(tape),
    names: keys(names),
    console: keys(console),
    quirks: v.partial(keys(quirks)),
  });
}

export type ProfileFile = v.InferOutput<ReturnType<typeof fileSchema>>;
export type Description = v.InferOutput<ReturnType<typeof descriptionSchema>>;
