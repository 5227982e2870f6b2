/**
 * Makes the appendix's alterations to a deck. Each alteration reads the deck as the last one left it, and at the
 * end the new machine's compiler is the judge: whatever it still refuses is for a person to decide.
 */
import type { Profile } from "../../emulator/profile/profile.ts";
import type { Compilation, CompileOptions } from "../compilation.ts";
import { compile } from "../compile.ts";
import { isQuirk } from "../quirks/catalogue.ts";
import type { SourceFile } from "../source/word.ts";
import { cautions } from "./alterations/cautions.ts";
import { addClauses, dropRecordingMode, dropType, dropValueOf } from "./alterations/clauses.ts";
import { guardDivisions } from "./alterations/division.ts";
import { computerNames, memorySize, unitNames } from "./alterations/environment.ts";
import * as gnucobol from "./alterations/gnucobol.ts";
import { countWords, fullCards } from "./alterations/padding.ts";
import { goToOnly } from "./alterations/phrases.ts";
import { redefinesInStorageOnly } from "./alterations/redefinitions.ts";
import { beforeOnly } from "./alterations/spacing.ts";
import { rename, respellFiguratives, vBesidePoint } from "./alterations/spelling.ts";
import { Deck, type Ported } from "./deck.ts";
import type { Alteration } from "./draft.ts";
import { RESERVED_BY_GNUCOBOL } from "./gnucobol-words.ts";

/** Alterations that touch different words can share one reading of the deck. */
const together =
  (...alterations: Alteration[]): Alteration =>
  (draft, program) => {
    for (const alteration of alterations) alteration(draft, program);
  };

/** Those that add statements or records come before those that would have to alter what is added. */
const FOR_A_MACHINE: readonly Alteration[] = [
  cautions,
  guardDivisions({ lastRound: false }),
  guardDivisions({ lastRound: true }),
  goToOnly,
  beforeOnly,
  redefinesInStorageOnly,
  countWords,
  fullCards,
  dropValueOf,
  dropType,
  dropRecordingMode,
  addClauses,
  rename(),
  together(vBesidePoint, respellFiguratives, unitNames, computerNames),
];

const FOR_GNUCOBOL: readonly Alteration[] = [
  cautions,
  gnucobol.evenSpacing,
  countWords,
  dropValueOf,
  dropType,
  dropRecordingMode,
  vBesidePoint,
  rename(RESERVED_BY_GNUCOBOL),
  gnucobol.plainLiterals,
  gnucobol.modernStatements,
  gnucobol.hostFiles,
];

/** A deck that has errors of its own is not ported until they are put right. */
export type Porting = Ported | { readonly faulty: Compilation };

/** `options` are for the machine that the deck was written for. */
export function portToMachine(source: SourceFile, options: CompileOptions, to: Profile): Porting {
  // COBOL-85 takes in Mini-COBOL, so a Mini-COBOL deck is judged in the new machine's own language.
  const language = options.language === "mini" ? to.language : options.language;
  const deck = new Deck(source, options, { from: options.profile, to, language });
  if (!deck.isLegible) return { faulty: compile([source], options) };
  for (const alteration of FOR_A_MACHINE) deck.alter(alteration);
  const { object, diagnostics } = compile([deck.source], { ...options, profile: to, language });
  deck.leave(diagnostics.filter(({ severity }) => severity === "error"));
  deck.alter(memorySize(object?.image.length));
  return deck.ported;
}

/** `plain` is a machine with no quirks and an ASCII code, such as GnuCOBOL behaves like. `fileName` is the result's. */
export function portToGnucobol(
  source: SourceFile,
  options: CompileOptions,
  plain: Profile,
  fileName: string,
): Porting {
  if (source.text.includes(gnucobol.BUILD_COMMENT)) return { text: source.text, remarks: [] };
  const compilation = compile([source], { ...options, readOnly: true });
  if (compilation.diagnostics.some(({ severity, rule }) => severity === "error" && !isQuirk(rule))) {
    return { faulty: compilation };
  }
  const to: Profile = { ...plain, name: "GnuCOBOL", quirks: { ...plain.quirks, valueOfClause: "refused" } };
  // GnuCOBOL takes a no-break space for part of a word.
  const text = source.text.replace(/[\u00a0\u2007\u202f]/g, " ");
  const deck = new Deck({ ...source, text }, options, {
    from: options.profile,
    to,
    language: options.language,
  });
  for (const alteration of [...FOR_GNUCOBOL, gnucobol.buildComment(fileName)]) deck.alter(alteration);
  return deck.ported;
}
