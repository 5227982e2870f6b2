/** Reads a PICTURE character-string. */
import type { Picture } from "./model.ts";

export const MOST_DIGITS = 18;
const MOST_POSITIONS = 1_048_575;
const MOST_EDITED_POSITIONS = 4000;
export const TOO_MANY_DIGITS = `A number can have at most ${MOST_DIGITS} digits. Use fewer.`;

/** A symbol with its recurrence, such as X(20). */
interface Run {
  readonly symbol: string;
  readonly times: number;
}

interface Punctuation {
  readonly currency: string;
  readonly decimalComma: boolean;
}

/**
 * The picture, or what is wrong with it. Its symbols are the usual ones whatever SPECIAL-NAMES says:
 * `$` for the currency sign, `.` for the point and `,` for the comma.
 */
export function readPicture(text: string, punctuation: Punctuation): Picture | string {
  const runs = runsOf(text, punctuation);
  if (typeof runs === "string") return runs;
  const length = runs.reduce((sum, { times }) => sum + times, 0);
  if (length > MOST_POSITIONS) return `An item can have at most ${MOST_POSITIONS} characters.`;
  const present = new Set(runs.map(({ symbol }) => symbol));
  const category = categoryOf(present);
  if (category === undefined) {
    return "It mixes symbols that do not go together. Use X for characters, 9 S V for a number to calculate with, or 9 Z . - for one to print.";
  }
  const characters = { text, category, size: length, digits: 0, scale: 0, signed: false };
  if (category !== "numeric" && !category.endsWith("edited")) return { ...characters, symbols: [...present] };
  if (length > MOST_EDITED_POSITIONS) {
    return category === "numeric"
      ? TOO_MANY_DIGITS
      : `An edited item can have at most ${MOST_EDITED_POSITIONS} characters.`;
  }
  const symbols = runs.flatMap(({ symbol, times }) => Array<string>(times).fill(symbol));
  if (category === "alphanumeric-edited") return { ...characters, symbols };

  const size = symbols.reduce((sum, symbol) => sum + ("SVP".includes(symbol) ? 0 : symbol.length), 0);
  const isDigit = digitPositions(symbols);
  const digits = isDigit.filter(Boolean).length;
  const signed = ["S", "+", "-", "CR", "DB"].some((symbol) => present.has(symbol));
  const scale = scaleOf(symbols, isDigit);
  return numericFault(symbols, digits, category) ?? { text, symbols, category, size, digits, scale, signed };
}

/** The one of `$`, `+` and `-` that is repeated, and so floats. */
export function floatingSymbol(symbols: readonly string[]): string | undefined {
  return ["$", "+", "-"].find((symbol) => symbols.indexOf(symbol) !== symbols.lastIndexOf(symbol));
}

/** For each symbol, whether it can hold a digit. The first of a floating string cannot. */
export function digitPositions(symbols: readonly string[]): boolean[] {
  const floating = floatingSymbol(symbols);
  const first = floating === undefined ? -1 : symbols.indexOf(floating);
  return symbols.map((symbol, place) => "9Z*".includes(symbol) || (symbol === floating && place !== first));
}

function runsOf(text: string, { currency, decimalComma }: Punctuation): Run[] | string {
  const usual = new Map([
    ["$", "?"],
    [currency.toUpperCase(), "$"],
  ]);
  if (decimalComma) usual.set(",", ".").set(".", ",");
  const runs: Run[] = [];
  for (const [, written = "", count] of text.matchAll(/(CR|DB|.)(?:\((\d+)\))?/gu)) {
    const symbol = usual.get(written) ?? written;
    if (symbol === "(" || symbol === ")")
      return "Parentheses hold a count of the symbol before them, as in X(20).";
    if (symbol === "?" && written === "$")
      return `SPECIAL-NAMES makes ${currency} the currency sign. Write that in place of $.`;
    if (!/^(CR|DB|[AXN9SVPZ*$+\-.,B0/])$/.test(symbol)) {
      return `${written} is not a PICTURE symbol. Use X for a character and 9 for a digit.`;
    }
    const times = Number(count ?? 1);
    if (times === 0) return "The count in parentheses must be 1 or more.";
    runs.push({ symbol, times });
  }
  return runs;
}

function categoryOf(present: ReadonlySet<string>): Picture["category"] | undefined {
  const only = (allowed: string) => [...present].every((symbol) => allowed.split(" ").includes(symbol));
  if (only("N")) return "national";
  if (only("A")) return "alphabetic";
  if (only("9 S V P")) return "numeric";
  if (only("A X 9")) return "alphanumeric";
  if (only("9 V P Z * $ + - . , B 0 / CR DB")) return "numeric-edited";
  return only("A X 9 B 0 /") ? "alphanumeric-edited" : undefined;
}

function scaleOf(symbols: readonly string[], isDigit: readonly boolean[]): number {
  const scaling = symbols.filter((symbol) => symbol === "P").length;
  const digitsAfter = (place: number) => isDigit.slice(place).filter(Boolean).length;
  if (scaling > 0) {
    const after = digitsAfter(symbols.indexOf("P"));
    return after > 0 ? scaling + after : -scaling;
  }
  const point = symbols.findIndex((symbol) => symbol === "V" || symbol === ".");
  return point < 0 ? 0 : digitsAfter(point);
}

function numericFault(symbols: readonly string[], digits: number, category: string): string | undefined {
  const count = (...wanted: string[]) => symbols.filter((symbol) => wanted.includes(symbol)).length;
  const floating = floatingSymbol(symbols);
  const shape = symbols.join("");
  const most = category === "numeric" ? MOST_DIGITS : 2 * MOST_DIGITS;
  if (digits === 0) return "It has no place for a digit. Add a 9.";
  if (digits + count("P") > most) return TOO_MANY_DIGITS;
  if (count("S") > 1 || symbols.indexOf("S") > 0) return "S may stand only once, and at the start.";
  // ICT's compilers wanted a V beside the point, so the pair counts as one.
  if (count("V", ".") > (/V\.|\.V/.test(shape) ? 2 : 1))
    return "A number has only one decimal point. Keep one V or one point.";
  if (/P[^P]+P|[9Z*]V?P+V?[9Z*]|[9Z*]VP|PV[9Z*]/.test(shape))
    return "P stands only at one end of the digits, with the point beyond it.";
  if (["+", "-", "CR", "DB"].filter((sign) => count(sign) > 0).length > 1 || count("CR", "DB") > 1) {
    return "A number has only one sign. Keep one of them.";
  }
  if (/.(CR|DB)[^V]/.test(shape)) return "CR and DB stand only at the end.";
  if (floating !== "+" && floating !== "-" && /.[+-][^V]/.test(shape)) {
    return "The sign must be the first or the last character.";
  }
  if ([count("Z") > 0, count("*") > 0, floating !== undefined].filter(Boolean).length > 1) {
    return "Leading zeros can be replaced in only one way. Use Z, * or a floating symbol, not two of them.";
  }
  const suppressing = symbols.findLastIndex(
    (symbol) => symbol === "Z" || symbol === "*" || symbol === floating,
  );
  if (count("9") > 0 && symbols.indexOf("9") < suppressing) {
    return `Only leading zeros can be suppressed, so ${symbols[suppressing]} cannot follow a 9. Write 9 in its place.`;
  }
  if (floating !== "$" && /[9Z*].*\$.*[9Z*]/.test(shape))
    return "The currency sign stands before the digits, or after them.";
  if (/[V.].*[Z*$+-].*9/.test(shape))
    return "Zeros after the point are suppressed only when no 9 follows. Write 9 after the point.";
  return undefined;
}
