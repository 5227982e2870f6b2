/**
 * Applies the compile-time rules that the profile switches on. The appendix's class (c) is not here: those
 * two quirks show only at object time, which is what makes them traps.
 */
import type { Profile } from "../../emulator/profile/profile.ts";
import { clause } from "../analysis/meaning.ts";
import type { Program } from "../analysis/model.ts";
import type { Context, Unit } from "../compilation.ts";
import { CARD_WIDTH } from "../source/layout/cards.ts";
import type { Span } from "../source/span.ts";
import { statementsOf } from "../syntax/walk.ts";
import { APPENDIX, isQuirk, type QuirkName } from "./catalogue.ts";
import {
  countWordOf,
  definedNames,
  fileClauses,
  fileRedefinitions,
  filesOn,
  hasClause,
  inputFiles,
  mediumOf,
  phraseBeyondGoTo,
  recordsOn,
  writesAfter,
} from "./subjects.ts";

interface Offence {
  readonly at: Span;
  /** How to put it right. */
  readonly remedy: string;
  readonly severity?: "warning" | "error";
}

type Rule = (program: Program, profile: Profile) => Offence[];

const RULES: Partial<Record<QuirkName, Rule>> = {
  "before-only": (program) =>
    statementsOf(program.tree)
      .filter(writesAfter)
      .map(({ advancing }) => ({
        at: advancing.at,
        remedy: "Write BEFORE, and give this spacing to the line above.",
      })),

  "value-of": (program, { quirks }) =>
    fileClauses(program, "value-of").map(({ at }) => ({
      at,
      remedy: "Delete the clause: any labelled reel will then be accepted.",
      severity: quirks.valueOfClause === "ignored" ? "warning" : "error",
    })),

  "redefines-storage-only": (program) =>
    fileRedefinitions(program).map(({ name, entry, at }) => ({
      at: clause(entry.clauses, "redefines")?.at ?? at,
      remedy: `Describe ${name} in another record of the same file.`,
    })),

  "go-to-only": (program) =>
    statementsOf(program.tree)
      .flatMap((statement) => phraseBeyondGoTo(statement) ?? [])
      .map(({ at }) => ({ at, remedy: "Put these statements in a paragraph, and GO TO that." })),

  "input-type": (program) =>
    inputFiles(program)
      .filter((file) => !hasClause(file, "type"))
      .map((file) => ({
        at: file.entry?.name.at ?? file.at,
        remedy: `Write TYPE IS ${mediumOf(file)} after ${file.name}.`,
        severity: "warning",
      })),

  "word-length": (program, { quirks: { wordLength = Number.POSITIVE_INFINITY } }) =>
    definedNames(program)
      .filter(({ text }) => text.length > wordLength)
      .map(({ text, at }) => ({ at, remedy: `Shorten ${text}, which has ${text.length}.` })),

  "count-word": (program, { charactersPerWord }) =>
    recordsOn(program, "tape")
      .filter((record) => !countWordOf(record, charactersPerWord))
      .map(({ name, at }) => ({ at, remedy: `Make that the first item of ${name}.` })),

  "recording-mode": (program) =>
    filesOn(program, "reader", "printer", "punch")
      .filter((file) => file.entry && !hasClause(file, "recording-mode"))
      .map((file) => ({
        at: file.entry?.name.at ?? file.at,
        remedy: `Write RECORDING MODE IS F after ${file.name}.`,
      })),

  "full-cards": (program) =>
    recordsOn(program, "reader", "punch")
      .filter(({ size }) => size < CARD_WIDTH)
      .map(({ name, at, size }) => ({
        at,
        remedy: `${name} has ${size}: end it with ${CARD_WIDTH - size} of FILLER.`,
      })),
};

export function checkQuirks(unit: Unit, { profile, diagnostics }: Context): void {
  const report = (rule: QuirkName, { at, remedy, severity = "error" }: Offence) => {
    const entry = APPENDIX[rule];
    const message = `${profile.name}, appendix (${entry.class}): ${entry.inWords(profile)} ${remedy}`;
    diagnostics[severity](rule, at, message);
  };
  for (const rule of Object.keys(RULES).filter(isQuirk)) {
    if (!APPENDIX[rule].inWords(profile)) continue;
    for (const program of unit.programs) {
      for (const offence of RULES[rule]?.(program, profile) ?? []) report(rule, offence);
    }
  }
  for (const { kind, text, at } of unit.text.words) {
    const demanded = kind === "word" && profile.quirks.figurativeSpelling.get(text);
    if (demanded) report("figurative-spelling", { at, remedy: `Write ${demanded} here.` });
  }
}
