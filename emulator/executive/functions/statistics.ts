/** The functions of a series of numbers. Each is exact, and is given at least one number. */
import {
  add,
  compare,
  decimal,
  divide,
  type Fraction,
  multiply,
  subtract,
} from "../../processor/fraction.ts";

type Series = readonly Fraction[];

export const sum = (series: Series): Fraction => series.reduce(add);
export const mean = (series: Series): Fraction => divide(sum(series), decimal(series.length));

/** The place of the first of the greatest. */
export function placeOfGreatest<T>(series: readonly T[], order: (left: T, right: T) => number): number {
  let place = 0;
  series.reduce((greatest, value, at) => {
    if (order(value, greatest) <= 0) return greatest;
    place = at;
    return value;
  });
  return place;
}

const greatest = (series: Series) =>
  series.reduce((left, right) => (compare(right, left) > 0 ? right : left));
const least = (series: Series) => series.reduce((left, right) => (compare(right, left) < 0 ? right : left));

export const range = (series: Series): Fraction => subtract(greatest(series), least(series));
export const midrange = (series: Series): Fraction => mean([greatest(series), least(series)]);

export function median(series: Series): Fraction {
  return mean(series.toSorted(compare).slice((series.length - 1) >> 1, (series.length >> 1) + 1));
}

export function variance(series: Series): Fraction {
  const square = (x: Fraction) => multiply(x, x);
  return subtract(mean(series.map(square)), square(mean(series)));
}
