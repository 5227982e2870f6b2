/** From the options of a command to a compilation and its listing. */
import { dirname } from "node:path";
import type { Compilation, CompileOptions } from "../compiler/compilation.ts";
import type { SourceFile } from "../compiler/source/word.ts";
import type { FlagLevel } from "../compiler/standards/levels.ts";
import type { Language, Profile } from "../emulator/profile/profile.ts";
import { compile, loadProfile } from "./api.ts";
import { today } from "./calendar.ts";
import type { FileUse } from "./media/file-identity.ts";
import { folderLibrary, requireFolder } from "./media/library.ts";
import { writeTextFile } from "./media/output.ts";

/** The options of every command that reads a source deck. */
export interface SourceOptions {
  readonly machine?: string;
  readonly core?: number;
  readonly language?: Language;
  readonly free?: boolean;
  readonly library?: readonly string[];
  readonly flag?: FlagLevel;
  readonly listing?: string;
}

export const profileOf = ({ machine = "mini", core }: SourceOptions): Profile =>
  loadProfile(machine, { core });

export function compileOptions(
  sources: readonly SourceFile[],
  options: SourceOptions,
  profile = profileOf(options),
): CompileOptions {
  const named = options.library?.map((folder) => requireFolder("--library", folder));
  return {
    profile,
    language: options.language ?? profile.language,
    free: options.free,
    library: folderLibrary(named ?? [...new Set(sources.map(({ name }) => dirname(name)))]),
    date: today(),
  };
}

/** Compiles, with the warnings of --flag among the diagnostics. */
export async function compileDecks(
  sources: readonly SourceFile[],
  options: SourceOptions,
  profile = profileOf(options),
): Promise<Compilation> {
  const compilation = compile(sources, compileOptions(sources, options, profile));
  if (options.flag === undefined) return compilation;
  const { flagger, withFlags } = await import("../compiler/standards/flagger.ts");
  return withFlags(compilation, flagger(compilation)(options.flag));
}

/** The decks, COPY members and profile that were read, for `refuseOverwrites`. */
export function filesRead(
  paths: readonly string[],
  options: SourceOptions,
  compiled?: Compilation,
): FileUse[] {
  const files = new Set(compiled?.units.flatMap(({ text }) => text.cards.map(({ file }) => file)));
  return [
    ...[...files].map((file): FileUse => ["the COPY member", file]),
    ...paths.map((path): FileUse => ["the deck", path]),
    ["the profile", /\.ya?ml$/i.test(options.machine ?? "") ? options.machine : undefined],
  ];
}

export async function listingOf(compilation: Compilation): Promise<string> {
  const { listing } = await import("../compiler/listing/listing.ts");
  return listing(compilation);
}

export async function writeListing(compilation: Compilation, { listing }: SourceOptions): Promise<void> {
  if (listing !== undefined) writeTextFile(listing, await listingOf(compilation));
}
