/** A machine's profile: all that a COBOL programmer could observe of it. docs/profiles.md has the keys. */
import type { CharacterCode } from "./character-code.ts";

export type Language = "mini" | "cobol85";

export interface Profile {
  /** As given to --machine, or the file's name without its ending. */
  readonly id: string;
  /** As the maker wrote it. */
  readonly name: string;
  readonly language: Language;
  readonly code: CharacterCode;
  /** Characters of core. */
  readonly core: number;
  readonly charactersPerWord: number;
  /** Whether a non-digit in a number or a subscript out of range stops the run. */
  readonly dataChecks: boolean;
  readonly speeds: Speeds;
  readonly printerWidth: number;
  readonly tape: TapeDrives;
  readonly disc: boolean;
  readonly names: Names;
  readonly console: ConsoleStyle;
  readonly quirks: Quirks;
}

interface Speeds {
  /** The time to fetch or store one character. */
  readonly cycleMicroseconds: number;
  readonly cardsReadPerMinute: number;
  readonly cardsPunchedPerMinute: number;
  readonly linesPerMinute: number;
  readonly typedCharactersPerSecond: number;
  readonly tapeCharactersPerSecond: number;
  readonly discAccessMilliseconds: number;
}

interface TapeDrives {
  readonly reelFeet: number;
  readonly charactersPerInch: number;
  readonly gapInches: number;
  readonly rewindInchesPerSecond: number;
  readonly labels: LabelLayout;
}

/** Columns count from 1, and include both ends. */
export type Columns = readonly [first: number, last: number];

export interface LabelLayout {
  readonly length: number;
  /** The text that begins each kind of label. A volume label, where there is one, comes before the header. */
  readonly volume?: string;
  readonly header: string;
  readonly endOfFile: string;
  readonly endOfReel: string;
  /** In the header. The date is yyddd. */
  readonly identification: Columns;
  readonly reelNumber: Columns;
  readonly date: Columns;
  readonly recordLength?: Columns;
  /** In the trailer. */
  readonly blockCount: Columns;
}

/** The implementor's names. The first of each list is the one that `port` writes. */
export interface Names {
  readonly computers: readonly string[];
  /** Each is the words that follow ASSIGN [TO], with any apostrophes that the maker wrote. */
  readonly reader: readonly string[];
  readonly printer: readonly string[];
  readonly punch: readonly string[];
  /** One list for each of the six drives. */
  readonly tapes: readonly (readonly string[])[];
  /** Words that COBOL-85 reserves and this maker's compiler did not. */
  readonly unreserved: readonly string[];
}

/** A name may be followed by a model, as in IBM-360 G40. */
export const isComputer = (name: string, { computers }: Names): boolean =>
  computers.some((own) => `${name} `.startsWith(`${own} `));

interface ConsoleStyle {
  /** Where DISPLAY goes. */
  readonly display: "typewriter" | "standard-output";
  /** Patterns for the typewriter's lines, in which {program} and {text} are filled in. */
  readonly displayed: string;
  readonly halted: string;
  readonly ended: string;
}

/** The named rules that a profile can switch on. compiler/quirks/catalogue.ts has each in words. */
export interface Quirks {
  /** WRITE has BEFORE but not AFTER. */
  readonly beforeOnly: boolean;
  /** When it is ignored, a label is written and checked as if the clause were not there. */
  readonly valueOfClause: "obeyed" | "ignored" | "refused";
  readonly redefinesStorageOnly: boolean;
  /** Nothing but GO TO may follow AT END or SIZE ERROR. */
  readonly goToOnly: boolean;
  /** The FD of an input file is to have a TYPE clause, so Mini-COBOL admits one. */
  readonly inputType: boolean;
  /** The most characters in a name, where the compiler allows fewer than the language. */
  readonly wordLength: number | undefined;
  /** Each spelling that is refused, with the one that is demanded and that Mini-COBOL therefore admits. */
  readonly figurativeSpelling: ReadonlyMap<string, string>;
  /** The first word of each tape record is the executive's, which keeps the record's length there. */
  readonly countWord: boolean;
  /** The FD of a card or printer file must have RECORDING MODE, so Mini-COBOL admits it. */
  readonly recordingMode: boolean;
  /** A card's record must describe all 80 columns. */
  readonly fullCards: boolean;
  /** Without a V beside it, the point of an edited picture is a mere insertion. */
  readonly pointNeedsV: boolean;
  readonly zeroDivideFatal: boolean;
}
