/** A program that goes right up to a limit of Table A-2, or with `past` set to 1, one beyond it. */
import { each, type Parts, programText } from "../programs.ts";

export interface AtLimit extends Parts {
  /** The rows of the table. */
  readonly rows: readonly number[];
  readonly limit: string;
  /** Rows that a program cannot keep to while it reaches these. */
  readonly alsoPast?: readonly number[];
  /** What the program tests once its steps are done. */
  readonly check: string;
  readonly cards?: string;
  readonly member?: readonly [name: string, text: string];
  /** What it displays before its verdict. */
  readonly shown?: string;
}

export const N = "01 N PIC 9(18) VALUE 0.";
/** A1 holds 1, A2 holds 2, and so on. */
export const counters = (count: number) => each(count, (n) => `01 A${n} PIC S9(9) VALUE ${n}.`);
export const letters = (count: number) => each(count, (n) => `01 X${n} PIC X VALUE "${n % 10}".`);
export const digits = (count: number) => each(count, (n) => `${n % 10}`, "");
export const sum = (count: number) => (count * (count + 1)) / 2;

export const select = (name: string, more = "") => `SELECT ${name} ASSIGN TO "${name}" ${more}.`;

export const programAt = (limit: AtLimit): string =>
  programText({
    ...limit,
    steps: `${limit.steps}.\nIF ${limit.check} DISPLAY "RIGHT" ELSE DISPLAY "WRONG"`,
  });
