/** Reads source text by itself, and gives its words in a form that is short to write down. */
import { Diagnostics } from "../../../compiler/diagnostics.ts";
import { readSource } from "../../../compiler/source/read.ts";
import { loadProfile } from "../../../console/profiles.ts";

const PROFILES = { mini: loadProfile("mini"), spirit: loadProfile("spirit") };
const MARKS = { string: "", national: "N", hexadecimal: "X", picture: "PIC", commentary: "PROSE" };

/** Cards whose text starts in column 7. */
export const fromColumn7 = (...lines) => lines.map((line) => `      ${line}\n`).join("");

export function read(text, { machine = "spirit", free = false, members = {} } = {}) {
  const profile = PROFILES[machine];
  const diagnostics = new Diagnostics();
  const library = (member, folder) => {
    const name = folder ? `${folder}/${member}` : member;
    return name in members ? { name, text: members[name] } : undefined;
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

export const readFree = (text, setting = {}) => read(text, { free: true, ...setting });
