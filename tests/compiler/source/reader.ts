/** Reads source text by itself, and gives its words in a form that is short to write down. */
import { Diagnostics } from "../../../compiler/diagnostics.ts";
import { readSource } from "../../../compiler/source/read.ts";
import type { WordKind } from "../../../compiler/source/word.ts";
import { loadProfile } from "../../../console/profiles.ts";

const PROFILES = { mini: loadProfile("mini"), spirit: loadProfile("spirit") };
const MARKS: Partial<Record<WordKind, string>> = {
  string: "",
  national: "N",
  hexadecimal: "X",
  picture: "PIC",
  commentary: "PROSE",
};

/** Cards whose text starts in column 7. */
export const fromColumn7 = (...lines: string[]) => lines.map((line) => `      ${line}\n`).join("");

interface Setting {
  readonly machine?: keyof typeof PROFILES;
  readonly free?: boolean;
  readonly members?: Readonly<Record<string, string>>;
}

export function read(text: string, { machine = "spirit", free = false, members = {} }: Setting = {}) {
  const profile = PROFILES[machine];
  const diagnostics = new Diagnostics();
  const library = (member: string, folder: string | undefined) => {
    const name = folder ? `${folder}/${member}` : member;
    return name in members ? { name, text: members[name] ?? "" } : undefined;
  };
  const context = { profile, language: profile.language, free, library, diagnostics, date: new Date(0) };
  const source = readSource({ name: "deck", text }, context);
  return {
    ...source,
    /** The words with a space between each, and literals, pictures and commentary in square brackets. */
    said: source.words.map(({ kind, text }) => (kind in MARKS ? `${MARKS[kind]}[${text}]` : text)).join(" "),
    faults: diagnostics.all.map(({ rule, at }) => `${at.file}:${at.line}:${at.column} ${rule}`),
    messages: diagnostics.all.map(({ message }) => message).join("\n"),
  };
}

export const readFree = (text: string, setting: Setting = {}) => read(text, { free: true, ...setting });
