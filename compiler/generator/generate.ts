/** Generates the object program: data first, then orders, all of which must fit the machine's core. */

import type { ObjectProgram } from "../../emulator/object/program.ts";
import { LARGEST_CORE } from "../../emulator/profile/limits.ts";
import type { Program } from "../analysis/model.ts";
import type { Compilation, Context, Unit } from "../compilation.ts";
import { isOverlayable } from "./cobol85/control/segments.ts";
import { cobol85Coders } from "./cobol85/program.ts";
import type { Coder } from "./coder.ts";
import { miniCoders } from "./mini.ts";
import { MOST_CODE, TooMuchCode } from "./object/assembler.ts";
import { describeFiles } from "./object/file-descriptions.ts";
import { setInitialValues } from "./object/initial-values.ts";
import { RunUnit } from "./run-unit.ts";

const SMALL_CORE = 64 ** 3;

type Generated = Pick<Compilation, "object" | "addresses">;

export function generate(units: readonly Unit[], context: Context): Generated {
  try {
    return fitIntoCore(units, context);
  } catch (error) {
    const main = units.flatMap(({ programs }) => programs)[0];
    if (!(error instanceof TooMuchCode && main)) throw error;
    const limit = `${figure(MOST_CODE.orders)} orders, or ${figure(MOST_CODE.characters)} characters of them`;
    const message = `The program needs over ${limit}, which is the limit. Put long statements that are repeated in a paragraph, and PERFORM it.`;
    context.diagnostics.error("core-size", main.tree.name.at, message);
    return { addresses: new Map() };
  }
}

function fitIntoCore(units: readonly Unit[], context: Context): Generated {
  const { diagnostics, readOnly } = context;
  const core = readOnly ? LARGEST_CORE : context.profile.core;
  const write = (overlaid: boolean) =>
    writeRunUnit(new RunUnit(units, context, core > SMALL_CORE ? 4 : 3, overlaid));
  let { run, needed } = write(false);
  const segmented = run.programs.some((program) =>
    program.sections.some(({ section }) => isOverlayable(section, program)),
  );
  // The orders that load overlays can outweigh what small segments save.
  const overlaid = needed > core && segmented ? write(true) : undefined;
  if (overlaid && overlaid.needed < needed) ({ run, needed } = overlaid);

  const addresses = run.places.records;
  const [main] = run.programs;
  if (!main || diagnostics.errorCount > 0) return { addresses };
  if (!run.complete && !readOnly) throw new Error("Part of the program was passed over with no message.");
  if (needed > core) diagnostics.error("core-size", main.tree.name.at, tooLarge(run, needed, core));
  else if (!readOnly) checkMemoryClause(main, needed, context);
  return { addresses, object: needed <= core && run.complete ? objectOf(run, main, needed) : undefined };
}

function writeRunUnit(run: RunUnit): { run: RunUnit; needed: number } {
  const { storage, context } = run;
  const coders: Coder[] = context.language === "mini" ? miniCoders(run) : cobol85Coders(run);
  for (const coder of coders) coder.layOut();
  for (const coder of coders) describeFiles(coder);
  const [first] = coders;
  // Orders cannot even be written for data that lies beyond the reach of an address.
  if (!first || storage.size > run.reach) return { run, needed: storage.size };
  for (const coder of coders) {
    setInitialValues(coder);
    coder.writeProcedures();
  }
  const needed = run.code.place(storage.size, (overlay) => ({
    op: "EXTRACODE",
    name: "OVERLAY",
    operands: [first.operand(overlay)],
  }));
  return { run, needed };
}

function objectOf(run: RunUnit, main: Program, needed: number): ObjectProgram {
  const { resident, overlays, statements } = run.code.assemble(run.storage.size);
  const image = new Uint8Array(needed);
  run.storage.load(image);
  image.set(resident, run.storage.size);
  const procedures = run.programs
    .flatMap(({ sections, paragraphs }) => [...sections, ...paragraphs])
    .flatMap((procedure) => {
      const label = procedure.name ? run.entries.get(procedure) : undefined;
      return label ? [{ name: procedure.name, address: label.address, overlay: label.overlay }] : [];
    });
  for (const program of run.programs.slice(1))
    procedures.push({ name: program.name, address: run.entries.of(program).address, overlay: 0 });
  return {
    name: main.name,
    machine: run.context.profile.id,
    language: run.context.language,
    addressWidth: run.addressWidth,
    image,
    entry: run.entries.of(main).address,
    overlays,
    files: run.descriptions,
    map: { sources: run.map.sources, statements, items: run.map.items, procedures },
  };
}

const figure = (count: number) =>
  Number.isSafeInteger(count) ? String(count).replace(/\B(?=(\d{3})+$)/g, ",") : "countless";

function tooLarge({ context, storage }: RunUnit, needed: number, core: number): string {
  // An address takes one more character on a large core, which makes every order longer.
  const enough =
    2 ** Math.ceil(Math.log2(needed > SMALL_CORE && core <= SMALL_CORE ? needed * 1.25 : needed));
  const remedy = enough <= LARGEST_CORE ? `, or give the machine more with --core ${enough}` : "";
  const segments =
    context.language === "mini" ? "" : ", put sections in segments numbered from 50 so that they share core";
  return (
    `The program needs ${figure(needed)} characters of core, ${figure(storage.size)} of them for data, but the ` +
    `${context.profile.name} has ${figure(core)}. Make its tables or blocks smaller${storage.size < core / 2 ? segments : ""}${remedy}.`
  );
}

function checkMemoryClause({ tree }: Program, needed: number, { profile, diagnostics }: Context): void {
  const { memory } = tree.environment;
  if (!memory || memory.unit === "modules") return;
  const stated = memory.size * (memory.unit === "words" ? profile.charactersPerWord : 1);
  const asks = `MEMORY asks for ${figure(stated)} characters, but`;
  if (stated > profile.core) {
    diagnostics.warning(
      "memory-size",
      memory.at,
      `${asks} the ${profile.name} has only ${figure(profile.core)}. The program needs ${figure(needed)}, so ask for less.`,
    );
  } else if (stated < needed) {
    diagnostics.warning(
      "memory-size",
      memory.at,
      `${asks} the program needs ${figure(needed)}. Ask for at least that.`,
    );
  }
}
