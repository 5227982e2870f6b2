/** Sets up the machine room from the options of `run`: the host's files become cards, paper, reels and a disc. */
import { resolve } from "node:path";
import type { ObjectProgram } from "../../emulator/object/program.ts";
import type { Profile } from "../../emulator/profile/profile.ts";
import type { MachineRoom } from "../../emulator/room.ts";
import { reelRequest } from "../../emulator/tape/reel.ts";
import { now } from "../calendar.ts";
import type { SourceOptions } from "../compiling.ts";
import { discFolder } from "../media/disc-folder.ts";
import { type FileUse, refuseOverwrites } from "../media/file-identity.ts";
import { requireFolder } from "../media/library.ts";
import { type Loading, reelFiles } from "../media/reel-files.ts";
import { Trouble } from "../trouble.ts";
import { DEBUGGING_SWITCH, shippedProfiles } from "./memory-room.ts";

export interface RunOptions extends SourceOptions {
  readonly cards?: string;
  readonly printer?: string;
  readonly punch?: string;
  /** Each is UNIT=FILE or UNIT=FILE,ring. */
  readonly tape?: readonly string[];
  readonly tapeLibrary?: string;
  readonly reply?: readonly string[];
  readonly disc?: string;
  readonly switch?: readonly number[];
  readonly debugging?: boolean;
  readonly timeLimit?: number;
  readonly trace?: boolean;
  readonly interpret?: boolean;
}

/** A drive goes by its number, by TAPE and its number, or by the maker's own name for it. */
export function driveNamed(unit: string, profile: Profile): number | undefined {
  const name = unit.trim().toUpperCase();
  const place = profile.names.tapes.findIndex(
    (names, at) => [`${at + 1}`, `TAPE${at + 1}`].includes(name) || names.includes(name),
  );
  return place < 0 ? undefined : place + 1;
}

export const noSuchDrive = (unit: string): string =>
  `There is no drive ${unit}. The drives are TAPE1 to TAPE6.`;

export function mountingsOf(tapes: readonly string[] = [], profile: Profile): Loading[] {
  return tapes.map((tape) => {
    const [, unit = "", file = ""] = /^([^=]+)=(.+)$/s.exec(tape) ?? [];
    const { name, ring } = reelRequest(file);
    if (!name) throw new Trouble(`--tape ${tape} needs a unit and a file, as in --tape TAPE1=stock.tap.`);
    const drive = driveNamed(unit, profile);
    if (!drive)
      throw new Trouble(`--tape ${tape}: there is no drive ${unit}. The drives are TAPE1 to TAPE6.`);
    return { drive, name, ring };
  });
}

export function switchesOf(options: RunOptions): Set<number> {
  return new Set([...(options.switch ?? []), ...(options.debugging === false ? [] : [DEBUGGING_SWITCH])]);
}

/** The reels that replies are going to ask for. */
export function reelsInReplies(replies: readonly string[] = []): string[] {
  return replies
    .flatMap((reply) => /^\s*MOUNT\s+(.+)/i.exec(reply)?.[1] ?? [])
    .map((rest) => reelRequest(rest.trim()).name);
}

/** The files on the disc that a program names. */
function discFilesOf(program: ObjectProgram | undefined, folder = "."): string[] {
  const assignments = program?.files.map(({ assignment }) => assignment) ?? [];
  return assignments.flatMap((each) => (each.device === "disc" ? resolve(folder, each.name) : []));
}

interface Holdings {
  readonly read: readonly FileUse[];
  readonly reels: readonly string[];
  /** Those that will use the host's folder as their disc. */
  readonly programs: readonly (ObjectProgram | undefined)[];
}

/**
 * Refuses a run whose outputs would overwrite each other, or anything that it reads or keeps. Gives the paths
 * that no reel or disc file may be written to.
 */
export function guardFiles({ read, reels, programs }: Holdings, options: RunOptions): string[] {
  const inputs: FileUse[] = [...read, ["the cards", options.cards ?? "-"]];
  const outputs: FileUse[] = [
    ["the listing", options.listing],
    ["the printout", options.printer],
    ["the punched cards", options.punch],
  ];
  const discFiles = programs.flatMap((program) => discFilesOf(program, options.disc));
  const kept = [
    ...reels.map((path): FileUse => ["the reel", path]),
    ...discFiles.map((path): FileUse => ["the disc file", path]),
  ];
  refuseOverwrites([...inputs, ...kept], outputs);
  return [...inputs, ...outputs.filter(([, path]) => path !== "-")].flatMap(([, path]) => path ?? []);
}

/** All of the room but its cards, paper and typewriter. Close the rack after the run. */
export function hostStorage(
  profile: Profile,
  read: readonly FileUse[],
  options: RunOptions,
  program?: ObjectProgram,
) {
  const loadings = mountingsOf(options.tape, profile);
  const reelNames = [...loadings.map(({ name }) => name), ...reelsInReplies(options.reply)];
  const otherFiles = guardFiles({ read, reels: reelNames, programs: [program] }, options);
  const disc = discFolder(requireFolder("--disc", options.disc ?? "."), [...otherFiles, ...reelNames]);
  const rack = reelFiles({ otherFiles });
  const [reels, switches] = [rack.load(loadings), switchesOf(options)];
  return { rack, reels, disc, switches, now, otherMachines: shippedProfiles } satisfies Partial<MachineRoom>;
}
