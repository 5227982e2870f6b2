/** Which module judges a clause or statement. That depends on the organization of the file that it concerns. */
import type { CobolFile, Program } from "../../analysis/model.ts";
import { contains, type Span } from "../../source/span.ts";
import type { Reference } from "../../syntax/tree/expressions.ts";
import type { Statement } from "../../syntax/tree/statements.ts";
import { phrasesOf, statementsOf } from "../../syntax/walk.ts";
import type { Module } from "../table/row.ts";
import { fileOf } from "./statements.ts";

interface Concern {
  readonly at: Span;
  readonly files: readonly (CobolFile | undefined)[];
}

function moduleOf(file: CobolFile | undefined): Module {
  if (file?.entry?.indicator === "SD") return "Sort-Merge";
  if (file?.organization === "relative") return "Relative I-O";
  return file?.organization === "indexed" ? "Indexed I-O" : "Sequential I-O";
}

function filesNamedBy(statement: Statement): Reference[] {
  if ("files" in statement) return statement.files.map(({ file }) => file);
  return "file" in statement ? [statement.file] : "record" in statement ? [statement.record] : [];
}

function concernsOf(program: Program): Concern[] {
  const { tree, files } = program;
  const named = (names: readonly Reference[]) => names.map((name) => fileOf(program, name));
  return [
    ...files.flatMap((file) =>
      [file.select, file.entry].flatMap((entry) => (entry ? { at: entry.at, files: [file] } : [])),
    ),
    ...tree.environment.sameAreas.map(({ at, files: names }) => ({
      at,
      files: files.filter((file) => names.some(({ text }) => text === file.name)),
    })),
    ...tree.sections.flatMap(({ use }) =>
      use?.kind === "error" ? { at: use.at, files: named(use.files) } : [],
    ),
    ...statementsOf(tree).flatMap((statement) => {
      const files = named(filesNamedBy(statement));
      return files.length === 0
        ? []
        : [statement.head, ...phrasesOf(statement).map(({ at }) => at)].map((at) => ({ at, files }));
    }),
  ];
}

/** Makes the function that gives the modules of the files that are concerned at a place. */
export function fileModules(programs: readonly Program[]): (at: Span) => Module[] {
  const byLine = new Map<number, Concern[]>();
  for (const concern of programs.flatMap(concernsOf)) {
    for (let { line } = concern.at; line <= concern.at.endLine; line++) {
      const concerns = byLine.get(line) ?? [];
      concerns.push(concern);
      byLine.set(line, concerns);
    }
  }
  return (at) => {
    const files = byLine.get(at.line)?.find((concern) => contains(concern.at, at))?.files ?? [];
    return (files.length > 0 ? files : [undefined]).map(moduleOf);
  };
}
