/** The host's files that a sitting at the panel begins with. */
import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { memoryDisc } from "../../../emulator/disc/memory-disc.ts";
import type { FileUse } from "../../media/file-identity.ts";
import { reelFiles } from "../../media/reel-files.ts";
import { readTextFile } from "../../media/text-file.ts";
import { hostStorage, mountingsOf, type RunOptions } from "../../running/host-room.ts";
import { attempt, Trouble } from "../../trouble.ts";
import type { Deck } from "./deck.ts";

/** What a reset starts from. It follows the operator's changes of cards, reels, switches and machine. */
export interface Setup {
  readonly paths: readonly string[];
  readonly options: RunOptions;
  /** Reels are borrowed from here and never written back, and the disc is in memory. */
  readonly reelFolder?: string;
}

export type HostStorage = ReturnType<typeof hostStorage>;

export function storageFor({ profile, files, program }: Deck, { options, reelFolder }: Setup): HostStorage {
  if (reelFolder === undefined) return hostStorage(profile, files, options, program);
  const rack = reelFiles({ folder: reelFolder, neverWrite: true });
  const room = hostStorage(profile, files, { ...options, tape: [] });
  return { ...room, rack, reels: rack.load(mountingsOf(options.tape, profile)), disc: memoryDisc() };
}

export function readCards(path: string): string {
  if (path === "-") throw new Trouble("The panel needs the terminal for its keys. Put the cards in a file.");
  return readTextFile(path);
}

export const outputsOf = ({ printer, punch }: RunOptions): [paper: FileUse, punch: FileUse] => [
  ["the printout", printer],
  ["the punched cards", punch],
];

/** Outputs are written last, which is too late to learn that they cannot be. */
export function requireWritable(outputs: readonly FileUse[]): void {
  for (const path of outputs.flatMap(([, path]) => path ?? [])) {
    attempt("write", path, () => accessSync(existsSync(path) ? path : dirname(path), constants.W_OK));
  }
}
