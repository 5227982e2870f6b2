/** The special registers, which come into being when a program names them. */
import type { Context } from "../compilation.ts";
import type { Span } from "../source/span.ts";
import type { DataClause, DataEntry } from "../syntax/tree/program.ts";
import { buildRecords } from "./data.ts";
import type { CobolFile, Item, Program } from "./model.ts";

type Layout = readonly (readonly [name: string | undefined, picture?: string])[];

const GAP = [undefined, "X"] as const;

const REGISTERS: readonly Layout[] = [
  [["RETURN-CODE", "S9(9)"]],
  [["TALLY", "9(5)"]],
  [
    ["DEBUG-ITEM"],
    ["DEBUG-LINE", "X(6)"],
    GAP,
    ["DEBUG-NAME", "X(30)"],
    GAP,
    ["DEBUG-SUB-1", "S9(4)"],
    GAP,
    ["DEBUG-SUB-2", "S9(4)"],
    GAP,
    ["DEBUG-SUB-3", "S9(4)"],
    GAP,
    ["DEBUG-CONTENTS", "X(30)"],
  ],
];

export function registerNamed(program: Program, name: string): Item | undefined {
  return program.names
    .get(name)
    ?.find((each): each is Item => each.kind === "item" && each.section === "register");
}

/** Defines the register that has this name in it, if there is one and the program lacks it. */
export function supplyRegister(name: string, at: Span, program: Program, context: Context): void {
  const layout = REGISTERS.find((fields) => fields.some(([field]) => field === name));
  if (!layout || context.language === "mini" || registerNamed(program, name)) return;
  // DEBUG-CONTENTS must have room for anything that can be watched.
  const longest = Math.min(
    4000,
    program.records.reduce((most, record) => Math.max(most, record.size), 30),
  );
  const sized: Layout = layout.map((field) =>
    field[0] === "DEBUG-CONTENTS" ? [field[0], `X(${longest})`] : field,
  );
  buildRecords(entriesOf(sized, at), { section: "register" }, program, context);
}

export function supplyLinageCounter(file: CobolFile, program: Program, context: Context): void {
  buildRecords(
    entriesOf([["LINAGE-COUNTER", "9(5)"]], file.at),
    { section: "register", file },
    program,
    context,
  );
}

function entriesOf(layout: Layout, at: Span): DataEntry[] {
  return layout.map(([name, picture], place) => {
    const clauses: DataClause[] = picture ? [{ kind: "picture", picture: { text: picture, at }, at }] : [];
    if (picture?.startsWith("S")) clauses.push({ kind: "sign", leading: true, separate: true, at });
    const level = place === 0 ? 1 : 2;
    return { at, level, levelAt: at, name: name ? { text: name, at } : undefined, clauses, faulty: false };
  });
}
