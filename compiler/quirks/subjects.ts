/** The parts of a program that the quirks bear on. The rules report them, and `port` alters them. */
import type { CobolFile, Item, Program } from "../analysis/model.ts";
import type { Name } from "../syntax/tree/expressions.ts";
import type { FileClause } from "../syntax/tree/program.ts";
import type { AdvancingPhrase, Phrase, Statement, Write } from "../syntax/tree/statements.ts";
import { statementsOf } from "../syntax/walk.ts";

type Device = CobolFile["assignment"]["device"];

export const filesOn = (program: Program, ...devices: Device[]): CobolFile[] =>
  program.files.filter((file) => devices.includes(file.assignment.device));

/** Those whose descriptions are sound, so that their sizes can be trusted. */
export function recordsOn(program: Program, ...devices: Device[]): Item[] {
  const sound = (item: Item): boolean => !item.faulty && item.children.every(sound);
  return filesOn(program, ...devices).flatMap((file) => file.records.filter(sound));
}

export const hasClause = (file: CobolFile, kind: FileClause["kind"]): boolean =>
  file.entry?.clauses.some((clause) => clause.kind === kind) ?? false;

export const fileClauses = (program: Program, kind: FileClause["kind"]): FileClause[] =>
  program.tree.files.flatMap((entry) => entry.clauses.filter((clause) => clause.kind === kind));

export function inputFiles(program: Program): CobolFile[] {
  const opened = statementsOf(program.tree)
    .flatMap((statement) => (statement.kind === "open" ? statement.files : []))
    .filter(({ mode }) => mode === "input")
    .map(({ file }) => program.meanings.get(file));
  return program.files.filter((file) => opened.includes(file));
}

/** The word for a file's TYPE clause. */
export const mediumOf = ({ assignment: { device } }: CobolFile): string =>
  device === "tape" ? "TAPES" : device === "disc" ? "DISC" : "CARDS";

export const writesAfter = (statement: Statement): statement is Write & { advancing: AdvancingPhrase } =>
  statement.kind === "write" && statement.advancing?.when === "after";

export const fileRedefinitions = (program: Program): Item[] =>
  program.items.filter((item) => item.section === "file" && item.level > 1 && item.redefines);

const SIZE_ERROR_VERBS = new Set(["add", "subtract", "multiply", "divide", "compute"]);

/** The statement's AT END or SIZE ERROR phrase, if that holds anything but a GO TO. */
export function phraseBeyondGoTo(statement: Statement): Phrase | undefined {
  const concerned = statement.kind === "read" || SIZE_ERROR_VERBS.has(statement.kind);
  const phrase = concerned && "on" in statement ? statement.on : undefined;
  return phrase?.statements.some(({ kind }) => kind !== "go-to" && kind !== "faulty") ? phrase : undefined;
}

/** Each name that the program defines, at the place where it does. */
export function definedNames(program: Program): Name[] {
  const data = [...program.names.values()]
    .flat()
    .filter((meaning) => meaning.kind !== "item" || meaning.section !== "register")
    .map(
      (meaning) => (meaning.kind === "item" && meaning.entry.name) || { text: meaning.name, at: meaning.at },
    );
  const procedures = program.tree.sections.flatMap((section) => [section, ...section.paragraphs]);
  return [program.tree.name, ...data, ...procedures.flatMap(({ name }) => name ?? [])];
}

export function countWordOf(record: Item, charactersPerWord: number): Item | undefined {
  const [first] = record.children;
  const fits = first?.name === "FILLER" && first.size === charactersPerWord && !first.occurs;
  return fits && first.children.length === 0 ? first : undefined;
}

interface EditedPicture extends Name {
  readonly item: Item;
  readonly hasV: boolean;
}

/** The pictures that have a decimal point in them. */
export function pointedPictures(program: Program): EditedPicture[] {
  const point = program.decimalComma ? "," : ".";
  return program.items.flatMap((item) =>
    item.entry.clauses
      .flatMap((clause) => (clause.kind === "picture" ? clause.picture : []))
      .filter(({ text }) => text.includes(point))
      .map((picture) => ({ ...picture, item, hasV: picture.text.includes("V") })),
  );
}
