/**
 * A product over a positive divisor, exactly and in doubles alone, though the product may have thirty digits.
 * The result is NaN if the quotient or the divisor is too large for the method.
 */

/** Up to here, adding a half to a quotient in floating point rounds it correctly. */
export const QUICKLY_ROUNDED = 2 ** 50;
const SPLITTER = 2 ** 27 + 1;

export function cutQuotient(left: number, right: number, divisor: number): number {
  const product = left * right;
  if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return Math.trunc(product / divisor);
  return longQuotient(left, right, divisor, false);
}

export function roundedQuotient(left: number, right: number, divisor: number): number {
  const product = left * right;
  if (Math.abs(product) + divisor > QUICKLY_ROUNDED) return longQuotient(left, right, divisor, true);
  return Math.trunc(product / divisor + (product < 0 ? -0.5 : 0.5));
}

function longQuotient(left: number, right: number, divisor: number, rounded: boolean): number {
  const product = Math.abs(left * right);
  const guess = Math.floor(product / divisor);
  if (guess > 4 * QUICKLY_ROUNDED || divisor > QUICKLY_ROUNDED) return Number.NaN;
  const errors = productError(Math.abs(left), Math.abs(right)) - productError(guess, divisor);
  const rest = product - guess * divisor + errors;
  const quotient = guess + Math.floor(rounded ? (2 * rest + divisor) / (2 * divisor) : rest / divisor);
  return left * right < 0 ? 0 - quotient : quotient;
}

/** What rounding takes from a product, by Dekker's method of splitting each factor into halves. */
function productError(left: number, right: number): number {
  const leftHigh = SPLITTER * left - (SPLITTER * left - left);
  const rightHigh = SPLITTER * right - (SPLITTER * right - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}
