/** Wording and colour for the terminal. */
import { isTerminal } from "../media/descriptors.ts";

export { harmless } from "../../compiler/source/visible.ts";

const INKS = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33 };
export type Paint = (ink: keyof typeof INKS, text: string) => string;

export const plain: Paint = (_, text) => text;

/** Colour for file descriptor 1 or 2, if it is a terminal that wants it. */
export function paintFor(descriptor: number): Paint {
  const wanted = !process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(descriptor);
  return wanted ? (ink, text) => `\x1b[${INKS[ink]}m${text}\x1b[0m` : plain;
}

const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\uffe0-\uffe6]/;

/** A character that takes two columns. */
export const isWide = (character: string): boolean => WIDE.test(character);

/** "1 card", "2 cards". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Machine time as the console clock shows it: 01:02:03. */
export function clock(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

/** Machine time in words: "4.2 s", "3 min 20 s", "2 h 5 min". */
export function duration(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(seconds < 1 ? 3 : 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}
