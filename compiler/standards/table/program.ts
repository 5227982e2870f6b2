/** The outline of a program, and its Identification Division and Configuration Section. */
import {
  added,
  beyondSpirit,
  dropped,
  EXTENSION,
  MINI,
  NUC_1,
  NUC_2,
  OF_1985,
  obsolete,
  PART,
  type Rows,
  requires,
} from "./row.ts";

const NOTE = "Say it in a NOTE in the Procedure Division.";

export const PROGRAM_ROWS = {
  Outline: {
    "division-header": ["division header", NUC_1, MINI],
    "section-header": ["section header of the first three divisions", NUC_1, MINI],
    "paragraph-header": ["PROGRAM-ID and the other fixed paragraphs", NUC_1, MINI],
    "id-division": ["ID DIVISION", EXTENSION, "Write IDENTIFICATION DIVISION."],
    "identification-omitted": ["program without IDENTIFICATION DIVISION", EXTENSION, PART],
    "environment-omitted": [
      "program without an ENVIRONMENT DIVISION",
      OF_1985,
      requires("an ENVIRONMENT DIVISION. Write one before this line, with a CONFIGURATION SECTION."),
    ],
    "data-division-omitted": [
      "program without a DATA DIVISION",
      OF_1985,
      requires("a DATA DIVISION. Write its header before this line."),
    ],
    "procedure-division-omitted": [
      "program without a PROCEDURE DIVISION",
      OF_1985,
      requires("a PROCEDURE DIVISION. Write one after this line."),
    ],
    "quoted-program-name": ["program-name in quotation marks", EXTENSION, "Leave them out."],
    "unportable-program-name": [
      "program-name that is not a letter followed by letters and digits",
      beyondSpirit(NUC_1),
      PART,
    ],
    "comment-paragraph": ["AUTHOR, INSTALLATION, DATE-WRITTEN or SECURITY", obsolete(NUC_1), NOTE],
    "date-compiled": ["DATE-COMPILED", obsolete(NUC_2), NOTE],
    remarks: ["REMARKS", EXTENSION, NOTE],
  },
  "Configuration Section": {
    "configuration-omitted": [
      "program without a CONFIGURATION SECTION",
      OF_1985,
      requires("a CONFIGURATION SECTION. Write one here, with SOURCE-COMPUTER and OBJECT-COMPUTER."),
    ],
    "configuration-header-omitted": ["CONFIGURATION SECTION without its header", EXTENSION, PART],
    "configuration-misordered": ["Configuration Section out of order", EXTENSION, PART],
    "source-computer-omitted": [
      "program that names no SOURCE-COMPUTER",
      OF_1985,
      requires("the name of the SOURCE-COMPUTER. Write SOURCE-COMPUTER. MINI."),
    ],
    "object-computer-omitted": [
      "program that names no OBJECT-COMPUTER",
      OF_1985,
      requires("the name of the OBJECT-COMPUTER. Write OBJECT-COMPUTER. MINI MEMORY 8000 CHARACTERS."),
    ],
    memory: ["MEMORY SIZE", obsolete(NUC_1), MINI],
    "memory-omitted": [
      "OBJECT-COMPUTER without MEMORY",
      NUC_1,
      requires("the size of the memory. After the name, write MEMORY 8000 CHARACTERS."),
    ],
    "memory-size": ["optional word SIZE", NUC_1, added("SIZE")],
    "memory-modules": ["MODULES of memory", NUC_1, "Give the size in CHARACTERS or WORDS."],
    "program-collating-sequence": ["PROGRAM COLLATING SEQUENCE", NUC_1],
    "special-names": ["SPECIAL-NAMES", NUC_1, "Leave the paragraph out."],
    "special-names-is-omitted": ["SPECIAL-NAMES clause without IS", OF_1985, PART],
    "mnemonic-name": ["mnemonic-name or switch", NUC_1, PART],
    "switch-status-omitted": ["switch without a condition-name", OF_1985, PART],
    "mnemonic-omitted": ["device or switch used without a mnemonic-name", EXTENSION, PART],
    alphabet: ["ALPHABET", OF_1985, PART],
    "alphabet-74": ["alphabet-name without the word ALPHABET", dropped(NUC_1), PART],
    "literal-alphabet": ["alphabet of literals", NUC_2, PART],
    "standard-2": ["STANDARD-2", OF_1985, PART],
    "symbolic-characters": ["SYMBOLIC CHARACTERS", OF_1985, PART],
    "class-clause": ["CLASS", OF_1985, PART],
    "currency-sign": ["CURRENCY SIGN", NUC_1, PART],
    "decimal-point": ["DECIMAL-POINT IS COMMA", NUC_1, PART],
  },
} satisfies Record<string, Rows>;
