/** Tells which machine a deck was written for. */
import { isComputer, type Profile } from "../../emulator/profile/profile.ts";
import type { CompileOptions } from "../compilation.ts";
import { Diagnostics } from "../diagnostics.ts";
import { readSource } from "../source/read.ts";
import type { SourceFile } from "../source/word.ts";

/** In words. A profile's names have at most 40 characters. */
const LONGEST_NAME = 20;

/** The machines whose name is in the deck's OBJECT-COMPUTER paragraph, or failing that in SOURCE-COMPUTER. */
export function machinesNamedIn(
  source: SourceFile,
  options: CompileOptions,
  machines: readonly Profile[],
): Profile[] {
  const words = readSource(source, { ...options, readOnly: true, diagnostics: new Diagnostics() })
    .words.filter(({ kind }) => kind !== "full-stop")
    .map(({ text }) => text);
  const header = ["OBJECT-COMPUTER", "SOURCE-COMPUTER"]
    .map((word) => words.indexOf(word))
    .find((at) => at >= 0);
  const written = header === undefined ? "" : words.slice(header + 1, header + 1 + LONGEST_NAME).join(" ");
  return machines.filter(({ names }) => isComputer(written, names));
}
