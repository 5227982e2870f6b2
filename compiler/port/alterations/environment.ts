/** Rewrites the Environment Division in the new maker's names. */
import type { Assignment } from "../../../emulator/object/program.ts";
import { isComputer, type Names } from "../../../emulator/profile/profile.ts";
import type { Alteration } from "../draft.ts";

export const computerNames: Alteration = (draft, { tree: { environment } }) => {
  const { names } = draft.route.to;
  const [own] = names.computers;
  for (const name of [environment.sourceComputer, environment.objectComputer]) {
    if (!name || !own || isComputer(name.text, names)) continue;
    draft.change("computer-name", name.at, own);
  }
};

function namesFor(assignment: Assignment, names: Names): readonly string[] | undefined {
  if (assignment.device === "tape") return names.tapes[assignment.drive - 1];
  return assignment.device === "disc" || assignment.device === "sort" ? undefined : names[assignment.device];
}

export const unitNames: Alteration = (draft, program) => {
  for (const { select, assignment } of program.files) {
    const names = namesFor(assignment, draft.route.to.names) ?? [];
    const written = select?.assign.words.map(({ text }) => text).join(" ");
    const [own] = names;
    if (!select || !own || names.some((name) => name.replaceAll("'", "") === written)) continue;
    draft.change("unit-name", select.assign.at, own);
  }
};

/** `needed` is the core that the ported program takes, if it compiles. */
export const memorySize =
  (needed: number | undefined): Alteration =>
  (draft, { tree }) => {
    const { memory } = tree.environment;
    if (!memory || memory.unit === "modules") return;
    const { from, to } = draft.route;
    const inCharacters = (perWord: number) => memory.size * (memory.unit === "words" ? perWord : 1);
    const stated = inCharacters(from.charactersPerWord);
    const size = Math.min(to.core, needed && needed > stated ? Math.ceil(needed / 1000) * 1000 : stated);
    if (size === inCharacters(to.charactersPerWord)) return;
    const text = `MEMORY ${draft.route.language === "mini" ? "" : "SIZE "}${size} CHARACTERS`;
    draft.change("memory-size", memory.at, text);
  };
