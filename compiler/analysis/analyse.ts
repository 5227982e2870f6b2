/** Turns the trees of a source file into programs whose names have meanings. */
import { isComputer } from "../../emulator/profile/profile.ts";
import type { Context } from "../compilation.ts";
import type { ProgramTree } from "../syntax/tree/program.ts";
import { bindNames } from "./binding.ts";
import { checkClauses } from "./clauses.ts";
import { buildRecords } from "./data.ts";
import { defineFiles } from "./files.ts";
import { clause } from "./meaning.ts";
import type { Program } from "./model.ts";
import { checkOrganization } from "./organization.ts";
import { defineSpecialNames } from "./special-names.ts";

/** Each program is followed by those nested in it. */
export function analyse(trees: readonly ProgramTree[], context: Context, parent?: Program): Program[] {
  return trees.flatMap((tree) => {
    const program = analyseProgram(tree, context, parent);
    return [program, ...analyse(tree.nested, context, program)];
  });
}

function analyseProgram(tree: ProgramTree, context: Context, parent?: Program): Program {
  const { specialNames } = tree.environment;
  const program: Program = {
    name: tree.name.text.toUpperCase(),
    tree,
    parent,
    records: [],
    items: [],
    files: [],
    sections: [],
    paragraphs: [],
    names: new Map(),
    meanings: new Map(),
    procedures: new Map(),
    watched: new Map(),
    currency: clause(specialNames, "currency")?.symbol ?? parent?.currency ?? "$",
    decimalComma: clause(specialNames, "decimal-comma") !== undefined || (parent?.decimalComma ?? false),
  };
  checkComputerNames(tree, context);
  defineSpecialNames(program, context);
  defineFiles(program, context);
  buildRecords(tree.workingStorage, { section: "working-storage" }, program, context);
  buildRecords(tree.linkage, { section: "linkage" }, program, context);
  bindNames(program, context);
  // Mini-COBOL has stricter rules of its own.
  if (context.language === "mini") return program;
  checkClauses(program, context);
  for (const file of program.files) checkOrganization(file, program, context);
  return program;
}

/** A name may be followed by a model, as in IBM-360 G40. COBOL-85 takes any name as commentary. */
function checkComputerNames({ environment }: ProgramTree, { profile, diagnostics, readOnly }: Context): void {
  const { computers } = profile.names;
  for (const name of [environment.sourceComputer, environment.objectComputer]) {
    if (!name || readOnly || profile.language !== "mini" || computers.length === 0) continue;
    if (isComputer(name.text, profile.names)) continue;
    diagnostics.warning(
      "computer-name",
      name.at,
      `This computer is called ${computers[0]}, not ${name.text}. The program is compiled for it all the same.`,
    );
  }
}
