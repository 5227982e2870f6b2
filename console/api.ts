/** The package's API: load a profile, compile, run. The command line is built on it. */
import type { Compilation, CompileOptions } from "../compiler/compilation.ts";
import { compile as compileSources } from "../compiler/compile.ts";
import type { SourceFile } from "../compiler/source/word.ts";
import type { ObjectProgram } from "../emulator/object/program.ts";
import type { Profile } from "../emulator/profile/profile.ts";
import type { MachineRoom, TypedLine } from "../emulator/room.ts";
import { today } from "./calendar.ts";
import { TextHopper } from "./media/hopper.ts";
import { memoryRoom } from "./running/memory-room.ts";
import { type Instructions, type Outcome, Run } from "./running/run.ts";
import { Trouble } from "./trouble.ts";

export type { Diagnostic } from "../compiler/diagnostics.ts";
export { loadProfile, profileNames } from "./profiles.ts";
export type { Compilation, MachineRoom, ObjectProgram, Profile, SourceFile };
export { Trouble };

export type CompileSettings = Pick<CompileOptions, "profile"> & Partial<CompileOptions>;

/** The first source is the main program. The result has an `object` unless there were errors. */
export function compile(sources: readonly SourceFile[], settings: CompileSettings): Compilation {
  if (sources.length === 0) throw new Trouble("There is nothing to compile: give at least one source.");
  const { language = settings.profile.language, date = today() } = settings;
  return compileSources([...sources], { ...settings, language, date });
}

export interface RunSettings extends Instructions {
  /** The machine that the program was compiled for. */
  readonly profile: Profile;
  /** The data cards, one on each line. */
  readonly cards?: string;
  /** Devices of your own. Any that you leave out are kept in memory. */
  readonly room?: Partial<MachineRoom>;
}

/** What went to a device of your own is not repeated here. */
export interface RunResult extends Outcome {
  readonly paper: string;
  readonly punched: string;
  readonly log: readonly TypedLine[];
}

export async function run(program: ObjectProgram, settings: RunSettings): Promise<RunResult> {
  const { profile, cards } = settings;
  if (program.machine !== profile.id || program.image.length > profile.core) {
    throw new Trouble(
      `${program.name} was compiled for ${program.machine} and needs ${program.image.length} characters of core, ` +
        `but this is ${profile.id} with ${profile.core}. Run it with the profile that it was compiled for.`,
    );
  }
  const memory = memoryRoom();
  const hopper = cards === undefined ? undefined : new TextHopper("cards", cards.replace(/^\uFEFF/, ""));
  const room = { ...memory, hopper, ...settings.room };
  const outcome = await new Run(profile, program, room, settings).finishInTurns();
  return { ...outcome, paper: memory.paper.text, punched: memory.punch.text, log: memory.typewriter.pieces };
}
