/** An image does not say what character code it is in. This works out which machines could have written it. */
import type { Profile } from "../profile/profile.ts";
import { codesOf } from "./frames.ts";
import type { TapeImage } from "./image.ts";
import { type Header, headerAt } from "./labels.ts";

const SAMPLE = 2000;
/** The share of plain characters above which a reading is taken to be the right one. */
export const CONVINCING = 0.95;
/** The share above which there is no cause to look for another reading. */
export const FAIRLY_LEGIBLE = 0.9;
const PLAIN = /^[A-Za-z0-9 .,{}-]$/;
const FREQUENT = /^[0-9 ETAOINSRHLD]$/i;

/** The machines that can read the header at `offset`, and what the first of them reads. */
export function labelWriters(
  image: TapeImage,
  offset: number,
  machines: readonly Profile[],
): { writers: Profile[]; header: Header | undefined } {
  const writers = machines.filter((machine) => headerAt(image, offset, machine));
  return { writers, header: writers[0] && headerAt(image, offset, writers[0]) };
}

function shareOf(graphics: RegExp, block: Uint8Array, { code }: Profile): number {
  const codes = codesOf(block.subarray(0, SAMPLE), code.bits);
  if (!codes) return 0;
  return codes.filter((each) => graphics.test(code.graphicOf(each) ?? "")).length / codes.length;
}

/** The share of a block that a machine reads as letters, digits, blanks and the commonest marks. */
export const legibility = (block: Uint8Array, machine: Profile): number => shareOf(PLAIN, block, machine);

/** The machines that score highest, if any reaches `least`. */
function best(machines: readonly Profile[], least: number, score: (machine: Profile) => number): Profile[] {
  const scores = machines.map(score);
  const highest = Math.max(least, ...scores);
  return machines.filter((_, n) => scores[n] === highest);
}

/**
 * The machines in whose code an unlabelled block reads best, if it reads well in any. Many codes have their
 * letters in the same places but in another order, and only the frequencies of English tell those apart.
 */
export function likelyWriters(
  block: Uint8Array,
  machines: readonly Profile[],
  least = CONVINCING,
): Profile[] {
  const legible = best(machines, least, (machine) => legibility(block, machine));
  return best(legible, 0, (machine) => shareOf(FREQUENT, block, machine));
}

/** "the code of ict-1900 or ict-compact". */
export function codeOfMachines(writers: readonly Profile[]): string {
  const ids = writers.map((writer) => writer.id);
  return `the code of ${ids.length > 1 ? `${ids.slice(0, -1).join(", ")} or ` : ""}${ids.at(-1)}`;
}
