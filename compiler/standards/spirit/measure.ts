/** A quantity in a program, beside the most that SPIRIT's Table A-2 allows. */
import type { Span } from "../../source/span.ts";

export interface Measure {
  /** Its number in the table. */
  readonly item: number;
  readonly most: number;
  readonly what: string;
  readonly found: number;
  readonly at: Span;
}

export const limit =
  (item: number, most: number, what: string) =>
  (found: number, { at }: { readonly at: Span }): Measure => ({ item, most, what, found, at });

/** A limit on how many things there are, which is broken at the first one too many. */
export const countLimit =
  (item: number, most: number, what: string) => (things: readonly { readonly at: Span }[]) =>
    things.slice(most, most + 1).map(({ at }): Measure => ({ item, most, what, found: things.length, at }));

export const total = (numbers: readonly (number | undefined)[]): number =>
  numbers.reduce((sum: number, each = 0) => sum + each, 0);
