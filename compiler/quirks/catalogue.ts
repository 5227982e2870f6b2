/** The entries of the appendix to Giles's paper: each quirk's name, its class, and what it means. */
import type { Profile } from "../../emulator/profile/profile.ts";
import type { Description } from "../../emulator/profile/schema.ts";

export type QuirkName = keyof Description["quirks"];

export interface Entry {
  /** The alteration is slight (a), compatible with COBOL 65 (b), or incompatible with it (c). */
  readonly class: "a" | "b" | "c";
  /** The quirk in a sentence, or false if the machine does not have it. */
  inWords(profile: Profile): string | false;
}

export const APPENDIX: Readonly<Record<QuirkName, Entry>> = {
  "before-only": {
    class: "a",
    inWords: ({ quirks }) => quirks.beforeOnly && "WRITE has BEFORE but not AFTER.",
  },
  "value-of": {
    class: "a",
    inWords: ({ quirks }) =>
      quirks.valueOfClause !== "obeyed" && `VALUE OF IDENTIFICATION is ${quirks.valueOfClause}.`,
  },
  "redefines-storage-only": {
    class: "b",
    inWords: ({ quirks }) => quirks.redefinesStorageOnly && "REDEFINES is allowed in working storage only.",
  },
  "go-to-only": {
    class: "b",
    inWords: ({ quirks }) => quirks.goToOnly && "Only GO TO may follow AT END or SIZE ERROR.",
  },
  "input-type": {
    class: "b",
    inWords: ({ quirks }) => quirks.inputType && "The FD of an input file should have a TYPE clause.",
  },
  "word-length": {
    class: "b",
    inWords: ({ quirks }) =>
      quirks.wordLength !== undefined && `A name may have only ${quirks.wordLength} characters.`,
  },
  "figurative-spelling": {
    class: "b",
    inWords: ({ quirks }) =>
      quirks.figurativeSpelling.size > 0 &&
      [...quirks.figurativeSpelling]
        .map(([refused, demanded]) => `${refused} is fatal, and must be spelt ${demanded}.`)
        .join(" "),
  },
  "count-word": {
    class: "b",
    inWords: ({ quirks, charactersPerWord }) =>
      quirks.countWord &&
      `Each tape record must begin with a count word, a FILLER of X(${charactersPerWord}).`,
  },
  "recording-mode": {
    class: "b",
    inWords: ({ quirks }) => quirks.recordingMode && "The FD of a card or printer file needs RECORDING MODE.",
  },
  "full-cards": {
    class: "b",
    inWords: ({ quirks }) => quirks.fullCards && "A card record must describe all 80 columns.",
  },
  "point-needs-v": {
    class: "c",
    inWords: ({ quirks }) =>
      quirks.pointNeedsV &&
      "An edited picture needs V beside its point, or the item is handled as an integer.",
  },
  "zero-divide-fatal": {
    class: "c",
    inWords: ({ quirks }) =>
      quirks.zeroDivideFatal && "Division by zero ends the run, even under SIZE ERROR.",
  },
};

export const isQuirk = (rule: string): rule is QuirkName => Object.hasOwn(APPENDIX, rule);
