/** What goes into the compiler, and what comes out. */
import type { ObjectProgram } from "../emulator/object/program.ts";
import type { Language, Profile } from "../emulator/profile/profile.ts";
import type { Item, Program } from "./analysis/model.ts";
import type { Diagnostic, Diagnostics } from "./diagnostics.ts";
import type { ElementUse, Library, SourceText } from "./source/word.ts";

export interface CompileOptions {
  readonly profile: Profile;
  readonly language: Language;
  /** The source is in free format from its first line. */
  readonly free?: boolean;
  readonly library?: Library;
  /** For WHEN-COMPILED and the listing. */
  readonly date: Date;
  /** The program is only being read, so one that could not run on this machine draws no error for that. */
  readonly readOnly?: boolean;
}

/** What each pass is given. */
export interface Context extends CompileOptions {
  readonly diagnostics: Diagnostics;
}

/** One source file, read and analysed. */
export interface Unit {
  readonly text: SourceText;
  /** The elements of the source text and of the grammar that it uses. */
  readonly uses: readonly ElementUse[];
  /** Nested programs follow the one that contains them. */
  readonly programs: readonly Program[];
}

export interface Compilation {
  readonly options: CompileOptions;
  readonly units: readonly Unit[];
  /** In the order of the cards. */
  readonly diagnostics: readonly Diagnostic[];
  /** Where each record lies in core. Those of the Linkage Section have no place of their own. */
  readonly addresses: ReadonlyMap<Item, number>;
  /** Absent after any error. */
  readonly object?: ObjectProgram;
}
